"""What can be proved about a dossier, finding by finding."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..design.faults import DesignError
from ..parts.calculate import calculate
from .comparing import changed_results, describe
from .reading import Dossier, Record, open_dossier
from .record import versions
from .result import result_data
from .signatures import Signature, read_certificates, signatures_of

_UNSIGNED = (
    "The PDF is not signed. It cannot prove who made it, nor that its pages are unchanged: "
    "anyone can edit an unsigned PDF, or write a new record and fingerprint to go with it."
)


@dataclass(frozen=True)
class Finding:
    """`holds` is None for what was not, or cannot be, examined."""

    subject: str
    holds: bool | None
    words: str
    details: tuple[str, ...] = ()


def _signature(signature: Signature, trust_given: bool) -> Iterator[Finding]:
    subject = f"Signature '{signature.role}'"
    who = f" by {signature.signer}" * bool(signature.signer)
    if signature.damage:
        yield Finding(subject, False, f"The signature{who} is broken: {signature.damage}.")
        return
    if signature.content_altered:
        yield Finding(subject, False, f"The signature{who} is broken: what it signed has been altered.")
        return
    when = f", {signature.signed_at:%Y-%m-%d %H:%M %z} by the signer's clock" if signature.signed_at else ""
    if signature.timestamp:
        server = "trusted" if signature.timestamp_trusted else "not trusted"
        when = f", with a timestamp of {signature.timestamp:%Y-%m-%d %H:%M %z} (its server is {server})"
    yield Finding(subject, True, f"Intact. Signed{who}{when}.")
    subject = f"Trust in '{signature.role}'"
    if not trust_given:
        yield Finding(subject, None, "Not trusted yet: anyone can make a certificate in any name. Use --trust CERT.")
    elif signature.trusted:
        yield Finding(subject, True, "Trusted: it leads to a certificate that you gave. Revocation was not checked.")
    else:
        yield Finding(subject, False, "Not trusted: it leads to none of the certificates that you gave.")


def _pages(signatures: Sequence[Signature]) -> Finding:
    if not signatures:
        return Finding("Pages", None, _UNSIGNED)
    if any(signature.content_altered for signature in signatures):
        return Finding("Pages", False, "The pages or other signed content were changed after signing.")
    if changes := [f"after '{one.role}': {one.later_changes}" for one in signatures if one.later_changes]:
        return Finding("Pages", False, "The document was changed after signing.", tuple(changes))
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


def _recalculation(record: Record) -> Finding:
    then, now = (
        f"calcdoc {used.get('calcdoc')} with data {used.get('data')}" for used in (record.data["versions"], versions())
    )
    try:
        today = result_data(calculate(record.design()))
    except DesignError as error:
        return Finding("Recalculation", False, "The recorded design is refused today.", tuple(str(error).splitlines()))
    if differences := tuple(map(describe, changed_results(record.data, today))):
        return Finding("Recalculation", False, f"Results differ; recorded by {then} → now by {now}.", differences)
    return Finding("Recalculation", True, f"{now} gives the recorded results; the verdict is {today['status']}.")


def verify(path: Path, trust: Sequence[Path] = (), record: Path | None = None) -> list[Finding]:
    dossier = open_dossier(path)
    signatures = signatures_of(dossier, read_certificates(trust))
    findings = [finding for signature in signatures for finding in _signature(signature, bool(trust))]
    if trust and not signatures:
        findings.append(Finding("Signatures", False, "There is no signature to trust."))
    findings.append(_pages(signatures))
    records = dossier.records(record)
    if not records:
        words = f"Not in the PDF, nor in {path.with_suffix('.json')}; name it with --record. Nothing was recalculated."
        return [*findings, Finding("Record", False, words)]
    return [*findings, *(_record(dossier, one) for one in records), _recalculation(records[0])]
