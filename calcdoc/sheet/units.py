"""Units, and quantities that remember how they were typed.

Magnitudes are exact fractions of SI units for as long as the arithmetic is rational. So 11,7 m / 0,9 m is
13, a design in millimetres equals one in metres, and a ratio of exactly 1 passes.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, lru_cache, total_ordering
from typing import Any

import pint

from .errors import FormulaError

Number = Fraction | float
Dimension = Any  # a pint UnitsContainer

# pint's own list takes 0.2 s to load and reads names such as "g", "h" and "t", which are variables here.
_DEFINITIONS = {
    "m": "[length]",
    "kg": "[mass]",
    "s": "[time]",
    "mm": "m / 1000",
    "cm": "m / 100",
    "dm": "m / 10",
    "km": "1000 * m",
    "N": "kg * m / s ** 2",
    "kN": "1000 * N",
    "MN": "1000 * kN",
    "Nm": "N * m",
    "Nmm": "N * mm",
    "kNm": "kN * m",
    "MNm": "MN * m",
    "Pa": "N / m ** 2",
    "kPa": "1000 * Pa",
    "MPa": "1000 * kPa",
    "GPa": "1000 * MPa",
    "Hz": "1 / s",
}
_RATIOS = {"°": Fraction(math.pi) / 180, "deg": Fraction(math.pi) / 180, "rad": Fraction(1)}
_RATIOS |= {"%": Fraction(1, 100)}
UNIT_NAMES = (*_DEFINITIONS, *_RATIOS)

_NAME = "|".join(sorted(UNIT_NAMES, key=len, reverse=True))
_FACTOR = rf"(?:{_NAME})(?:\^-?[1-9](?![\d.,])|[2-6²³⁴⁶](?![\d.,]))?(?![\w])"
_PRODUCT = rf"{_FACTOR}(?:[·*]{_FACTOR})*"
UNIT_PATTERN = rf"{_PRODUCT}(?:/(?:{_FACTOR}|\({_PRODUCT}\)))*"
NUMBER_PATTERN = r"(?:\d{1,3}(?: \d{3})+(?!\d)|\d+)(?:[.,]\d+)?(?:[eE][-+]?\d{1,2}(?!\d))?"

SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_FROM_SUPERSCRIPTS = {raised: plain for plain, raised in SUPERSCRIPTS.items()}
_TYPED = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "−": "-", "–": "-", "º": "°", "⋅": "·"})
_MAX_DIGITS = 30


def tidy(text: str) -> str:
    """Replace the spaces, dashes and signs that word processors put in with their plain forms."""
    return text.translate(_TYPED).strip()


@cache
def _registry() -> Any:
    registry: Any = pint.UnitRegistry(None, non_int_type=Fraction)
    for name, definition in _DEFINITIONS.items():
        registry.define(f"{name} = {definition}")
    return registry


@dataclass(frozen=True, slots=True)
class Unit:
    text: str
    factor: Fraction
    dimension: Dimension


@lru_cache(maxsize=512)
def unit(text: str) -> Unit:
    """Read a unit such as `kN/m2`; the empty text is a plain number."""
    compact = re.sub(r" *([/·*^]) *", r"\1", tidy(text))
    compact = re.sub("⁻?[¹²³⁴-⁹]", lambda power: "^" + power[0].translate(_FROM_SUPERSCRIPTS), compact)
    compact = re.sub(r"^1/([A-Za-z]+)\^?(\d?)$", lambda found: f"{found[1]}^-{found[2] or 1}", compact)
    if compact and not re.fullmatch(UNIT_PATTERN, compact, re.ASCII):
        raise FormulaError(f"'{text}' is not a unit; units are made of {', '.join(UNIT_NAMES)}")
    factor, dimension, shown = Fraction(1), _registry().UnitsContainer(), []
    for index, group in enumerate(compact.split("/")):
        names = []
        for name, written in re.findall(rf"({_NAME})\^?(-?\d)?", group):
            power = int(written or 1)
            names.append(("°" if name == "deg" else name) + (str(power) * (power != 1)).translate(SUPERSCRIPTS))
            power = -power if index else power
            if name in _RATIOS:
                factor *= _RATIOS[name] ** power
            else:
                factor *= Fraction(_registry().get_root_units(name)[0]) ** power
                dimension *= _registry().get_dimensionality(name) ** power
        shown.append(f"({'·'.join(names)})" if index and len(names) > 1 else "·".join(names))
    return Unit("/".join(shown), factor, dimension)


_CUSTOMARY = ("", "kN", "kNm", "kN/m", "kN/m²", "mm", "mm²", "mm³", "mm⁴", "mm⁶", "kN/m³", "kN·m²", "m/s")


def customary(dimension: Dimension) -> Unit:
    """The unit that an engineer would expect for a dimension."""
    for text in _CUSTOMARY:
        if unit(text).dimension == dimension:
            return unit(text)
    mass, length, time = (Fraction(str(dimension[f"[{name}]"])) for name in ("mass", "length", "time"))
    powers = {"kN": mass, "m": length - mass} if time == -2 * mass else {"kg": mass, "m": length, "s": time}
    if any(power.denominator != 1 or abs(power) > 9 for power in powers.values()):
        raise FormulaError("the result has no ordinary unit; check the roots and exponents")
    return unit("·".join(f"{name}^{power}" for name, power in powers.items() if power))


@total_ordering
@dataclass(frozen=True, slots=True, eq=False)
class Quantity:
    """A magnitude in SI units, the unit it is shown in and, if it was typed, the digits as typed."""

    si: Number
    unit: Unit
    typed: str | None = field(default=None)

    @classmethod
    def of(cls, magnitude: Number | int, unit_text: str = "") -> Quantity:
        shown_in = unit(unit_text)
        return cls(magnitude * shown_in.factor, shown_in)

    @property
    def magnitude(self) -> Number:
        return self.si / self.unit.factor

    def has_dimension_of(self, unit_text: str) -> bool:
        return bool(self.unit.dimension == unit(unit_text).dimension)

    def to(self, unit_text: str) -> Quantity:
        target = unit(unit_text)
        if target.dimension != self.unit.dimension:
            raise FormulaError(f"{self} cannot be expressed in {unit_text or 'a plain number'}")
        return self if target == self.unit else Quantity(self.si, target)

    def number(self, unit_text: str = "") -> float:
        return float(self.to(unit_text).magnitude)

    def _comparable(self, other: Quantity) -> Number:
        if other.unit.dimension != self.unit.dimension:
            raise FormulaError(f"{self} cannot be compared with {other}")
        return other.si

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Quantity) and self.si == other.si and bool(self.unit.dimension == other.unit.dimension)

    def __lt__(self, other: Quantity) -> bool:
        return self.si < self._comparable(other)

    def __hash__(self) -> int:
        return hash(self.si)

    def __str__(self) -> str:
        return f"{self.typed or format(float(self.magnitude), 'g')} {self.unit.text}".strip()


@lru_cache(maxsize=4096)
def quantity(text: str) -> Quantity:
    """Read a number with an optional unit: `2,4 m`, `2.4m`, `2 400 mm`, `−0,5 kPa`."""
    found = re.fullmatch(rf"([-+]?) ?({NUMBER_PATTERN}) *([^\d.,].*)?", tidy(text), re.ASCII)
    if not found or len(found[2]) > _MAX_DIGITS:
        raise FormulaError(f"'{text}' is not a number with a unit, such as 2,4 m")
    typed = found[1].strip("+") + found[2].replace(" ", "").replace(",", ".")
    typed_unit = unit(found[3] or "")
    return Quantity(Fraction(typed) * typed_unit.factor, typed_unit, typed)
