"""The loads that a stud wall names instead of typing: those of a stairwell, and of people leaning on it."""

from __future__ import annotations

import re
from typing import Annotated

from ...actions.loads import Action, MemberLoad
from ...actions.rule_set import rule_set
from ...actions.rules import Rules
from ...catalogue import table
from ...design.faults import InputError, not_among
from ...design.fields import Reads, fold, read_measure
from ...design.site import CATEGORIES
from ...sheet import Quantity, RemarkKind, Sheet, Source, Text, quantity


def _stairwell(text: str) -> int:
    """0 is no stairwell, -1 one with the building's number of storeys."""
    words = {"true": -1, "yes": -1, "false": 0, "no": 0}
    if fold(text) not in words and not re.fullmatch("[1-9][0-9]?", text.strip()):
        raise ValueError(f"'{text}' is neither true nor a number of storeys")
    return words[fold(text)] if fold(text) in words else int(text)


def _partition(text: str) -> tuple[str, Quantity | None]:
    """A category, a line load, or both: `C3`, `0,5 kN/m`, `B 0,5 kN/m`."""
    found = re.fullmatch(r"([A-Za-z]\d?\b)?[ ,]*(.*)", text.strip(), re.DOTALL)
    assert found is not None
    category = (found[1] or "A").upper()
    if category not in CATEGORIES or not text.strip():
        raise ValueError(not_among(category, CATEGORIES, "a category of imposed load"))
    return category, read_measure(found[2], "0 kN/m", "20 kN/m") if found[2] else None


Stairwell = Annotated[int, Reads(_stairwell, {"type": ["boolean", "integer"]})]
Partition = Annotated[
    tuple[str, Quantity | None], Reads(_partition, {"type": "string", "examples": ["A", "B 0,5 kN/m"]})
]


def stairwell_load(sheet: Sheet, storeys: int, own_rules: Rules) -> MemberLoad:
    """The Swedish minimum for the walls of a stairwell that is the only way out."""
    rules = own_rules.set
    source = rules.source("stairwell_source") or rule_set("EKS").source("stairwell_source")
    pressure = sheet.given("A_st", "4 kN/m²" if storeys <= 8 else "6 kN/m²", Text("stairwell", storeys=storeys), source)
    sheet.remark(RemarkKind.ASSUMPTION, "stairwell.no_gas")
    if "stairwell_source" not in rules.choices:
        sheet.remark(RemarkKind.METHOD, "stairwell.borrowed")
    return MemberLoad(Action("accidental", "st"), pressure)


def partition_load(sheet: Sheet, category: str, given: Quantity | None, rules: Rules) -> MemberLoad:
    choices = rules.set.choices
    if given is None and "partition_table" not in choices:
        raise InputError(
            f"the line loads of {rules.set.name} are not known; write it as '{category} 0,5 kN/m'", "partition"
        )
    action = Action("imposed", "p", category=category[0])
    description = Text("partition", category=category)
    if given:
        line = sheet.given("f_p", given, description, Source("design_file"))
    else:
        loads = table(choices["partition_table"])
        line = sheet.given("f_p", loads.value("line", category=category), description, loads.source)
        sheet.remark(RemarkKind.METHOD, *choices.get("partition_notes", ()))
    position = sheet.let("a_p", "min(1.2 m; L / 2)", "m", Text("applied.position", load=action.title))
    sheet.remark(RemarkKind.METHOD, "partition.height")
    return MemberLoad(action, concentrated=line, position=position, bearing=quantity("30 mm"))
