"""A value that is taken from another part, typed as `"[B1.support.2]"` or `"[Vind.H_y]"`."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

from ..sheet import Quantity
from .fields import Reads


@dataclass(frozen=True)
class Link:
    """A reference, with the reader that its value has to satisfy as a typed one would."""

    reference: str
    reads: Reads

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

    def checked(self, value: Quantity) -> Quantity:
        """The value, if it has a unit and a size that the key allows. Raises `ValueError` otherwise."""
        self.reads.parse(f"{float(value.magnitude):.6f} {value.unit.text}".strip())
        return value


def linkable(reads: Reads) -> Reads:
    """A key that takes what `reads` takes, or a link in square brackets."""

    def read(text: str) -> object:
        if found := re.fullmatch(r"\s*\[\s*([^\[\]]{1,200}?)\s*\]\s*", text):
            return Link(found[1], reads)
        return reads.parse(text)

    return Reads(read, {**reads.schema, "$comment": f"{reads.schema.get('$comment', '')}, or a link"})
