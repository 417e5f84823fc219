"""WeasyPrint, confined to the dossier's own assets. It is loaded only here, so all else works without Pango."""

from __future__ import annotations

import contextlib
import gc
import io
import logging
import re
import sys
from collections.abc import Iterator
from typing import Any

from ...design.faults import CalcdocError
from ..assets import FACES, font_file
from .inserts import with_inserts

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


@contextlib.contextmanager
def guarded() -> Iterator[Any]:
    """Gives the fetcher to lay out with. Raises `CalcdocError` afterwards if anything was left out."""
    refused: list[str] = []
    with _without_garbage_collection(), _problems_logged() as problems:
        yield asset_fetcher(refused)
    if refused:
        raise CalcdocError(f"an image refers to '{refused[0]}', which is not read; embed it in the image")
    if problems:
        raise CalcdocError(f"the PDF would be incomplete: {problems[0][:300]}")


def lay_out(html: str, fetcher: Any, level: str) -> Any:
    """A WeasyPrint document."""
    html, inserts = with_inserts(html) if level != "2a" else (html, {})  # tags are made of WeasyPrint's own text only
    return load_weasyprint().HTML(string=html, url_fetcher=fetcher).render(pdf_variant=f"pdf/a-{level}", cache=inserts)
