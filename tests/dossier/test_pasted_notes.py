"""Notes and images come out as they were given."""

import base64
import io
import re

import PIL.Image
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import calcdoc
from calcdoc.design.fields import Image
from calcdoc.dossier.glyphs import missing, printable
from calcdoc.dossier.pictures import image_url, opaque
from tests.dossier.test_notes import SVG, chapter
from tests.support import design, pdf_text, words


def html(text, files=None):
    return chapter(text, files).replace("\n", "")


@pytest.mark.parametrize("mark", ["•\t", "\uf0b7\t", "• ", "·\t", "– ", "-\t", "▪ "])
def test_words_bullets(mark):
    assert "<p>Laster:</p><ul><li>Tak</li><li>Snö</li></ul>" in html(f"Laster:\n{mark}Tak\n{mark}Snö")


def test_words_second_level_and_a_lone_dash():
    assert "<li>Tak<ul><li>Pannor</li></ul></li>" in html("•\tTak\no\tPannor")
    assert "<li>" not in html("Lasten är\n– 5 kN")


def test_excels_cells():
    page = html("Laster\nLast\tVärde\tNot\nSnö\t2,0\n\t0,6\ta|b\nSlut")
    assert re.findall("<t[hd]>(.*?)</", page) == ["Last", "Värde", "Not", "Snö", "2,0", "", "", "0,6", "a|b"]
    assert "<p>Slut</p>" in page


def test_lettered_items_keep_their_lines():
    assert "Krav:<br>1) ett<br>2) två<br>a) tre" in re.sub(" *<br>", "<br>", html("Krav:\n1) ett\n2) två\na) tre"))


@pytest.mark.parametrize(
    "path", [r"\\server\projekt\_gammalt", r"C:\Mina projekt\_gammalt\(2)\a.dwg", r"ritn\_ny\K_1_.pdf", r"P:\#12\.git"]
)
def test_a_path_keeps_its_backslashes(path):
    assert f"Se {path} och M_Ed *" in words(chapter(rf"Se {path} och vidare till slut. M\_Ed \*")).replace(
        " vidare till slut.", ""
    )
    assert f"<code>{path}</code>" in chapter(f"`{path}`")


@pytest.mark.parametrize(
    ("text", "numbers"),
    [("3. a\n4. b", ["3", "4"]), ("1. a\n2. b\n5. c", ["1", "2", "5"]), ("1. a\n1. b", []),
     ("x\n3. a\n4. b", ["3", "4"]), ("1. a\n\nText\n\n2. b", ["2"]), ("2.\ta\n\n3.\tb", ["2", "3"])],
)  # fmt: skip
def test_list_numbers(text, numbers):
    assert re.findall(r'<li value="(\d+)"', chapter(text)) == numbers


def test_symbols():
    page = html(r"$M_Ed$ ≤ $\gamma_{M0}$ · **$F_v,Rd$**, $5 or 6$ and `$a_b$`")
    assert "<i>M</i><sub>Ed</sub>" in page and "<i>γ</i><sub>M0</sub>" in page and "<i>F</i><sub>v,Rd</sub>" in page
    assert "$5 or 6$" in page and "<code>$a_b$</code>" in page


def test_captions():
    page = html(
        'Text\n![Snitt med $M_Ed$ <b>](a.svg)\n![x](a.svg "Figur 2")\n![](a.svg)\n\nIn ![y](a.svg) line', {"a.svg": SVG}
    )
    captions = re.findall("<figcaption>(.*?)</figcaption>", page)
    assert captions == ["Snitt med <span><i>M</i><sub>Ed</sub></span> &lt;b&gt;", "Figur 2"]


PIECES = ["•\t", "– ", "3. ", "1) ", "\t", "\n", "\n\n", "  ", "$", "\\", "_", "*", "`", "o\t", "> ", "# "]


@settings(max_examples=100, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=10))
def test_no_word_of_a_note_is_lost_or_moved(pieces):
    text = "w0x" + "".join(f"{piece}w{index + 1}x" if index % 2 else piece for index, piece in enumerate(pieces))
    page = chapter(text)
    assert re.findall(r"w\d+x", words(page)) == re.findall(r"w\d+x", text)
    assert not re.search("[\x02\x03\U000f0000-\U000f00ff]", page)


def bitmap(picture, kind, **options):
    saved = io.BytesIO()
    picture.save(saved, kind, **options)
    return Image("a", f"image/{kind.lower()}", saved.getvalue())


@pytest.mark.parametrize(("options", "level"), [({}, 128), ({"transparency": 0x8080}, 255), ({"transparency": 0}, 128)])
def test_sixteen_bit_grey_is_scaled(options, level):
    _, data = opaque(bitmap(PIL.Image.new("I;16", (4, 4), 0x8080), "PNG", **options))
    assert PIL.Image.open(io.BytesIO(data)).getpixel((0, 0)) == (level,) * 3


def test_a_cmyk_photograph_stays_a_jpeg():
    kind, data = opaque(bitmap(PIL.Image.new("CMYK", (16, 16), (0, 255, 255, 0)), "JPEG"))
    assert kind == "image/jpeg"
    assert PIL.Image.open(io.BytesIO(data)).getpixel((8, 8)) == pytest.approx((255, 0, 0), abs=3)


FLOWED = b"""<svg xmlns="http://www.w3.org/2000/svg" width="200" height="60"><flowRoot style="font-size:10px">
<flowRegion><rect x="5" y="8" width="60" height="40"/></flowRegion>
<flowPara>Upplag vid axel B</flowPara></flowRoot></svg>"""


def test_flowed_svg_text_becomes_lines():
    svg = base64.b64decode(image_url(Image("a", "image/svg+xml", FLOWED), True).partition(",")[2]).decode()
    assert re.findall(r'y="([\d.]+)"[^>]*>([^<]+)', svg) == [("18", "Upplag vid"), ("30.5", "axel B")]
    assert "rect" not in svg


def test_twins_for_what_the_font_lacks():
    assert printable("∅12\u2002c\u200e \uf0b7 ǩ") == "Ø12 c • k\u030c"
    assert missing(printable("ḱǭ℃")) == [] and missing(printable("漢")) == ["漢"]


def test_the_pdf_has_the_list_numbers_and_the_pasted_signs(tmp_path):
    text = "1. Tak\n\nText\n\n3. Port ∅12\u2002ǩ\n7. Vägg\n\n![Snitt](a.svg)"
    notes = design({"id": "T", "type": "text", "text": text}, files={"a.svg": FLOWED})
    printed = " ".join(pdf_text(calcdoc.build(notes, tmp_path, to="pdf").files[0], "-layout").split())
    assert re.search(r"1\. Tak Text 3\. Port Ø12 \S+ 7\. Vägg Upplag vid axel B Snitt", printed)
