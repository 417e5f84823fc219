"""A storey's horizontal forces on their way to its shear walls. Both ways to describe a building come here."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..analysis.distribution import (
    BracingWall,
    Shares,
    StoreyForce,
    by_load_width,
    check_stability,
    least_twist,
    share_by_load_width,
    share_by_stiffness,
)
from ..sheet import Quantity, Sheet, Source, Text
from ..sheet.units import Number, magnitude, unit

DISTRIBUTIONS = ("length", "units", "flexible", "envelope")
_SOURCE = Source("bracing_se")  # the Norwegian chapter has no section on distribution


@dataclass(frozen=True)
class Distribution:
    """How a storey's forces were shared."""

    shares: tuple[Shares, ...]  # one for each force, which balances it: the rigid floor's, if that was tried
    largest: Mapping[str, Quantity]  # by wall, in any case and either sense
    by_load_width: Mapping[str, Number]  # in N, the largest under a flexible floor, tried or not


def _raise(largest: dict[str, Number], sizes: Mapping[str, Number]) -> None:
    for mark, size in sizes.items():
        largest[mark] = max(largest.get(mark, 0), magnitude(size))


def _without_twist(
    sheet: Sheet, walls: Sequence[BracingWall], force: StoreyForce, largest: Mapping[str, Number]
) -> dict[str, Number]:
    """The shares of a centred force, for the walls where they govern."""
    along = [wall for wall in walls if wall.along == force.axis and wall.stiffness.si]
    found = {}
    for wall in along:
        if force.size.si * wall.stiffness.si / sum(one.stiffness.si for one in along) > largest[wall.mark] * (1 + 1e-9):
            words = Text("twist.no_relief", wall=wall.mark)
            found[wall.mark] = sheet.let(f"H_e,{wall.number}", f"Q * L_{wall.number} / Sigma_L", "kN", words).si
    return found


def distribute(
    sheet: Sheet,
    walls: Sequence[BracingWall],
    forces: Sequence[tuple[Sheet, StoreyForce]],
    method: str,
    twist_relieves: bool = True,
) -> Distribution:
    """Share each force on its own branch of the sheet, which is then included. Wind blows both ways.

    The handbook gives all the twist to the walls along the force, and lets it relieve those on one side. The cross
    walls truly take a part of it, so without `twist_relieves` no wall gets less than its share of a centred force.
    """
    largest: dict[str, Number] = dict.fromkeys((wall.mark for wall in walls), 0)
    flexible: dict[str, Number] = {}
    balancing = []
    for work, force in forces:
        tried = []
        by_width = by_load_width(walls, force)
        _raise(flexible, by_width)
        if method != "flexible" or not by_width:  # one line of walls needs the cross walls, and so a stiff floor
            tried.append(share_by_stiffness(work, walls, force, method != "units", _SOURCE))
        if method in ("flexible", "envelope") and by_width:
            tried.append(share_by_load_width(work, walls, force))
        for shares in tried:
            _raise(largest, {mark: value.si for mark, value in shares.forces.items()})
        if not twist_relieves and (method != "flexible" or not by_width):
            _raise(largest, _without_twist(work, walls, force, largest))
        balancing.append(tried[0])
    for (work, force), shares in zip(forces, balancing, strict=True):
        _raise(largest, {mark: value.si for mark, value in least_twist(work, walls, force, largest).items()})
        sheet.include(work)
        check_stability(sheet, force, shares, _SOURCE)
    return Distribution(
        tuple(balancing), {mark: Quantity(size, unit("kN")) for mark, size in largest.items()}, flexible
    )


def force_title(axis: str, name: str | None = None) -> Text:
    title = Text("force_along", axis=axis)
    return Text("named", what=title, name=name) if name else title
