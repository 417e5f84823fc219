"""A decorator for the few classes that a calculation makes by the million."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(eq_default=False, frozen_default=True, field_specifiers=(field,))
def record(cls: type[T]) -> type[T]:
    """A dataclass that is never changed. Only mypy enforces that, since a frozen one is four times as slow to make."""
    return dataclass(slots=True, eq=False)(cls)
