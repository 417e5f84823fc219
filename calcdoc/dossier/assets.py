"""Where the templates, the style sheet and the fonts are."""

from __future__ import annotations

import base64
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds the templates inside the package; a checkout has them beside it.
TEMPLATES = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"

FACES = {
    "Regular": (400, "normal"),
    "It": (400, "italic"),
    "Semibold": (600, "normal"),
    "SemiboldIt": (600, "italic"),
}


def font_file(face: str, kind: str = "ttf") -> Path:
    """WOFF2 keeps the HTML small; the PDF takes TTF, which saves seconds of unpacking."""
    return TEMPLATES / "fonts" / f"SourceSans3-{face}.{kind}"


def data_url(media_type: str, data: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(data).decode('ascii')}"
