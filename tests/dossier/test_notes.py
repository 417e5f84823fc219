import pytest

from tests.support import design, dossier, fault, wall, words

SVG = b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'


def chapter(text, files=None):
    page = dossier(design({"id": "T", "type": "text", "text": text}, files=files))
    return page.split('id="chapter-3"')[1].split("</section>")[0]


def test_tables_images_and_emphasis():
    page = chapter(
        "**bold**\n\n| a | b |\n|---|---|\n| 1 | 2 |\n\n![Skiss](bilder/min%20skiss.svg)", {"bilder/min skiss.svg": SVG}
    )
    assert "<strong>bold</strong>" in page and "<td>2</td>" in page and 'src="data:image/svg+xml;base64,' in page


@pytest.mark.parametrize(
    "raw", ["<script>alert(1)</script>", '<img src="x" onerror="y">', "<div>\nx\n</div>", "2*a*b {{ 7*7 }}"]
)
def test_raw_html_and_arithmetic_stay_text(raw):
    assert " ".join(raw.split()) in words(chapter(raw))


@pytest.mark.parametrize(
    "target", ["javascript:alert(1)", "&#106;avascript:x", "file:///etc/hostname", "data:text/html,x"]
)
def test_a_link_leads_to_the_web_or_nowhere(target):
    assert "href" not in chapter(f"[a]({target})")
    assert 'href="https://example.org/a"' in chapter("[a](https://example.org/a)")


@pytest.mark.parametrize("address", ["https://example.org/a.png", "../a.png", "/a.png"])
def test_an_image_comes_from_the_designs_folder(address):
    assert "own folder" in fault(wall(notes=f"![a]({address})"))


def test_notes_on_the_project_and_on_a_part():
    page = dossier(design(wall(notes="On *this* wall"), project={"name": "x", "notes": "On *all* walls"}))
    assert page.index("<em>all</em>") < page.index('id="chapter-3"') < page.index("<em>this</em>")


def test_limits():
    assert "limit" in fault(wall(notes="a" * 20_001))
    assert "split it" in fault(wall(notes="[" * 5000))


def test_lists_as_people_type_them():
    page = dossier(design({"id": "N", "type": "text", "text": "Loads:\n- roof\n  - snow\n- wall\n\nOn the\n2. floor"}))
    assert "<p>Loads:</p><ul><li>roof<ul><li>snow</li></ul></li><li>wall</li></ul><p>On the2. floor" in page.replace(
        "\n", ""
    )


def test_no_cell_of_a_table_is_dropped():
    assert "more cells" in fault({"id": "N", "type": "text", "text": "| a | b |\n|--|--|\n| 1 | 2 | 3 |"})
