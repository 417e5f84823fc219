import pytest

import calcdoc
from tests.archive.keys import make_key, serving_authority
from tests.archive.support import copy, small_design


@pytest.fixture(scope="session")
def small_pdf(tmp_path_factory):
    return calcdoc.build(small_design(), tmp_path_factory.mktemp("small"), to="pdf,json", detail="summary").files[0]


@pytest.fixture
def pdf(small_pdf, tmp_path):
    return copy(small_pdf, tmp_path)


@pytest.fixture(scope="session")
def author(tmp_path_factory):
    return make_key(tmp_path_factory.mktemp("keys") / "author", "Konstruktören Å")


@pytest.fixture(scope="session")
def checker(tmp_path_factory):
    return make_key(tmp_path_factory.mktemp("keys") / "checker", "Granskaren")


@pytest.fixture
def authority(tmp_path_factory):
    with serving_authority(tmp_path_factory.mktemp("authority")) as serving:
        yield serving
