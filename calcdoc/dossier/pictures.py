"""The design's images as they are embedded."""

from __future__ import annotations

import contextlib
import io
from typing import TYPE_CHECKING

from ..design.fields import Image
from .assets import data_url
from .flowed_text import without_flowed_text

if TYPE_CHECKING:
    import PIL.Image


def image_url(image: Image, for_print: bool) -> str:
    if image.media_type == "image/svg+xml":
        return data_url(image.media_type, without_flowed_text(image.data))
    return data_url(*opaque(image)) if for_print else data_url(image.media_type, image.data)


def _in_eight_bits(picture: PIL.Image.Image) -> PIL.Image.Image:
    """Pillow clips 16-bit grey at 255 where it should scale it, which would print a white area."""
    import PIL.ImageMath

    deep = picture.convert("I")
    grey = deep.point(lambda level: level / 257 + 0.5).convert("L")
    grey.info.pop("transparency", None)
    if (clear := picture.info.get("transparency")) is not None:
        grey.putalpha(PIL.ImageMath.lambda_eval(lambda of: (of["deep"] != clear) * 255, deep=deep).convert("L"))
    return grey


def _from_cmyk(picture: PIL.Image.Image) -> PIL.Image.Image:
    if profile := picture.info.get("icc_profile"):
        import PIL.ImageCms

        with contextlib.suppress(PIL.ImageCms.PyCMSError):  # a damaged profile only makes the colours less true
            srgb = PIL.ImageCms.createProfile("sRGB")
            if converted := PIL.ImageCms.profileToProfile(picture, io.BytesIO(profile), srgb, outputMode="RGB"):
                return converted
    return picture.convert("RGB")


def opaque(image: Image) -> tuple[str, bytes]:
    """A bitmap as opaque RGB or grey, with its media type: PDF/A-1 has no transparency, and the profile is sRGB."""
    import PIL.Image
    import PIL.ImageOps

    with PIL.Image.open(io.BytesIO(image.data)) as picture:
        if picture.mode in ("RGB", "L") and not picture.has_transparency_data:
            return image.media_type, image.data
        upright = PIL.ImageOps.exif_transpose(picture)
    saved = io.BytesIO()
    if upright.mode == "CMYK":  # a photograph, which would be ten times the size as a PNG
        _from_cmyk(upright).save(saved, "JPEG", quality=90)
        return "image/jpeg", saved.getvalue()
    if upright.mode.startswith("I"):
        upright = _in_eight_bits(upright)
    paper = PIL.Image.new("RGBA", upright.size, "white")
    paper.alpha_composite(upright.convert("RGBA"))
    paper.convert("RGB").save(saved, "PNG")
    return "image/png", saved.getvalue()
