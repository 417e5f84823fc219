"""Snow on the roof."""

from __future__ import annotations

import math

from ..design.site import Roof, Site
from ..sheet import RemarkKind, Sheet, Source, Value, quantity
from .rules import Rules
from .wind import site_source

_EN = Source.table("en1991_1_3", "5.2")
_ON_ROOF = Source("en1991_1_3", "5.2(3)")


def ground_load(sheet: Sheet, site: Site) -> Value:
    """s_k, with Norway's rise above the municipality's altitude limit. The sheet has the site's altitude H."""
    assert site.snow is not None
    source, rise = site_source(site), site.snow_rise
    if rise is None or site.altitude is None:
        return sheet.list_in_basis(sheet.given("s_k", site.snow, "snow.ground", source))
    sheet.given("s_k,0", site.snow, "snow.base", source)
    sheet.given("H_g", rise.above, "snow.above", source)
    sheet.print_as("s_Delta", "Δs_k")
    sheet.given("s_Delta", rise.step, "snow.step", source)
    formula = "s_k,0 + n_H * s_Delta"
    if rise.at_most:
        sheet.given("s_k,max", rise.at_most, "snow.cap", source)
        formula = "min(s_k,0 + n_H * s_Delta; s_k,max)"
    steps_begun = max(0, math.ceil((site.altitude.si - rise.above.si) / 100))
    sheet.given("n_H", str(steps_begun), "snow.steps", Source("ns_en1991_1_3"))
    return sheet.list_in_basis(sheet.let("s_k", formula, "kN/m²", "snow.ground", Source("ns_en1991_1_3")))


def _shape_factor(sheet: Sheet, name: str, peak: str, pitch: Value, guards: bool, key: str, source: Source) -> Value:
    """The factor is `peak` up to 30° and falls to nothing at 60°, but never below 0,8 behind snow guards."""
    if pitch.quantity <= quantity("30°"):
        return sheet.given(name, peak, key, source)
    least = "0.8" if guards else "0"
    return sheet.let(name, f"max({peak} * (60° - alpha) / 30°; {least})", "", key, source, alpha=pitch)


def even_shape_factor(sheet: Sheet, pitch: Value, guards: bool, name: str = "mu_1") -> Value:
    """μ_1 of EN 1991-1-3 table 5.2."""
    if guards:
        sheet.remark(RemarkKind.ASSUMPTION, "snow.guards")
    elif pitch.quantity > quantity("30°"):
        sheet.remark(RemarkKind.CONDITION, "snow.slides_off")
    return _shape_factor(sheet, name, "0.8", pitch, guards, "snow.shape", _EN)


def lee_shape_factor(sheet: Sheet, rules: Rules, pitch: Value, guards: bool, name: str = "mu_lee") -> Value | None:
    """The higher factor on the lee side of a duopitch roof, where the rules have one."""
    source = rules.set.source("lee_snow_source")
    if source is None:
        return None
    sheet.print_as(name, name.replace("lee", "l"))  # the same letter in every language
    if pitch.quantity < quantity("20°"):
        return sheet.let(name, "0.8 + 0.015 * alpha / 1°", "", "snow.lee", source, alpha=pitch)
    return _shape_factor(sheet, name, "1.1", pitch, guards, "snow.lee", source)


def roof_snow(sheet: Sheet, site: Site, roof: Roof, rules: Rules, pitch: Value) -> Value:
    """The load `s` on the plan area of the worst slope. Any wall may stand under that slope."""
    s_k = ground_load(sheet, site)
    C_e = sheet.given("C_e", site.exposure, "snow.exposure")
    C_t = sheet.given("C_t", site.thermal, "snow.thermal")
    mu = even_shape_factor(sheet, pitch, roof.snow_guards)
    if roof.shape == "duopitch" and (lee := lee_shape_factor(sheet, rules, pitch, roof.snow_guards)):
        sheet.remark(RemarkKind.METHOD, "snow.lee_assumed")
        mu = lee
    if not rules.set.is_eurocode:
        sheet.remark(RemarkKind.METHOD, "snow.older_rules")
    sheet.remark(RemarkKind.EXCLUSION, "excluded.drifts")
    return sheet.let("s", "mu * C_e * C_t * s_k", "kN/m²", "snow.roof", _ON_ROOF, mu=mu, C_e=C_e, C_t=C_t, s_k=s_k)
