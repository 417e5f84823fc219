"""The building blocks of the input models: a frozen base, and readers for what people type."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, GetJsonSchemaHandler, model_validator
from pydantic_core import core_schema

from ..sheet import FormulaError, Quantity, quantity
from ..sheet.units import tidy
from .faults import not_among
from .files import Folder


@dataclass(frozen=True)
class Stray:
    """Stands in for the value of an unknown key, so that the error can say which keys there are."""

    allowed: tuple[str, ...]
    empty: bool


class Model(BaseModel):
    """A mapping in the design file. A field's docstring is its description for the user."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _mark_strays(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        allowed = tuple(field.alias or name for name, field in cls.model_fields.items())
        return {
            key: value if key in allowed else Stray(allowed, value is None)
            for key, value in data.items()
            if value is not None or key not in allowed
        }


@dataclass(frozen=True, eq=False)
class Reads:
    """Annotates a field whose value is read from one YAML scalar by `parse`.

    With `from_folder`, `parse` also gets the design's `Folder`. `schema` describes the scalar to an editor.
    """

    parse: Callable[..., Any]
    schema: Mapping[str, Any]
    from_folder: bool = False

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        def read(value: Any, info: core_schema.ValidationInfo) -> Any:
            if not isinstance(value, str):
                found = "" if value is None else ", not a list or keys"
                raise ValueError(f"expected a single value here{found}")
            return self.parse(value, info.context) if self.from_folder else self.parse(value)

        return core_schema.with_info_plain_validator_function(read)

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return dict(self.schema)


def read_measure(text: str, low: str, high: str, *other_ranges: str) -> Quantity:
    """A quantity from `low` to `high`, or within further pairs of limits that have another dimension."""
    limits = [quantity(limit) for limit in (low, high, *other_ranges)]
    ranges = list(zip(limits[::2], limits[1::2], strict=True))
    wanted = " or ".join(most.unit.text for _, most in ranges)
    value = quantity(re.sub(r"^(?:c/c|cc|c|s)\.? ?(?=\d)", "", tidy(text), flags=re.IGNORECASE))
    if wanted and not value.unit.text:
        raise ValueError(f"'{text}' needs a unit, such as {wanted}")
    if value.has_dimension_of("Hz") and re.search("rad|°", value.unit.text) and "Hz" in wanted:
        raise ValueError(f"{value} is an angular frequency; divide rad/s by 2·π, and give it in Hz")
    for least, most in ranges:
        # Angles and percentages are plain numbers to the arithmetic, but not to the reader.
        in_radians = value.unit.text == "rad" and most.unit.text == "°"
        plain_alike = most.unit.dimension or value.unit.text == most.unit.text or in_radians
        if value.unit.dimension == most.unit.dimension and plain_alike:
            if not least <= value <= most:
                raise ValueError(f"{value} is not plausible here; expected {least} to {most}. Check the unit")
            return value
    raise ValueError(f"'{text}' has the wrong unit; expected {wanted or 'a plain number'}")


def measure(low: str, high: str, *other_ranges: str) -> Reads:
    """A quantity within limits that are wide for real use but catch a wrong unit."""
    limits = (low, high, *other_ranges)
    schema = {"type": "string" if " " in high or "°" in high else ["number", "string"], "examples": [high]}
    schema["$comment"] = " or ".join(map("{} to {}".format, limits[::2], limits[1::2]))
    return Reads(lambda text: read_measure(text, low, high, *other_ranges), schema)


_GRAVITY = quantity("9.81 m/s²")


def weight(low: str, high: str, *other_ranges: str) -> Reads:
    """As `measure`, but a mass such as 50 kg/m² is read as its weight, with g = 9,81 m/s²."""

    def read(text: str) -> Quantity:
        mass = quantity(text)
        if mass.unit.text.startswith(("N", "Pa")) and 0 < max(mass.si, -mass.si) < 20:
            raise ValueError(f"{mass} is too small to be a load; did you mean k{mass.unit.text}?")
        for mass_unit, force_unit in (("kg/m²", "kN/m²"), ("kg/m", "kN/m"), ("kg", "kN")):
            if mass.has_dimension_of(mass_unit):
                try:
                    return read_measure(f"{float(mass.si * _GRAVITY.si / 1000)} {force_unit}", low, high, *other_ranges)
                except FormulaError:
                    break
        return read_measure(text, low, high, *other_ranges)

    return Reads(read, measure(low, high, *other_ranges).schema)


def fold(text: str) -> str:
    """A name without its case, spacing and decimal sign, for matching what people type."""
    return re.sub(r"[\s_®™-]", "", tidy(text).casefold()).replace(",", ".")


def choice(what: str, options: Sequence[Any], aliases: Mapping[str, Any] | None = None) -> Reads:
    """One of the options, in any case and spacing. `what` completes the sentence "… is not"."""
    known = {fold(str(option)): option for option in options} | {fold(k): v for k, v in (aliases or {}).items()}

    def read(text: str) -> Any:
        if fold(text) not in known:
            raise ValueError(not_among(text, map(str, options), what))
        return known[fold(text)]

    numbers = [int(name) for name in (*options, *(aliases or {})) if isinstance(name, str) and name.isdigit()]
    return Reads(
        read, {"enum": [*options, *(aliases or {}), *numbers], "$comment": ", ".join(map("`{}`".format, options))}
    )


def _words(text: str) -> str:
    words = " ".join(text.split())
    if not words:
        raise ValueError("this cannot be empty")
    if len(words) > 500:
        raise ValueError("this is longer than the limit of 500 characters")
    if re.search(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]", words):
        raise ValueError("this holds a control character")
    return words


def _name(text: str) -> str:
    if len(name := _words(text)) > 60:
        raise ValueError("this is longer than the limit of 60 characters; it has to fit in tables and drawings")
    return name


def _date(text: str) -> datetime.date:
    for pattern in ("%Y-%m-%d", "%d.%m.%Y", "%Y/%m/%d"):
        try:
            found = datetime.datetime.strptime(tidy(text).replace("—", "-"), pattern).date()
        except ValueError:
            continue
        if found.year >= 1900:
            return found
    raise ValueError(f"'{text}' is not a date; write it as 2026-12-20 or 20.12.2026")


@dataclass(frozen=True)
class Image:
    name: str
    media_type: str
    data: bytes


def read_image(written: str, folder: Folder) -> Image:
    """A PNG, JPEG or SVG file from the design's folder, recognised by its content."""
    from .images import media_type

    name, data = folder.read(written)
    return Image(name, media_type(name, data), data)


_TEXT = {"type": ["string", "number"]}
_FLAGS = {"yes": True, "ja": True, "on": True, "no": False, "nej": False, "nei": False, "off": False}

Words = Annotated[str, Reads(_words, _TEXT)]
Name = Annotated[str, Reads(_name, _TEXT)]
Date = Annotated[datetime.date, Reads(_date, {"type": "string", "examples": ["2026-12-20"]})]
Flag = Annotated[bool, Reads(choice("true or false", (True, False), _FLAGS).parse, {"type": "boolean"})]
ImageFile = Annotated[Image, Reads(read_image, {"type": "string"}, from_folder=True)]
Psi = Annotated[Quantity, measure("0", "1")]
SafetyClass = Annotated[int, choice("a class", (1, 2, 3))]
