"""From a design to its calculation."""

from __future__ import annotations

from dataclasses import dataclass

from ..actions.rule_set import CombinationRule
from ..actions.rules import CitedFactor, Rules
from ..design.faults import DesignError, Fault, InputError, not_among
from ..sheet import FormulaError, Prose, Sheet, Status, overall
from .base import Context, Outcome, PartResult
from .building.chapter import check_site, derive_site_loads
from .building.foundation import sum_up
from .design import Design


@dataclass(frozen=True)
class Calculation:
    design: Design
    rules: Rules
    site: PartResult  # the site and the building, under an empty id
    parts: tuple[PartResult, ...]

    @property
    def everything(self) -> tuple[PartResult, ...]:
        return self.site, *self.parts

    @property
    def factors(self) -> list[CitedFactor]:
        """The factors that any part relies on, in the rule set's order."""
        cited = {one for part in self.everything for one in part.sheet.cited if isinstance(one, CitedFactor)}
        order = list(self.rules.set.factors)
        return sorted(cited, key=lambda factor: (order.index(factor.key), factor.variant))

    @property
    def combinations(self) -> list[CombinationRule]:
        """The combination rules that any part relies on."""
        cited = {one for part in self.everything for one in part.sheet.cited}
        return [rule for rule in self.rules.set.combinations if rule in cited]

    @property
    def status(self) -> Status:
        return overall(part.status for part in self.parts)


class _Run:
    """Calculates each part once, and first any part that it refers to."""

    def __init__(self, design: Design) -> None:
        model = design.model
        self.design = design
        self.rules = Rules(
            design.rule_set, model.factors, model.safety_class or model.reliability_class, model.site.snow
        )
        self.indexes = {part.id: index for index, part in enumerate(model.parts)}
        self.done: dict[str, PartResult | DesignError] = {}
        self.open: list[str] = []
        self.site_sheet = Sheet()
        try:
            check_site(self.site_sheet, model.site, self.rules)
            building = model.building
            self.site = derive_site_loads(self.site_sheet, model.site, building, self.rules) if building else None
        except InputError as error:
            raise DesignError([design.fault(error)]) from None

    def part(self, part_id: str) -> PartResult:
        if part_id not in self.indexes:
            raise InputError(not_among(part_id, self.indexes, "the id of a part"))
        if part_id in self.open:
            circle = " → ".join([*self.open[self.open.index(part_id) :], part_id])
            raise InputError(f"these parts depend on each other in a circle: {circle}")
        if len(self.open) > 50:
            raise InputError("more than 50 parts wait for each other; put a part above those that use it")
        if part_id not in self.done:
            self.open.append(part_id)
            try:
                self.done[part_id] = self._calculate(self.indexes[part_id])
            except DesignError as error:
                self.done[part_id] = error
            finally:
                self.open.pop()
        result = self.done[part_id]
        if isinstance(result, DesignError):
            raise result
        return result

    def _calculate(self, index: int) -> PartResult:
        part = self.design.model.parts[index]
        rules = self.rules.in_class(part.safety_class or part.reliability_class)
        sheet = Sheet(part.elsewhere)
        errors: list[InputError] = []
        try:
            outcome = part.calculate(sheet, Context(rules, self.site, self.design.model.parts, self.part))
        except* InputError as group:
            errors += [error for error in group.exceptions if isinstance(error, InputError)]
        except* FormulaError as group:
            errors.append(InputError(f"{part.id} cannot be calculated: {group.exceptions[0]}"))
        if not errors:
            ids = [check.id for check in sheet.checks]
            errors = [
                InputError(not_among(check_id, ids, "a check of this part"), "elsewhere", check_id)
                for check_id in part.elsewhere
                if not any(known == check_id or known.endswith(f".{check_id}") for known in ids)
            ]
        if errors:
            raise DesignError(self.design.fault(error, ("parts", index)) for error in errors)
        if part.notes:
            sheet.entries.insert(0, Prose(part.notes))
        safety_class = rules.safety_class if rules.set.class_key and sheet.checks else None
        return PartResult(part.id, part.type, part.name, safety_class, sheet, outcome)


def calculate(design: Design) -> Calculation:
    """Make every check. Raises `DesignError` with all the faults that only calculating reveals."""
    run = _Run(design)
    results: list[PartResult] = []
    faults: list[Fault] = []
    for part in design.model.parts:
        try:
            results.append(run.part(part.id))
        except DesignError as error:
            faults += error.faults
    if faults:
        raise DesignError(faults)
    if run.site:
        sum_up(run.site, design.model.parts, results)
    site = PartResult("", "site", None, None, run.site_sheet, Outcome())
    return Calculation(design, run.rules, site, tuple(results))
