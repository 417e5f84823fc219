"""Wind: the peak velocity pressure by each country's own formula, and the pressures on walls."""

from __future__ import annotations

from ..catalogue import table
from ..design.faults import InputError
from ..design.site import Site
from ..sheet import Cell, RemarkKind, Sheet, Source, Table, Text, Value, quantity
from ..sheet.text import Symbol
from .rules import Rules

EN = Source("en1991_1_4")


def site_source(site: Site) -> Source:
    return Source.user(site.source) if site.source else Source("design_file")


def _altitude_factor(sheet: Sheet, site: Site) -> None:
    """Norway: above the tree line the wind speed rises to 30 m/s at the highest summits."""
    regions = table("wind-altitude-no")
    lowest = min(regions.cell(row, "H_0") for row in regions.rows)
    if site.altitude is None or site.altitude <= lowest:
        sheet.given("c_alt", "1.0", "wind.altitude_factor", regions.source)
        sheet.remark(RemarkKind.ASSUMPTION, *["wind.below_tree_line"] * (site.altitude is None))
        return
    if site.region is None:
        raise InputError(
            f"above {lowest} the wind depends on the 'region': south, middle or north", "site", "altitude", top=True
        )
    tree_line = sheet.given("H_0", regions.value("H_0", region=site.region), "wind.tree_line", regions.source)
    summit = sheet.given("H_top", regions.value("H_top", region=site.region), "wind.summit", regions.source)
    if site.altitude > summit.quantity:
        raise InputError(
            f"c_alt is defined up to {summit.quantity} in this region; give 'q_p'", "site", "altitude", top=True
        )
    rise = "max(30 m/s - v_b,0; 0) * (H - H_0) / (v_b,0 * (H_top - H_0))"
    formula = f"1 + {rise}" if site.altitude > tree_line.quantity else "1"
    sheet.let("c_alt", formula, "", "wind.altitude_factor", regions.source)


def peak_velocity_pressure(sheet: Sheet, site: Site, rules: Rules) -> Value:
    """q_p at the building's height `h`. Sweden has 1 + 6·I_v where Norway has 1 + 7·I_v."""
    if site.q_p:
        return sheet.given("q_p", site.q_p, "wind.peak_pressure", site_source(site))
    assert site.wind_speed is not None
    if site.terrain is None:
        raise InputError("'wind_speed' needs the 'terrain': 0, I, II, III or IV", "site", "wind_speed", top=True)
    terrains, source = table(f"wind-terrain-{rules.set.country.lower()}"), rules.cite(sheet, "k_p").source
    cited = EN if rules.set.name == "EKS" else terrains.source
    if rules.set.country == "NO":
        sheet.given("v_b,0", site.wind_speed, "wind.reference_speed", site_source(site))
        _altitude_factor(sheet, site)
        sheet.let("v_b", "c_alt * v_b,0", "m/s", "wind.basic_speed", source)
    else:
        sheet.given("v_b", site.wind_speed, "wind.reference_speed", site_source(site))
    for name in ("z_0", "z_min", "k_r"):
        if name in terrains.units:
            sheet.given(
                name, terrains.value(name, terrain=site.terrain), Text(f"wind.{name}", terrain=site.terrain), cited
            )
    sheet.given("c_0", site.topography or "1.0", "wind.topography", site_source(site) if site.topography else None)
    sheet.given("rho", "1.25 kg/m³", "wind.air_density", source)
    rules.factor(sheet, "k_p")
    if "k_r" not in sheet:
        sheet.let("k_r", "0.19 * (z_0 / 0.05 m)^0.07", "", Text("wind.k_r", terrain=site.terrain), source)
    sheet.let("z", "max(h; z_min)", "m", "wind.reference_height", source)
    sheet.let("v_m", "k_r * ln(z / z_0) * c_0 * v_b", "m/s", "wind.mean_speed", source)
    sheet.let("I_v", "1 / (c_0 * ln(z / z_0))", "", "wind.turbulence", source)
    sheet.remark(RemarkKind.ASSUMPTION, "wind.no_reductions", *["wind.flat_ground"] * (not site.topography))
    return sheet.let("q_p", "(1 + 2 * k_p * I_v) * rho * v_m^2 / 2", "kN/m²", "wind.peak_pressure", source)


def _by_slenderness(zone: str, ratio: Value) -> str:
    """The formula for c_pe,10 of zone D or E, on a straight line between the table's values of h/d."""
    (row,) = table("wind-walls").where(zone=zone, area=10)
    low, high = ("0.25", "1") if ratio.si <= 1 else ("1", "5")
    if ratio.si <= quantity(low).si or row[low] == row[high]:
        return row[low]
    return f"{row[low]} + ({row[high]} - ({row[low]})) * ({ratio.name} - {low}) / ({high} - {low})"


def wall_pressures(sheet: Sheet, rules: Rules) -> None:
    """For wind along each axis, the net pressure w_x or w_y of the windward and leeward walls together."""
    walls = table("wind-walls")
    rows: list[tuple[Cell, ...]] = []
    for axis, depth, breadth in (("y", "B", "L"), ("x", "L", "B")):
        ratio = sheet.let(f"r_{axis}", f"h / {depth}", "", Text("wind.slenderness", axis=axis))
        if ratio.si > 5:
            raise InputError(
                "the building is more than 5 times as high as it is deep, beyond the coefficients", "building", top=True
            )
        for zone in "DE":
            formula, description = _by_slenderness(zone, ratio), Text(f"wind.zone_{zone}")
            if ratio.name in formula:
                sheet.let(f"c_{zone},{axis}", formula, "", description, walls.source)
            else:
                sheet.given(f"c_{zone},{axis}", formula, description, walls.source)
        correlation = "0.85" if ratio.si <= 1 else f"(0.85 + 0.15 * ({ratio.name} - 1) / 4)"
        formula = f"{correlation} * (c_D,{axis} - c_E,{axis}) * q_p"
        sheet.let(f"w_{axis}", formula, "kN/m²", "wind.both_walls", Source("en1991_1_4", "7.2.2(3)"))
        sheet.let(f"e_{axis}", f"min({breadth}; 2 * h)", "m", "wind.zone_size", EN)
    for area in (10, 1):
        fixed = {row["zone"]: quantity(row["1"]) for row in walls.where(area=area)}
        varying = {zone: (sheet[f"c_{zone},y"], sheet[f"c_{zone},x"]) for zone in ("DE" if area == 10 else "E")}
        rows.append(
            (Symbol(f"c_pe,{area}"), *(Text("list", items=varying.get(zone) or (fixed[zone],)) for zone in "ABCDE"))
        )
    sheet.show(Table((Text("column.zone"), *"ABCDE"), tuple(rows), Text("wind.zones_caption", source=walls.source)))
    rules.factor(sheet, "c_pi_over")
    rules.factor(sheet, "c_pi_under")
    sheet.remark(RemarkKind.ASSUMPTION, "wind.assumed_zones", "wind.internal")
    sheet.remark(RemarkKind.ASSUMPTION, *["wind.recommended_values"] * (rules.set.country == "NO"))


def stud_pressures(sheet: Sheet, rules: Rules, zone: str, axis: str) -> tuple[Value, Value]:
    """Pressure and suction on a stud of loaded area `A`, each with the worse internal pressure.

    `zone` is the façade's worst suction zone, and `axis` that of the wind that blows straight at it.
    """
    walls = table("wind-walls")
    small, large = (walls.where(zone=zone, area=area)[0]["1"] for area in (1, 10))
    over, under = rules.factor(sheet, "c_pi_over").name, rules.factor(sheet, "c_pi_under").name
    sheet.let("k_A", "log10(min(max(A / 1 m²; 1); 10))", "", "wind.area_factor", EN)
    sheet.let("c_pe,D", f"1.0 - (1.0 - c_D,{axis}) * k_A", "", Text("wind.local", zone="D"), walls.source)
    suction = f"{small} + ({large} - ({small})) * k_A" if zone != "C" else f"min({small}; c_E,{axis})"
    sheet.let(f"c_pe,{zone}", suction, "", Text("wind.local", zone=zone), walls.source)
    return (
        sheet.let("w_p", f"(c_pe,D + {under}) * q_p", "kN/m²", "wind.net_pressure"),
        sheet.let("w_s", f"(c_pe,{zone} - {over}) * q_p", "kN/m²", "wind.net_suction"),
    )
