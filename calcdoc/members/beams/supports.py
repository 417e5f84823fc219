"""The checks at a beam's supports: bearing, notches and uplift."""

from __future__ import annotations

import bisect
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial

from ...actions.rule_set import Situation
from ...analysis.beam import Point
from ...analysis.beam_envelope import Effect, Extreme
from ...products.sections import Notch, Resistance, Seat
from ...sheet import Quantity, RemarkKind, Sheet, Text, Value, quantity
from ..load_cases import STATICS, LoadCase, Resisted, check_force, load_cases
from ..uplift import check_uplift
from .model import Model, factored
from .statics import Statics, from_envelope

_SHORTEST_SEAT, _LONGEST_SEAT, _SEAT_STEP = 45, 400, 5  # mm, of a length that is found


@dataclass(frozen=True)
class Support:
    """What a support has to provide."""

    bearing: Quantity  # the length given, or else that needed
    used: float  # of the resistance on that length
    reaction: Quantity  # the greatest design reaction
    uplift: Quantity  # the greatest design uplift; zero if the beam never lifts


def _seat(sheet: Sheet, model: Model, support: int, length: Quantity, runs_on: bool) -> Seat:
    system, x, size = model.system, model.system.supports[support], length.number("mm")
    given = [model.loading.shares[one] for cases in model.loading.service.values() for c in cases.values() for one in c]
    forces = [load.at for share in given if not share.is_addition for load in share.loads if isinstance(load, Point)]
    gap = 1000 * min(abs(other - x) for other in (*system.supports, *forces) if other != x) - size
    rooms = (size, size) if runs_on else (1000 * x - size / 2, 1000 * (system.length - x) - size / 2)
    return Seat(sheet.given("l_b", length, Text("beam.bearing_at", number=support + 1)), rooms, gap)


def _utilisation(sheet: Sheet, model: Model, resistance: Resistance, reactions: dict[LoadCase, Extreme]) -> float:
    if resistance.characteristic.missing:
        return 0.0
    greatest = {
        lasting: max(extreme.size for case, extreme in reactions.items() if case.lasting == lasting)
        for lasting in dict.fromkeys(case.lasting for case in reactions)
    }
    return max(
        1000 * max(size, 0) / float(resistance.design(sheet.branch(), model.rules, lasting, "F_Rd", "beam.support").si)
        for lasting, size in greatest.items()
    )


def _length_needed(model: Model, used: Callable[[Quantity], float]) -> Quantity:
    """The shortest seat that does; if none does, the shortest that is as good as any."""
    step = model.beam.bearing_step.number("mm") if model.beam.bearing_step else _SEAT_STEP
    first = step if model.beam.bearing_step else _SHORTEST_SEAT
    longest = max(first, min(_LONGEST_SEAT, 1000 * min(model.system.spans) / 4))
    lengths = [quantity(f"{first + step * count:g} mm") for count in range(int((longest - first) / step) + 1)]
    if used(lengths[0]) <= 1:
        return lengths[0]
    # A longer seat can lose k_c,90, so the middle one may be better than the last.
    aim = max(1.0, min(used(lengths[-1]), used(lengths[len(lengths) // 2])))
    if used(lengths[len(lengths) // 2]) <= aim:
        lengths = lengths[: len(lengths) // 2 + 1]
    return lengths[bisect.bisect_left(lengths, True, key=lambda length: used(length) <= aim)]


def check_bearing(
    sheet: Sheet, model: Model, statics: Statics, runs_on: bool = False
) -> list[tuple[Quantity, float, Quantity]]:
    """Check the support that governs, and give each support's length, utilisation and design reaction.

    With `runs_on`, the member continues past its end supports, as a top plate does.
    """

    def used_on(support: int, reactions: dict[LoadCase, Extreme], length: Quantity) -> float:
        quiet = sheet.branch()
        resistance = model.material.bearing(quiet, _seat(quiet, model, support, length, runs_on))
        return _utilisation(quiet, model, resistance, reactions)

    influences, found = model.strong.influences, []
    for support in range(len(model.system.supports)):
        reactions = {case: influences.reaction(model.factored(case), 1, support) for case in model.cases}
        used = cache(partial(used_on, support, reactions))
        length = (model.beam.bearing[support] if model.beam.bearing else None) or _length_needed(model, used)
        found.append((round(used(length), 9), length, reactions))
    governing = max(range(len(found)), key=lambda support: found[support][0])
    _, length, extremes = found[governing]

    def demand(on: Sheet, case: LoadCase, in_full: bool) -> Value:
        if in_full:
            return statics.reaction(on, case, extremes[case])
        return from_envelope(on, "R_Ed", extremes[case].size, "kN")

    resistance = model.material.bearing(sheet, _seat(sheet, model, governing, length, runs_on))
    check_force(sheet, model.rules, "bearing", model.cases, demand, Resisted(resistance, "F_Rd", "beam.support"))
    greatest = (max(0.0, *(extreme.size for extreme in reactions.values())) for _, _, reactions in found)
    return [(length, ratio, Quantity.of(size, "kN")) for (ratio, length, _), size in zip(found, greatest, strict=True)]


def check_notch(sheet: Sheet, model: Model, notch: Notch) -> None:
    """Shear at the notch's corner and, where the beam runs on over the support, the moment in what is left."""
    supports = [number - 1 for number in notch.supports] or range(len(model.system.supports))
    shear, moment = model.material.notched(sheet, notch)
    reach = float(notch.distance.si)

    def force(on: Sheet, case: LoadCase, in_full: bool) -> Value:
        size = max(model.at_support(case, Effect.SHEAR, support) for support in supports) * model.cosine
        if model.weak:
            size = (size**2 + model.greatest(case, Effect.SHEAR, model.weak).size ** 2) ** 0.5
        return from_envelope(on, "V_n,Ed", size, "kN", "beam.shear_at_notch")

    def bending(on: Sheet, case: LoadCase, in_full: bool) -> Value:
        size = max(
            max(model.at_support(case, Effect.MOMENT, one), reach * model.at_support(case, Effect.SHEAR, one))
            for one in supports
        )
        return from_envelope(on, "M_n,Ed", size, "kNm", "beam.moment_at_notch")

    check_force(sheet, model.rules, "notch", model.cases, force, Resisted(shear, "V_n,Rd", "shear_resistance"))
    check_force(
        sheet, model.rules, "notch_moment", model.cases, bending, Resisted(moment, "M_n,Rd", "moment_resistance")
    )


def check_lifting(sheet: Sheet, model: Model) -> list[Quantity]:
    """Check the support that lifts most, and give each support's design uplift."""
    influences, supports = model.strong.influences, range(len(model.system.supports))
    if not any(min(influences.row(piece, Effect.REACTION)) < 0 for piece in range(len(influences.pieces))):
        return [Quantity.of(0, "kN") for _ in supports]
    balance = load_cases(sheet, model.rules, model.loading.actions, [Situation.EQUILIBRIUM], by_duration=False)
    lifts = {case: influences.envelope(model.factored(case), Effect.REACTION, -1) for case in model.cases}
    for case in balance:
        lifts[case] = influences.envelope(factored(case, model.loading.equilibrium), Effect.REACTION, -1)
    greatest = [max(sizes[support] for sizes in lifts.values()) for support in supports]
    support = greatest.index(max(greatest))

    def lifting(on: Sheet, case: LoadCase) -> Value:
        words = Text("beam.least_reaction_at", number=support + 1)
        return on.given("R_min", Quantity.of(-lifts[case][support], "kN"), words, STATICS)

    check_uplift(sheet, {case: sizes[support] for case, sizes in lifts.items()}, lifting, model.beam.hold_down)
    if max(greatest) > 0:
        numbers = tuple(one + 1 for one in supports if greatest[one] > 0)
        sheet.remark(RemarkKind.CONDITION, Text("beam.tied_down", supports=numbers))
    return [Quantity.of(max(size, 0.0), "kN") for size in greatest]
