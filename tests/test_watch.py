import http.client
import re
import subprocess
import sys

import pytest

from tests.browser import chromium
from tests.support import ROOT, design_text, wall

pytestmark = pytest.mark.xdist_group("watch")


@pytest.fixture
def watched(tmp_path):
    path = tmp_path / "a.yaml"
    path.write_text(design_text(wall()), "utf-8")
    call = [sys.executable, "-m", "calcdoc", "watch", path, "--language", "en"]
    with subprocess.Popen(call, stdout=subprocess.PIPE, text=True, cwd=ROOT) as process:
        try:
            yield path, int(re.search(r"http://127\.0\.0\.1:(\d+)/", process.stdout.readline())[1])
        finally:
            process.terminate()


def test_the_page_follows_the_file(watched, tmp_path):
    path, port = watched
    verdict = "document.querySelector('nav a[href=\"#chapter-3\"]')?.innerText.replace(/\\s+/g, ' ')"
    with chromium(f"http://127.0.0.1:{port}/", tmp_path / "profile") as tab:
        tab.wait_for(f"document.readyState == 'complete' && {verdict} == 'W 88 % OK'")
        assert tab.evaluate("document.querySelector('nav').offsetWidth") > 0
        tab.evaluate("scrollTo(0, 1200)")

        path.write_text(design_text(wall(height="4.5 m")), "utf-8")
        tab.wait_for(f"{verdict} == 'W 122 % NOT OK'")
        assert tab.evaluate("scrollY") == 1200

        path.write_text(design_text(wall(height="<b>4")), "utf-8")
        tab.wait_for("document.querySelector('#faults')?.innerText.includes('<b>4')")
        assert "a.yaml:8:" in tab.evaluate("document.querySelector('#faults').innerText")
        assert tab.evaluate("scrollY") == 1200

        path.write_text(design_text(wall()), "utf-8")
        tab.wait_for(f"!document.querySelector('#faults') && {verdict} == 'W 88 % OK'")
        tab.evaluate("[...document.querySelectorAll('.check a.s')].find(a => a.innerText == 'M').click()")
        assert "Span moment" in tab.evaluate("document.querySelector(':target').innerText")


def test_only_the_dossier_is_served_and_only_under_the_local_name(watched):
    for place, host, status in (("/", "localhost", 200), ("/a.yaml", "localhost", 404), ("/", "example.org", 403)):
        connection = http.client.HTTPConnection("127.0.0.1", watched[1])
        connection.request("GET", place, headers={"Host": host})
        assert connection.getresponse().status == status
