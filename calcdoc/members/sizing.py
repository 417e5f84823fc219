"""Choosing the lightest alternative that passes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TypeVar

from ..sheet import Cell, Check, Sheet, Status, Table, Text, overall, worst
from ..sheet.units import Number

T = TypeVar("T")


def passes(sheet: Sheet) -> bool:
    return overall(check.status for check in sheet.checks) is Status.PASS


def _shortfall(unmet: Sequence[Check]) -> tuple[int, Number, Number]:
    known = [check.utilisation for check in unmet if check.utilisation is not None]
    return len(unmet) - len(known), max(known, default=0), sum(known)


def shortfall(sheet: Sheet) -> tuple[int, Number, Number, int]:
    """Orders attempts that do not pass: by open questions, then by overload, then by estimates left to accept."""
    unmet = [check for check in sheet.checks if not check.status.accepted]
    awaited = {name for check in unmet for name in check.awaits}
    return *_shortfall([check for check in unmet if not check.lacks_only_acceptance]), len(awaited)


def _left_to_others(sheet: Sheet) -> tuple[int, Number, Number]:
    """The same for the checks that are covered elsewhere. An estimate that is not accepted has no say in them."""
    return _shortfall([check for check in sheet.checks if check.status is Status.ELSEWHERE and not check.awaits])


def _is_settled(tried: Sequence[Sheet]) -> bool:
    """Whether a heavier candidate has nothing to add. `elsewhere` excuses no bound that one of them can meet."""
    if not passes(tried[-1]):
        return False
    unknown, overload, _ = _left_to_others(tried[-1])
    if overload:
        return False
    # A heavier candidate may have the values that this one lacks, so the next is looked at too.
    return not unknown or (len(tried) > 1 and passes(tried[-2]) and _left_to_others(tried[-2])[0] <= unknown)


def _row(name: Cell, sheet: Sheet, verdict: str) -> tuple[Cell, ...]:
    made_here = [check for check in sheet.checks if check.status is not Status.ELSEWHERE] or sheet.checks
    overloaded = [check for check in made_here if (check.utilisation or 0) > 1]
    check = worst(overloaded or made_here)
    demand, capacity = check.demand or check.criterion, check.capacity or check.limit
    return name, check.title, demand, capacity, check, Text(f"sizing.{verdict}")


def _least_short(tried: Sequence[Sheet], go_on: Callable[[Sheet], bool]) -> int:
    """More checks only add to a shortfall, so the attempt that is best so far is continued until it is whole."""
    shortfalls = [shortfall(trial) for trial in tried]
    while True:
        best = shortfalls.index(min(shortfalls))
        if not go_on(tried[best]):
            return best
        shortfalls[best] = shortfall(tried[best])


def lightest(
    sheet: Sheet,
    candidates: Sequence[T],
    attempt: Callable[[T], Sheet],
    name: Callable[[T], Cell],
    go_on: Callable[[Sheet], bool] = lambda trial: False,
) -> tuple[T, Sheet]:
    """Try the candidates in order, and print why the earlier ones were passed over.

    If none passes, the best attempt is returned, and its checks say what is wrong. An attempt may stop once it
    cannot pass; `go_on` then adds its next checks, or says that it has no more.
    """
    tried: list[Sheet] = []
    for candidate in candidates:
        tried.append(attempt(candidate))
        if _is_settled(tried):
            break
    if passing := [index for index, trial in enumerate(tried) if passes(trial)]:
        best = min(passing, key=lambda index: _left_to_others(tried[index]))
        tried = tried[: best + 1]
    else:
        best = _least_short(tried, go_on)
    outcome = "found" if passes(tried[best]) else "none"
    measured = any(check.utilisation is not None for check in tried[best].checks)
    failed = any(check.status is Status.FAIL for check in tried[best].checks)
    if outcome == "none" and measured and not failed and not shortfall(tried[best])[1]:
        outcome, tried = "open", tried[: best + 1]  # all that is left is what no alternative has a value for
    verdict = "best" if outcome == "none" else "chosen"
    rows = tuple(
        _row(name(candidates[index]), trial, verdict if index == best else "rejected")
        for index, trial in enumerate(tried)
    )
    heads = ("alternative", "governing_check", "demand", "capacity", "utilisation", "choice")
    caption = Text(f"sizing.{outcome}", name=name(candidates[best]))
    if len(rows) > 1:
        sheet.show(Table(tuple(Text(f"column.{head}") for head in heads), rows, caption, marked=frozenset([best])))
    else:
        sheet.note(caption)
    return candidates[best], tried[best]
