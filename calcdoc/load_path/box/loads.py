"""The chapter that derives wind, snow and weights from `site` and `building`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ...actions.loads import Action, imposed
from ...actions.roof_wind import RoofWind, roof_wind
from ...actions.rules import Rules
from ...actions.snow import roof_snow
from ...actions.wind import WallWind, internal_wall_pressure, peak_velocity_pressure, site_source, wall_pressures
from ...design.faults import InputError
from ...design.site import Building, Site, SurfacePressures
from ...sheet import RemarkKind, Sheet, Source, Text, Value, quantity
from ..site import SiteValues, imposed_load
from .figures import zones_figure

HIGHEST = quantity("50 m")  # far above any light-frame building; a guard against slips, not a rule


@dataclass(frozen=True)
class Size:
    length: Value
    width: Value
    storeys: tuple[Value, ...]
    pitch: Value
    overhang: Value
    verge: Value
    rise: Value  # of the roof
    height: Value
    roof_length: Value
    roof_width: Value


@dataclass(frozen=True)
class Wind:
    """The wind on the box. Under BKR it is given as pressures, so there is no q_p and there are no zones."""

    on_both_walls: Mapping[str, Value]  # by the wind's axis
    roof: RoofWind
    on_internal_wall: Value | None
    on_facade_stud: Value | None = None
    peak_pressure: Value | None = None
    walls: Mapping[str, WallWind] | None = None


@dataclass(frozen=True)
class FloorLoads:
    weight: Value
    action: Action
    imposed: Value


@dataclass(frozen=True)
class BoxLoads:
    """The building with its loads."""

    building: Building
    values: SiteValues
    size: Size
    wind: Wind | None
    snow: Value | None
    roof_weight: Value | None  # in plan
    floors: tuple[FloorLoads, ...]
    wall_weight: Value | None

    def cite(self, sheet: Sheet, value: Value, name: str | None = None) -> Value:
        return self.values.cite(sheet, value, name)

    def floor_above(self, storey: int) -> FloorLoads | None:
        if self.building.floor_above(storey) is None:
            return None
        return self.floors[0] if len(self.floors) == 1 else self.floors[storey - 1]

    def needed_wind(self) -> Wind:
        if self.wind is None:
            wanted = "'wind_speed' and 'terrain', or 'q_p'; under BKR 'surface_pressures'"
            raise InputError(f"to derive this part's loads, 'site' needs the wind: {wanted}")
        return self.wind

    def needed_snow(self) -> Value:
        if self.snow is None:
            raise InputError("to derive this part's loads, 'site' needs 'snow', the load on the ground")
        return self.snow


def _size(sheet: Sheet, site: Site, building: Building) -> Size:
    roof = building.roof
    length = sheet.given("L", building.length, "building.length")
    width = sheet.given("B", building.width, "building.width")
    terms = [sheet.given("h_0", building.plinth, "building.plinth").name] if building.plinth.si else []
    storeys = tuple(
        sheet.given(f"h_{number}", height, Text("building.storey", number=number))
        for number, height in enumerate(building.storeys, start=1)
    )
    pitch = sheet.given("alpha", roof.pitch, Text("building.pitch", shape=Text(f"roof.{roof.shape}")))
    overhang = sheet.given("a", roof.overhang, "building.overhang")
    verge = sheet.given("a_v", roof.verge or roof.overhang, "building.verge")
    if site.altitude:
        sheet.given("H", site.altitude, "building.altitude", Source("design_file"))
    rise = sheet.let(
        "h_r", "B / 2 * tan(alpha)" if roof.shape == "duopitch" else "B * tan(alpha)", "m", "building.rise"
    )
    terms += [*(storey.name for storey in storeys), "h_r"]
    if roof.shape == "monopitch" and roof.overhang.si:
        terms.append("a * tan(alpha)")
    height = sheet.let("h", " + ".join(terms), "m", "building.height")
    roof_length = sheet.let("L_r", "L + 2 * a_v", "m", "building.roof_length")
    roof_width = sheet.let("B_r", "B + 2 * a", "m", "building.roof_width")
    return Size(length, width, storeys, pitch, overhang, verge, rise, height, roof_length, roof_width)


def _given_wind(sheet: Sheet, site: Site, building: Building, given: SurfacePressures) -> Wind:
    """BKR's wind model is another one, so its surface pressures are the engineer's."""
    for key in ("windward_roof", "leeward_roof"):
        if key not in given.model_fields_set and (building.roof.weight or not building.roof.is_flat):
            raise InputError(f"this roof needs '{key}' too", "site", "surface_pressures", top=True)
    sheet.heading("heading.site.wind", anchor="site.wind")
    source = site_source(site)
    for number, key in enumerate(("windward_wall", "leeward_wall", "windward_roof", "leeward_roof"), start=1):
        sheet.given(f"q_{number}", getattr(given, key), f"wind.{key}", source)
    on_stud = sheet.given("w_f", given.facade_stud, "wind.facade_stud", source) if given.facade_stud else None
    internal = sheet.given("w_i", given.internal_wall, "wind.internal_wall", source) if given.internal_wall else None
    both = {
        axis: sheet.let(f"w_{axis}", "q_1 + q_2", "kN/m²", Text("wind.both_walls_along", axis=axis)) for axis in "yx"
    }
    if building.roof.shape == "duopitch":
        horizontal = sheet.let("F_r", "(q_3 + q_4) * (h_r + a * tan(alpha)) * L_r", "kN", "roof.horizontal")
    else:
        horizontal = sheet.let("F_r", "w_y * h_r * L + max(q_3; q_4) * B_r * tan(alpha) * L_r", "kN", "roof.horizontal")
    if given.roof_uplift:
        suction = sheet.given("w_up", given.roof_uplift, "roof.suction", source)
    else:
        suction = sheet.let("w_up", "q_4", "kN/m²", "roof.suction")
    pressure = sheet.let("w_dn", "q_3", "kN/m²", "roof.pressure")
    return Wind(both, RoofWind(horizontal, suction, pressure), internal, on_stud)


def _derived_wind(sheet: Sheet, site: Site, building: Building, rules: Rules, size: Size) -> Wind:
    if size.height.quantity > HIGHEST:
        message = f"the building is {size.height.quantity} high; wind is derived up to {HIGHEST}"
        raise InputError(message, "building", "storeys", top=True)
    sheet.heading("heading.site.pressure", anchor="site.pressure")
    q_p = peak_velocity_pressure(sheet, site, rules, size.height)
    sheet.heading("heading.site.walls", anchor="site.walls")
    walls = wall_pressures(sheet, rules, q_p, size.height, size.length, size.width)
    internal = internal_wall_pressure(sheet, rules, q_p)
    sheet.heading("heading.site.roof", anchor="site.roof")
    roof = roof_wind(sheet, building.roof)
    return Wind({axis: wind.net_pressure for axis, wind in walls.items()}, roof, internal, None, q_p, walls)


def _floor_loads(sheet: Sheet, building: Building, rules: Rules) -> tuple[FloorLoads, ...]:
    floors = []
    for number, floor in enumerate(building.floors, start=1):
        which = Text("building.floor_above", number=number) if len(building.floors) > 1 else Text("building.floors")
        weight = sheet.given(f"g_f,{number}", floor.weight, Text("building.floor_weight", floor=which))
        description = Text("building.imposed", floor=which, category=floor.category)
        name = f"q_f,{number},0" if floor.partitions else f"q_f,{number}"
        load = imposed_load(sheet, rules, name, floor.category, floor.imposed, description)
        if floor.partitions:
            extra = sheet.given(f"q_f,{number},p", floor.partitions, "building.partitions", Source("design_file"))
            load = sheet.let(f"q_f,{number}", "q + p", "kN/m²", description, q=load, p=extra)
        sheet.remark(RemarkKind.METHOD, "imposed_unreduced")
        floors.append(FloorLoads(weight, imposed(floor.category), load))
    return tuple(floors)


def derive_loads(sheet: Sheet, site: Site, building: Building, rules: Rules) -> BoxLoads:
    if not rules.set.combinations:
        message = f"loads cannot be derived under {rules.set.name}; give them as design values"
        raise InputError(message, "building", top=True)
    sheet.heading("heading.site.geometry", anchor="site.geometry")
    size = _size(sheet, site, building)
    wind = snow = roof_weight = wall_weight = None
    if site.surface_pressures:
        wind = _given_wind(sheet, site, building, site.surface_pressures)
    elif rules.set.is_eurocode and (site.wind_speed or site.q_p):
        wind = _derived_wind(sheet, site, building, rules, size)
    if site.snow:
        sheet.heading("heading.site.snow", anchor="site.snow")
        snow = roof_snow(sheet, site, building.roof, rules, size.pitch)
    if building.roof.weight or building.floors or building.wall_weight:
        sheet.heading("heading.site.weights", anchor="site.weights")
    if building.roof.weight:
        sheet.given("g_r,0", building.roof.weight, "building.roof_weight")
        roof_weight = sheet.let("g_r", "g_r,0 / cos(alpha)", "kN/m²", "building.roof_weight_in_plan")
    floors = _floor_loads(sheet, building, rules)
    if building.wall_weight:
        wall_weight = sheet.given("g_w", building.wall_weight, "building.wall_weight")
    sizes = {axis: one.zone_size.quantity for axis, one in wind.walls.items()} if wind and wind.walls else {}
    roof = size.roof_length.quantity, size.roof_width.quantity
    if figure := zones_figure(building, size.rise.quantity, roof, sizes, snow):
        sheet.put_first(figure)
    sheet.remark(RemarkKind.EXCLUSION, "excluded.foundations", "excluded.diaphragms", "excluded.roof_members")
    return BoxLoads(building, SiteValues.of(sheet), size, wind, snow, roof_weight, floors, wall_weight)
