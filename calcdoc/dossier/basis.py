"""The basis chapter: what the whole calculation rests on."""

from __future__ import annotations

from collections.abc import Iterator

from ..actions.rule_set import CombinationRule, Situation
from ..actions.rules import CitedFactor, Rules
from ..parts.calculate import Calculation
from ..sheet import Cell, RemarkKind, Source, Table, Text
from ..sheet.text import Symbol


def remarks(calculation: Calculation, kind: RemarkKind) -> list[tuple[Text, tuple[str, ...]]]:
    """Each remark once, with the parts that it concerns unless that is all of them."""
    found: dict[Text, dict[str, None]] = {}
    for part in calculation.everything:
        for remark in part.sheet.remarks:
            if remark.kind is kind:
                found.setdefault(remark.text, {})[part.id] = None
    everywhere = len(calculation.parts) if kind is not RemarkKind.WARNING else -1
    return [(text, () if "" in ids or len(ids) == everywhere else tuple(ids)) for text, ids in found.items()]


def classes(calculation: Calculation) -> list[Text]:
    by_class: dict[int, list[str]] = {}
    for part in calculation.parts:
        if part.safety_class:
            by_class.setdefault(part.safety_class, []).append(part.id)
    names = {number: Text(f"{calculation.rules.set.class_key}", number=number) for number in sorted(by_class)}
    if len(names) == 1 and all(part.safety_class for part in calculation.parts):
        return list(names.values())
    return [Text("of_member", member=name, what=tuple(by_class[number])) for number, name in names.items()]


def _product(rules: Rules, keys: tuple[str, ...] | None) -> Cell:
    if keys is None:
        return None
    symbols = [Symbol(f"psi_{key[3]}" if key.startswith("psi") else rules.set.factors[key].symbol) for key in keys]
    product: Cell = symbols[0] if symbols else "1"
    for symbol in symbols[1:]:
        product = Text("product", first=product, second=symbol)
    return product


def _combination_row(rules: Rules, rule: CombinationRule) -> tuple[Cell, ...]:
    names = tuple(name for name in dict.fromkeys((rule.name, rule.name_if_favourable)) if name)
    leading, other = (
        _product(rules, rule.other if rule.leading is None else rule.leading),
        _product(rules, rule.other),
    )
    if rule.leading_wind:
        leading = Text("but_for_wind", factor=leading, wind=_product(rules, rule.leading_wind))
    if rule.least_psi:
        leading = other = Text("if_psi_at_least", factor=other, least=rule.least_psi)
    return (
        (*names, Text(f"situation.{rule.situation}")),
        _product(rules, rule.permanent),
        _product(rules, rule.favourable),
        leading,
        other,
        Text("starred", source=rule.source) if rule.assumed else rule.source,
    )


def combinations_table(calculation: Calculation) -> Table | None:
    rules, used = calculation.rules, list(calculation.combinations)
    used.sort(key=lambda rule: list(Situation).index(rule.situation))
    heads = ("combination", "unfavourable", "favourable", "leading", "accompanying", "source")
    rows = tuple(_combination_row(rules, rule) for rule in used)
    return Table(tuple(Text(f"column.{head}") for head in heads), rows) if rows else None


def _factor_row(use: CitedFactor) -> tuple[Cell, ...]:
    source: Text | Source = Text("starred", source=use.source) if use.assumed else use.source
    if use.replaces is not None:
        source = Text("overridden", source=use.source, default=use.replaces)
    return Symbol(use.symbol), use.description, use.value, source


def factors_table(calculation: Calculation) -> Table | None:
    uses = calculation.factors
    heads = tuple(Text(f"column.{head}") for head in ("symbol", "meaning", "value", "source"))
    overridden = frozenset(index for index, use in enumerate(uses) if use.replaces is not None)
    return Table(heads, tuple(map(_factor_row, uses)), marked=overridden) if uses else None


def rule_assumptions(calculation: Calculation) -> Iterator[Text]:
    """What the engineer must confirm against the purchased standards."""
    if assumed := tuple(dict.fromkeys(Symbol(use.symbol) for use in calculation.factors if use.assumed)):
        yield Text("assumed_factors", symbols=assumed)
    if any(rule.assumed for rule in calculation.combinations):
        yield Text("assumed_combinations")
    original = calculation.rules.set.choices.get("read_in_original")
    if any(factor.source.work != original for factor in calculation.factors):
        yield (
            Text("second_hand_standards", rules=calculation.rules.set.name) if original else Text("second_hand_factors")
        )
