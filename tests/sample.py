"""Writes output/sample.pdf and the README's picture of its plan and one of its checks: python -m tests.sample"""

import io
import shutil
import subprocess
import tempfile
from dataclasses import dataclass
from xml.etree import ElementTree

import PIL.Image
import PIL.ImageOps

import calcdoc
from tests.support import INPUTS, ROOT

SAMPLE = ROOT / "output" / "sample.pdf"
POINTS_PER_INCH = 72
GAP = 20  # pixels


@dataclass(frozen=True)
class Line:
    page: int
    top: float
    bottom: float
    text: str


def _lines():
    """The sample's lines of text from the first page down, with their places in points."""
    pages = ElementTree.fromstring(subprocess.check_output(["pdftotext", "-bbox-layout", SAMPLE, "-"]))
    found = [
        Line(number, float(line.get("yMin")), float(line.get("yMax")), " ".join(word.text or "" for word in line))
        for number, page in enumerate(pages.findall(".//{*}page"), start=1)
        for line in page.findall(".//{*}line")
    ]
    return sorted(found, key=lambda line: (line.page, line.top))


def _between(lines, first, last):
    """The first stretch within one page that begins with the line `first` and ends with a line that holds `last`."""
    start = None
    for line in lines:
        if line.text == first:
            start = line
        elif start and start.page == line.page and last in line.text:
            return start, line
    raise LookupError(f"no page of the sample has '{first}' above '{last}'")


def _picture(start, end, above, below, resolution):
    """That stretch with some points above and below it, without its white edges."""
    call = ["pdftoppm", "-png", "-r", str(resolution), "-f", str(start.page), "-l", str(start.page), SAMPLE]
    page = PIL.Image.open(io.BytesIO(subprocess.check_output(call))).convert("RGB")
    top, bottom = (round(place * resolution / POINTS_PER_INCH) for place in (start.top - above, end.bottom + below))
    strip = page.crop((0, top, page.width, bottom))
    return strip.crop(PIL.ImageOps.invert(strip).getbbox())


def write_picture():
    lines = _lines()
    plan = _picture(*_between(lines, "A", "Stomplan, plan 1"), above=4, below=2, resolution=110)
    check = _picture(*_between(lines, "Bruksgränstillstånd", "Kravet är uppfyllt"), above=1, below=9, resolution=150)
    width = max(plan.width, check.width) + 2 * GAP
    both = PIL.Image.new("RGB", (width, plan.height + check.height + 3 * GAP), "white")
    both.paste(plan, ((width - plan.width) // 2, GAP))
    both.paste(check, (GAP, plan.height + 2 * GAP))
    both.save(ROOT / "docs" / "pages.png", optimize=True)


def main():
    with tempfile.TemporaryDirectory() as folder:
        (built,) = calcdoc.build(INPUTS / "house-se.yaml", folder, to="pdf").files
        SAMPLE.parent.mkdir(exist_ok=True)
        shutil.copy(built, SAMPLE)
    write_picture()


if __name__ == "__main__":
    main()
