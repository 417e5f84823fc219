"""Works through the steps of an own calculation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from pydantic import Field

from ...design.faults import InputError
from ...sheet import FormulaError, Prose, RemarkKind, Sheet, Source, Text, Value
from ...sheet.formula import Formula
from ..base import Context, Outcome, Part
from .ambiguity import check_meaning, is_bare, refuse_names_in_unit
from .natural_unit import in_natural_unit
from .references import borrow, owner_of
from .requirement import check_requirement
from .steps import Assignment, Step

MAX_STEPS = 10_000


class OwnCalculation(Part):
    """Your own formulas, with units. Their checks count in the summary and the verdict."""

    type: Literal["calculation"]
    steps: tuple[Step, ...] = Field(min_length=1, max_length=MAX_STEPS)
    """Values, formulas and checks, in the order they are worked out."""

    def depends_on(self, parts: Sequence[Part]) -> list[str]:
        references = [step.formula.reference for step in self.steps if step.formula and step.formula.reference]
        return [owner for reference in references if (owner := owner_of(reference, (part.id for part in parts)))]

    def calculate(self, sheet: Sheet, context: Context) -> Outcome:
        errors: list[InputError] = []
        spoilt: set[str] = set()  # names whose own step failed; one message is enough for each fault
        checks: set[str] = set()
        bare: set[str] = set()
        for index, step in enumerate(self.steps):
            formula = step.check.formula if step.check else step.formula.formula if step.formula else None
            key = "check" if step.check else "formula"
            try:
                if step.check:
                    _number(step, checks)
                if formula and spoilt.intersection(formula.names):
                    spoilt.update([step.formula.name] if step.formula else [])
                    continue
                if formula:
                    self._check_names(sheet, formula, index)
                    check_meaning(formula, sheet, bare)
                _write(sheet, step, len(checks), context)
                if (
                    step.formula
                    and not sheet[step.formula.name].unit.text
                    and (step.formula.value or (formula and is_bare(formula.tree, bare)))
                ):
                    bare.add(step.formula.name)
            except (FormulaError, InputError) as error:
                errors.append(InputError(str(error), "steps", index, key))
                if step.formula and step.formula.name not in sheet:
                    spoilt.add(step.formula.name)
        if errors:
            raise ExceptionGroup("faults in a calculation", errors)
        sheet.remark(RemarkKind.ASSUMPTION, "own.formulas")
        return Outcome()

    def _check_names(self, sheet: Sheet, formula: Formula, index: int) -> None:
        if unknown := [name for name in formula.names if name not in sheet]:
            later = {step.formula.name: step.formula for step in reversed(self.steps[index:]) if step.formula}
            own = self.steps[index].formula
            if own and (circle := _circle(own.name, later)):
                raise FormulaError(f"these values depend on each other in a circle: {' → '.join(circle)}")
            if unknown[0] in later:
                raise FormulaError(f"'{unknown[0]}' is defined further down; a step can use only those above it")


def _circle(start: str, steps: dict[str, Assignment]) -> list[str] | None:
    paths, seen = [[start]], set()
    while paths:
        path = paths.pop()
        formula = steps[path[-1]].formula
        for name in formula.names if formula else ():
            if name == start:
                return [*path, start]
            if name in steps and name not in seen:
                seen.add(name)
                paths.append([*path, name])
    return None


def _assigned(sheet: Sheet, step: Assignment, context: Context) -> Value:
    if step.value:
        refuse_names_in_unit(step.value, sheet)
        return Value(step.name, step.value.unit, step.value)
    if step.formula:
        value = sheet.step(step.name, step.formula.text, step.unit)
        return in_natural_unit(value, sheet) if step.unit is None else value
    assert step.reference is not None
    value = borrow(step.name, step.reference, context)
    if step.unit is None or value.known is None:
        return value
    return replace(value, unit=value.known.to(step.unit).unit, known=value.known.to(step.unit))


def _number(step: Step, checks: set[str]) -> None:
    check_id = step.name or f"check.{len(checks) + 1}"
    if check_id in checks:
        raise InputError(f"a check is already named '{check_id}'")
    checks.add(check_id)


def _write(sheet: Sheet, step: Step, number: int, context: Context) -> None:
    description = Text.verbatim(step.description) if step.description else None
    source = Source.user(step.source) if step.source else None
    if step.formula:
        value = _assigned(sheet, step.formula, context)
        sheet.define(replace(value, description=description or value.description, source=value.source or source))
    elif step.check:
        check_id = step.name or f"check.{number}"
        description = description or (Text.verbatim(step.name) if step.name else Text("own.check", number=number))
        check = check_requirement(sheet, check_id, step.check.formula, step.check.sides, description, source)
        if check.demand and check.capacity and -check.demand.si > check.capacity.si > 0:
            sheet.remark(RemarkKind.WARNING, Text("own.negative", check=description))
    elif step.heading:
        sheet.heading(Text.verbatim(step.heading))
    elif step.text:
        sheet.show(Prose(step.text))
