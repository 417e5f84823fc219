"""Lays the dossier out as PDF. WeasyPrint is loaded only here, so all else works without Pango."""

from __future__ import annotations

import contextlib
import datetime
import gc
import io
import logging
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ..design.faults import CalcdocError
from .assets import FACES, data_url, font_file

LEVELS = ("1b", "2b", "2u", "2a", "3u")
ROLES = ("prepared", "checked", "approved")


@dataclass(frozen=True)
class Attached:
    name: str
    content: bytes
    date: datetime.date


_INSTALL = {
    "linux": "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 (Debian, Ubuntu)",
    "darwin": "brew install pango",
    "win32": "install MSYS2, run `pacman -S mingw-w64-x86_64-pango` in its shell, and set "
    r"WEASYPRINT_DLL_DIRECTORIES=C:\msys64\mingw64\bin",
}


def load_weasyprint() -> Any:
    try:
        # WeasyPrint prints its own advice before it raises.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except (OSError, ImportError) as error:
        advice = _INSTALL.get(sys.platform, _INSTALL["linux"])
        raise CalcdocError(
            f"a PDF needs the Pango library, which could not be loaded ({str(error).splitlines()[0][:120]}).\n"
            f"To get it: {advice}\nWithout it, `--to html,json` and `calcdoc check` work."
        ) from None
    return weasyprint


def asset_fetcher(refused: list[str]) -> Any:
    """A fetcher that serves the dossier's fonts and embedded data, and notes any other address."""
    urls = load_weasyprint().urls

    class AssetFetcher(urls.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            scheme, _, face = url.partition(":")
            if scheme == "font" and face in FACES:
                return urls.URLFetcherResponse(url, font_file(face).read_bytes(), {"Content-Type": "font/ttf"})
            if scheme != "data":
                refused.append(url)
                raise ValueError("only embedded data is read")
            return super().fetch(url, headers)

    return AssetFetcher(allowed_protocols={"data"}, allow_redirects=False)


@contextlib.contextmanager
def _without_garbage_collection() -> Iterator[None]:
    """Layout makes many objects and frees few; collecting meanwhile costs a fifth of its time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


@contextlib.contextmanager
def _problems_logged() -> Iterator[list[str]]:
    """WeasyPrint only logs that it drew a box for a character, or left out an image."""
    found: list[str] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            if record.levelno >= logging.ERROR or ".notdef" in record.getMessage():
                found.append(re.sub(r"data:[^\s'\"]{40,}", "(embedded)", record.getMessage()))

    logger, handler = logging.getLogger("weasyprint"), Collector()
    logger.addHandler(handler)
    try:
        yield found
    finally:
        logger.removeHandler(handler)


def _add_signature_fields(document: Any, pdf: Any) -> None:
    """Make the cover's boxes real, empty signature fields, which any signing program can fill."""
    import pydyf

    fields = []
    for page, number in zip(document.pages, pdf.pages["Kids"][::3], strict=True):
        for role in (role for role in ROLES if f"signature-{role}" in page.anchors):
            left, top, right, bottom = (0.75 * edge for edge in page.anchors[f"signature-{role}"])
            size = pydyf.Array([0, 0, right - left, bottom - top])
            blank = pydyf.Stream(
                [], {"Type": "/XObject", "Subtype": "/Form", "BBox": size, "Resources": pydyf.Dictionary()}
            )
            pdf.add_object(blank)
            height, holder = 0.75 * page.height, pdf.objects[number]
            field = pydyf.Dictionary({"Type": "/Annot", "Subtype": "/Widget", "FT": "/Sig", "F": 4})
            field["T"], field["P"] = pydyf.String(role), holder.reference
            field["Rect"] = pydyf.Array([left, height - bottom, right, height - top])
            field["AP"] = pydyf.Dictionary({"N": blank.reference})
            pdf.add_object(field)
            holder.setdefault("Annots", pydyf.Array()).append(field.reference)
            fields.append(field.reference)
    form = pydyf.Dictionary({"Fields": pydyf.Array(fields)})
    pdf.add_object(form)
    pdf.catalog["AcroForm"] = form.reference


def _refuse_transparency(pdf: Any) -> None:
    for one in pdf.objects:
        entries = getattr(one, "extra", one)
        states = entries.get("ExtGState", {}) if isinstance(entries, dict) else {}
        opacities = [state.get(key, 1) for state in getattr(states, "values", tuple)() for key in ("ca", "CA")]
        if isinstance(entries, dict) and ("SMask" in entries or "Group" in entries or min(opacities, default=1) < 1):
            raise CalcdocError("an SVG image has transparency, which PDF/A-1 forbids; use --pdfa 2u, or a PNG image")


def print_pdf(html: str, level: str = "2u", attached: Attached | None = None) -> bytes:
    """The dossier as PDF/A. Only level 3 can hold an attachment."""
    weasyprint = load_weasyprint()
    refused: list[str] = []
    fetcher = asset_fetcher(refused)
    attachments = []
    if attached and level == "3u":
        when = datetime.datetime.combine(attached.date, datetime.time(), datetime.UTC)
        url = data_url("application/json", attached.content)
        named = {"name": attached.name, "relationship": "Source", "created": when, "modified": when}
        attachments.append(weasyprint.Attachment(url=url, url_fetcher=fetcher, **named))

    def finish(document: Any, pdf: Any) -> None:
        _add_signature_fields(document, pdf)
        if level == "1b":
            _refuse_transparency(pdf)

    with _without_garbage_collection(), _problems_logged() as problems:
        page = weasyprint.HTML(string=html, url_fetcher=fetcher)
        pdf: bytes = page.write_pdf(pdf_variant=f"pdf/a-{level}", attachments=attachments, finisher=finish)
    if refused:
        raise CalcdocError(f"an image refers to '{refused[0]}', which is not read; embed it in the image")
    if problems:
        raise CalcdocError(f"the PDF would be incomplete: {problems[0][:300]}")
    return pdf
