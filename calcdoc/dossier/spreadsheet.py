"""The schedules as CSV for a Swedish or Norwegian Excel: semicolons, decimal commas and a byte-order mark."""

from __future__ import annotations

import csv
import io
import re

from ..parts.calculate import Calculation
from ..sheet import Cell, Table, digits
from .compose import IN_BASIS, schedules
from .language import Language
from .tables import quantity_in, shared_unit

# What Excel would run as a formula, or turn into a number, a date or a truth value.
_NOT_LEFT_AS_TEXT = re.compile(
    r"\s*[=+\-@].*|[\d\s.,:/%eE+-]*\d[\d\s.,:/%+-]*|true|false|sant|sann|falskt|usann"
    r"|\d{0,2}[ .-]?(jan|feb|mar|apr|ma[yji]|jun|jul|aug|sep|o[ck]t|nov|de[cs])[ .-]?\d{0,4}",
    re.IGNORECASE | re.DOTALL,
)


def _cell(language: Language, cell: Cell, unit: str) -> str:
    if (number := quantity_in(cell)) and number.unit.text == unit:
        return f"{digits.rounded(number, 4):f}".replace(".", ",")
    if isinstance(cell, int) or cell is None:
        return str(cell or "")
    text = language.data(cell, capital=True)
    return f"'{text}" if _NOT_LEFT_AS_TEXT.fullmatch(text) else text


def _csv(language: Language, table: Table) -> bytes:
    units = [shared_unit([row[index] for row in table.rows]) for index in range(len(table.columns))]
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";")
    heads = zip(table.columns, units, strict=True)
    writer.writerow(language.data(head, capital=True) + (f" ({unit})" if unit else "") for head, unit in heads)
    writer.writerows([_cell(language, cell, unit) for cell, unit in zip(row, units, strict=True)] for row in table.rows)
    return text.getvalue().encode("utf-8-sig")


def schedule_files(calculation: Calculation, language: str) -> dict[str, bytes]:
    """Each schedule for the drawings, by its name."""
    words = Language(language)
    return {name: _csv(words, table) for name, table in schedules(calculation).items() if name not in IN_BASIS}
