"""Checks one member in every combination, and keeps the worst case of each check."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...actions.combinations import DURATIONS, Combination, Term, distinct, duration_rank
from ...actions.rule_set import Situation
from ...products.member import Member
from ...sheet import UNITY, Basis, Cell, Datum, Heading, RemarkKind, Sheet, Source, Table, Text, Value
from ...sheet.text import Symbol
from ..loading import combinations, has_uplift
from . import effects, fixings

_STRENGTH = (Situation.ULTIMATE, Situation.ACCIDENTAL)
_ORDER = (
    "moment",
    "shear",
    "support",
    "track_support",
    "concentrated",
    "concentrated_interaction",
    "axial",
    "end_stud",
    "interaction",
    "sill_bearing",
    "uplift",
    "deflection",
    "deflection_ultimate",
    "fire",
    "fire_moment",
    "fire_interaction",
)


def _bends(member: Member, combination: Combination, by_eccentricity: bool) -> bool:
    acting = {term.action for term in combination.terms}
    return any(
        load.action in acting and (load.is_transverse or (load.axial and by_eccentricity)) for load in member.loads
    )


def _stand_ins(member: Member, cases: Sequence[Combination]) -> list[Combination]:
    """Design values say nothing of the service load, but it is never larger: they bound the deflection."""
    given = [load.action for load in member.loads if load.is_transverse]
    if any(action.situation is Situation.SERVICEABILITY for action in given):
        return []
    return [
        replace(case, name=Text("as_service_load", name=case.name), situation=Situation.SERVICEABILITY)
        for case in cases
        if case.situation is Situation.ULTIMATE and any(t.action in given and t.action.situation for t in case.terms)
    ]


def _deflection_limit(sheet: Sheet, member: Member) -> None:
    limit, source = member.deflection_limit, Source("project_choice")
    if limit.unit.text:
        sheet.given("u_lim", limit, f"{member.deflects}_limit", source)
    else:
        sheet.let("u_lim", f"L / {limit}", "mm", f"{member.deflects}_limit", source)


def _uplift(sheet: Sheet, member: Member, combination: Combination) -> None:
    if (pull := effects.uplift(sheet, member, combination)) is None:
        return
    check_uplift(sheet, pull)


def check_uplift(sheet: Sheet, pull: Value) -> None:
    """Nothing needs to hold down what does not lift, so then a missing resistance does not matter."""
    if pull.si > 0:
        sheet.require("uplift", pull, sheet["N_t,Rd"])
    else:
        sheet.require_that("uplift", f"{pull.name} <= 0", demand=pull)


def _fire(sheet: Sheet, member: Member, combination: Combination) -> None:
    system = member.system
    effects.ultimate_effects(sheet, member, combination, (system.eccentricity(member)[0], False))
    if "N_Ed" in sheet:
        sheet.require("fire", sheet["N_Ed"], system.fire_resistance(sheet, member, "N", combination))
    if "M_Ed" in sheet:
        sheet.require("fire_moment", sheet["M_Ed"], system.fire_resistance(sheet, member, "M", combination))
    if "N_Ed" in sheet and "M_Ed" in sheet:
        sheet.require(
            "fire_interaction", sheet.step("", system.interaction(sheet, member, "N_fi,Rd", "M_fi,Rd")), UNITY
        )


def _axial_load_is_missing(member: Member, situation: Situation) -> bool:
    """An axial load that is given only as an ultimate design value is not known in another situation."""
    situations = {load.action.situation for load in member.loads if load.axial}
    return Situation.ULTIMATE in situations and situation not in situations


def _with_ultimate_axial(member: Member, case: Combination) -> list[Combination]:
    """In an accident such a load still acts; its ultimate value stands in for it, on the safe side."""
    if case.situation is not Situation.ACCIDENTAL or not _axial_load_is_missing(member, case.situation):
        return [case]
    given = [load.action for load in member.loads if load.axial and load.action.situation is Situation.ULTIMATE]
    names: list[str | None] = [*dict.fromkeys(action.case for action in given if action.case)] or [None]
    return [
        replace(
            case,
            name=Text("list", items=(case.name, name or Text("with_ultimate_axial"))),
            terms=case.terms + tuple(Term(action, ()) for action in given if action.case in (None, name)),
        )
        for name in names
    ]


def _lacks_ultimate_load(member: Member, cases: Sequence[Combination]) -> bool:
    """A design value for service or fire shows that a load exists, but proves no strength."""
    ultimate = {term.action for case in cases if case.situation is Situation.ULTIMATE for term in case.terms}
    for alike in ([one for one in member.loads if one.is_transverse], [one for one in member.loads if one.axial]):
        situations = {load.action.situation for load in alike}
        if situations & {Situation.SERVICEABILITY, Situation.FIRE} and not any(one.action in ultimate for one in alike):
            return True
    return not any(case.situation in _STRENGTH for case in cases)


def _trial(sheet: Sheet, member: Member, combination: Combination, number: int, bounded: bool) -> Sheet:
    system, name = member.system, combination.name
    trial = sheet.branch(combination=name)
    trial.heading(Text("combination_heading", number=number, name=name), level=3)
    if combination.situation is Situation.SERVICEABILITY:
        effects.service_load(trial, member, combination, system.eccentricity(member))
        deflection = system.deflection(trial, member, combination)
        if bounded:
            deflection = trial.let("u_max", deflection.name, "mm", "deflection_bound", basis=Basis.BOUND)
        trial.require("deflection", deflection, trial["u_lim"], Text(member.deflects))
    elif combination.situation in _STRENGTH:
        effects.ultimate_effects(trial, member, combination, system.eccentricity(member))
        system.ultimate(trial, member, combination)
        fixings.check(trial, member, combination)
    elif combination.situation is Situation.FIRE:
        _fire(trial, member, combination)
    if combination.situation is not Situation.SERVICEABILITY:
        _uplift(trial, member, combination)
    return trial


def _factor(sheet: Sheet, member: Member, combination: Combination, index: int) -> Cell:
    symbols = combination.factors(member.rules, member.loads[index].action)
    return None if symbols is None else sheet.step("", " * ".join(symbols) or "1").quantity


def _overview(sheet: Sheet, member: Member, cases: Sequence[Combination], trials: Sequence[Sheet]) -> Table:
    """Every combination: the factor on each load, the effects and the highest utilisation."""
    shown = [name for name in ("M_Ed", "V_Ed", "N_Ed", "N_t,Ed", "u") if any(name in trial for trial in trials)]
    loads = [
        tuple(Symbol(value.name) for value in (load.pressure, load.axial, load.concentrated, load.along) if value)
        for load in member.loads
    ]
    governing = {check.criterion or check.condition for check in sheet.checks}
    rows: list[tuple[Cell, ...]] = []
    marked = set()
    for index, (case, trial) in enumerate(zip(cases, trials, strict=True)):
        factors = [_factor(sheet, member, case, load) for load in range(len(loads))]
        highest = max(trial.checks, key=lambda check: (not check.status.accepted, check.utilisation or 0))
        rows.append((index + 1, case.name, *factors, *(trial.find(name) for name in shown), highest))
        if any((check.criterion or check.condition) in governing for check in trial.checks):
            marked.add(index)
    columns: tuple[Cell, ...] = (
        Text("column.number"),
        Text("column.combination"),
        *loads,
    )
    columns += (*map(Symbol, shown), Text("column.utilisation"))
    return Table(columns, tuple(rows), Text("combinations_caption"), marked=frozenset(marked))


def _without_short_loads(member: Member) -> Iterator[Combination]:
    """The shortest load sets k_mod for a whole combination, so one with fewer loads can be worse."""
    ranks = {load.action: duration_rank(member.rules, load.action) for load in member.loads}
    for shortest in sorted(set(ranks.values()), reverse=True)[1:]:
        lasting = [load for load in member.loads if ranks[load.action] <= shortest]
        for case in combinations(member.rules, lasting, {Situation.ULTIMATE}):
            yield replace(case, name=Text("list", items=(case.name, Text(f"lasting.{DURATIONS[shortest]}"))))


def load_cases(member: Member) -> list[Combination]:
    """The combinations that load the member. They do not depend on the size of its profile."""
    by_eccentricity = member.system.eccentricity(member)[0]
    in_fire = bool(member.fire) and not _axial_load_is_missing(member, Situation.FIRE)
    cases = combinations(
        member.rules, member.loads, {*_STRENGTH, Situation.SERVICEABILITY, *[Situation.FIRE] * in_fire}
    )
    if member.system.by_duration:
        cases = distinct([*cases, *_without_short_loads(member)])
    lifting = {load.action for load in member.loads if has_uplift([load])}
    cases = [
        case
        for case in cases
        if (case.situation is not Situation.SERVICEABILITY or _bends(member, case, by_eccentricity))
        and (case.situation is not Situation.EQUILIBRIUM or any(term.action in lifting for term in case.terms))
    ]
    cases = [bounded for case in cases for bounded in _with_ultimate_axial(member, case)]
    return cases + _stand_ins(member, cases)


def verify(sheet: Sheet, member: Member, cases: Sequence[Combination]) -> None:
    """Write the member's resistances, its combinations and its checks on the sheet."""
    system = member.system
    service = [case for case in cases if case.situation is Situation.SERVICEABILITY]
    bent = any(_bends(member, case, any(system.eccentricity(member))) for case in cases)

    level = 3 if member.role == "end_stud" else 2
    sheet.show(Heading(Text("heading.resistances", profile=member.title), level, may_repeat=True))
    system.resistances(sheet, member, bent, bool(service))
    if bent:
        fixings.resistances(sheet, member)
    if service:
        _deflection_limit(sheet, member)
    if has_uplift(member.loads):
        tie = member.hold_down.datum if member.hold_down else Datum.unknown("kN", Text("no_uplift_resistance"))
        sheet.look_up("N_t,Rd", member.supplied.get("N_t,Rd", tie), "uplift_resistance")

    sheet.heading("heading.combinations", level)
    stand_ins = _stand_ins(member, cases)
    trials = [_trial(sheet, member, case, n, case in stand_ins) for n, case in enumerate(cases, start=1)]
    position = len(sheet.entries)
    sheet.include_governing(trials, _ORDER)
    sheet.entries.insert(position, _overview(sheet, member, cases, trials))

    if _lacks_ultimate_load(member, cases):
        sheet.unverified("ultimate", Text("no_ultimate_load"))
    if member.fire and not any(case.situation is Situation.FIRE for case in cases):
        sheet.unverified("fire", Text("fire.no_load"))
    if not bent and member.role != "end_stud":
        sheet.note("not_bent")
    elif bent and not service:
        sheet.note("no_service_load")
    for name in member.supplied:
        if name not in sheet and not any(name in trial for trial in trials):
            sheet.remark(RemarkKind.WARNING, Text("supplied_unused", symbol=Symbol(name), profile=member.title))
