"""WeasyPrint, confined to the dossier's own assets. It is loaded only here, so all else works without Pango."""

from __future__ import annotations

import contextlib
import gc
import io
import logging
import re
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...design.faults import CalcdocError
from ..assets import FACES, font_file
from .fonts import loading_fonts, with_bundled_font
from .inserts import with_inserts

# The fast path uses WeasyPrint's inner objects, which change between series. Any other takes the public API alone.
TESTED_SERIES = "70"

_INSTALL = {
    "linux": "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 (Debian, Ubuntu)",
    "darwin": "brew install pango",
    "win32": r"install MSYS2 in C:\msys64, and run `pacman -S mingw-w64-ucrt-x86_64-pango` in its UCRT64 shell",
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
            response = super().fetch(url, headers)
            if url.startswith("data:image/svg+xml"):
                with contextlib.closing(response):
                    svg = with_bundled_font(response.read())
                return urls.URLFetcherResponse(url, svg, {"Content-Type": "image/svg+xml"})
            return response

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


class Engine:
    """Lays documents out. Their fonts lie in temporary files until `close`."""

    def __init__(self, level: str) -> None:
        self.level = level
        self.refused: list[str] = []
        self.fetcher = asset_fetcher(self.refused)
        self.tested = load_weasyprint().__version__.partition(".")[0] == TESTED_SERIES
        # The tags of level 2a are made from WeasyPrint's own text, and from the layout of the whole.
        self.fast = self.tested and level != "2a"
        self._font_folders: list[Path] = []

    def lay_out(self, html: str) -> Any:
        """A WeasyPrint document."""
        from weasyprint.text.fonts import FontConfiguration

        options: dict[str, Any] = {"pdf_variant": f"pdf/a-{self.level}"}
        if self.fast:
            html, options["cache"] = with_inserts(html)
        fonts = FontConfiguration()
        try:
            with loading_fonts():
                source = load_weasyprint().HTML(string=html, url_fetcher=self.fetcher)
                return source.render(font_config=fonts, **options)
        finally:
            if self.tested and fonts._folder:
                self._font_folders.append(fonts._folder)

    def close(self) -> None:
        for folder in self._font_folders:
            shutil.rmtree(folder, ignore_errors=True)
        # WeasyPrint removes the files itself once its objects are collected, which is slower. Windows cannot before.
        if not self.tested or any(folder.exists() for folder in self._font_folders):
            gc.collect()


@contextlib.contextmanager
def running_engine(level: str) -> Iterator[Engine]:
    """An engine for one PDF/A level. Raises `CalcdocError` afterwards if anything was left out."""
    try:
        with _without_garbage_collection(), _problems_logged() as problems, contextlib.closing(Engine(level)) as engine:
            yield engine
    except OSError as error:
        reason = (error.strerror or str(error)).lower()
        raise CalcdocError(f"the PDF cannot be made: {reason}; is there room for temporary files?") from None
    if engine.refused:
        raise CalcdocError(f"an image refers to '{engine.refused[0]}', which is not read; embed it in the image")
    if problems:
        raise CalcdocError(f"the PDF would be incomplete: {problems[0][:300]}")
