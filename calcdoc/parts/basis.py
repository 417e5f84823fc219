"""What follows from `basis`: whether earthquake can be left out, and whether the fire requirement is shown."""

from __future__ import annotations

from ..actions.rules import Rules
from ..design.basis import Basis, Earthquake
from ..sheet import RemarkKind, Sheet, Source, Text, quantity
from .base import Outcome, PartResult

EARTHQUAKE = "earthquake"  # the id of the part, and of its check


def _criterion_met(sheet: Sheet, keys: Earthquake, years: int | None, rules: Rules, source: Source) -> Text | None:
    """The first criterion that lets earthquake be left out."""
    limits = rules.set.choices["earthquake_limits"]
    if keys.seismic_class == "I":
        return Text("earthquake.class_one")
    if keys.seismic_class in ("IIIb", "IV") or keys.ground_type in ("S1", "S2"):
        return None
    if keys.ground_type is None:
        sheet.remark(RemarkKind.PREMISE, "earthquake.ground_assumed")
    if years and years <= int(limits["years"]):
        return Text("earthquake.short_life", years=int(limits["years"]))
    if keys.a_gR is None:
        return None
    given = Source.user(keys.source) if keys.source else Source("design_file")
    a_gR = sheet.given("a_gR", keys.a_gR, "earthquake.reference", given)
    S = sheet.given("S", keys.S, "earthquake.soil", given) if keys.S else None
    gamma_I = rules.factor(sheet, f"gamma_I_{keys.seismic_class}")
    a_g = sheet.let("a_g", "gamma_I * a_gR", "m/s²", "earthquake.design", source, gamma_I=gamma_I, a_gR=a_gR)
    if S and sheet.decide(f"a_g * S <= {limits['on_soil']}", "earthquake.on_soil", source, a_g=a_g, S=S):
        return Text("earthquake.low_on_soil", limit=quantity(limits["on_soil"]))
    if sheet.decide(f"a_g <= {limits['on_rock']}", "earthquake.on_rock", source, a_g=a_g):
        return Text("earthquake.low_on_rock", limit=quantity(limits["on_rock"]))
    return None


def _earthquake(keys: Earthquake, years: int | None, rules: Rules, source: Source) -> PartResult:
    sheet = Sheet({EARTHQUAKE: keys.elsewhere} if keys.elsewhere else None)
    described = Text("earthquake.class", name=keys.seismic_class)
    if keys.ground_type:
        described = Text("earthquake.with_ground", what=described, name=keys.ground_type)
    sheet.note(Text("earthquake.intro", what=described))
    if reason := _criterion_met(sheet, keys, years, rules, source):
        sheet.conclude("earthquake", True, reason, source)
    else:
        sheet.unverified("earthquake", Text("earthquake.not_left_out"))
    return PartResult(EARTHQUAKE, "earthquake", None, None, sheet, Outcome(described))


def check_basis(sheet: Sheet, basis: Basis, rules: Rules) -> tuple[PartResult, ...]:
    """Put the warnings on the site's sheet, and give the parts that `basis` adds."""
    if basis.fire and not basis.fire.shown_in:
        sheet.remark(RemarkKind.WARNING, Text("basis.fire_not_shown", requirement=basis.fire.requirement))
    if basis.earthquake is None:
        return ()
    source = rules.set.source("earthquake_source")
    if source is None:
        sheet.remark(RemarkKind.WARNING, Text("basis.earthquake_unused", rules=rules.set.name))
        return ()
    return (_earthquake(basis.earthquake, basis.working_life, rules, source),)
