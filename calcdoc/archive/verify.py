"""What can be proved about a dossier, finding by finding."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from itertools import combinations
from pathlib import Path

from ..dossier.pdf import ROLES
from .certificates import read_certificates, same_person
from .findings import Finding
from .pages import changes_since_build
from .reading import Dossier, Record, open_dossier
from .recalculation import recalculation
from .signatures import Signature, Timestamp, archive_timestamps_of, signatures_of
from .steps import recompute

_UNCHECKED = "Revocation was not checked."
_UNSIGNED = (
    "The PDF is not signed. No change to its pages was found, but it cannot prove who made it, nor that they are "
    "unchanged: anyone can edit an unsigned PDF, and write new digests and a new record to go with it."
)


def _when(timestamp: Timestamp) -> str:
    return f"{timestamp.time:%Y-%m-%d %H:%M %z} (its server is {'trusted' if timestamp.trusted else 'not trusted'})"


def _integrity(signature: Signature) -> Finding:
    subject = f"Signature '{signature.role}'"
    who = f" by {signature.signer}" if signature.signer else ""
    if signature.damage:
        return Finding(subject, False, f"The signature{who} is broken: {signature.damage}.")
    if signature.content_altered:
        return Finding(subject, False, f"The signature{who} is broken: what it signed has been altered.")
    when = ""
    if signature.signed_at and not (signature.timestamp and signature.timestamp.trusted):
        when += f", {signature.signed_at:%Y-%m-%d %H:%M %z} by the signer's clock"
    if signature.timestamp:
        when += f", with a timestamp of {_when(signature.timestamp)}"
    return Finding(subject, True, f"Intact. Signed{who}{when}.")


def _trust(signature: Signature, trust_given: bool) -> Finding:
    subject = f"Trust in '{signature.role}'"
    if not trust_given:
        return Finding(subject, None, "Not trusted yet: anyone can make a certificate in any name. Use --trust CERT.")
    if signature.distrust:
        return Finding(subject, False, f"Not trusted: {signature.distrust}.")
    revocation = "By the embedded data it was not revoked." if signature.revocation_checked else _UNCHECKED
    return Finding(subject, True, f"Trusted: it leads to a certificate that you gave. {revocation}")


def _roles(signatures: Sequence[Signature]) -> Iterator[Finding]:
    """One person in two roles. A box that another program has added does not say which role it stands for."""
    for first, second in combinations([one for one in signatures if one.certificate], 2):
        if same_person(first.certificate, second.certificate):
            roles = {first.role, second.role}
            words = f"One person, {first.signer}, has signed both '{first.role}' and '{second.role}'."
            if roles == {"prepared", "checked"}:
                yield Finding("Roles", False, f"{words} The check must be another person's.")
            elif not roles <= set(ROLES):
                yield Finding("Roles", None, f"{words} That is no independent check.")


def _archive_timestamps(timestamps: Sequence[Timestamp]) -> Iterator[Finding]:
    subject = "Archive timestamp"
    for timestamp in timestamps:
        expiry = timestamp.certificate.not_valid_after
        renewed = any(later.intact and timestamp.time < later.time <= expiry for later in timestamps)
        words = f"Intact, of {_when(timestamp)}."
        if not timestamp.intact:
            yield Finding(subject, False, f"That of {timestamp.time:%Y-%m-%d} does not match the file.")
        elif renewed:
            yield Finding(subject, True, words)
        elif expiry < datetime.datetime.now(datetime.UTC):
            yield Finding(subject, None, f"{words} Its certificate expired on {expiry:%Y-%m-%d}, before any renewal.")
        else:
            yield Finding(subject, True, f"{words} Renew it before {expiry:%Y-%m-%d} with calcdoc timestamp.")


def _pages(dossier: Dossier, signatures: Sequence[Signature]) -> Finding:
    if any(signature.content_altered for signature in signatures):
        return Finding("Pages", False, "The pages or other signed content were changed after signing.")
    if changes := [f"after '{one.role}': {one.later_changes}" for one in signatures if one.later_changes]:
        return Finding("Pages", False, "The document was changed after signing.", tuple(changes))
    if changes := changes_since_build(dossier):
        return Finding("Pages", False, "The document was changed after it was built.", tuple(changes))
    if not signatures:
        return Finding("Pages", None, _UNSIGNED)
    if all(signature.damage for signature in signatures):
        return Finding("Pages", None, "No signature is whole, so nothing vouches for the pages.")
    return Finding("Pages", True, "Unchanged since signing.")


def _record(dossier: Dossier, record: Record) -> Finding:
    if not record.is_whole:
        return Finding("Record", False, f"{record.origin} has been altered: it does not match the fingerprint.")
    if record.data["fingerprint"] != dossier.fingerprint or record.data["status"] != dossier.status:
        words = f"{record.origin} does not match the PDF's fingerprint: it is altered, or from another build."
        return Finding("Record", False, words)
    return Finding("Record", True, f"The fingerprint {dossier.fingerprint[:16]}… matches {record.origin}.")


def _steps(record: Record) -> Finding:
    """The recorded arithmetic, which needs none of today's engineering code."""
    recomputed = recompute(record.data)
    if recomputed is None:
        version = record.data["versions"].get("calcdoc")
        return Finding("Steps", None, f"This record, from calcdoc {version}, keeps no steps to recompute.")
    if recomputed.faults:
        return Finding("Steps", False, "Recorded steps do not give their results.", tuple(recomputed.faults))
    return Finding("Steps", True, f"sympy gives the recorded result of all {recomputed.count} steps.")


def _records(dossier: Dossier, named: Path | None) -> Iterator[Finding]:
    records = dossier.records(named)
    if not records:
        beside = dossier.path.with_suffix(".json")
        yield Finding(
            "Record", False, f"Not in the PDF, nor in {beside}; name it with --record. Nothing was recalculated."
        )
    findings = [_record(dossier, record) for record in records]
    yield from findings
    # The results of any other record say nothing about this dossier.
    if own := [record for record, finding in zip(records, findings, strict=True) if finding.holds]:
        yield _steps(own[0])
        yield from recalculation(own[0])


def verify(path: Path, trust: Sequence[Path] = (), record: Path | None = None) -> list[Finding]:
    dossier = open_dossier(path)
    roots = read_certificates(trust)
    signatures = signatures_of(dossier, roots)
    findings = []
    for signature in signatures:
        findings.append(_integrity(signature))
        if findings[-1].holds:
            findings.append(_trust(signature, bool(trust)))
    if trust and not signatures:
        findings.append(Finding("Signatures", False, "There is no signature to trust."))
    findings += _roles(signatures)
    findings += _archive_timestamps(archive_timestamps_of(dossier, roots))
    return [*findings, _pages(dossier, signatures), *_records(dossier, record)]
