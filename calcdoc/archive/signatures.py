"""Examines the signatures and timestamps of a dossier. Nothing is fetched: it uses what the file holds."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.fields import enumerate_sig_fields
from pyhanko.sign.validation import (
    DocumentSecurityStore,
    EmbeddedPdfSignature,
    KeyUsageConstraints,
    SignatureCoverageLevel,
    validate_pdf_signature,
    validate_pdf_timestamp,
)
from pyhanko.sign.validation.generic_cms import extract_tst_data_iter
from pyhanko_certvalidator import ValidationContext

from ..design.faults import CalcdocError
from .certificates import name_of, weakness
from .pages import changes_since
from .reading import Dossier, explained

_ANY_SIGNING_KEY = KeyUsageConstraints(key_usage=set())


@dataclass(frozen=True)
class Timestamp:
    time: datetime.datetime
    certificate: Any  # the server's
    intact: bool
    trusted: bool
    revision: int  # of the file


@dataclass(frozen=True)
class Signature:
    role: str  # the name of its field
    signer: str = ""
    certificate: Any = None
    signed_at: datetime.datetime | None = None  # by the signer's clock
    timestamp: Timestamp | None = None
    damage: str | None = None  # what is wrong with the signature itself
    content_altered: bool = False  # the bytes that it signed
    distrust: str | None = None  # why its certificate is not trusted
    revocation_checked: bool = False
    later_changes: str | None = None  # in what was appended after it

    @property
    def holds(self) -> bool:
        return not (self.damage or self.content_altered or self.later_changes)


def _context(dossier: Dossier, roots: Sequence[Any], moment: datetime.datetime | None, revocation: str) -> Any:
    """For judging certificates as they stood at a moment, so that a signature outlives them."""
    settings: dict[str, Any] = {"trust_roots": list(roots), "moment": moment, "revocation_mode": revocation}
    settings |= {"allow_fetching": False, "retroactive_revinfo": True}
    if "/DSS" in dossier.reader.root:
        return DocumentSecurityStore.read_dss(dossier.reader).as_validation_context(settings)
    return ValidationContext(crls=[], **settings)


def timestamp_token(embedded: Any) -> Any:
    """The timestamp within a signature, or None."""
    return next(iter(extract_tst_data_iter(embedded.signer_info, signed=False)), None)


def _time_in(token: Any) -> datetime.datetime | None:
    return token["encap_content_info"]["content"].parsed["gen_time"].native if token else None


def _timestamp(status: Any, embedded: Any) -> Timestamp:
    intact, certificate = status.intact and status.valid, status.signing_cert
    in_time = certificate.not_valid_before <= status.timestamp <= certificate.not_valid_after
    return Timestamp(
        status.timestamp, certificate, intact, intact and in_time and status.trusted, embedded.signed_revision
    )


def _distrust(status: Any, moment: datetime.datetime | None, proven: bool) -> str | None:
    certificate = status.signing_cert
    first, last = certificate.not_valid_before, certificate.not_valid_after
    if weak := weakness(certificate):
        return weak
    if moment and not first <= moment <= last:
        clock = "the timestamp" if proven else "the signer's clock"
        return (
            f"it was made on {moment:%Y-%m-%d} by {clock}, and its certificate ran {first:%Y-%m-%d} to {last:%Y-%m-%d}"
        )
    if revoked := status.revocation_details:
        return f"its certificate was revoked on {revoked.revocation_date:%Y-%m-%d}"
    if status.trusted:
        return None
    if status.validation_path is None:
        return "it leads to none of the certificates that you gave"
    return f"its chain of certificates is not accepted ({status.trust_problem_indic.name.lower().replace('_', ' ')})"


def _later_changes(dossier: Dossier, embedded: Any) -> str | None:
    if changed := changes_since(dossier, embedded.signed_revision):
        return changed
    embedded.compute_integrity_info()
    summary = embedded.summarise_integrity_info()
    level = getattr(summary["diff_result"], "modification_level", ModificationLevel.OTHER)
    if summary["coverage"] < SignatureCoverageLevel.ENTIRE_REVISION or level >= ModificationLevel.ANNOTATIONS:
        return "something other than a signature was added to the file"
    return None


def _signed_no_later_than(dossier: Dossier, embedded: Any, roots: Sequence[Any]) -> datetime.datetime | None:
    """The time of the first trusted archive timestamp after a signature, or else of the last of any kind."""
    later = [one for one in archive_timestamps_of(dossier, roots) if one.revision > embedded.signed_revision]
    return next((one.time for one in later if one.trusted), later[-1].time if later else None)


def _examine(dossier: Dossier, embedded: Any, roots: Sequence[Any]) -> Signature:
    stamped, claimed = _time_in(timestamp_token(embedded)), embedded.self_reported_timestamp

    def status_at(moment: datetime.datetime | None, revocation: str = "soft-fail") -> Any:
        contexts = _context(dossier, roots, moment, revocation), _context(dossier, roots, stamped, "soft-fail")
        return validate_pdf_signature(embedded, *contexts, key_usage_settings=_ANY_SIGNING_KEY, skip_diff=True)

    status = status_at(stamped or claimed)
    timestamp = _timestamp(status.timestamp_validity, embedded) if status.timestamp_validity else None
    # A trusted timestamp decides the time. Without one there is only the signer's word.
    proven = bool(timestamp and timestamp.trusted)
    moment = stamped if proven else claimed or stamped
    if moment != (stamped or claimed):
        status = status_at(moment)
    distrust = _distrust(status, moment, proven)
    latest = None if distrust or proven else _signed_no_later_than(dossier, embedded, roots)
    # Whoever has a revoked key can also set a clock back.
    if latest and (revoked := status_at(latest).revocation_details):
        when = f"{revoked.revocation_date:%Y-%m-%d}"
        distrust = f"its certificate was revoked on {when}, and no trusted timestamp shows that it was signed before"
    has_issuer = distrust is None and status.validation_path.pkix_len > 0
    damage = None
    if status.intact and not status.valid:
        damage = "it does not match its certificate's key"
    elif timestamp and not timestamp.intact:
        damage = "its timestamp does not match it"
    return Signature(
        role=embedded.field_name,
        signer=name_of(embedded.signer_cert),
        certificate=embedded.signer_cert,
        signed_at=claimed,
        timestamp=timestamp,
        damage=damage,
        content_altered=not status.intact,
        distrust=distrust,
        revocation_checked=has_issuer and status_at(moment, "require").trusted,
        later_changes=_later_changes(dossier, embedded) if status.intact else None,
    )


def _filled_fields(revision: Any, archive_timestamps: bool = False) -> dict[str, Any]:
    return {
        name: field
        for name, value, field in enumerate_sig_fields(revision, filled_status=True)
        if (value.get_object().get("/Type") == "/DocTimeStamp") == archive_timestamps
    }


def signatures_of(dossier: Dossier, roots: Sequence[Any] = ()) -> list[Signature]:
    """Every signature, also one that a later revision of the file has hidden."""
    reader = dossier.reader
    with explained(f"{dossier.path}: the PDF's signature fields are damaged"):
        fields = _filled_fields(reader)
        revisions = range(dossier.first_revision, reader.total_revisions - 1)
        earlier = {name for revision in revisions for name in _filled_fields(reader.get_historical_resolver(revision))}
    found = []
    for name, field in fields.items():
        try:
            with explained("it cannot be read"):
                found.append(_examine(dossier, EmbeddedPdfSignature(reader, field, name), roots))
        except CalcdocError as error:
            found.append(Signature(name, damage=str(error)))
    return found + [Signature(name, damage="it was removed from the file") for name in sorted(earlier - fields.keys())]


def archive_timestamps_of(dossier: Dossier, roots: Sequence[Any] = ()) -> list[Timestamp]:
    """The timestamps over the whole file, the earliest first."""
    found = []
    with explained(f"{dossier.path}: an archive timestamp cannot be read"):
        for name, field in _filled_fields(dossier.reader, archive_timestamps=True).items():
            embedded = EmbeddedPdfSignature(dossier.reader, field, name)
            context = _context(dossier, roots, _time_in(embedded.signed_data), "soft-fail")
            found.append(_timestamp(validate_pdf_timestamp(embedded, context, skip_diff=True), embedded))
    return sorted(found, key=lambda timestamp: timestamp.time)
