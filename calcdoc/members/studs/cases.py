"""The combinations that a member is tried in."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...actions.combinations import DURATIONS, Combination, Term, distinct, duration_rank
from ...actions.loads import MemberLoad
from ...actions.rule_set import Situation
from ...products.member import Member
from ...sheet import Text
from ..loading import combinations, has_uplift
from .effects import acting

STRENGTH = (Situation.ULTIMATE, Situation.ACCIDENTAL)


def bends(member: Member, combination: Combination, by_eccentricity: bool) -> bool:
    return any(
        load.is_transverse or (by_eccentricity and load.axial and not load.centric)
        for load in acting(member, combination)
    )


def _has_service_value(member: Member, load: MemberLoad) -> bool:
    """Whether a design load across the member is given for service too: in its own case, and of its own shape."""
    service = [
        other
        for other in member.loads
        if other.action.situation is Situation.SERVICEABILITY
        and (other.action.case == load.action.case or None in (other.action.case, load.action.case))
    ]
    if load.pressure and not any(other.pressure for other in service):
        return False
    return not (load.concentrated or load.along) or any(other.concentrated or other.along for other in service)


def stand_ins(member: Member, cases: Sequence[Combination]) -> list[Combination]:
    """Design values say nothing of the service load, but it is never larger: they bound the deflection."""
    return [
        replace(case, name=Text("as_service_load", name=case.name), situation=Situation.SERVICEABILITY)
        for case in cases
        if case.situation is Situation.ULTIMATE
        and any(load.action.situation and not _has_service_value(member, load) for load in acting(member, case))
    ]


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


def lacks_ultimate_load(member: Member, cases: Sequence[Combination]) -> bool:
    """A design value for service or fire shows that a load exists, but proves no strength."""
    ultimate = {term.action for case in cases if case.situation is Situation.ULTIMATE for term in case.terms}
    for alike in ([one for one in member.loads if one.is_transverse], [one for one in member.loads if one.axial]):
        situations = {load.action.situation for load in alike}
        if situations & {Situation.SERVICEABILITY, Situation.FIRE} and not any(one.action in ultimate for one in alike):
            return True
    return not any(case.situation in STRENGTH for case in cases)


def _without_short_loads(member: Member) -> Iterator[Combination]:
    """The shortest load sets k_mod for a whole combination, so one with fewer loads can be worse."""
    ranks = {load.action: duration_rank(member.rules, load.action) for load in member.loads}
    for shortest in sorted(set(ranks.values()), reverse=True)[1:]:
        lasting = [load for load in member.loads if ranks[load.action] <= shortest]
        for case in combinations(member.rules, lasting, {Situation.ULTIMATE}):
            yield replace(case, name=Text("list", items=(case.name, Text(f"lasting.{DURATIONS[shortest]}"))))


def load_cases(member: Member) -> list[Combination]:
    """The combinations that load the member. They do not depend on the size of its profile."""
    by_eccentricity = member.system.end_moment(member).in_moment
    situations = {*STRENGTH, Situation.SERVICEABILITY}
    if member.fire and not _axial_load_is_missing(member, Situation.FIRE):
        situations.add(Situation.FIRE)
    cases = combinations(member.rules, member.loads, situations)
    if member.system.by_duration:
        cases = distinct([*cases, *_without_short_loads(member)])
    cases = [
        case
        for case in cases
        if (case.situation is not Situation.SERVICEABILITY or bends(member, case, by_eccentricity))
        and (case.situation is not Situation.EQUILIBRIUM or has_uplift(acting(member, case)))
    ]
    cases = [bounded for case in cases for bounded in _with_ultimate_axial(member, case)]
    return cases + stand_ins(member, cases)
