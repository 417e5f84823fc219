"""The roofs from above, with their wind zones and their snow."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction

from ...plan import Rect
from ...plan.drawing import mm, on_paper
from ...plan.geometry import Point as PlanPoint
from ...plan.geometry import other
from ...sheet import Quantity, Text, Value
from ...sheet.drawing import Arrow, Figure, Label, Style, View, fitting_scale
from .exposure import Exposed
from .results import AreaLoad, WindCase
from .roof_pressures import ZoneLoad

_SHADES: Mapping[str, Style] = {"F": "mid", "L": "mid", "G": "light", "J": "light", "K": "light", "M": "light"}


def _view(caption: Text, decks: Sequence[Exposed]) -> View:
    whole = Rect.around(deck.extent for deck in decks)
    return View(caption, 82, 70, fitting_scale((mm(whole.x.length), 70), (mm(whole.y.length), 58)))


def _shade(view: View, rect: Rect, style: Style) -> None:
    view.box(on_paper(PlanPoint(rect.x.start, rect.y.start)), on_paper(PlanPoint(rect.x.end, rect.y.end)), style)


def _fits(view: View, rect: Rect, width: float) -> bool:
    assert view.scale
    return mm(rect.x.length) / view.scale >= width and mm(rect.y.length) / view.scale >= 2.6


def _wind_view(wind: WindCase, decks: Sequence[Exposed], loads: Sequence[ZoneLoad]) -> View:
    view = _view(Text("climate.wind_view", case=wind.name), decks)
    largest: dict[tuple[str, str], list[Rect]] = {}
    for load in loads:
        _shade(view, load.zone.area, _SHADES.get(load.zone.letter, "white"))
        largest.setdefault((load.deck.id, load.zone.letter), []).append(load.zone.area)
    for (_, letter), rects in largest.items():
        fitting = [rect for rect in rects if _fits(view, rect, 2.2)]
        most = max((rect.area for rect in fitting), default=Fraction(0))
        view.add(*(Label(on_paper(rect.middle).shifted(0, -1), letter) for rect in fitting if rect.area == most))
    whole = Rect.around(deck.extent for deck in decks)
    head = on_paper(whole.edge(wind.windward).point(whole.along(other(wind.axis)).middle))
    dx, dy = (-1, 0) if wind.axis == "x" else (0, -1)
    view.add(Arrow(head.shifted(9 * dx, 9 * dy), head.shifted(2 * dx, 2 * dy)))
    return view


def wind_figure(decks: Sequence[Exposed], cases: Mapping[WindCase, Sequence[ZoneLoad]]) -> Figure:
    winds = WindCase("x", 1), WindCase("y", 1)
    return Figure(tuple(_wind_view(wind, decks, cases[wind]) for wind in winds), Text("climate.wind_legend"))


def _snow_view(case: str, decks: Sequence[Exposed], loads: Mapping[str, Sequence[AreaLoad]]) -> View:
    view = _view(Text(f"climate.snow_case.{case}"), decks)
    own = {deck.id: [load for load in loads[deck.id] if load.case == case] for deck in decks}
    least = min(load.pressure.si for some in own.values() for load in some)
    for some in own.values():
        most = max(load.pressure.si for load in some)
        places: dict[Value, list[Rect]] = {}
        for load in some:
            style: Style = "mid" if load.pressure.si == most else "light"
            _shade(view, load.area, "white" if load.pressure.si == least else style)
            places.setdefault(load.pressure, []).append(load.area)
        for pressure, rects in places.items():
            rect = max(rects, key=lambda rect: rect.area)
            is_end = pressure.si in (most, min(load.pressure.si for load in some))
            words = Text("list", items=(Quantity.of(round(pressure.quantity.number("kN/m²"), 2)),))
            if is_end and _fits(view, rect, 6):
                view.add(Label(on_paper(rect.middle).shifted(0, -1), words))
            elif is_end:
                view.add(Label(on_paper(rect.middle).shifted(1, 0), words, upright=rect.y.length > rect.x.length))
    return view


def snow_figure(decks: Sequence[Exposed], cases: Sequence[str], loads: Mapping[str, Sequence[AreaLoad]]) -> Figure:
    """The last unbalanced case and the drifts, as far as there are any."""
    shown = cases[1:][-2:] or cases
    return Figure(tuple(_snow_view(case, decks, loads) for case in shown), Text("climate.snow_legend"))
