"""A rule set as one design applies it: with its class, its snow zone and its overrides."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated, Any

from pydantic import BeforeValidator

from ..design.faults import InputError
from ..design.fields import Model, Words, measure
from ..sheet import Quantity, Sheet, Source, Text, Value
from .rule_set import Factor, RuleSet


class _Override(Model):
    """A factor that replaces the rule set's."""

    value: Annotated[Quantity, measure("0", "10")]
    """The value to use."""
    source: Words | None = None
    """Where it comes from."""


Override = Annotated[
    _Override,
    BeforeValidator(
        lambda given: {"value": given} if isinstance(given, str) else given,
        json_schema_input_type=_Override | float | str,
    ),
]


@dataclass(frozen=True)
class CitedFactor:
    """A factor as it was used, for the dossier's list."""

    key: str
    variant: int  # which of its values: by class, service class or snow zone
    symbol: str
    description: Text
    value: Quantity
    source: Source
    assumed: bool
    replaces: Quantity | None

    def __hash__(self) -> int:
        return hash((self.key, self.variant))


@dataclass(frozen=True)
class Rules:
    """Hands out factors. Each sheet keeps those that it has cited, for the dossier's list."""

    set: RuleSet
    overrides: Mapping[str, Any]
    safety_class: int | None
    ground_snow: Quantity | None
    service_class: int = 1

    def __hash__(self) -> int:
        return hash((self.set.name, self.safety_class, self.service_class))

    def in_service_class(self, service_class: int) -> Rules:
        return self if service_class == self.service_class else replace(self, service_class=service_class)

    def in_class(self, safety_class: int | None) -> Rules:
        return replace(self, safety_class=safety_class or self.safety_class)

    def _variant(self, factor: Factor) -> tuple[int, Text]:
        """Which of the factor's values applies, and the words for it."""
        name, _, load = factor.key.partition("_")
        if factor.by_class:
            if self.safety_class is None:
                message = f"'{self.set.class_key}' is missing: give 1, 2 or 3 at the top of the file or on each part"
                raise InputError(message, "rules", top=True)
            return self.safety_class - 1, Text(f"factor.{factor.key}", number=self.safety_class)
        if factor.by_service_class:
            return self.service_class - 1, Text(f"factor.{factor.key}", number=self.service_class)
        if not name.startswith("psi"):
            return 0, Text(f"factor.{factor.key}")
        index, what = 0, Text(f"load.{load}") if len(load) > 1 else Text("load.category", category=load)
        if factor.snow_bands and self.ground_snow is None:
            index, what = len(factor.snow_bands) - 1, Text("load.snow_zone_unknown")
        elif factor.snow_bands and self.ground_snow is not None:
            index = sum(self.ground_snow >= least for least in factor.snow_bands) - 1
            what = Text("load.snow_zone", load=self.ground_snow)
        return index, Text(f"factor.{name}", load=what)

    def peek(self, key: str) -> Quantity:
        """A factor's value, without counting it as used."""
        if key in self.overrides:
            value: Quantity = self.overrides[key].value
            return value
        return self.set.factors[key].values[self._variant(self.set.factors[key])[0]]

    def cite(self, sheet: Sheet, key: str) -> CitedFactor:
        """A factor with its source, noted as one that the sheet relies on."""
        if key not in self._looked_up:
            self._looked_up[key] = self._look_up(key)
        sheet.cited.add(self._looked_up[key])
        return self._looked_up[key]

    @cached_property
    def _looked_up(self) -> dict[str, CitedFactor]:
        return {}

    def _look_up(self, key: str) -> CitedFactor:
        factor = self.set.factors[key]
        index, description = self._variant(factor)
        use = CitedFactor(
            key, index, factor.symbol, description, factor.values[index], factor.source, factor.assumed[index], None
        )
        if override := self.overrides.get(key):
            source = Source.user(override.source) if override.source else Source("design_file")
            use = CitedFactor(key, index, factor.symbol, description, override.value, source, False, use.value)
        return use

    def factor(self, sheet: Sheet, key: str) -> Value:
        """Put a factor on the sheet, unless it is there already."""
        use = self.cite(sheet, key)
        if found := sheet.find(use.symbol):
            return found
        return sheet.define(Value(use.symbol, use.value.unit, use.value, use.description, use.source, brief=True))
