"""The summary leaves out the sections that other parts refer to, and must still be written."""

import re

import pytest

from tests.support import EXAMPLES, dossier


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_has_a_summary_whose_links_lead_somewhere(name):
    page = dossier(name, detail="summary", for_print=True)
    links = set(re.findall(r'href="#([^"]+)"', page))
    assert links and links <= set(re.findall(r' id="([^"]+)"', page))
