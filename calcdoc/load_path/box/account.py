"""How the box carries its loads, in words and in a section."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence

from ...design.site import Building
from ...design.wall_place import WallPlace
from ...sheet import Sheet, Text
from .figures import load_path_figure
from .loads import BoxLoads
from .stacking import walls_on


def _with_widths(widths: Mapping[str, object]) -> tuple[Text, ...]:
    return tuple(Text("account.with_width", wall=wall, width=width) for wall, width in widths.items())


def _decks(building: Building, walls: Sequence[WallPlace]) -> Iterator[Text]:
    roof = building.roof
    if widths := {wall.id: wall.carries.roof for wall in walls if wall.carries.roof}:
        yield Text("account.roof", walls=_with_widths(widths))
    if roof.spacing:
        yield Text("account.roof_spacing", spacing=roof.spacing.to("mm"))
    if roof.carried_by:
        yield Text("account.also_on", what=Text("building.roof"), support=roof.carried_by)
    for storey in range(len(building.storeys), 0, -1):
        if widths := {wall.id: wall.carries.floor for wall in walls if wall.carries.floor and wall.storey == storey}:
            yield Text("account.floor", number=storey, walls=_with_widths(widths))
    for support in dict.fromkeys(floor.carried_by for floor in building.floors if floor.carried_by):
        yield Text("account.also_on", what=Text("building.floors"), support=support)


def _walls(walls: Sequence[WallPlace]) -> Iterator[Text]:
    from_the_top = sorted(walls, key=lambda wall: -(wall.storey or 0))
    stacked = [
        Text("account.stands_on", wall=upper.id, support=wall.id)
        for wall in from_the_top
        for upper in walls_on(wall, walls)
    ]
    stacked += [Text("account.stands_on", wall=wall.id, support=wall.stands_on) for wall in walls if wall.stands_on]
    if stacked:
        yield Text("account.stacked", walls=tuple(stacked))
    if lowest := tuple(wall.id for wall in walls if wall.storey == 1 and not wall.stands_on):
        yield Text("account.foundation", walls=lowest)


def _wind(box: BoxLoads, shear_walls: Mapping[int, Mapping[str, Collection[str]]]) -> Iterator[Text]:
    if box.wind is None or not shear_walls:
        return
    yield Text("account.wind")
    alike: dict[Text, list[int]] = {}
    for storey, by_axis in sorted(shear_walls.items()):
        along = tuple(Text("account.along", walls=tuple(ids), axis=axis) for axis, ids in by_axis.items() if ids)
        both = Text("account.and", first=along[0], second=along[1]) if len(along) > 1 else along[0]
        alike.setdefault(both, []).append(storey)
    for words, storeys in alike.items():
        yield Text("account.shear_walls", storeys=tuple(storeys), walls=words)
    yield Text("account.anchored")


def explain(
    sheet: Sheet, box: BoxLoads, walls: Sequence[WallPlace], shear_walls: Mapping[int, Mapping[str, Collection[str]]]
) -> None:
    """`shear_walls` has the marks of each storey's shear walls, by the axis that they stand along."""
    building, roof = box.building, box.building.roof
    shape = Text(
        "account.building",
        length=building.length,
        width=building.width,
        storeys=len(building.storeys),
        roof=Text(f"roof.{roof.shape}"),
        pitch=roof.pitch,
    )
    figure = load_path_figure(building, box.size.rise.quantity, box.size.height.quantity, walls, box.wind is not None)
    sheet.explain(shape, *_decks(building, walls), *_walls(walls), *_wind(box, shear_walls), figure=figure)
