"""Adds a visible PAdES signature to a box on the cover."""

from __future__ import annotations

import datetime
import io
import re
import unicodedata
from collections.abc import Callable
from pathlib import Path
from typing import Any

import PIL.Image
import PIL.ImageOps
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.pdf_utils import images, layout
from pyhanko.pdf_utils.font.opentype import GlyphAccumulatorFactory
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.text import TextBoxStyle
from pyhanko.sign import fields, signers, timestamps
from pyhanko.stamp import TextStampStyle

from ..design.faults import CalcdocError, not_among
from ..design.fields import read_image
from ..design.files import Folder
from ..dossier.assets import font_file
from ..dossier.glyphs import spelled_out
from ..dossier.language import Language
from ..dossier.pdf import ROLES
from ..dossier.pictures import opaque
from ..parts.design import LANGUAGES
from ..sheet import Text
from .reading import Dossier, explained, file_bytes, open_dossier
from .signatures import name_of, signatures_of
from .writing import write_all

_TIMEOUT = 20  # seconds, for the timestamp server


def _load_signer(key: Path, passphrase: Callable[[], str]) -> Any:
    """A file without a passphrase opens without asking for one."""
    content = file_bytes(key)
    if not content.startswith(b"\x30"):
        raise CalcdocError(f"{key}: this is not a PKCS#12 file (.p12 or .pfx)")
    secret = None
    try:
        pkcs12.load_key_and_certificates(content, None)
    except ValueError:
        secret = passphrase().encode()
    with explained(f"{key}: the passphrase is wrong, or this is not a PKCS#12 file with a key and its certificate"):
        signer = signers.SimpleSigner.load_pkcs12_data(content, [], secret)
        validity = signer.signing_cert.not_valid_before, signer.signing_cert.not_valid_after
    if not validity[0] <= datetime.datetime.now(datetime.UTC) <= validity[1]:
        raise CalcdocError(
            f"{key}: the certificate is valid from {validity[0]:%Y-%m-%d} to {validity[1]:%Y-%m-%d} only"
        )
    return signer


def _spelling(certificate: Any) -> list[str]:
    """Without case and accents, which issuers treat differently."""
    letters = unicodedata.normalize("NFKD", name_of(certificate).casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter)).split()


def _same_person(first: Any, second: Any) -> bool:
    """By key or by name; two namesakes are told apart by the personal numbers in their certificates."""
    numbers = [one.subject.native.get("serial_number") for one in (first, second)]
    if first.public_key.dump() == second.public_key.dump() or (all(numbers) and numbers[0] == numbers[1]):
        return True
    return not all(numbers) and _spelling(first) == _spelling(second)


def _refuse_unfit(dossier: Dossier, role: str, allow_failing: bool) -> list[Any]:
    """Refuse a dossier that should not be signed, and give the certificates of author or checker opposite."""
    if dossier.pdfa == "1b":
        raise CalcdocError(f"{dossier.path}: signing would break PDF/A-1; build it with --pdfa 2u")
    if dossier.status != "pass" and not allow_failing:
        message = (
            f"{dossier.path}: the dossier does not pass ({dossier.status}); to sign it anyway, add --allow-failing"
        )
        raise CalcdocError(message)
    for record in dossier.records():
        if record.whole().data["fingerprint"] != dossier.fingerprint:
            raise CalcdocError(f"{record.origin} is the record of another build than {dossier.path}; build both again")
    opposite = []
    for signature in signatures_of(dossier):
        if not signature.holds:
            raise CalcdocError(f"{dossier.path}: the signature '{signature.role}' no longer holds; see calcdoc verify")
        if signature.role == role:
            raise CalcdocError(f"{dossier.path} is already signed as {role}, by {signature.signer}")
        if {signature.role, role} == {"prepared", "checked"}:
            opposite.append(signature.certificate)
    return opposite


def _stamp_style(dossier: Dossier, name: str, stamp: Path | None) -> Any:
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


def sign(
    path: Path,
    role: str,
    key: Path,
    passphrase: Callable[[], str],
    *,
    output: Path | None = None,
    timestamp: str | None = None,
    stamp: Path | None = None,
    allow_failing: bool = False,
) -> str:
    """Sign, and give the signer's name. The file is replaced only once the signature is complete."""
    if role not in ROLES:
        raise CalcdocError(not_among(role, ROLES, "a role"))
    if timestamp and not re.match("https?://", timestamp):
        raise CalcdocError(f"'{timestamp}' is not the http or https address of a timestamp server")
    if output and output.exists() and output.resolve() != path.resolve():
        raise CalcdocError(f"{output} exists already and is left as it is; choose another name")
    dossier = open_dossier(path)
    opposite = _refuse_unfit(dossier, role, allow_failing)
    signer = _load_signer(key, passphrase)
    name = name_of(signer.signing_cert)
    if any(_same_person(signer.signing_cert, other) for other in opposite):
        raise CalcdocError(f"{name} cannot sign as both author and checker; the check must be another person's")
    metadata = signers.PdfSignatureMetadata(
        field_name=role, subfilter=fields.SigSeedSubFilter.PADES, md_algorithm="sha256"
    )
    timestamper = timestamps.HTTPTimeStamper(timestamp, timeout=_TIMEOUT) if timestamp else None
    style = _stamp_style(dossier, name, stamp)
    with explained(f"{path} was not signed" + f"; is the timestamp server {timestamp} right?" * bool(timestamp)):
        writer = IncrementalPdfFileWriter(io.BytesIO(dossier.content), strict=False)
        signed = signers.PdfSigner(metadata, signer, timestamper=timestamper, stamp_style=style).sign_pdf(
            writer, existing_fields_only=True
        )
    write_all({output or path: signed.getvalue()})
    return name
