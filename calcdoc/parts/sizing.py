"""Choosing the lightest alternative that passes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TypeVar

from ..sheet import Cell, Sheet, Status, Table, Text, overall, worst
from ..sheet.units import Number

T = TypeVar("T")


def passes(sheet: Sheet) -> bool:
    return overall(check.status for check in sheet.checks) is Status.PASS


def shortfall(sheet: Sheet) -> tuple[int, Number]:
    """Orders attempts that do not pass: fewest open questions first, then the lowest overload."""
    unmet = [check for check in sheet.checks if not check.status.accepted]
    known = [check.utilisation for check in unmet if check.utilisation is not None]
    return len(unmet) - len(known), max(known, default=0)


def _row(name: Cell, sheet: Sheet, verdict: str) -> tuple[Cell, ...]:
    check = worst([c for c in sheet.checks if c.status is not Status.ELSEWHERE] or sheet.checks)
    demand, capacity = check.demand or check.criterion, check.capacity or check.limit
    return name, check.says, demand, capacity, check, Text(f"sizing.{verdict}")


def lightest(
    sheet: Sheet, candidates: Sequence[T], attempt: Callable[[T], Sheet], name: Callable[[T], Cell]
) -> tuple[T, Sheet]:
    """Try the candidates in order, and print why the earlier ones were passed over.

    If none passes, the best attempt is returned, and its checks say what is wrong.
    """
    tried: list[Sheet] = []
    for candidate in candidates:
        tried.append(attempt(candidate))
        if passes(tried[-1]):
            break
    found = passes(tried[-1])
    best = len(tried) - 1 if found else min(range(len(tried)), key=lambda index: shortfall(tried[index]))
    rows = tuple(
        _row(name(candidates[index]), trial, ("chosen" if found else "best") if index == best else "rejected")
        for index, trial in enumerate(tried)
    )
    heads = ("alternative", "governing_check", "demand", "capacity", "utilisation", "choice")
    caption = Text("sizing.found" if found else "sizing.none", name=name(candidates[best]))
    sheet.show(Table(tuple(Text(f"column.{head}") for head in heads), rows, caption, marked=frozenset([best])))
    return candidates[best], tried[best]
