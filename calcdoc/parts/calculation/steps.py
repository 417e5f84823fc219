"""The steps of an own calculation, as they are written."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Container
from dataclasses import dataclass, replace
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from ...design.faults import InputError
from ...design.fields import Model, Name, Reads, Words
from ...design.notes import NotesField
from ...sheet import FormulaError, Quantity, quantity
from ...sheet.formula import Formula, parse
from ...sheet.parser import FUNCTIONS, NAME_PATTERN, RELATIONS, canonical
from ...sheet.tree import LOGIC
from ...sheet.units import tidy, unit

MAX_NAME = 30


@dataclass(frozen=True)
class Assignment:
    """`name = …`, with a typed value, a formula or a reference to another part."""

    name: str
    unit: str | None
    value: Quantity | None = None
    formula: Formula | None = None
    reference: str | None = None

    def as_read_with(self, names: Container[str]) -> Assignment:
        """`5 mm/K` is a formula where a value is named K, and else a quantity per kelvin."""
        if self.value is None or self.formula is None:
            return self
        return replace(self, value=None) if "K" in names else replace(self, formula=None)


@dataclass(frozen=True)
class Unknown:
    """The value that a requirement is solved for, and its unit."""

    name: str
    unit: str | None

    def suffixed(self, suffix: str) -> str:
        return f"{self.name},{suffix}" if "_" in self.name else f"{self.name}_{suffix}"


@dataclass(frozen=True)
class Requirement:
    """A condition; if it is one comparison, also its lesser and its greater side."""

    formula: Formula
    sides: tuple[str, str] | None


def _name(written: str) -> str:
    if not re.fullmatch(NAME_PATTERN, written) or len(written) > MAX_NAME:
        example = "M_Ed, gamma_M0 or F_v,Rd"
        raise ValueError(f"'{written}' is not a name; write up to {MAX_NAME} letters and digits, such as {example}")
    if (name := canonical(written)) in (*FUNCTIONS, *LOGIC, "pi"):
        raise ValueError(f"'{written}' has a meaning of its own in formulas; choose another name")
    return name


def _with_unit(text: str) -> tuple[str, str | None]:
    """What stands before `->`, and the unit after it."""
    before, *wanted = (piece.strip() for piece in re.split("->|→", text, maxsplit=1))
    if wanted == [""]:
        raise ValueError("a unit should follow '->'")
    return before, unit(wanted[0]).text if wanted else None


def _unknown(text: str) -> Unknown:
    name, shown_in = _with_unit(tidy(text))
    return Unknown(_name(name), shown_in)


def _per_kelvin(expression: str) -> Formula | None:
    """The formula that a quantity such as `5 mm/K` can also be read as."""
    if re.search(r"[/*·(] *K", expression):
        with contextlib.suppress(FormulaError):  # `5 1/K` is no formula
            return parse(expression)
    return None


def _assignment(text: str) -> Assignment:
    left, equals, right = tidy(text).partition("=")
    if not equals or right.startswith("=") or left.endswith(("<", ">", "!")):
        raise ValueError("a step is 'name = value or formula'; a requirement is 'check: a <= b'")
    name = _name(left.strip())
    expression, shown_in = _with_unit(right)
    if reference := re.fullmatch(r"\[(.+)\]", expression):
        return Assignment(name, shown_in, reference=reference[1].strip())
    if "[" in expression:
        raise ValueError("take a value from another part in a step of its own, such as N = [SV1.uplift]")
    if shown_in is None:
        try:
            return Assignment(name, None, value=quantity(expression), formula=_per_kelvin(expression))
        except FormulaError:
            pass  # not a single value, so it is read as a formula
    formula = parse(expression)
    if formula.is_condition:
        raise ValueError("a comparison is not a value; write it as 'check: …'")
    return Assignment(name, shown_in, formula=formula)


def _requirement(text: str) -> Requirement:
    formula = parse(text)
    if not formula.is_condition:
        raise ValueError("a check compares two values, such as M_Ed <= M_Rd")
    kind = formula.tree.kind
    sides = re.split("|".join(RELATIONS), tidy(text))
    if kind not in ("le", "lt", "ge", "gt") or len(sides) != 2 or sides[0].count("(") != sides[0].count(")"):
        return Requirement(formula, None)
    return Requirement(formula, (sides[0], sides[1]) if kind in ("le", "lt") else (sides[1], sides[0]))


def _inequality(text: str) -> Requirement:
    found = _requirement(text)
    if found.formula.tree.kind in ("eq", "ne"):
        raise ValueError("'solve' takes a requirement with <= or >=, which tells the safe side to round to")
    return found


_Limit = Annotated[Quantity, Reads(quantity, {"type": ["string", "number"]})]


class _Step(Model):
    """A step: one of formula, check, solve, heading or text."""

    formula: Annotated[Assignment, Reads(_assignment, {"type": "string"})] | None = None
    """`q = 0,8 kN/m`, `M = q*L^2/8 -> kNm`, or from another part `N = [SV1.uplift]`."""
    check: Annotated[Requirement, Reads(_requirement, {"type": "string"})] | None = None
    """A requirement, such as `M_Ed <= M_Rd`."""
    solve: Annotated[Requirement, Reads(_inequality, {"type": "string"})] | None = None
    """A requirement, to find the greatest or least value of `for` that meets it."""
    unknown: Annotated[Unknown, Reads(_unknown, {"type": "string"})] | None = Field(None, alias="for")
    """The value to solve for: a new one with its unit, as in `L -> m`, or one from above."""
    between: Annotated[tuple[_Limit, ...], Field(min_length=2, max_length=2)] | None = None
    """The two values to search between; left out, among the positive ones."""
    heading: Words | None = None
    """A heading over the steps that follow."""
    text: NotesField | None = None
    """A note in Markdown."""
    name: Name | None = None
    """A check's id, in place of `check.1`."""
    description: Words | None = None
    """What the value or the check is."""
    source: Words | None = None
    """Where it comes from."""

    @property
    def uses(self) -> tuple[str, ...]:
        """The names in the step's formula or requirement."""
        written = self.formula or self.check or self.solve
        return written.formula.names if written and written.formula else ()

    @property
    def may_define(self) -> tuple[str, ...]:
        if self.unknown:
            return self.unknown.name, self.unknown.suffixed("max"), self.unknown.suffixed("min")
        return (self.formula.name,) if self.formula else ()

    @model_validator(mode="after")
    def _is_one_thing(self) -> Self:
        if len(self.model_fields_set & {"formula", "check", "solve", "heading", "text"}) != 1:
            raise InputError("a step has exactly one of 'formula', 'check', 'solve', 'heading' and 'text'")
        if self.solve and not self.unknown:
            raise InputError("'solve' needs 'for', the value to solve for, as in 'for: L -> m'")
        if (self.unknown or self.between) and not self.solve:
            raise InputError("'for' and 'between' belong to 'solve'")
        if self.name and not (self.check or self.solve):
            raise InputError("'name' belongs to a check", "name")
        if (self.description or self.source) and (self.heading or self.text):
            raise InputError("'description' and 'source' belong to a formula or a check")
        return self


def _bare_formula(given: Any) -> Any:
    return {"formula": given} if isinstance(given, str) else given


Step = Annotated[_Step, BeforeValidator(_bare_formula, json_schema_input_type=_Step | str)]
