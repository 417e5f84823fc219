"""Where the value for one slotted profile comes from: the engineer's table, the handbook, or an estimate."""

from __future__ import annotations

from ...sheet import Basis, Datum, Quantity, RemarkKind, Sheet, Text, quantity
from ..member import Member, compare
from ..profiles import Profile
from ..steel import ZETA_UNIT
from . import estimates
from . import lookup as tables
from .profiles import FAMILIES

_METHOD = RemarkKind.METHOD
BKR_ECCENTRICITY = {145: "70 mm", 170: "75 mm", 195: "85 mm"}
_UNITS = {"M_Rd": "kNm", "V_Rd": "kN", "N_Rd": "kN", "zeta": ZETA_UNIT}
_SPAN_RULES = {"kNm": "thermonomic.bound.M", "kN": "thermonomic.bound.N", ZETA_UNIT: "thermonomic.bound.zeta"}


def is_bkr(member: Member) -> bool:
    return member.rules.set.era == "bkr"


def _beyond_flange(member: Member) -> Text | None:
    """Why no table covers the axial load, if it bears farther out than the eccentric values assume."""
    most = quantity(f"{member.profile.size / 2} mm")
    if is_bkr(member) and member.profile.size in BKR_ECCENTRICITY:
        most = quantity(BKR_ECCENTRICITY[member.profile.size])
    if isinstance(member.eccentric, Quantity) and member.eccentric > most:
        return Text("thermonomic.too_eccentric", most=most)
    return None


def _handbook(member: Member, profile: Profile, column: str, span: Quantity, both_flanges: bool) -> Datum:
    bkr, unit = is_bkr(member), _UNITS[column]
    if profile.family not in FAMILIES:
        return Datum.unknown(unit, Text("thermonomic.other_maker", profile=profile.name))
    if not (bkr or member.rules.set.is_eurocode):
        return Datum.unknown(unit, Text("thermonomic.wrong_era", rules=member.rules.set.name))
    if column == "V_Rd":
        return tables.shear_resistance(profile, bkr)
    if column == "M_Rd":
        return tables.moment_resistance(profile, span, both_flanges, bkr)
    if column == "zeta":
        return tables.deflection_factor(profile, span, both_flanges, bkr)
    return tables.axial_resistance(profile, span, both_flanges, member.eccentric is True, bkr)


def _estimate(sheet: Sheet, member: Member, profile: Profile, name: str, column: str, handbook: Datum) -> Datum | None:
    """An estimate stands in for a value that is missing. It replaces a bound if accepted, or if that fell short."""
    span, bkr = sheet["L"].quantity, is_bkr(member)
    if profile.family not in FAMILIES or not (bkr or member.rules.set.is_eurocode):
        return None
    if column == "N_Rd":
        return estimates.deep_stud_axial(profile, span, bkr)
    if column == "zeta" and profile.is_track:
        return estimates.track_deflection(profile, span, bkr)
    if not bkr and (estimates.DEPTH_INTERPOLATION in sheet.accepted or name in member.past_bounds):
        return estimates.depth_interpolation(profile, column.removesuffix("_Rd"), span, handbook)
    return None


def _state_basis(sheet: Sheet, profile: Profile, datum: Datum) -> None:
    """The assumptions behind a value of the handbook, and behind those that an estimate starts from."""
    if datum.basis is Basis.BOUND and datum.formula:
        sheet.remark(_METHOD, _SPAN_RULES[datum.unit])
    where = datum.source.where if datum.source else None
    if isinstance(where, Text) and where.key == "thermonomic.from_depth":
        sheet.remark(_METHOD, "thermonomic.bound.depth")
    if datum.basis and profile.size > 220:
        sheet.remark(_METHOD, "thermonomic.deep")
    for step, _ in datum.steps.values():
        _state_basis(sheet, profile, step)


def value_of(sheet: Sheet, member: Member, name: str, fire: bool = False) -> Datum:
    """The value for one profile: from the engineer's table, else from the handbook, else an estimate."""
    profile, column, span = member.profile, name, sheet["L"].quantity
    if name == "R_track,Rd":
        assert member.track is not None
        profile, column = member.track, "V_Rd"
    # The Eurocode chapter gives a boxed stud the values for two braced flanges, however it is braced.
    both_flanges = (member.both_flanges and not fire) or (member.boxed and not is_bkr(member))
    if column != "V_Rd" and (sparse := member.bracing_too_sparse("450 mm")):
        return Datum.unknown(_UNITS[column], sparse)
    columns = [column]
    if column == "N_Rd":
        if too_eccentric := _beyond_flange(member):
            return Datum.unknown("kN", too_eccentric)
        columns = ["N_Rd eccentric"] if member.eccentric else ["N_Rd", "N_Rd eccentric"]
    handbook = _handbook(member, profile, column, span, both_flanges)
    for head in columns:
        for own, source in member.tables:
            if datum := own.datum(profile, head, span, both_flanges, source):
                compare(sheet, member, *(sheet.branch().look_up(column, one) for one in (datum, handbook)))
                return datum
    for own, _ in member.tables:
        if any(own.by_span(profile, head, both_flanges) for head in columns):
            sheet.remark(RemarkKind.WARNING, Text("outside_own_table", table=own.name, profile=profile.name, span=span))
    if (f"{column[0]}_fi,Rd" if fire else name) in member.supplied:
        return handbook  # for comparison only
    datum = handbook
    if (both_flanges and not fire) or column == "V_Rd":
        datum = _estimate(sheet, member, profile, name, column, handbook) or handbook
    _state_basis(sheet, profile, datum)
    return datum
