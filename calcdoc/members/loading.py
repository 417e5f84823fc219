"""The loads on a wall or ceiling as values on its sheet, and the combinations to try."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence
from itertools import product

from ..actions.combinations import Combination, combine, distinct, favourable_sets
from ..actions.inputs import Load
from ..actions.loads import Action, MemberLoad
from ..actions.rule_set import Situation
from ..actions.rules import Rules
from ..design.faults import InputError
from ..sheet import Quantity, Sheet, Text, Value
from ..sheet.text import Symbol

_LABELS = {"permanent": "G", "imposed": "Q", "snow": "S", "wind": "W", "accidental": "A", "design": "d"}
_PRESSURES = {
    "permanent": "g_k",
    "imposed": "q_k",
    "snow": "s_k",
    "wind": "w_k",
    "accidental": "A_d",
    "design": "p_d",
}
MAX_TWO_WAY_LOADS = 4


def _apply(sheet: Sheet, load: Load, number: str) -> MemberLoad:
    label = _LABELS[load.kind] + number
    situation = load.situation if load.kind == "design" else None
    action = Action(
        load.kind, label, load.category, (load.psi0, load.psi1, load.psi2), situation, load.case, load.duration
    )
    title = Text("named", what=action.title, name=load.name) if load.name else action.title

    def put(symbol: str, value: Quantity | None, role: str) -> Value | None:
        return sheet.given(symbol, value, Text(f"applied.{role}", load=title)) if value else None

    pressure = put(_PRESSURES[load.kind] + (f",{number}" if number else ""), load.pressure, "pressure")
    if load.axial and load.axial.has_dimension_of("kN"):
        axial = put(f"N_{label}", load.axial, "axial_per_stud")
    else:
        axial = put(f"n_{label}", load.axial, "axial")
    concentrated = put(f"f_{label}", load.line, "line") or put(f"F_{label}", load.point, "point")
    position = put(f"a_{label}", load.at, "position")
    if concentrated and not position:
        position = sheet.let(f"a_{label}", "L / 2", "m", Text("applied.position", load=title))
    return MemberLoad(action, pressure, axial, concentrated, position, load.bearing if concentrated else None)


def apply_loads(
    sheet: Sheet, loads: Sequence[Load], rules: Rules, numbered: bool = False, in_fire: bool = False
) -> list[MemberLoad]:
    """Put the typed loads on the sheet. `numbered` keeps their symbols apart from those of derived loads."""
    counts, seen = Counter(load.kind for load in loads), Counter[str]()
    applied = []
    for index, load in enumerate(loads):
        if load.at and load.at >= sheet["L"].quantity:
            raise InputError(f"the load must act within the span of {sheet['L'].quantity}", "loads", index, "at")
        if load.kind != "design" and not rules.set.combinations:
            message = f"{rules.set.name} has no load combinations here; give the load as 'kind: design'"
            raise InputError(message, "loads", index, "kind")
        if load.category and f"psi0_{load.category}" not in rules.set.factors:
            raise InputError(f"{rules.set.name} has no category {load.category} here", "loads", index, "category")
        if load.situation is Situation.FIRE and not in_fire:
            raise InputError("a load in fire needs the wall's class under 'fire'", "loads", index, "situation")
        seen[load.kind] += 1
        applied.append(_apply(sheet, load, str(seen[load.kind]) if numbered or counts[load.kind] > 1 else ""))
    return applied


def _title(load: MemberLoad, value: Value) -> Text:
    """The kind of load, or the value's own description where the kind would not tell it from another."""
    is_special = value is load.concentrated or (value is load.axial and load.action.kind == "wind")
    return value.description if is_special and value.description else load.action.title


def list_loads(sheet: Sheet, part_id: str, loads: Sequence[MemberLoad], *others: Value) -> None:
    """The part's row in the basis chapter's table of loads."""
    listed = tuple(
        Text("listed_load", what=_title(load, value), value=equation(value))
        for load in loads
        for value in (load.pressure, load.axial, load.concentrated)
        if value
    )
    listed += tuple(Text("listed_load", what=value.description, value=equation(value)) for value in others)
    if listed:
        sheet.schedule("loads", part=part_id, loads=listed)


def equation(value: Value) -> Text:
    return Text("equation", symbol=Symbol(value.symbol), value=value.quantity)


def _sign(value: Value | None) -> int:
    return 0 if value is None else (value.si > 0) - (value.si < 0)


def has_uplift(loads: Sequence[MemberLoad]) -> bool:
    return any(_sign(load.axial) < 0 for load in loads)


def is_accidental(load: MemberLoad) -> bool:
    return load.action.kind == "accidental" or load.action.situation is Situation.ACCIDENTAL


def _ways(loads: Sequence[MemberLoad]) -> list[int]:
    return sorted({_sign(load.pressure) for load in loads} - {0}, reverse=True) or [1]


def combinations(rules: Rules, loads: Sequence[MemberLoad], situations: Collection[Situation]) -> list[Combination]:
    """The combinations that are worst for bending either way, with compression and with uplift.

    An accident can push or pull, so its pressure meets the other loads whichever way they act.
    """
    actions = [load.action for load in loads]
    ways = _ways([load for load in loads if not is_accidental(load)])
    accident_ways = _ways([load for load in loads if is_accidental(load)])
    found: list[Combination] = []
    for way, accident_way, along in product(ways, accident_ways, (1, -1) if has_uplift(loads) else (1,)):
        effects = {
            load.action: {
                _sign(load.pressure) * (accident_way if is_accidental(load) else way),
                _sign(load.axial) * along,
                _sign(load.concentrated or load.along),
            }
            for load in loads
        }
        if sum({-1, 1} <= signs for signs in effects.values()) > MAX_TWO_WAY_LOADS:
            message = f"more than {MAX_TWO_WAY_LOADS} loads both help and harm; give pressure and axial as two loads"
            raise InputError(message, "loads")
        wanted = {*situations, Situation.EQUILIBRIUM} if along < 0 else situations
        for favourable in favourable_sets(effects):
            found += combine(rules, actions, wanted, favourable)
    return distinct(found)
