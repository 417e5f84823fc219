"""The engineer's own table of resistances, as CSV saved from a spreadsheet.

    profile;span (m);braced;M_Rd (kNm);V_Rd (kN);N_Rd (kN);N_Rd eccentric (kN);zeta
    THR 120/1,0;2,5;both;1,80;1,95;20,1;14,2;0,190

Any rows above the heads are passed over. Only `profile` and one value are required.
"""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ...design.faults import not_among
from ...design.fields import fold, read_measure
from ...design.files import Folder, decode
from ...sheet import Basis, Datum, Quantity, Source
from ..profiles import Profile
from ..steel import ZETA_UNIT
from ..systems import profile_key

MAX_ROWS = 20_000
_RANGES = {
    "span": ("0.2 m", "30 m"),
    "M_Rd": ("0.01 kNm", "200 kNm"),
    "V_Rd": ("0.01 kN", "500 kN"),
    "N_Rd": ("0.01 kN", "900 kN"),
    "N_Rd eccentric": ("0.01 kN", "900 kN"),
    "zeta": (f"0.001 {ZETA_UNIT}", f"100 {ZETA_UNIT}"),
}
_HEADS = {fold(name): name for name in ("profile", "braced", *_RANGES)}
_HEADS |= {"profil": "profile", "spännvidd": "span", "spennvidde": "span", "l": "span", "ζ": "zeta"}
_HEADS |= {
    "stagning": "braced",
    "avstivning": "braced",
    "nrdexcentrisk": "N_Rd eccentric",
    "nrdeksentrisk": "N_Rd eccentric",
}
_HEADS |= dict.fromkeys(("remark", "remarks", "note", "comment", "anmärkning", "merknad", "kommentar"), "remark")
_UNITS = {unit.casefold(): unit for unit in ("m", "mm", "N", "kN", "Nm", "kNm", "-", "")}
_BRACED = dict.fromkeys(("", "both", "båda", "begge", "2"), True) | dict.fromkeys(
    ("one", "en", "én", "ena", "1"), False
)

Key = tuple[str, str, bool]  # profile, column, both flanges braced


@dataclass(frozen=True, eq=False)
class OwnTable:
    name: str
    profiles: frozenset[str]
    values: Mapping[Key, Mapping[Quantity | None, Quantity]]  # by span; None is any span

    def by_span(self, profile: Profile, column: str, both_flanges: bool) -> Mapping[Quantity | None, Quantity]:
        return self.values.get((profile_key(profile.name), column, both_flanges or column == "V_Rd"), {})

    def datum(self, profile: Profile, column: str, span: Quantity, both_flanges: bool, source: str) -> Datum | None:
        """The value at the span, or the worse of its two neighbours, since the curve's shape is not known."""
        by_span = self.by_span(profile, column, both_flanges)
        cited = Source.user(f"{source} ({self.name})")
        if exact := by_span.get(span) or by_span.get(None):
            return Datum.known(exact, cited, Basis.SUPPLIED)
        spans = sorted(length for length in by_span if length)
        if not spans or not spans[0] < span < spans[-1]:
            return None
        first, second = max(s for s in spans if s < span), min(s for s in spans if s > span)
        symbol = column.partition("_")[0]
        points = {"L_1": first, f"{symbol}_1": by_span[first], "L_2": second, f"{symbol}_2": by_span[second]}
        formula = f"{'max' if column == 'zeta' else 'min'}({symbol}_1; {symbol}_2)"
        return Datum(by_span[first].unit.text, cited, Basis.SUPPLIED, formula=formula, points=points)


def _head(cell: str) -> tuple[str | None, str]:
    """A column's name and unit, from `M_Rd (kNm)` or `L [mm]`."""
    found = re.fullmatch(r"(.*?)\s*(?:[(\[](.*)[)\]])?", cell.strip(), re.DOTALL)
    assert found is not None
    unit = (found[2] or "").strip()
    return _HEADS.get(fold(found[1]).replace(".", "")), _UNITS.get(unit.casefold(), unit)


def _rows(text: str) -> Iterator[tuple[int, list[str]]]:
    """The heads and what follows them, with line numbers. The separator is the one that finds the heads."""
    for separator in ";\t,":
        reader = csv.reader(io.StringIO(text), delimiter=separator)
        for row in reader:
            names = [_head(cell)[0] for cell in row]
            if "profile" in names and any(name in _RANGES for name in names):
                yield reader.line_num, row
                yield from ((reader.line_num, row) for row in reader if any(cell.strip() for cell in row))
                return
    raise ValueError(f"no row of column heads was found; it needs 'profile' and some of {', '.join(_RANGES)}")


def _columns(row: list[str]) -> list[tuple[str | None, str]]:
    columns = [_head(cell) for cell in row]
    for cell, (name, _) in zip(row, columns, strict=True):
        if cell.strip() and name is None:
            raise ValueError(not_among(cell.strip(), ("profile", "braced", *_RANGES, "remark"), "a known column"))
        if name and [other for other, _ in columns].count(name) > 1:
            raise ValueError(f"the column '{name}' stands twice")
    return columns


def _read_row(
    columns: list[tuple[str | None, str]], row: list[str], values: dict[Key, dict[Quantity | None, Quantity]]
) -> None:
    if any(cell.strip() for index, cell in enumerate(row) if index >= len(columns) or not columns[index][0]):
        raise ValueError("a cell has no column head; with decimal commas, separate the cells with semicolons")
    cells = {name: (cell.strip(), unit) for (name, unit), cell in zip(columns, row, strict=False) if name}
    numbers = {}
    for name, (cell, unit) in cells.items():
        if name in _RANGES and cell not in ("", "-", "–"):
            default = _RANGES[name][0].partition(" ")[2]
            bare = not re.search("[A-Za-z]", re.sub(r"\d[eE][-+]?\d", "", cell))
            numbers[name] = read_measure(f"{cell} {unit.strip('-') or default}" if bare else cell, *_RANGES[name])
    profile, braced = cells.get("profile", ("", ""))[0], fold(cells.get("braced", ("", ""))[0])
    if numbers and not profile:
        raise ValueError("the row has values but no profile")
    if braced not in _BRACED:
        raise ValueError(not_among(braced, ("both", "one"), "a number of braced flanges"))
    span = numbers.pop("span", None)
    for name, value in numbers.items():
        if span is None and name != "V_Rd":
            raise ValueError(f"{name} of a slotted profile depends on the span; give the row one")
        by_span = values.setdefault((profile_key(profile), name, _BRACED[braced] or name == "V_Rd"), {})
        if by_span.setdefault(span, value) != value:
            raise ValueError(f"{name} of {profile} is already given as {by_span[span]} for this span")


def read_own_table(written: str, folder: Folder) -> OwnTable:
    name, data = folder.read(written)
    values: dict[Key, dict[Quantity | None, Quantity]] = {}
    columns, line = None, 0
    try:
        if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            raise ValueError("this is a workbook; save the sheet as CSV")
        for line, row in _rows(decode(data)):
            if line > MAX_ROWS:
                raise ValueError(f"the table is longer than the limit of {MAX_ROWS} rows")
            if columns is None:
                columns = _columns(row)
            elif not values and all(cell.strip("()[] ").casefold() in _UNITS for cell in row):  # a row of units
                units = [_UNITS[cell.strip("()[] ").casefold()] for cell in row] + [""] * len(columns)
                columns = [(name, unit or below) for (name, unit), below in zip(columns, units, strict=False)]
            else:
                _read_row(columns, row, values)
    except UnicodeDecodeError:
        raise ValueError(f"{name} is not a text file; save the sheet as CSV") from None
    except (ValueError, csv.Error) as error:
        place = f"{name}:{line}" if line else name
        raise ValueError(f"{place}: {error}") from None
    if not values:
        raise ValueError(f"{name} has column heads but no values")
    return OwnTable(name, frozenset(key[0] for key in values), values)
