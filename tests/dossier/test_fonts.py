"""A PDF is set in the bundled font or not at all, by the fast path and by the plain one."""

import os
import re
import shutil
import subprocess
import tempfile

import pytest

import calcdoc
from calcdoc.archive.pages import changes_since_build
from calcdoc.archive.reading import open_dossier
from calcdoc.dossier import pdf
from calcdoc.dossier.assets import data_url, font_file
from calcdoc.dossier.pdf import batches, engine, load_weasyprint, print_pdf
from tests.support import command, design, design_text, needs, pdf_text

STEPS = ["q = 2,5 kN/m", "L = 4 m", "gamma_d = 0,91", "M_Ed = gamma_d*q*L^2/8", {"check": "M_Ed <= 5 kNm"}]
PART = {"id": "B", "type": "calculation", "steps": STEPS}
PAGE = """<style>@font-face {{ font-family: Dossier; src: url("font:Regular") }} body {{ font-family: {} }}</style>
<p>Text</p><div class="m">1 + 2</div>"""


def formula_read_back(path):
    """The line for M_Ed as poppler reads it, without spaces, from a PDF that has no other font."""
    assert set(re.findall(r"^\w+\+(\w+)", subprocess.check_output(["pdffonts", path], text=True), re.MULTILINE)) == {
        "Dossier"
    }
    return re.search(r"MEd=γd·q·L2.{0,70}?kNm", "".join(pdf_text(path, "-raw").replace("²", "2").split()))[0]


# 0,91 · 2,5 · 4² / 8 = 4,55
FORMULA = "MEd=γd·q·L28=0,91·2,5kN/m·(4m)28=4,55kNm"


@pytest.fixture
def another_series(monkeypatch):
    """A later WeasyPrint, in which the inner objects of the fast path would not fit."""
    monkeypatch.setattr(load_weasyprint(), "__version__", "71.0")
    monkeypatch.setattr(batches, "SHORT", 0)
    monkeypatch.delattr(engine, "with_inserts")
    monkeypatch.delattr(pdf, "merge")


def test_formulas_are_read_back_with_a_temporary_folder_named_bjorn_in_a_windows_code_page(tmp_path):
    needs(shutil.which("localedef"), "localedef")
    subprocess.run(["localedef", "-f", "CP1252", "-i", "sv_SE", tmp_path / "sv_SE.CP1252"], check=True)
    folder = tmp_path / os.fsdecode("Björn".encode("cp1252"))
    folder.mkdir()
    (tmp_path / "a.yaml").write_text(design_text(PART), "utf-8")
    windows = {"LOCPATH": str(tmp_path), "LC_ALL": "sv_SE.CP1252", "TMPDIR": str(folder)}
    done = command("build", tmp_path / "a.yaml", "-o", tmp_path, "--to", "pdf", env=os.environ | windows)
    assert (done.returncode, done.stderr) == (0, "")
    assert formula_read_back(tmp_path / "a.pdf") == FORMULA


def test_another_series_of_weasyprint_takes_the_plain_path(another_series, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    (path,) = calcdoc.build(design(PART), tmp_path, to="pdf").files
    assert formula_read_back(path) == FORMULA and "Sida 2 av" in pdf_text(path)
    assert changes_since_build(open_dossier(path)) == [] and list(tmp_path.iterdir()) == [path]


def test_formulas_are_never_written_into_another_font():
    with pytest.raises(calcdoc.CalcdocError, match="instead of the bundled font"):
        print_pdf(PAGE.format("serif"))


def test_nor_into_another_file_of_the_same_name(monkeypatch):
    assert print_pdf(PAGE.format("Dossier")).startswith(b"%PDF")
    monkeypatch.setattr(engine, "font_file", lambda _: font_file("It"))
    with pytest.raises(calcdoc.CalcdocError, match="instead of the bundled font"):
        print_pdf(PAGE.format("Dossier"))


def test_another_font_is_an_error_on_the_plain_path_too(another_series):
    with pytest.raises(calcdoc.CalcdocError, match="instead of the bundled font"):
        print_pdf(PAGE.format("serif"))


def test_text_in_an_svg_image_gets_the_bundled_font(tmp_path):
    svg = """<svg xmlns="http://www.w3.org/2000/svg" width="200" height="40"><style>.a {font: 9px Courier}</style>
    <text y="15" font-family="Arial">Gavel <tspan style="font-family:serif;">öster</tspan></text>
    <text y="30" class="a">Snitt</text></svg>"""
    path = tmp_path / "a.pdf"
    path.write_bytes(print_pdf(PAGE.format("Dossier") + f'<img src="{data_url("image/svg+xml", svg.encode())}">'))
    assert {"Gavel", "öster", "Snitt"} <= set(pdf_text(path).split())
