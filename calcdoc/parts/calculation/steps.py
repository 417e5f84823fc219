"""The steps of an own calculation, as they are written."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, model_validator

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


def _assignment(text: str) -> Assignment:
    left, equals, right = tidy(text).partition("=")
    if not equals or right.startswith("=") or left.endswith(("<", ">", "!")):
        raise ValueError("a step is 'name = value or formula'; a requirement is 'check: a <= b'")
    name = _name(left.strip())
    expression, *wanted = (piece.strip() for piece in re.split("->|→", right, maxsplit=1))
    if wanted == [""]:
        raise ValueError("a unit should follow '->'")
    shown_in = unit(wanted[0]).text if wanted else None
    if reference := re.fullmatch(r"\[(.+)\]", expression):
        return Assignment(name, shown_in, reference=reference[1].strip())
    if "[" in expression:
        raise ValueError("take a value from another part in a step of its own, such as N = [SV1.uplift]")
    if shown_in is None:
        try:
            return Assignment(name, None, value=quantity(expression))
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


class _Step(Model):
    """A step: one of formula, check, heading or text."""

    formula: Annotated[Assignment, Reads(_assignment, {"type": "string"})] | None = None
    """`q = 0,8 kN/m`, `M = q*L^2/8 -> kNm`, or from another part `N = [SV1.uplift]`."""
    check: Annotated[Requirement, Reads(_requirement, {"type": "string"})] | None = None
    """A requirement, such as `M_Ed <= M_Rd`."""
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

    @model_validator(mode="after")
    def _is_one_thing(self) -> Self:
        if len(self.model_fields_set & {"formula", "check", "heading", "text"}) != 1:
            raise InputError("a step has exactly one of 'formula', 'check', 'heading' and 'text'")
        if self.name and not self.check:
            raise InputError("'name' belongs to a check", "name")
        if (self.description or self.source) and not (self.formula or self.check):
            raise InputError("'description' and 'source' belong to a formula or a check")
        return self


def _bare_formula(given: Any) -> Any:
    return {"formula": given} if isinstance(given, str) else given


Step = Annotated[_Step, BeforeValidator(_bare_formula, json_schema_input_type=_Step | str)]
