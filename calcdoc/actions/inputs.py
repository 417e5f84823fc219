"""The keys of a typed load."""

from __future__ import annotations

from typing import Annotated, Any, Self

from pydantic import model_validator

from ..design.faults import InputError
from ..design.fields import Model, Name, Psi, Words, choice, measure, weight
from ..design.links import linkable, read_link
from ..sheet import Quantity, quantity
from .combinations import DURATIONS, VARIABLE
from .rule_set import Situation

KINDS = ("permanent", "imposed", "snow", "wind", "accidental", "design")
_SUBCATEGORIES = {name: name[0] for name in ("C1", "C2", "C3", "C4", "C5", "D1", "D2", "E1")}
_SITUATIONS = tuple(situation for situation in Situation if situation is not Situation.EQUILIBRIUM)
MAX_LOADS = 12


class Load(Model):
    """A load. Values are characteristic, except for the kinds `accidental` and `design`."""

    kind: Annotated[str, choice("a kind of load", KINDS)]
    """Loads of one kind act together, unless one would relieve the other."""
    name: Words | None = None
    """What the load is, in your words."""
    category: Annotated[str, choice("a category of imposed load", tuple("ABCDEFGH"), _SUBCATEGORIES)] | None = None
    """The category of an imposed load."""
    pressure: Annotated[Quantity, linkable(weight("-50 kN/m²", "50 kN/m²"))] | None = None
    """A uniform load across the member; negative acts the other way (suction, uplift)."""
    axial: Annotated[Quantity, linkable(weight("-1000 kN/m", "1000 kN/m", "-1000 kN", "1000 kN"))] | None = None
    """A load along the studs, per metre of wall (kN/m) or per stud (kN); negative is uplift.
    A link such as `"[B1.support.2]"` needs no `kind`, and puts that support's reactions on each stud."""
    line: Annotated[Quantity, linkable(weight("0 kN/m", "100 kN/m"))] | None = None
    """A line load across all studs, such as people leaning on a partition. It acts the worse way."""
    point: Annotated[Quantity, linkable(weight("0 kN", "200 kN"))] | None = None
    """A concentrated load across one stud. It acts the worse way."""
    at: Annotated[Quantity, measure("10 mm", "30 m")] | None = None
    """Where `line` or `point` acts, from the foot or the left support; mid-span if left out."""
    bearing: Annotated[Quantity, measure("5 mm", "1000 mm")] = quantity("30 mm")
    """The length of stud that `line` or `point` bears on."""
    psi0: Psi | None = None
    """The load's own combination factor."""
    psi1: Psi | None = None
    """The load's own factor for its frequent value."""
    psi2: Psi | None = None
    """The load's own factor for its quasi-permanent value."""
    situation: Annotated[Situation, choice("a design situation", _SITUATIONS)] = Situation.ULTIMATE
    """The situation of a `design` load, to which it is added without factors."""
    duration: Annotated[str, choice("a load-duration class", DURATIONS)] | None = None
    """For timber, the duration of the shortest load in a `design` value; permanent if left out."""
    case: Name | None = None
    """Names a case of `design` loads; different cases never act together."""

    @model_validator(mode="before")
    @classmethod
    def _support_brings_its_kinds(cls, data: Any) -> Any:
        axial = data.get("axial") if isinstance(data, dict) else None
        if not (isinstance(axial, str) and ".support." in (read_link(axial) or "")):
            return data
        if extra := data.keys() - {"axial", "name", "kind", "category"}:
            raise InputError("a support brings each of its loads as it is; leave this key out", min(extra))
        return {
            "kind": "permanent",
            **({"category": "A"} if data.get("kind") == "imposed" else {}),
        } | data  # until followed

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        if not (self.pressure or self.axial or self.line or self.point):
            raise InputError("a load needs a value: pressure, axial, line or point")
        if self.line and self.point:
            raise InputError("give 'line' and 'point' as two loads", "point")
        if self.kind == "imposed" and not self.category:
            raise InputError("an imposed load needs its 'category', A to H")
        for keys, applies, where in (
            (("category",), self.kind == "imposed", "an imposed load"),
            (("psi0", "psi1", "psi2"), self.kind in VARIABLE, "an imposed, snow or wind load"),
            (("situation", "case", "duration"), self.kind == "design", "a load of the kind 'design'"),
            (("at", "bearing"), self.line or self.point, "a 'line' or 'point' load"),
        ):
            for key in keys:
                if key in self.model_fields_set and not applies:
                    raise InputError(f"'{key}' belongs to {where}", key)
        return self
