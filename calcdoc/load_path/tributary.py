"""The share of a wall's loads that one stud, jamb or lintel takes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ..actions.loads import PERMANENT, WIND_UP, Action, LineLoad, MemberLoad
from ..sheet import Quantity, Sheet, Text, Value
from ..sheet.units import Number, magnitude, unit
from .profile import LEAST, covers, cut, in_case, lifting, stretches
from .take_down import Concentrated, WallLoads, link, title_of

ALIGNED = Fraction(1, 20)  # m; a load within about a stud's width of a member stands on it


@dataclass(frozen=True)
class Tributary:
    """Where a member stands, and how far it is to the next support on each side, in m.

    Without a place, the member is taken to stand where the wall is most loaded.
    """

    at: Number | None
    before: Number
    after: Number

    @property
    def width(self) -> Number:
        return (self.before + self.after) / 2

    def gathered_width(self, spacing: Number | None) -> Number:
        """The load width when one of a row of trusses stands on the member, and the others by the lever rule."""
        if spacing is None:
            return self.width
        shares = [
            1 - n * spacing / reach for reach in (self.before, self.after) for n in range(1, int(reach / spacing) + 1)
        ]
        return max(self.width, spacing * (1 + sum(shares)))

    def mean(self, loads: Sequence[LineLoad], length: Number, sense: int) -> Number:
        """The even line load that gives the member the same force. `sense` is 1 for the greatest, -1 the least."""
        if self.at is None:
            sums = [sum(load.size.si for load in loads if covers(load, part)) for part in stretches(loads, 0, length)]
            return max(sums) if sense > 0 else min(sums)
        taken: Number = Fraction(0)
        for reach, start, end in (
            (self.before, self.at - self.before, self.at),
            (self.after, self.at, self.at + self.after),
        ):
            for load in cut(loads, start, end) if reach else ():
                distance = magnitude((load.start + load.end) / 2 - self.at)
                taken += load.size.si * (load.end - load.start) * (1 - distance / reach)
        return taken / self.width


@dataclass(frozen=True)
class _Force:
    """One action's force on a member in one case: line loads by their spacing, and point loads."""

    lines: dict[Number | None, Number]
    points: list[Number]
    size: Number


def _force(
    wall: WallLoads,
    lines: Sequence[LineLoad],
    place: Tributary,
    points: Sequence[Concentrated],
    action: Action,
    case: str,
    sense: int,
) -> _Force:
    by_spacing: dict[Number | None, list[LineLoad]] = defaultdict(list)
    for load in in_case(lines, action, case):
        by_spacing[load.spacing].append(load)
    means = {spacing: place.mean(loads, wall.length, sense) for spacing, loads in by_spacing.items()}
    forces = [point.in_case(action, case) for point in points]
    size = sum(mean * place.gathered_width(spacing) for spacing, mean in means.items()) + sum(forces)
    return _Force(means, forces, size)


def _print_force(
    sheet: Sheet, action: Action, found: _Force, widths: dict[Number | None, Value], points: Sequence[Concentrated]
) -> Value:
    """N as the sum of each line load times its load width, and the point loads."""
    work, label, title = sheet.branch(), action.label, title_of(action)
    terms: list[str] = []
    for spacing, mean in found.lines.items():
        if mean:
            width = widths[spacing]
            name = f"n_{label},{len(terms) + 1}"
            line = work.given(name, Quantity(mean, unit("kN/m")), Text("down.line_on", load=title, width=width))
            terms.append(f"{line.name} * {width.name}")
    for number, (point, size) in enumerate(zip(points, found.points, strict=True), start=1):
        if size:
            description = Text("down.from", load=title, wall=point.title)
            terms.append(
                work.given(
                    f"P_{label},{number}", Quantity(size, unit("kN")), description, link(f"part:{point.part}")
                ).name
            )
    sheet.include(work, with_names=True, detailed=True)
    return sheet.let(f"N_{label}", " + ".join(terms), "kN", Text("down.on_member", load=title))


def is_plain(wall: WallLoads, place: Tributary, points: Sequence[Concentrated]) -> bool:
    """Whether the wall's greatest line loads times the load width is all that there is to say."""
    spacings = {load.spacing for load in wall.at_head}
    return place.at is None and not points and all(place.gathered_width(one) == place.width for one in spacings)


def axial_loads(
    sheet: Sheet, wall: WallLoads, place: Tributary, points: Sequence[Concentrated] = ()
) -> list[MemberLoad]:
    """A member's own axial forces by action, from the line loads around it and the point loads on it."""
    widths: dict[Number | None, Value] = {None: sheet.given("b_N", Quantity(place.width, unit("m")), "down.load_width")}
    for spacing in dict.fromkeys(load.spacing for load in wall.at_head if load.spacing):
        widths[spacing] = widths[None]
        if (gathered := place.gathered_width(spacing)) != place.width:
            description = Text("down.gathered_width", spacing=Quantity(spacing, unit("mm")))
            widths[spacing] = sheet.given(f"b_N,{len(widths) - 1}", Quantity(gathered, unit("m")), description)
    cases: dict[Action, dict[str, None]] = defaultdict(dict)
    for action, case in [
        *((load.action, load.case) for load in wall.at_foot),
        *(key for p in points for key in p.forces),
    ]:
        cases[action][case] = None

    loads: list[MemberLoad] = []
    for action, names in cases.items():
        down = max((_force(wall, wall.at_foot, place, points, action, name, 1) for name in names), key=lambda f: f.size)
        up = min((_force(wall, wall.at_foot, place, points, action, name, -1) for name in names), key=lambda f: f.size)
        if action == PERMANENT and (down.size or up.size):
            weight = _print_force(sheet, action, down if down.size > 0 else up, widths, points)
            loads.append(_with_least(sheet, wall, place, points, weight))
            continue
        if down.size > 0:
            loads.append(MemberLoad(action, axial=_print_force(sheet, action, down, widths, points), is_own=True))
        if up.size < 0:
            upward = lifting(action)
            loads.append(MemberLoad(upward, axial=_print_force(sheet, upward, up, widths, points), is_own=True))
    return loads


def _with_least(
    sheet: Sheet, wall: WallLoads, place: Tributary, points: Sequence[Concentrated], weight: Value
) -> MemberLoad:
    """The permanent load, with what can be counted on at the member's foot and at its head."""
    least = at_head = weight
    if (size := _force(wall, wall.at_foot, place, points, PERMANENT, LEAST, -1).size) != weight.si:
        least = at_head = sheet.given("N_G,min", Quantity(size, unit("kN")), "down.least_weight")
    if (size := _force(wall, wall.at_head, place, points, PERMANENT, LEAST, -1).size) != least.si:
        at_head = sheet.given("N_G,h", Quantity(size, unit("kN")), "down.weight_at_head")
    return MemberLoad(PERMANENT, axial=weight, least_axial=least, head_axial=at_head, is_own=True)


def gathered(wall: WallLoads, lines: Sequence[LineLoad], place: Tributary) -> dict[tuple[Action, str], Number]:
    """The force of some of a wall's line loads on a member, by action and case."""
    forces = {}
    for action, case in dict.fromkeys((load.action, load.case) for load in lines):
        sense = -1 if action == WIND_UP or case == LEAST else 1
        forces[action, case] = _force(wall, lines, place, (), action, case, sense).size
    return forces


def over_opening(points: Iterable[Concentrated], start: Number, end: Number) -> list[Concentrated]:
    """The point loads that stand on the lintel, and not on a jamb."""
    return [point for point in points if start + ALIGNED < point.at < end - ALIGNED]


def on_jamb(points: Sequence[Concentrated], at: Number, other_jamb: Number) -> list[Concentrated]:
    """The point loads on a jamb, and its share by the lever rule of those on the lintel."""
    own = [point for point in points if magnitude(point.at - at) <= ALIGNED]
    on_lintel = over_opening(points, min(at, other_jamb), max(at, other_jamb))
    return own + [point.times((point.at - other_jamb) / (at - other_jamb), at) for point in on_lintel]


def by_place(points: Iterable[Concentrated]) -> list[list[Concentrated]]:
    """The point loads in groups that stand on one member, in order along the wall."""
    groups: list[list[Concentrated]] = []
    for point in sorted(points, key=lambda point: (point.at, point.name)):
        if groups and point.at - groups[-1][0].at <= 2 * ALIGNED:
            groups[-1].append(point)
        else:
            groups.append([point])
    return groups


def on_solid_wall(points: Iterable[Concentrated], openings: Sequence[tuple[Number, Number]]) -> list[Concentrated]:
    """The point loads that no jamb or lintel takes."""
    return [
        point for point in points if not any(start - ALIGNED <= point.at <= end + ALIGNED for start, end in openings)
    ]


def past_openings(points: Sequence[Concentrated], openings: Sequence[tuple[Number, Number]]) -> list[Concentrated]:
    """The point loads at the wall's foot: those on a lintel have gone to its jambs by the lever rule."""
    found = []
    for point in points:
        for start, end in openings:
            if over_opening([point], start, end):
                share = (point.at - start) / (end - start)
                found += [point.times(1 - share, start), point.times(share, end)]
                break
        else:
            found.append(point)
    return found
