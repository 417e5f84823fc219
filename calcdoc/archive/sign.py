"""Adds a visible PAdES signature to a box on the cover, or a later timestamp to a signed dossier."""

from __future__ import annotations

import datetime
import io
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers

from ..design.faults import CalcdocError, not_among
from ..dossier.pdf import ROLES
from .certificates import name_of, same_person, weakness
from .long_term import timestamp_server, with_archive_timestamp
from .pages import changes_since_build
from .reading import Dossier, explained, file_bytes, open_dossier
from .signatures import Signature, archive_timestamps_of, signatures_of
from .stamp import stamp_style
from .writing import write_all

_DIGESTS = {"ed25519": "sha512", "ed448": "shake256"}  # these keys work with no other


@dataclass(frozen=True)
class Signed:
    signer: str
    record: Path | None  # the copy of the record, beside a signed copy
    warnings: Sequence[str]


def _load_signer(key: Path, passphrase: Callable[[], str]) -> Any:
    """The key and certificate in a PKCS#12 file. The passphrase is asked for only if the file has one."""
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
    if weak := weakness(signer.signing_cert):
        raise CalcdocError(f"{key}: {weak}; ask its issuer for a new one")
    return signer


def _refuse_if_altered(dossier: Dossier, signatures: Sequence[Signature]) -> None:
    for record in dossier.records():
        if record.whole().data["fingerprint"] != dossier.fingerprint:
            raise CalcdocError(f"{record.origin} is the record of another build than {dossier.path}; build both again")
    for signature in signatures:
        if not signature.holds:
            raise CalcdocError(f"{dossier.path}: the signature '{signature.role}' no longer holds; see calcdoc verify")
    if not all(timestamp.intact for timestamp in archive_timestamps_of(dossier)):
        raise CalcdocError(f"{dossier.path}: an archive timestamp no longer holds; see calcdoc verify")
    if changes := changes_since_build(dossier):
        raise CalcdocError(f"{dossier.path} was changed after it was built: {'; '.join(changes)}. Build it again")


def _refuse_if_unfit(dossier: Dossier, allow_failing: bool) -> None:
    if dossier.pdfa == "1b":
        raise CalcdocError(f"{dossier.path}: signing would break PDF/A-1; build it with --pdfa 2u")
    if dossier.status != "pass" and not allow_failing:
        raise CalcdocError(
            f"{dossier.path}: the dossier does not pass ({dossier.status}); to sign it anyway, add --allow-failing"
        )


def _record_to_copy(path: Path, target: Path) -> dict[Path, bytes]:
    """The record for a signed copy. Raises if the copy or its record would replace another file."""
    if target.resolve() == path.resolve():
        return {}
    if target.exists():
        raise CalcdocError(f"{target} exists already and is left as it is; choose another name")
    source, copy = path.with_suffix(".json"), target.with_suffix(".json")
    if copy == target:
        raise CalcdocError(f"{target} is the name that its record needs; end the name with .pdf")
    if copy.exists() and not (source.exists() and file_bytes(copy) == file_bytes(source)):
        raise CalcdocError(f"{copy} exists already and is not this dossier's record; choose another name")
    return {copy: file_bytes(source)} if source.exists() else {}


def _write(dossier: Dossier, content: bytes, target: Path, record: dict[Path, bytes]) -> None:
    def refuse_if_changed() -> None:
        if file_bytes(dossier.path) != dossier.content or _record_to_copy(dossier.path, target) != record:
            raise CalcdocError(f"{dossier.path} was changed by something else meanwhile; nothing was written")

    write_all({target: content} | record, last_check=refuse_if_changed)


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
) -> Signed:
    """Sign a dossier. The file is replaced only once the signature is complete."""
    if role not in ROLES:
        raise CalcdocError(not_among(role, ROLES, "a role"))
    server = timestamp_server(timestamp) if timestamp else None
    dossier = open_dossier(path)
    record = _record_to_copy(path, output or path)
    _refuse_if_unfit(dossier, allow_failing)
    earlier = signatures_of(dossier)
    _refuse_if_altered(dossier, earlier)
    for signature in earlier:
        if signature.role == role:
            raise CalcdocError(f"{path} is already signed as {role}, by {signature.signer}")

    signer = _load_signer(key, passphrase)
    certificate = signer.signing_cert
    name = name_of(certificate)
    for signature in earlier:
        if {signature.role, role} == {"prepared", "checked"} and same_person(certificate, signature.certificate):
            raise CalcdocError(f"{name} cannot sign as both author and checker; the check must be another person's")

    digest = _DIGESTS.get(certificate.public_key.algorithm, "sha256")
    metadata = signers.PdfSignatureMetadata(role, md_algorithm=digest, subfilter=fields.SigSeedSubFilter.PADES)
    pdf_signer = signers.PdfSigner(metadata, signer, timestamper=server, stamp_style=stamp_style(dossier, name, stamp))
    warnings = []
    hint = f"; is the timestamp server {timestamp} right?" if server else ""
    with explained(f"{path} was not signed{hint}"):
        writer = IncrementalPdfFileWriter(io.BytesIO(dossier.content), strict=False)
        content = pdf_signer.sign_pdf(writer, existing_fields_only=True).getvalue()
        if server:
            content, data = with_archive_timestamp(content, server)
            warnings = data.gaps
            if any(revoked.sha256 == certificate.sha256 for revoked in data.revoked):
                raise CalcdocError(f"{key}: the certificate has been revoked, so {path} was not signed")
    _write(dossier, content, output or path, record)
    return Signed(name, next(iter(record), None), warnings)


def add_timestamp(path: Path, url: str) -> Sequence[str]:
    """Add fresh validation data and an archive timestamp to a signed dossier. Gives warnings."""
    server = timestamp_server(url)
    dossier = open_dossier(path)
    signatures = signatures_of(dossier)
    if not signatures:
        raise CalcdocError(f"{path} is not signed; use calcdoc sign with --timestamp")
    _refuse_if_altered(dossier, signatures)
    with explained(f"{path} got no timestamp; is the timestamp server {url} right?"):
        content, data = with_archive_timestamp(dossier.content, server)
    _write(dossier, content, path, {})
    return data.gaps
