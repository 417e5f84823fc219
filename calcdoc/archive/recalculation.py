"""Calculates a record's design again, and judges how today's results differ from the recorded ones."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..design.faults import DesignError
from ..dossier.changes import Change, Verdict
from ..parts.calculate import calculate
from .comparing import changed_results, describe
from .corrections import corrections_of
from .findings import Finding
from .reading import Record
from .record import versions
from .result import result_data

_SUBJECT = "Recalculation"
_OPEN = ("fail", "unverified")
_MOST_LINES = 20  # of numbers that only moved


def _program(used: Mapping[str, str]) -> str:
    digests = ", ".join(f"{key} {used[key]}" for key in ("code", "data") if key in used)
    return f"calcdoc {used.get('calcdoc')} ({digests})"


def changes_verdict(change: Change) -> bool:
    """Whether an engineer who signed the old result would have to look again. A new check that passes is no reason."""
    if change.kind == "chosen":  # with `auto`, a size that no longer suffices shows only as another choice
        return change.old is not None and change.new is not None
    if change.kind == "value":
        return change.what == "status"
    sides = [side.status if isinstance(side, Verdict) else side for side in (change.old, change.new)]
    if None in sides:
        return any(status in _OPEN for status in sides)
    return sides[0] != sides[1]


def _numbers(changes: Sequence[Change]) -> list[str]:
    """The changes that leave every verdict as it was, the checks first."""
    lines = [describe(change) for change in sorted(changes, key=lambda change: change.kind != "check")]
    if len(lines) > _MOST_LINES:
        return [*lines[:_MOST_LINES], f"and {len(lines) - _MOST_LINES} more; restore the design and use calcdoc diff"]
    return lines


def _corrections(version: str, changes: Sequence[Change]) -> list[Finding]:
    changed_checks = {change.what for change in changes if change.kind == "check" and change.part}
    lines = tuple(
        f"{one.id}{' (unsafe side)' if one.unsafe else ''}: {one.error} Designs: {one.designs}"
        for one in corrections_of(version, changed_checks)
    )
    words = f"These corrections since calcdoc {version} concern the checks that differ. Each names its designs."
    return [Finding("Corrections", None, words, lines)] if lines else []


def recalculation(record: Record) -> list[Finding]:
    recorded = record.data["versions"]
    then, now = _program(recorded), _program(versions())
    try:
        today = result_data(calculate(record.design()))
    except DesignError as error:
        return [Finding(_SUBJECT, False, "The recorded design is refused today.", tuple(str(error).splitlines()))]
    changes = list(changed_results(record.data, today))
    if not changes:
        return [Finding(_SUBJECT, True, f"{now} gives the recorded results; the verdict is {today['status']}.")]

    verdicts = [describe(change) for change in changes if changes_verdict(change)]
    details = (*verdicts, *_numbers([change for change in changes if not changes_verdict(change)]))
    if recorded == versions():
        words = f"The results have been tampered with: the record names this very program, {now}, which gives others."
        return [Finding(_SUBJECT, False, words, details)]
    programs = f"Recorded by {then} → now by {now}."
    if verdicts:
        finding = Finding(_SUBJECT, False, f"A verdict or a chosen size is another today. {programs}", details)
    else:
        words = f"Some numbers differ today, but every verdict stands: {today['status']}. {programs}"
        finding = Finding(_SUBJECT, None, words, details)
    return [finding, *_corrections(recorded.get("calcdoc", ""), changes)]
