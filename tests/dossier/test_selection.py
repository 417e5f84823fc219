"""Every kind of check is worked once, where it governs, and can be followed from the tables."""

import re

import pytest

from calcdoc.dossier.chapters import chapters
from calcdoc.dossier.selection import Selection
from calcdoc.parts.calculate import calculate
from calcdoc.sheet import Check, Source, Table, Value
from calcdoc.sheet.text import Reference
from tests import calculator
from tests.support import calculated, design, dossier, wall, words

FLAGSHIPS = ("released house-se", "released apartments-no")


def timber(mark, wind, axial, **keys):
    loads = [{"kind": "wind", "pressure": f"{wind} kN/m²"}, {"kind": "permanent", "axial": f"{axial} kN/m"}]
    return wall(id=mark, stud="45x145 C24", height="2.5 m", spacing="600 mm", loads=loads, **keys)


def printed(calculation, detail="standard"):
    return chapters(calculation, Selection(calculation.parts), detail, 3)


def worked(source, detail="standard"):
    """The checks that are printed with their steps, as (part, check id)."""
    calculation = calculate(source)
    owners = {check: part.id for part in calculation.parts for check in part.sheet.checks}
    entries = [entry for chapter in printed(calculation, detail) for entry in chapter.entries]
    return [(owners[entry], entry.id) for entry in entries if entry in owners]


def test_each_check_is_worked_for_the_wall_where_it_governs():
    # The studs are alike, so the wind decides bending and the weight decides the axial checks.
    found = worked(design(timber("windy", 1.2, 2), timber("mild", 0.4, 5), timber("heavy", 0.3, 30)))
    by_check = {check: part for part, check in found}
    assert len(by_check) == len(found)
    assert {by_check[f"stud.{name}"] for name in ("moment", "shear", "deflection")} == {"windy"}
    assert {by_check[f"stud.{name}"] for name in ("axial", "sill_bearing")} == {"heavy"}
    assert "mild" not in by_check.values()


def test_of_equal_walls_one_is_worked_and_all_have_a_row():
    source = design(*(timber(f"W{number}", 0.8, 10) for number in range(1, 13)))
    assert {part for part, _ in worked(source)} == {"W1"}
    assert len({part for part, _ in worked(source, "full")}) == 12
    page = dossier(source)
    assert page.count('<section id="chapter-') == 1
    assert all(f"<td>W{number}</td>" in page for number in range(1, 13))


def test_another_product_has_its_own_turn():
    found = worked(design(timber("T", 1.2, 2), wall(id="S")))
    assert {("T", "stud.moment"), ("S", "stud.moment")} <= set(found)


def test_every_failure_is_worked():
    # M = 0,91·1,5·w·0,6·2,5²/8 = 0,64·w kNm against 0,9·24·45·145²/6/1,3 = 2,6 kNm, which w = 5 and 6 exceed.
    found = worked(design(timber("bad", 5, 1), timber("worse", 6, 1), timber("good", 1, 1)))
    assert [part for part, check in found if check == "stud.moment"] == ["bad", "worse"]


def test_a_wall_that_is_not_worked_keeps_its_notes():
    assert "Built in March" in words(dossier(design(timber("A", 1, 9), timber("B", 0.5, 1, notes="Built in March"))))


def cells(table):
    for row in table.rows:
        for cell in row:
            yield from cell if isinstance(cell, tuple) else [cell]


@pytest.mark.parametrize("name", (*FLAGSHIPS, "beams-no", "thermonomic-facade", "bracing-house-no"))
def test_every_value_that_a_worked_step_uses_is_on_the_page(name):
    """As a line, in a table, among the factors, or as a result with the section that works it out."""
    for chapter in printed(calculated(name)):
        if chapter.parts[0].outcome.group:
            tabled = [cell for entry in chapter.entries if isinstance(entry, Table) for cell in cells(entry)]
            shown = {(one.name, one.known) for one in (*chapter.entries, *tabled) if isinstance(one, Value)}
            written = {entry for part in chapter.parts for entry in _all_entries(part.sheet.entries)}
            for entry in chapter.entries:
                step = entry.criterion if isinstance(entry, Check) else entry
                for value in step.operands if isinstance(step, Value) and step.formula else ():
                    assert value.brief or value not in written or (value.name, value.known) in shown, value.name


def _all_entries(entries):
    for entry in entries:
        yield from _all_entries(entry.entries) if hasattr(entry, "entries") else [entry]


@pytest.mark.parametrize("name", FLAGSHIPS)
def test_each_figure_in_the_summary_leads_to_its_working(name):
    page = dossier(name)
    table = page.split('<table class="summary">')[1].split("</table>")[0]
    rows = re.findall(r'<td class="r">(\d+\s%)</td>.*?class="page" href="#([^"]+)"', table, re.DOTALL)
    assert len(rows) >= 4
    for percent, target in rows:
        assert percent in page.split(f'id="{target}"')[1].split("</p>")[0]
    ids = re.findall(r' id="([^"]+)"', page)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(ids)


@pytest.mark.parametrize("name", FLAGSHIPS)
def test_the_abridged_lines_recompute_and_no_self_test_is_printed(name):
    page = dossier(name)
    lines = calculator.substitutions(page)
    assert len(lines) > 150
    assert [line for line in lines if not calculator.agrees(*line)] == []
    assert not re.search(r"0\.001 kN|floor\(|ceil\(|\bif\(|min\(max\(|screws at 300", words(page))
    assert 'class="listing' not in page


@pytest.mark.parametrize("name", FLAGSHIPS)
def test_a_length_has_one_symbol_in_the_bracing_chapter(name):
    (chapter,) = (one for one in printed(calculated(name)) if one.parts[0].outcome.group == "bracing")
    for symbol in "hbL":
        meanings = {one.description for one in chapter.entries if isinstance(one, Value) and one.symbol == symbol}
        assert len(meanings) <= 1, symbol


def test_a_resistance_that_stands_earlier_is_cited():
    source = design(timber("windy", 1.2, 2), timber("heavy", 0.3, 30))
    (chapter,) = printed(calculate(source))
    first, second = (entry for entry in chapter.entries if isinstance(entry, Value) and entry.name == "M_Rk")
    assert first.formula and not second.formula and first.known == second.known
    assert isinstance(second.source, Source) and isinstance(second.source.where, Reference)


def test_an_unverified_check_does_not_hide_the_highest_utilisation():
    page = dossier("bracing-example-2a-building")
    assert "Shear walls, highest utilisation" in words(page.split('<table class="summary">')[1].split("</table>")[0])
    ids = re.findall(r' id="([^"]+)"', page)
    assert len(ids) == len(set(ids))
