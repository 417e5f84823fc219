"""The stud that a shear wall presses down on. It is checked by the stud wall's own code."""

from __future__ import annotations

from collections.abc import Sequence

from ...actions.combinations import Combination, put_factors
from ...actions.loads import Action, MemberLoad
from ...actions.rules import Rules
from ...design.faults import InputError
from ...products.inputs import BracedBy
from ...products.member import Member, System, supplied_datum
from ...products.profiles import Profile
from ...products.systems import SYSTEMS
from ...sheet import Basis, Datum, Quantity, RemarkKind, Sheet, Text, Value, quantity
from ..studs.verify import load_cases, verify
from .boarding import Boarding
from .inputs import Framing


class _ByChapter(System):
    """A stud for which the bracing chapter gives a figure (XR, ER) or none (THR, a stud without a size)."""

    def __init__(self, boarding: Boarding) -> None:
        self.boarding = boarding

    def _why_unknown(self, sheet: Sheet, member: Member) -> Text | None:
        if member.profile.family not in ("XR", "ER"):
            return Text("end_stud.supply" if member.profile.family == "THR" else "end_stud.no_size")
        covered = member.profile.size >= 70 and member.both_flanges and sheet["L"].quantity <= quantity("3 m")
        return None if covered else Text("end_stud.thin_outside")

    def _derive(self, sheet: Sheet, member: Member) -> None:
        if reason := self._why_unknown(sheet, member):
            sheet.look_up("N_Rd", Datum.unknown("kN", reason), "axial_resistance")
            return
        rules = member.rules
        basis = Basis.BOUND if rules.set.is_eurocode or member.profile.size > 70 else Basis.PUBLISHED
        datum = Datum.known(quantity("10.0 kN"), self.boarding.source, basis)
        sheet.remark(RemarkKind.CONDITION, "end_stud.thin")
        if rules.set.is_eurocode:
            sheet.remark(RemarkKind.ASSUMPTION, "end_stud.older_value")
        # The chapter gives no class for the figure. Its fastener values are for class 2, so class 3 gets less.
        if "gamma_n" in rules.set.factors and rules.cite(sheet, "gamma_n").value > quantity("1.1"):
            sheet.look_up("N_Rd,tab", datum, "table_value")
            sheet.let("N_Rd", f"1.1 * N_Rd,tab / {rules.factor(sheet, 'gamma_n').name}", "kN", "from_class_2")
        else:
            sheet.look_up("N_Rd", datum, "axial_resistance")

    def resistances(self, sheet: Sheet, member: Member, bent: bool, deflected: bool) -> None:
        member.resistance(sheet, "N_Rd", "axial_resistance", lambda on: self._derive(on, member))
        if member.profile.family == "timber":
            unknown = Datum.unknown("kN", Text("end_stud.no_size"))
            sheet.look_up("F_c,90,Rd", member.supplied.get("F_c,90,Rd", unknown), "bearing_resistance")

    def ultimate(self, sheet: Sheet, member: Member, combination: Combination) -> None:
        sheet.require("end_stud", sheet["N_Ed"], sheet["N_Rd"])
        if "F_c,90,Rd" in sheet:
            sheet.require("sill_bearing", sheet["N_Ed"], sheet["F_c,90,Rd"])


def _stud_and_system(boarding: Boarding, framing: Framing) -> tuple[Profile, System]:
    frame = boarding.type.frame
    stud = framing.end_stud or frame.stud
    if stud is None:
        # The chapter's figure is for 70 mm, which then becomes a condition of execution.
        name, size = (f"{frame.name} 70", 70) if frame.is_thin else (frame.name, 0)
        return Profile(name, frame.family, size, quantity("0 mm")), _ByChapter(boarding)
    if framing.end_studs > {"timber": 4, "GFR": 2}.get(stud.family, 1):
        raise InputError("up to 4 timber studs can stand together, and 2 GFR; other studs stand alone", "end_studs")
    return stud, SYSTEMS[stud.family] if stud.family in ("GFR", "timber") else _ByChapter(boarding)


def _advise(sheet: Sheet, member: Member) -> None:
    """The chapter's guideline for walls of 3 to 4 m, and the least width for two rows of screws at a joint."""
    stud = member.profile
    least = {"timber": 120, "GFR": 70}.get(stud.family, 0)
    if stud.size and sheet["h"].quantity > quantity("3 m") and stud.size < least:
        sheet.remark(RemarkKind.WARNING, Text("end_stud.below_guideline", profile=member.title))
    if stud.size and stud.family == "timber" and stud.thickness < quantity("45 mm"):
        sheet.remark(RemarkKind.WARNING, Text("end_stud.narrow", profile=member.title))


def check_end_stud(
    sheet: Sheet,
    boarding: Boarding,
    framing: Framing,
    rules: Rules,
    push: Value,
    racking: Action,
    loads: Sequence[MemberLoad],
    widest_gap: Quantity | None,
    timber_class: int,
) -> Member:
    """`push` is the largest end force; the vertical loads that press down are added to it."""
    pressing = [load for load in loads if load.axial and load.axial.si >= 0]
    seen = [push, *(load.axial for load in pressing if load.axial)]
    work = sheet.isolated(*seen, *filter(None, [sheet.find("gamma_W")]))
    work.given("L", sheet["h"].quantity, "buckling_length")
    if pressing:
        spacing = boarding.type.spacing
        if framing.end_load_width or widest_gap is None or widest_gap <= spacing:
            work.given("c", framing.end_load_width or spacing, "end_load_width")
        else:
            work.let("c", f"({widest_gap} + {spacing}) / 2", "m", "end_load_width_at_gap")
        work.remark(RemarkKind.ASSUMPTION, "end_stud.load_width", *["end_stud.with_leading"] * (racking.kind != "wind"))
    if racking.kind == "wind":
        push = work.let("V_W", f"{push.name} / gamma_W", "kN", "end_force_characteristic")
    stud, system = _stud_and_system(boarding, framing)
    member = Member(
        role="end_stud",
        system=system,
        profile=stud,
        track=None,
        rules=rules,
        loads=[MemberLoad(racking, axial=push), *pressing],
        deflection_limit=quantity("200"),
        braced_by=BracedBy.model_construct(boards=quantity("300 mm")),
        both_flanges=len(boarding.type.sides) == 2,
        boxed=framing.end_studs > 1 and stud.family in ("timber", "GFR"),
        pieces=framing.end_studs,
        service_class=max(boarding.type.service_class, timber_class),
        supplied=dict(
            supplied_datum(key, value, entry.source)
            for entry in framing.supplied
            for key, value in (("N_Rd", entry.N_Rd), ("F_c_90_Rd", entry.F_c_90_Rd))
            if value
        ),
    )
    cases = load_cases(member)
    put_factors(work, rules, cases)
    verify(work, member, cases)
    sheet.include(work)
    _advise(sheet, member)
    if stud.family != "timber":
        sheet.remark(RemarkKind.ASSUMPTION, "no_timber_sill")
    return member
