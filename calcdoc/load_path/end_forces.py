"""What the end of a shear wall's segment puts on that which carries it."""

from __future__ import annotations

from ..actions.loads import ALL, PERMANENT, WIND_DOWN, WIND_UP, Action
from ..actions.rule_set import Situation
from ..actions.rules import Rules
from ..sheet import Value
from ..sheet.units import Number
from .profile import LEAST


def end_loads(
    end_force: Value, wind_factor: Value | None, restraint: Number, rules: Rules
) -> dict[tuple[Action, str], Number]:
    """The end force up and down, since wind blows both ways.

    `restraint` is the weight in N that can hold down the other end. As far as it does so, it comes down here.
    """
    forces = {(PERMANENT, ALL): min(restraint, end_force.si), (PERMANENT, LEAST): 0}
    if wind_factor:
        size = end_force.si / wind_factor.si
        return forces | {(WIND_DOWN, ALL): size, (WIND_UP, ALL): -size}
    duration = rules.set.durations.get("wind")
    racking = Action("design", "H", situation=Situation.ULTIMATE, duration=duration)
    return forces | {(racking, "down"): end_force.si, (racking, "up"): -end_force.si}
