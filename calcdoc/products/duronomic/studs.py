"""DUROnomic studs (GFR) and tracks (GFS), by the handbook's Eurocode chapter."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from ...actions.combinations import Combination
from ...catalogue import table
from ...sheet import UNITY, Basis, Datum, RemarkKind, Sheet, Source, Text, Value, quantity
from ..member import Member, System
from ..steel import deflection_factor, from_table, scaled, with_zeta_unit
from . import cold_formed
from . import lookup as tables
from .lookup import SOURCE

_HEAD_BEARING = quantity("30 mm")
_ASSUMED, _CONDITION = RemarkKind.ASSUMPTION, RemarkKind.CONDITION


def _unbraced(member: Member) -> Text | None:
    """Why the flanges do not count as braced, if they do not."""
    if sparse := member.bracing_too_sparse("600 mm" if member.both_flanges else "800 mm"):
        return sparse
    if member.profile.is_track and not member.both_flanges:
        return Text("duronomic.track_needs_both")
    return None


def _acts_as_fully_braced(member: Member) -> bool:
    """A boxed stud is a closed section: it neither twists nor has a free flange."""
    return member.both_flanges or member.boxed


def _screwed_boards(sheet: Sheet, member: Member) -> Value:
    """q_Rd by tables 2 to 4: the lower of the fixings, interpolated in the screw spacing, and the stud."""
    spacing, span = member.braced_by.boards, sheet["L"].quantity
    assert spacing is not None
    if spacing < quantity("100 mm"):
        return sheet.look_up("q_Rd", Datum.unknown("kN/m", Text("duronomic.screws_too_close", spacing=spacing)))
    sheet.given("s", spacing, "screw_spacing")
    fixings = []
    for screws, other in (("100", "300"), ("300", "100")):
        if spacing != quantity(f"{other} mm"):
            datum = tables.line_load_resistance(f"screws-{screws}", member.profile, span)
            description = Text("fixing_resistance", spacing=quantity(f"{screws} mm"))
            fixings.append(sheet.look_up(f"q_Rd,{screws}", datum, description).name)
    sheet.look_up("q_Rd,LT", tables.line_load_resistance("stud", member.profile, span), "free_flange_resistance")
    if len(fixings) == 1:
        return sheet.let("q_Rd", f"min({fixings[0]}; q_Rd,LT)", "kN/m", "line_load_resistance", SOURCE)
    formula = "min(q_Rd,300 + (150 mm / s - 0.5) * (q_Rd,100 - q_Rd,300); q_Rd,LT)"
    return sheet.let("q_Rd", formula, "kN/m", "line_load_resistance", SOURCE, Basis.INTERPOLATED)


def _secondaries(sheet: Sheet, member: Member) -> Value:
    """q_Rd by table 5 or 6. Closer secondaries than a table's carry at least as much."""
    spacing = member.braced_by.secondaries
    assert spacing is not None
    tabled = "600" if spacing <= quantity("600 mm") else "800"
    datum = tables.line_load_resistance(f"secondaries-{tabled}", member.profile, sheet["L"].quantity)
    if datum.basis and spacing != quantity(f"{tabled} mm"):
        datum = replace(datum, basis=Basis.BOUND)
    return sheet.look_up("q_Rd", datum, Text("secondaries_resistance", spacing=quantity(f"{tabled} mm")))


def _moment(sheet: Sheet, member: Member) -> None:
    if _acts_as_fully_braced(member):
        from_table(sheet, member, "M_Rd", tables.moment_resistance(member.profile), "moment_resistance")
        if member.profile.is_track:
            sheet.remark(_ASSUMED, "duronomic.track_moment")
        return
    scope = sheet.branch()
    line_load = (_screwed_boards if member.braced_by.boards else _secondaries)(scope, member)
    if line_load.missing:
        sheet.look_up("M_Rd", Datum.unknown("kNm", line_load.missing), "moment_resistance")
        return
    sheet.include(scope, with_names=True)
    formula = "q_Rd * L^2 / 8"
    if member.splice and not member.splice.piece:
        formula = f"{sheet.given('k_sp', '0.8', 'splice_factor', SOURCE).name} * {formula}"
    if scaled(sheet, member, "", "gamma_M1"):
        formula = formula.replace("/ 8", "/ (8 * gamma_M1)")
    sheet.let("M_Rd", formula, "kNm", "moment_resistance", SOURCE)
    sheet.remark(_ASSUMED, "duronomic.free_flange")
    if line_load.basis is not Basis.PUBLISHED:
        sheet.remark(_ASSUMED, "duronomic.interpolation")


def _shear(sheet: Sheet, member: Member) -> None:
    if datum := tables.shear_resistance(member.profile):
        from_table(sheet, member, "V_Rd", datum, "shear_resistance")
    else:
        formula = scaled(sheet, member, cold_formed.shear_buckling(sheet, member.profile), "gamma_M0")
        sheet.let("V_Rd", formula, "kN", "shear_resistance", Source("en1993_1_3", "6.1.5"))
        sheet.remark(_ASSUMED, "duronomic.shear_95")


def _support(sheet: Sheet, member: Member) -> None:
    description = f"support_resistance.{member.support}"
    if member.profile.is_track:
        formula = scaled(sheet, member, cold_formed.crippling_at_track_end(sheet, member.profile), "gamma_M1")
        sheet.let("R_w,Rd", formula, "kN", "support_resistance.track_end")
        sheet.remark(_ASSUMED, "duronomic.track_end")
        return
    as_box = member.boxed and member.support == "screwed"
    datum = tables.end_support_resistance(member.profile, f"{member.support} {'boxed' if as_box else 'single'}")
    from_table(sheet, member, "R_w,Rd", datum, description, "gamma_M1", count=not as_box)
    if member.boxed and not as_box:
        sheet.remark(_ASSUMED, "duronomic.boxed_angle")


def _track(sheet: Sheet, member: Member) -> None:
    datum = tables.end_support_resistance(member.profile, "screwed track")
    from_table(sheet, member, "R_track,Rd", datum, "track_resistance", "gamma_M1", count=False)


def _concentrated(sheet: Sheet, member: Member) -> None:
    span, near = sheet["L"].si, quantity(f"{member.profile.size * 1.5} mm")
    for load in member.loads:
        if load.position and min(load.position.si, span - load.position.si) <= near.si:
            reason = Text("duronomic.load_near_end", distance=near)
            sheet.look_up("F_Rd", Datum.unknown("kN", reason), "concentrated_resistance")
            return
    bearing = min([load.bearing for load in member.loads if load.bearing] + [_HEAD_BEARING] * member.takes_heads)
    formula = scaled(sheet, member, cold_formed.crippling_in_span(sheet, member.profile, bearing), "gamma_M1")
    sheet.let("F_Rd", formula, "kN", "concentrated_resistance")
    sheet.remark(_ASSUMED, "duronomic.table_12")
    sheet.remark(_CONDITION, Text("duronomic.bearing", length=bearing))


def _axial(sheet: Sheet, member: Member) -> None:
    if member.profile.is_track:
        sheet.look_up("N_Rd", Datum.unknown("kN", Text("duronomic.track_axial")), "axial_resistance")
        return
    if _acts_as_fully_braced(member):
        spacing = member.braced_by.boards or member.braced_by.secondaries
        assert spacing is not None
        formula = cold_formed.axial_both_flanges(sheet, member.profile, spacing)
        sheet.remark(_ASSUMED, "duronomic.axial_calculated", "duronomic.centroid_shift")
    else:
        formula = cold_formed.axial_one_flange(sheet, member.profile)
        sheet.remark(_ASSUMED, "duronomic.axial_one_flange")
    sheet.remark(_ASSUMED, "duronomic.critical_loads")
    sheet.let("N_Rd", scaled(sheet, member, formula, "gamma_M1"), "kN", "axial_resistance")


def _stiffness(sheet: Sheet, member: Member) -> None:
    span = sheet["L"].quantity
    if member.role in ("head", "sill"):
        datum = tables.short_span_deflection_factor(member.profile, span)
        sheet.remark(_ASSUMED, *["duronomic.short_span"] * (datum.basis is Basis.BOUND))
    else:
        datum = tables.deflection_factor(member.profile, span, member.both_flanges)
    deflection_factor(sheet, member, datum)
    if member.both_flanges and not member.profile.is_track:
        sheet.remark(_ASSUMED, "duronomic.zeta_counts_boards")


def _splice(sheet: Sheet, member: Member) -> None:
    """The lap of table 14, doubled for a splice piece. A spliced stud takes no axial load."""
    assert member.splice is not None
    if member.profile.is_track:
        sheet.unverified("splice_length", Text("no_splice_rule"))
        return
    provided = sheet.given("l_sp", member.splice.length, "splice_length")
    laps = table("duronomic-splices")
    needed = sheet.look_up("l_min", laps.datum("length", profile=member.profile.name), "splice_lap")
    if member.splice.piece:
        needed = sheet.let("l_piece", "2 * l_min", "mm", "splice_piece", SOURCE)
    sheet.require("splice_length", needed, provided, source=laps.source)
    reason = Text("duronomic.splice_loaded" if member.has_axial else "duronomic.splice_unloaded")
    sheet.conclude("splice_axial", not member.has_axial, reason, SOURCE)
    sheet.remark(_CONDITION, "duronomic.splice_screws")
    if member.braced_by.secondaries:
        sheet.remark(_CONDITION, "duronomic.splice_secondaries")


def _conditions(sheet: Sheet, member: Member) -> None:
    sheet.remark(RemarkKind.MATERIAL, "duronomic.material")
    sheet.remark(_ASSUMED, "duronomic.no_composite")
    flanges = Text("flanges.both" if member.both_flanges else "flanges.one")
    if member.role in ("head", "sill"):
        sheet.remark(_CONDITION, "duronomic.track_held")
    elif member.braced_by.boards:
        sheet.remark(_CONDITION, Text("duronomic.boards", flanges=flanges, spacing=member.braced_by.boards))
    else:
        sheet.remark(_CONDITION, Text("duronomic.secondaries", flanges=flanges, spacing=member.braced_by.secondaries))
    if member.role not in ("head", "sill"):
        sheet.remark(_CONDITION, f"duronomic.support_{member.support}")
    if member.boxed:
        sheet.remark(_CONDITION, "duronomic.boxing")
    if member.has_axial:
        sheet.remark(_CONDITION, "duronomic.load_over_studs")
    if member.has_concentrated:
        sheet.remark(_ASSUMED, "point_loads_assumed")


def _resistance(
    sheet: Sheet,
    member: Member,
    name: str,
    unit_text: str,
    description: str,
    derive: Callable[[Sheet, Member], None],
) -> Value:
    """A resistance, or the reason why the chapter gives none for this member."""
    reason = None
    if not member.rules.set.is_eurocode:
        reason = Text("wrong_era", system="DUROnomic", rules=member.rules.set.name)
    elif name in ("M_Rd", "N_Rd", "zeta"):
        reason = _unbraced(member) or tables.beyond_chapter(sheet["L"].quantity)
    if reason:
        return member.resistance(
            sheet, name, description, lambda on: on.look_up(name, Datum.unknown(unit_text, reason), description)
        )
    return member.resistance(sheet, name, description, lambda on: derive(on, member))


def _concentrated_load(sheet: Sheet, member: Member) -> Value | None:
    """On a jamb the head or sill bears as a concentrated load, here taken to meet any other."""
    if not (member.takes_heads and "q_Ed" in sheet):
        return sheet.find("F_Ed")
    return sheet.let("F_o,Ed", "q_Ed * A_o / c_b" + " + F_Ed" * ("F_Ed" in sheet), "kN", "opening.reaction")


class Duronomic(System):
    def interaction(self, sheet: Sheet, member: Member, axial: str, moment: str) -> str:
        sheet.remark(_ASSUMED, "exponent_085")
        return f"(N_Ed / {axial})^0.85 + (M_Ed / {moment})^0.85"

    def end_fixing(self, member: Member) -> Text | None:
        return None if member.bears_on else Text(f"support.{member.support}")

    def resistances(self, sheet: Sheet, member: Member, bent: bool, deflected: bool) -> None:
        _conditions(sheet, member)
        if member.eccentric and member.has_axial:
            cold_formed.properties(sheet, member.profile, "h")
            sheet.let("e", "h / 2", "mm", "eccentricity")
            sheet.remark(_ASSUMED, "eccentric_as_moment")
        if bent:
            _resistance(sheet, member, "M_Rd", "kNm", "moment_resistance", _moment)
            _resistance(sheet, member, "V_Rd", "kN", "shear_resistance", _shear)
            _resistance(sheet, member, "R_w,Rd", "kN", f"support_resistance.{member.support}", _support)
            if member.track and member.support == "screwed":
                _resistance(sheet, member, "R_track,Rd", "kN", "track_resistance", _track)
        if deflected:
            _resistance(sheet, with_zeta_unit(member), "zeta", tables.ZETA_UNIT, "deflection_factor", _stiffness)
        if member.has_concentrated or member.takes_heads:
            _resistance(sheet, member, "F_Rd", "kN", "concentrated_resistance", _concentrated)
        if member.has_axial:
            _resistance(sheet, member, "N_Rd", "kN", "axial_resistance", _axial)
        if member.splice:
            _splice(sheet, member)

    def ultimate(self, sheet: Sheet, member: Member, combination: Combination) -> None:
        if "M_Ed" in sheet:
            sheet.require("moment", sheet["M_Ed"], sheet["M_Rd"])
            sheet.require("shear", sheet["V_Ed"], sheet["V_Rd"])
            sheet.require("support", sheet["V_Ed"], sheet["R_w,Rd"])
            if "R_track,Rd" in sheet:
                sheet.require("track_support", sheet["V_Ed"], sheet["R_track,Rd"])
        if force := _concentrated_load(sheet, member):
            sheet.require("concentrated", force, sheet["F_Rd"])
            sheet.require(
                "concentrated_interaction",
                sheet.step("", f"M_Ed / M_Rd + {force.name} / F_Rd"),
                quantity("1.25"),
                source=SOURCE,
            )
        if "N_Ed" in sheet:
            sheet.require(member.axial_check, sheet["N_Ed"], sheet["N_Rd"])
            if "M_Ed" in sheet:
                sheet.require(
                    "interaction", sheet.step("", self.interaction(sheet, member, "N_Rd", "M_Rd")), UNITY, source=SOURCE
                )

    def deflection(self, sheet: Sheet, member: Member, combination: Combination) -> Value:
        return sheet.let("u", "zeta * q_d * 0.1 * L^4", "mm", member.deflects, SOURCE)
