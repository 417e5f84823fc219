"""What is wrong with a design, and where."""

from __future__ import annotations

import contextlib
import difflib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

Key = tuple[str | int, ...]


@dataclass(frozen=True, order=True)
class Fault:
    """One thing to put right. Line and column count from 1; line 0 is the file as a whole."""

    file: str
    line: int
    column: int
    message: str
    excerpt: str = ""

    def __str__(self) -> str:
        if not self.line:
            return f"{self.file}: {self.message}"
        head = f"{self.file}:{self.line}:{self.column}: {self.message}"
        if not self.excerpt.strip():
            return head
        start = max(0, self.column - 80)
        shown = "".join(c if c.isprintable() else " " for c in self.excerpt[start : start + 160])
        return f"{head}\n    {shown}\n    {' ' * (self.column - 1 - start)}^"


class CalcdocError(Exception):
    """The input or the call is wrong. Nothing has been written."""


class DesignError(CalcdocError):
    """A design that cannot be used. `faults` lists all that was found, in the file's order."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(sorted(set(faults)))
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class InputError(ValueError):
    """Raised by a validator or a check about the value at `key`, counted from the model at hand.

    With `top`, the key is counted from the top of the file.
    """

    def __init__(self, message: str, *key: str | int, top: bool = False) -> None:
        super().__init__(message)
        self.key: Key = key
        self.top = top


@contextlib.contextmanager
def within(*key: str | int) -> Iterator[None]:
    """Count the keys of the `InputError`s raised inside from `key`."""
    try:
        yield
    except InputError as error:
        raise (error if error.top else InputError(str(error), *key, *error.key)) from None


def closest(word: str, allowed: Iterable[str]) -> str | None:
    by_folded = {option.casefold(): option for option in allowed}
    close = difflib.get_close_matches(word.casefold()[:100], by_folded, 1)
    return by_folded[close[0]] if close else None


def not_among(word: str, allowed: Iterable[str], what: str) -> str:
    """The message for a word that is none of the allowed ones."""
    options = list(allowed)
    close = closest(word, options)
    hint = f"; did you mean '{close}'?" if close else "."
    listed = ", ".join(options[:40]) + (", …" if len(options) > 40 else "")
    return f"'{word}' is not {what}{hint} Allowed: {listed or 'none'}"
