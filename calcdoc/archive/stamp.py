"""How a signature looks in its box on the cover."""

from __future__ import annotations

import datetime
import io
from pathlib import Path
from typing import Any

import PIL.Image
import PIL.ImageOps
from pyhanko.pdf_utils import images, layout
from pyhanko.pdf_utils.font.opentype import GlyphAccumulatorFactory
from pyhanko.pdf_utils.text import TextBoxStyle
from pyhanko.stamp import TextStampStyle

from ..design.faults import CalcdocError
from ..design.fields import read_image
from ..design.files import Folder
from ..dossier.assets import font_file
from ..dossier.glyphs import spelled_out
from ..dossier.language import Language
from ..dossier.pictures import opaque
from ..parts.design import LANGUAGES
from ..sheet import Text
from .reading import Dossier, file_bytes


def stamp_style(dossier: Dossier, name: str, stamp: Path | None) -> Any:
    language = Language(dossier.language if dossier.language in LANGUAGES else "en")
    lines = [language.plain(Text("signed_by"), capital=True), spelled_out(name), language.plain(datetime.date.today())]
    if dossier.status != "pass":
        lines.append(language.plain(Text("signed_despite"), capital=True))
    picture = None
    if stamp:
        try:
            image = read_image(stamp.name, Folder({stamp.name: file_bytes(stamp)}))
        except ValueError as error:
            raise CalcdocError(str(error)) from None
        if image.media_type == "image/svg+xml":
            raise CalcdocError(f"{stamp}: a stamp must be a PNG or JPEG image")
        picture = images.PdfImage(
            PIL.ImageOps.exif_transpose(PIL.Image.open(io.BytesIO(opaque(image)[1]))).convert("RGB")
        )

    def placed(x: Any, y: Any, margins: tuple[int, int, int, int]) -> Any:
        return layout.SimpleBoxLayoutRule(x, y, layout.Margins(*margins), layout.InnerScaling.SHRINK_TO_FIT)

    left, middle, top = (layout.AxisAlignment[name] for name in ("ALIGN_MIN", "ALIGN_MID", "ALIGN_MAX"))
    return TextStampStyle(
        stamp_text="\n".join(lines).replace("%", "%%"),
        text_box_style=TextBoxStyle(
            font=GlyphAccumulatorFactory(str(font_file("Regular")), font_size=9), font_size=9, leading=11
        ),
        border_width=0,
        background=picture,
        background_opacity=1,
        background_layout=placed(middle, top, (4, 4, 3, 11 * len(lines) + 10)),
        inner_content_layout=placed(left, left if picture else middle, (2, 2, 2, 2)),
    )
