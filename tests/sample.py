"""Writes output/sample.pdf and the README's picture of two of its pages: python -m tests.sample"""

import io
import shutil
import subprocess
import tempfile

import PIL.Image

import calcdoc
from tests.support import INPUTS, ROOT

SAMPLE = ROOT / "output" / "sample.pdf"
PAGES = (15, 18)
GAP = 8


def _page(number):
    call = ["pdftoppm", "-png", "-r", "100", "-f", str(number), "-l", str(number), SAMPLE]
    return PIL.Image.open(io.BytesIO(subprocess.check_output(call)))


def main():
    with tempfile.TemporaryDirectory() as folder:
        (built,) = calcdoc.build(INPUTS / "house-se.yaml", folder, to="pdf").files
        SAMPLE.parent.mkdir(exist_ok=True)
        shutil.copy(built, SAMPLE)
    pages = [_page(number) for number in PAGES]
    width, height = (side + GAP for side in pages[0].size)
    spread = PIL.Image.new("RGB", (len(pages) * width + GAP, height + GAP), "#ccc")
    for index, page in enumerate(pages):
        spread.paste(page, (GAP + index * width, GAP))
    spread.save(ROOT / "docs" / "pages.png", optimize=True)


if __name__ == "__main__":
    main()
