"""The design's images as they are embedded."""

from __future__ import annotations

import io

from ..design.fields import Image
from .assets import data_url


def image_url(image: Image, for_print: bool) -> str:
    """For print a bitmap is made opaque RGB: PDF/A-1 has no transparency, and the colour profile is sRGB."""
    if not for_print or image.media_type == "image/svg+xml":
        return data_url(image.media_type, image.data)
    return data_url(*opaque(image))


def opaque(image: Image) -> tuple[str, bytes]:
    import PIL.Image
    import PIL.ImageOps

    with PIL.Image.open(io.BytesIO(image.data)) as picture:
        if picture.mode in ("RGB", "L") and not picture.has_transparency_data:
            return image.media_type, image.data
        upright = PIL.ImageOps.exif_transpose(picture).convert("RGBA")
    paper = PIL.Image.new("RGBA", upright.size, "white")
    paper.alpha_composite(upright)
    saved = io.BytesIO()
    paper.convert("RGB").save(saved, "PNG")
    return "image/png", saved.getvalue()
