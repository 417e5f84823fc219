"""One line of what `verify` reports."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Finding:
    """`holds` is None for a note: what is worth knowing but no failure, or what cannot be examined."""

    subject: str
    holds: bool | None
    words: str
    details: tuple[str, ...] = ()
