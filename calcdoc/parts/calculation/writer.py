"""Writes the steps of an own calculation on its sheet, one at a time."""

from __future__ import annotations

from dataclasses import replace

from ...design.faults import InputError
from ...sheet import Check, FormulaError, Prose, RemarkKind, Sheet, Source, Status, Text, Value
from ...sheet.text import Symbol
from ...sheet.units import unit
from ..base import Context
from .ambiguity import MIXED_TEMPERATURES, check_meaning, is_bare, refuse_names_in_unit
from .frequency import Frequencies, converts_wrongly
from .natural_unit import in_natural_unit, temperature_unit
from .references import borrow
from .requirement import check_requirement
from .search import Budget
from .solving import solve
from .steps import Assignment, Requirement, Step

_ANGULAR = Text("own.angular_frequency")


def _refuse_converting(found: str, wanted: str | None) -> None:
    if {found, wanted} == {"°C", "K"}:
        raise FormulaError(MIXED_TEMPERATURES)


class StepWriter:
    def __init__(self, sheet: Sheet, context: Context) -> None:
        self._sheet = sheet
        self._context = context
        self._check_ids: set[str] = set()
        self._numbered = 0  # the steps that are `check`
        self._bare: set[str] = set()  # the names of numbers typed without a unit
        self._frequencies = Frequencies(sheet)
        self._budget = Budget()

    def check_id(self, step: Step) -> str:
        """The id of the check that the step makes, or nothing. It is taken also if the step then fails."""
        if step.check:
            self._numbered += 1
            check_id = step.name or f"check.{self._numbered}"
        elif step.unknown and step.unknown.name not in self._sheet:
            check_id = step.name or f"solve.{step.unknown.name}"
        elif step.unknown and step.name:
            raise InputError(f"'name' belongs to a check, and solving for the given '{step.unknown.name}' makes none")
        else:
            return ""
        if check_id in self._check_ids:
            raise InputError(f"a check is already named '{check_id}'")
        self._check_ids.add(check_id)
        return check_id

    def write(self, step: Step, check_id: str) -> None:
        description = Text.verbatim(step.description) if step.description else None
        source = Source.user(step.source) if step.source else None
        if step.formula:
            value = self._assigned(step.formula)
            described = replace(value, description=description or value.description, source=value.source or source)
            self._sheet.define(described)
        elif step.check:
            title = Text.verbatim(step.name) if step.name else Text("own.check", number=self._numbered)
            self._check(check_id, step.check, description or title, source)
        elif step.solve:
            self._solve(step, check_id, description, source)
        elif step.heading:
            self._sheet.heading(Text.verbatim(step.heading))
        elif step.text:
            self._sheet.show(Prose(step.text))

    def _assigned(self, step: Assignment) -> Value:
        sheet = self._sheet
        if step.value:
            refuse_names_in_unit(step.value, sheet)
            if not step.value.unit.text:
                self._bare.add(step.name)
            return Value(step.name, step.value.unit, step.value)
        if step.formula:
            tree = step.formula.tree
            check_meaning(step.formula, sheet, self._bare)
            value = sheet.step(step.name, step.formula.text, step.unit)
            _refuse_converting(temperature_unit(tree, sheet), step.unit)
            value = in_natural_unit(value, sheet) if step.unit is None else value
            if not value.unit.text and is_bare(tree, self._bare):
                self._bare.add(step.name)
            return self._frequencies.followed(value, tree, step.unit is not None) or self._left_open(value)
        assert step.reference is not None
        value = borrow(step.name, step.reference, self._context)
        if step.unit is None or value.known is None:
            return value
        _refuse_converting(value.unit.text, step.unit)
        converted = replace(value, unit=unit(step.unit), known=value.known.to(step.unit))
        return self._left_open(converted) if converts_wrongly(value.unit, converted.unit) else converted

    def _left_open(self, value: Value) -> Value:
        """A value that takes rad/s for Hz has no number, so every check that uses it is unverified."""
        self._sheet.remark(RemarkKind.WARNING, _ANGULAR)
        return replace(value, known=None, missing=_ANGULAR)

    def _check(self, check_id: str, written: Requirement, description: Text, source: Source | None) -> None:
        sheet, formula = self._sheet, written.formula
        check_meaning(formula, sheet, self._bare)
        if self._frequencies.are_mixed_in(formula.tree):
            sheet.record(Check(check_id, description, Status.UNVERIFIED, reason=_ANGULAR, source=source))
            return
        check = check_requirement(sheet, check_id, formula, written.sides, description, source)
        if check.demand and check.capacity and -check.demand.si > check.capacity.si > 0:
            sheet.remark(RemarkKind.WARNING, Text("own.negative", check=description))

    def _solve(self, step: Step, check_id: str, description: Text | None, source: Source | None) -> None:
        """Solving for a given value says nothing of that value, so the substitution is then no check of the design."""
        assert step.solve and step.unknown
        sheet, between = self._sheet, (step.between[0], step.between[1]) if step.between else None
        solution = solve(sheet, step.solve.formula, step.unknown, between, self._budget)
        value = solution.value
        if value.missing and not check_id:
            # Nor can it be told whether the solution is a greatest or a least value.
            for name in (step.unknown.suffixed("max"), step.unknown.suffixed("min")):
                sheet.define(replace(value, name=name), printed=False)
            sheet.remark(RemarkKind.WARNING, value.missing)
            return
        if solution.exact:
            sheet.show(solution.exact)
        if description and value.description:
            description = Text("own.described", words=description, what=value.description)
        sheet.define(replace(value, description=description or value.description, source=source))
        title = Text("own.substituted", symbol=Symbol(value.name))
        if check_id:
            self._check(check_id, step.solve, title, None)
            return
        check_meaning(solution.requirement, sheet, self._bare)
        if self._frequencies.are_mixed_in(solution.requirement.tree):
            raise FormulaError("rad/s is compared with Hz; divide the value in rad/s by 2*pi")
        sheet.decide(solution.requirement.text, title)
