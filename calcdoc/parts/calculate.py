"""From a design to its calculation."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import reduce

from ..actions.rule_set import CombinationRule
from ..actions.rules import CitedFactor, Rules
from ..design.faults import DesignError, Fault, InputError, Key, not_among
from ..sheet import FormulaError, Prose, RemarkKind, Sheet, Status, Text, overall
from .base import Context, Outcome, Part, PartResult
from .building.chapter import check_site, derive_site_loads
from .building.foundation import sum_up
from .design import Design
from .order import top_down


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
        """A design without a check has shown nothing, so it does not pass."""
        if not any(part.sheet.checks for part in self.parts):
            return Status.UNVERIFIED
        return overall(part.status for part in self.parts)


def _unknown_ids(part: Part, sheet: Sheet) -> list[InputError]:
    """The ids under `elsewhere` that name no check."""
    ids = [check.id for check in sheet.checks]
    return [
        InputError(not_among(check_id, ids, "a check of this part"), "elsewhere", check_id)
        for check_id in part.elsewhere
        if not any(known == check_id or known.endswith(f".{check_id}") for known in ids)
    ]


def _check_input(sheet: Sheet) -> None:
    """Keys that contradict each other could hide a failure, so together they are one open check."""
    found = dict.fromkeys(remark.text for remark in sheet.remarks if remark.kind is RemarkKind.CONTRADICTION)
    if found:
        sheet.unverified("input", reduce(lambda first, second: Text("sentences", first=first, second=second), found))


def _calculate_part(design: Design, part: Part, context: Context, key: Key) -> PartResult:
    rules = context.rules.in_class(part.safety_class or part.reliability_class)
    sheet = Sheet(part.elsewhere)
    if part.notes:
        sheet.show(Prose(part.notes))
    errors: list[InputError] = []
    try:
        outcome = part.calculate(sheet, replace(context, rules=rules))
    except* InputError as group:
        errors += [error for error in group.exceptions if isinstance(error, InputError)]
    except* FormulaError as group:
        errors.append(InputError(f"{part.id} cannot be calculated: {group.exceptions[0]}"))
    _check_input(sheet)
    if errors := errors or _unknown_ids(part, sheet):
        raise DesignError(design.fault(error, key) for error in errors)
    safety_class = rules.safety_class if rules.set.class_key and sheet.checks else None
    return PartResult(part.id, part.type, part.name, safety_class, sheet, outcome)


def calculate(design: Design) -> Calculation:
    """Make every check. Raises `DesignError` with all the faults that only calculating reveals."""
    model = design.model
    rules = Rules(design.rule_set, model.factors, model.safety_class or model.reliability_class, model.site.snow)
    site_sheet = Sheet()
    for line, text in design.document.cut_at_hash.items():
        site_sheet.remark(RemarkKind.WARNING, Text("reading.cut_at_hash", line=line, text=text))
    try:
        check_site(site_sheet, model.site, rules)
        site = derive_site_loads(site_sheet, model.site, model.building, rules) if model.building else None
        ordered = top_down(model.parts)
    except InputError as error:
        raise DesignError([design.fault(error)]) from None

    indexes = {part.id: index for index, part in enumerate(model.parts)}
    results: dict[str, PartResult] = {}
    faults: list[Fault] = []
    context = Context(rules, site, model.parts, results)
    for part in ordered:
        if faults and not all(other in results for other in part.depends_on(model.parts)):
            continue  # one message is enough for each fault
        try:
            results[part.id] = _calculate_part(design, part, context, ("parts", indexes[part.id]))
        except DesignError as error:
            faults += error.faults
    if faults:
        raise DesignError(faults)

    parts = tuple(results[part.id] for part in model.parts)
    if site:
        sum_up(site, model.parts, parts)
    return Calculation(design, rules, PartResult("", "site", None, None, site_sheet, Outcome()), parts)
