"""Examines the signatures of a dossier. No certificate or revocation list is ever fetched."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pyhanko.keys import load_certs_from_pemder_data
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.validation import SignatureCoverageLevel, validate_pdf_signature
from pyhanko_certvalidator import ValidationContext

from ..design.faults import CalcdocError
from .reading import Dossier, explained, file_bytes


@dataclass(frozen=True)
class Signature:
    role: str
    signer: str = ""
    certificate: Any = None
    signed_at: datetime.datetime | None = None
    timestamp: datetime.datetime | None = None
    timestamp_trusted: bool = False
    damage: str | None = None  # what is wrong with the signature itself
    content_altered: bool = False  # the bytes that it signed
    trusted: bool = False
    later_changes: str | None = None  # in what was appended after it

    @property
    def holds(self) -> bool:
        return not (self.damage or self.content_altered or self.later_changes)


def name_of(certificate: Any) -> str:
    return str(certificate.subject.native.get("common_name") or certificate.subject.human_friendly)


def read_certificates(paths: Sequence[Path]) -> list[Any]:
    found: list[Any] = []
    for path in paths:
        if path.suffix.lower() in (".p12", ".pfx"):
            raise CalcdocError(f"{path}: this is a key; --trust takes the certificate alone, as PEM or DER")
        with explained(f"{path}: this is not a certificate in PEM or DER form"):
            certificates = [one for one in load_certs_from_pemder_data(file_bytes(path)) if one.native]
        if not certificates:
            raise CalcdocError(f"{path}: this holds no certificate")
        found += certificates
    return found


def _pages(node: Any) -> list[tuple[Any, ...]]:
    """What each page shows: its content, and where its links and signature boxes lie."""
    if "/Kids" in node:
        return [page for kid in node["/Kids"] for page in _pages(kid.get_object())]
    contents = node["/Contents"]
    streams = [one.get_object().encoded_data for one in (contents if isinstance(contents, list) else [contents])]
    boxes = [tuple(map(float, one.get_object()["/Rect"])) for one in (node.get("/Annots") and node["/Annots"]) or ()]
    # An invisible signature, such as a later timestamp, has a box of no size.
    return [(streams, [box for box in boxes if box[0] != box[2] and box[1] != box[3]])]


def _later_changes(dossier: Dossier, embedded: Any, status: Any) -> str | None:
    signed = _pages(dossier.reader.get_historical_resolver(embedded.signed_revision).root["/Pages"])
    now = _pages(dossier.reader.root["/Pages"])
    if len(signed) != len(now):
        return f"it had {len(signed)} pages and has {len(now)}"
    if changed := [str(number) for number, pair in enumerate(zip(signed, now, strict=True), 1) if pair[0] != pair[1]]:
        return f"page {', '.join(changed)} differs"
    if (
        status.coverage < SignatureCoverageLevel.ENTIRE_REVISION
        or status.modification_level >= ModificationLevel.ANNOTATIONS
    ):
        return "something other than a signature was added to the file"
    return None


def _examine(dossier: Dossier, name: str, field: Any, roots: list[Any]) -> Signature:
    from pyhanko.sign.validation import EmbeddedPdfSignature

    try:
        with explained("it cannot be read"):
            embedded = EmbeddedPdfSignature(dossier.reader, field, name)
            certificate = embedded.signer_cert
            # Trust is judged when the signature was made, so that it outlives its certificate.
            claimed = embedded.self_reported_timestamp
            context = ValidationContext(trust_roots=roots, allow_fetching=False, moment=claimed)
            status = validate_pdf_signature(embedded, context, context, key_usage_settings=_any_signing_key())
            stamp = status.timestamp_validity
            damage = None if status.valid or not status.intact else "it does not match its certificate's key"
            if stamp and not (stamp.intact and stamp.valid):
                damage = "its timestamp does not match it"
            return Signature(
                role=name,
                signer=name_of(certificate),
                certificate=certificate,
                signed_at=claimed,
                timestamp=stamp.timestamp if stamp else None,
                timestamp_trusted=bool(stamp and stamp.trusted),
                damage=damage,
                content_altered=not status.intact,
                trusted=status.trusted,
                later_changes=_later_changes(dossier, embedded, status) if status.intact else None,
            )
    except CalcdocError as error:
        return Signature(name, damage=str(error))


def _any_signing_key() -> Any:
    from pyhanko.sign.validation import KeyUsageConstraints

    return KeyUsageConstraints(key_usage=set())


def signatures_of(dossier: Dossier, roots: Sequence[Any] = ()) -> list[Signature]:
    """Every signature, also one that a later revision of the file has hidden."""
    from pyhanko.sign.fields import enumerate_sig_fields

    with explained(f"{dossier.path}: the PDF's signature fields are damaged"):
        reader = dossier.reader
        fields = {
            name: field
            for name, value, field in enumerate_sig_fields(reader, filled_status=True)
            if value.get_object().get("/Type") != "/DocTimeStamp"
        }
        earlier = {
            name
            for revision in range(1, reader.total_revisions - 1)
            for name, value, _ in enumerate_sig_fields(reader.get_historical_resolver(revision), filled_status=True)
            if value.get_object().get("/Type") != "/DocTimeStamp"
        }
    found = [_examine(dossier, name, field, list(roots)) for name, field in fields.items()]
    return found + [Signature(name, damage="it was removed from the file") for name in sorted(earlier - fields.keys())]
