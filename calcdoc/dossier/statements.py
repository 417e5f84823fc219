"""What the rules ask to have stated about a building, each with the design's answer or as open."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ..design.basis import Basis, class_key
from ..parts.basis import EARTHQUAKE
from ..parts.calculate import Calculation
from ..sheet import Cell, RemarkKind, Source, Text
from ..sheet.text import Reference


@dataclass(frozen=True)
class Statement:
    what: Text
    key: str  # as it is typed
    answer: Cell  # None if it is open
    asked_by: Source | None = None


def is_of_a_building(calculation: Calculation) -> bool:
    """False for single members, whose dossier is only a piece of a building's documentation."""
    is_described = any(remark.kind is RemarkKind.STRUCTURE for remark in calculation.site.sheet.remarks)
    return is_described or any(part.outcome.storey for part in calculation.parts)


def _fire(basis: Basis) -> Cell:
    if basis.fire is None:
        return None
    fire = basis.fire
    words = Text("named", what=fire.requirement, name=fire.source) if fire.source else Text.verbatim(fire.requirement)
    if fire.shown_in:
        return Text("statement.fire_shown", requirement=words, document=fire.shown_in)
    return Text("statement.fire_not_shown", requirement=words)


def _answers(calculation: Calculation) -> dict[str, Cell]:
    """By the names that the rule sets ask for them by."""
    basis = calculation.design.model.basis
    answers: dict[str, Cell] = {
        "working_life": Text("statement.years", number=basis.working_life) if basis.working_life else None,
        "durability": basis.durability,
        "ground": basis.ground,
        "robustness": basis.robustness,
        "fire": _fire(basis),
    }
    for part in calculation.parts:
        if part.type == EARTHQUAKE:
            verdict = Text("statement.left_out") if part.governing and part.governing.status == "pass" else None
            place = Source("here", Reference(f"part:{part.id}"))
            answers["earthquake"] = Text("named", what=verdict or Text("statement.not_left_out"), name=place)
    return answers | {f"classes.{class_key(name) or name}": value for name, value in basis.classes.items()}


def _what(key: str) -> Text:
    name = key.removeprefix("classes.")
    return Text(f"statement.{name}") if name == key or class_key(name) else Text.verbatim(name)


def statements(calculation: Calculation) -> Iterator[Statement]:
    """First what the rules ask for, and then whatever else the design states."""
    rule_set, basis = calculation.rules.set, calculation.design.model.basis
    asked = rule_set.choices.get("statements", {}) if is_of_a_building(calculation) else {}
    has_account = basis.description or any(one.kind is RemarkKind.STRUCTURE for one in calculation.site.sheet.remarks)
    in_dossier: dict[str, Cell] = {
        "premises": Text("statement.premises_are_here"),
        "description": Text("statement.see_structure") if has_account else None,
        "rules": Text(f"work.{rule_set.work}.cover"),
    }
    answers = _answers(calculation)
    for key, source in asked.items():
        answer = in_dossier[key] if key in in_dossier else answers.get(key)
        yield Statement(_what(key), f"basis.{key}", answer, Source(*source) if source else None)
    for key, answer in answers.items():
        if answer and key not in asked:
            yield Statement(_what(key), f"basis.{key}", answer)
