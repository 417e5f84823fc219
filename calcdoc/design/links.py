"""A value that is taken from another part, typed as `"[B1.support.2]"` or `"[Vind.H_y]"`.

A key that is `linkable` holds a `Link` when it has been read. `parts.links.followed` puts the value in its place
before the part is calculated.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from pydantic import BaseModel

from .faults import Key
from .fields import Reads


@dataclass(frozen=True)
class Link:
    """A reference, with the reader that its value has to satisfy as a typed one would."""

    reference: str
    reads: Reads
    takes_reactions: bool = False  # whether the key can take all the reactions of a support

    def __str__(self) -> str:
        return f"[{self.reference}]"

    def owner(self, ids: Iterable[str]) -> str | None:
        """The part that it names. An id may hold a full stop, so the longest that fits is taken."""
        return max((one for one in ids if self.reference.startswith(f"{one}.")), key=len, default=None)

    @property
    def support(self) -> int | None:
        """The number of the support, if the link is to a support's reactions."""
        found = re.search(r"\.support\.(\d{1,3})$", self.reference)
        return int(found[1]) if found else None


def read_link(text: str) -> str | None:
    found = re.fullmatch(r"\s*\[\s*([^\[\]]{1,200}?)\s*\]\s*", text)
    return found[1] if found else None


def linkable(reads: Reads, takes_reactions: bool = False) -> Reads:
    """A key that takes what `reads` takes, or a link in square brackets."""

    def read(text: str) -> object:
        reference = read_link(text)
        return Link(reference, reads, takes_reactions) if reference else reads.parse(text)

    return Reads(read, {**reads.schema, "$comment": f"{reads.schema.get('$comment', '')}, or a link"})


def is_support(value: object) -> bool:
    """Whether a key's value is a link to a support's reactions."""
    return isinstance(value, Link) and value.support is not None


def links_in(keys: object, key: Key = ()) -> Iterator[tuple[Key, Link]]:
    """Every link among some keys, however deep, with its place."""
    if isinstance(keys, Link):
        yield key, keys
    elif isinstance(keys, BaseModel):
        for name, value in keys:
            yield from links_in(value, (*key, name))
    elif isinstance(keys, tuple | dict):
        for step, value in keys.items() if isinstance(keys, dict) else enumerate(keys):
            yield from links_in(value, (*key, step))
