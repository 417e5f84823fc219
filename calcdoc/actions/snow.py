"""Snow on the roof."""

from __future__ import annotations

from ..design.site import Roof, Site
from ..sheet import RemarkKind, Sheet, Source, Value, quantity
from .rules import Rules
from .wind import site_source

_EN = Source("en1991_1_3")


def _ground_load(sheet: Sheet, site: Site) -> None:
    assert site.snow is not None
    source, rise = site_source(site), site.snow_rise
    if rise is None:
        sheet.given("s_k", site.snow, "snow.ground", source)
        return
    sheet.given("s_k,0", site.snow, "snow.base", source)
    sheet.given("H_g", rise.above, "snow.above", source)
    sheet.given("s_Delta", rise.step, "snow.step", source)
    formula = "s_k,0 + n_H * s_Delta"
    if rise.at_most:
        formula = f"min({formula}; {sheet.given('s_k,max', rise.at_most, 'snow.cap', source).name})"
    sheet.let("n_H", "max(0; ceil((H - H_g) / 100 m))", "", "snow.steps", Source("ns_en1991_1_3"))
    sheet.let("s_k", formula, "kN/m²", "snow.ground", Source("ns_en1991_1_3"))


def _shape_factor(sheet: Sheet, name: str, peak: str, roof: Roof, description: str, source: Source) -> None:
    """The factor is `peak` up to 30° and falls to nothing at 60°, but never below 0,8 behind snow guards."""
    if roof.pitch <= quantity("30°"):
        sheet.given(name, peak, description, source) if "alpha" not in peak else sheet.let(
            name, peak, "", description, source
        )
    else:
        least = "0.8" if roof.snow_guards else "0"
        sheet.let(name, f"max({peak} * (60° - alpha) / 30°; {least})", "", description, source)


def roof_snow(sheet: Sheet, site: Site, roof: Roof, rules: Rules) -> Value:
    """The load `s` on the plan area of the worst slope. Any wall may stand under that slope."""
    _ground_load(sheet, site)
    sheet.given("C_e", site.exposure, "snow.exposure")
    sheet.given("C_t", site.thermal, "snow.thermal")
    _shape_factor(sheet, "mu_1", "0.8", roof, "snow.shape", _EN)
    shape = "mu_1"
    if roof.shape == "duopitch" and rules.set.country == "SE":
        peak = "0.8 + 0.015 * alpha / 1°" if roof.pitch < quantity("20°") else "1.1"
        _shape_factor(sheet, shape := "mu_lee", peak, roof, "snow.lee", Source("eks", "avd. C kap. 1.1.3 12 a §"))
        sheet.remark(RemarkKind.ASSUMPTION, "snow.lee_assumed")
    if roof.snow_guards:
        sheet.remark(RemarkKind.ASSUMPTION, "snow.guards")
    elif roof.pitch > quantity("30°"):
        sheet.remark(RemarkKind.CONDITION, "snow.slides_off")
    if not rules.set.is_eurocode:
        sheet.remark(RemarkKind.ASSUMPTION, "snow.older_rules")
    sheet.remark(RemarkKind.EXCLUSION, "excluded.drifts")
    return sheet.let("s", f"{shape} * C_e * C_t * s_k", "kN/m²", "snow.roof", _EN)
