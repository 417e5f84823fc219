"""The chapter that derives wind, snow and weights from `site` and `building`, for the parts to draw on."""

from __future__ import annotations

from dataclasses import dataclass

from ...actions.roof_wind import roof_wind
from ...actions.rules import Rules
from ...actions.snow import roof_snow
from ...actions.wind import peak_velocity_pressure, site_source, wall_pressures
from ...catalogue import table
from ...design.faults import InputError
from ...design.site import Building, Floor, Site, SurfacePressures
from ...sheet import Heading, RemarkKind, Sheet, Source, Text, Value, quantity
from ...sheet.text import Reference
from .figures import building_figure

HIGHEST = quantity("50 m")  # far above any light-frame building; a guard against slips, not a rule
_USUAL = {
    "SE": {"snow": ("1 kN/m²", "5.5 kN/m²"), "wind_speed": ("21 m/s", "26 m/s")},
    "NO": {"snow": ("1.5 kN/m²", "9 kN/m²"), "wind_speed": ("22 m/s", "31 m/s")},
}
_LACKING = {
    "wind": ("site", "the wind: 'wind_speed' and 'terrain', or 'q_p'; under BKR 'surface_pressures'"),
    "snow": ("site", "'snow', the load on the ground"),
}


@dataclass(frozen=True)
class SiteLoads:
    """The building, and the sheet with its loads. `sections` tells where each value was worked out."""

    building: Building
    sheet: Sheet
    sections: dict[str, str]

    def lend(self, sheet: Sheet, name: str, under: str | None = None) -> Value:
        """Put a value of this chapter on a part's sheet, with a link back."""
        value = self.sheet[name]
        known = sheet.find(under or name)
        if known and known.known == value.known:
            return known
        return sheet.define(Value(under or name, value.unit, value.known, value.description, link(self.sections[name])))

    def need(self, name: str, what: str) -> None:
        if name not in self.sheet:
            key, wanted = _LACKING[what]
            raise InputError(f"to derive this part's loads, '{key}' needs {wanted}")

    def check_storey(self, storey: int) -> None:
        if storey > len(self.building.storeys):
            raise InputError(f"the building has {len(self.building.storeys)} storey(s), counted from 1", "storey")


def link(anchor: str) -> Source:
    return Source("here", Reference(anchor))


def check_site(sheet: Sheet, site: Site, rules: Rules) -> None:
    """Warn of values that the country's maps do not have, and refuse keys of another rule set."""
    country, era = rules.set.country, rules.set.era
    for key, (low, high) in _USUAL[country].items():
        value = getattr(site, key)
        if value and not quantity(low) <= value <= quantity(high):
            sheet.remark(
                RemarkKind.WARNING, Text(f"unlikely.{key}", value=value, low=quantity(low), high=quantity(high))
            )
    misplaced = {
        "snow_rise": country != "NO" and "is a Norwegian rule",
        "region": country != "NO" and "is for Norway's c_alt",
        "surface_pressures": era != "bkr" and "are for BKR; give 'wind_speed' and 'terrain', or 'q_p'",
        "q_p": era == "bkr" and "belongs to the Eurocodes; under BKR give 'surface_pressures'",
        "exposure": country == "SE" and site.exposure.si < 1 and "is at least 1,0 in Sweden",
    }
    for key, reason in misplaced.items():
        if reason and getattr(site, key):
            raise InputError(f"'{key}' {reason}", "site", key, top=True)
    if rules.set.name == "TEK17":
        sheet.remark(RemarkKind.EXCLUSION, "excluded.earthquake")
    if country == "SE" and site.altitude and site.altitude > quantity("1500 m"):
        sheet.remark(RemarkKind.WARNING, "unlikely.altitude")


def _geometry(sheet: Sheet, site: Site, building: Building) -> None:
    roof = building.roof
    sheet.given("L", building.length, "building.length")
    sheet.given("B", building.width, "building.width")
    heights = [sheet.given("h_0", building.plinth, "building.plinth").name] if building.plinth.si else []
    for number, height in enumerate(building.storeys, start=1):
        heights.append(sheet.given(f"h_{number}", height, Text("building.storey", number=number)).name)
    sheet.given("alpha", roof.pitch, Text("building.pitch", shape=Text(f"roof.{roof.shape}")))
    sheet.given("a", roof.overhang, "building.overhang")
    sheet.given("a_v", roof.verge or roof.overhang, "building.verge")
    if site.altitude:
        sheet.given("H", site.altitude, "building.altitude", site_source(site))
    sheet.let("h_r", f"{'B / 2' if roof.shape == 'duopitch' else 'B'} * tan(alpha)", "m", "building.rise")
    upper_overhang = " + a * tan(alpha)" * (roof.shape == "monopitch" and bool(roof.overhang.si))
    sheet.let("h", " + ".join([*heights, "h_r"]) + upper_overhang, "m", "building.height")
    sheet.let("L_r", "L + 2 * a_v", "m", "building.roof_length")
    sheet.let("B_r", "B + 2 * a", "m", "building.roof_width")


def _given_wind(sheet: Sheet, site: Site, building: Building, given: SurfacePressures) -> None:
    """BKR's wind model is another one, so its surface pressures are the engineer's."""
    for key in ("windward_roof", "leeward_roof"):
        if key not in given.model_fields_set and (building.roof.weight or not building.roof.is_flat):
            raise InputError(f"this roof needs '{key}' too", "site", "surface_pressures", top=True)
    source = site_source(site)
    for number, key in enumerate(("windward_wall", "leeward_wall", "windward_roof", "leeward_roof"), start=1):
        sheet.given(f"q_{number}", getattr(given, key), f"wind.{key}", source)
    for name, key in (("w_f", "facade_stud"), ("w_i", "internal_wall")):
        if getattr(given, key):
            sheet.given(name, getattr(given, key), f"wind.{key}", source)
    for axis in "yx":
        sheet.let(f"w_{axis}", "q_1 + q_2", "kN/m²", Text("wind.both_walls_along", axis=axis))
    if building.roof.shape == "duopitch":
        sheet.let("F_r", "(q_3 + q_4) * (h_r + a * tan(alpha)) * L_r", "kN", "roof.horizontal")
    else:
        sheet.let("F_r", "w_y * h_r * L + max(q_3; q_4) * B_r * tan(alpha) * L_r", "kN", "roof.horizontal")
    if given.roof_uplift:
        sheet.given("w_up", given.roof_uplift, "roof.suction", source)
    else:
        sheet.let("w_up", "q_4", "kN/m²", "roof.suction")
    sheet.let("w_dn", "q_3", "kN/m²", "roof.pressure")


def _imposed(sheet: Sheet, rules: Rules, floor: Floor, number: int, description: Text) -> None:
    loads = table(f"imposed-{rules.set.country.lower()}")
    name = f"q_f,{number}" + ",0" * bool(floor.partitions)
    if floor.imposed:
        sheet.given(name, floor.imposed, description, Source("design_file"))
    elif not rules.set.is_eurocode:
        raise InputError("under BKR a floor needs its 'imposed' load given", "building", "floors", top=True)
    else:
        cited = Source("eks", "tabell C-1") if rules.set.name == "EKS" else loads.source
        sheet.given(name, loads.value("floor", category=floor.category), description, cited)
        if floor.category != "A" and rules.set.name != "BFS 2024:6":
            sheet.remark(RemarkKind.ASSUMPTION, Text("imposed_assumed", category=floor.category))
    if floor.partitions:
        sheet.given(f"q_f,{number},p", floor.partitions, "building.partitions", Source("design_file"))
        sheet.let(f"q_f,{number}", f"{name} + q_f,{number},p", "kN/m²", description)


def floor_number(building: Building, storey: int) -> int:
    """The index of the symbols of the floor above a storey."""
    return 1 if len(building.floors) == 1 else storey


def _weights(sheet: Sheet, building: Building, rules: Rules) -> None:
    if building.roof.weight:
        sheet.given("g_r,0", building.roof.weight, "building.roof_weight")
        sheet.let("g_r", "g_r,0 / cos(alpha)", "kN/m²", "building.roof_weight_in_plan")
    for number, floor in enumerate(building.floors, start=1):
        which = Text("building.floor_above", number=number) if len(building.floors) > 1 else Text("building.floors")
        sheet.given(f"g_f,{number}", floor.weight, Text("building.floor_weight", floor=which))
        _imposed(sheet, rules, floor, number, Text("building.imposed", floor=which, category=floor.category))
        sheet.remark(RemarkKind.ASSUMPTION, "imposed_unreduced")
    if building.wall_weight:
        sheet.given("g_w", building.wall_weight, "building.wall_weight")


def derive_site_loads(sheet: Sheet, site: Site, building: Building, rules: Rules) -> SiteLoads:
    if not rules.set.combinations:
        raise InputError(
            f"loads cannot be derived under {rules.set.name}; give them as design values", "building", top=True
        )
    sections: dict[str, str] = {}

    def section(key: str) -> None:
        """Close the section before, and open the next."""
        opened = [entry.anchor for entry in sheet.entries if isinstance(entry, Heading) and entry.anchor]
        sections.update({name: opened[-1] for name in sheet.values if name not in sections})
        if key:
            sheet.heading(f"heading.site.{key}", anchor=f"site.{key}")

    section("geometry")
    _geometry(sheet, site, building)
    if site.surface_pressures:
        section("wind")
        _given_wind(sheet, site, building, site.surface_pressures)
    elif rules.set.is_eurocode and (site.wind_speed or site.q_p):
        if sheet["h"].quantity > HIGHEST:
            raise InputError(
                f"the building is {sheet['h'].quantity} high; wind is derived up to {HIGHEST}",
                "building",
                "storeys",
                top=True,
            )
        section("pressure")
        q_p = peak_velocity_pressure(sheet, site, rules, sheet["h"])
        section("walls")
        wall_pressures(sheet, rules, q_p, sheet["h"], sheet["L"], sheet["B"])
        sheet.let("w_i", "(c_pi,p + c_pi,u) * q_p", "kN/m²", "wind.internal_wall")
        section("roof")
        roof_wind(sheet, building.roof)
    if site.snow:
        section("snow")
        roof_snow(sheet, site, building.roof, rules, sheet["alpha"])
    if building.roof.weight or building.floors or building.wall_weight:
        section("weights")
        _weights(sheet, building, rules)
    section("")
    sheet.entries.insert(0, building_figure(sheet, building))
    if not site.source and (site.snow or "w_y" in sheet):
        sheet.remark(RemarkKind.WARNING, "no_site_source")
    sheet.remark(RemarkKind.EXCLUSION, "excluded.foundations", "excluded.diaphragms", "excluded.roof_members")
    return SiteLoads(building, sheet, sections)
