"""Designs that have been through a word processor or a mail program."""

import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import calcdoc
from calcdoc.parts.design import read_design
from tests.design.test_reading import CLEAN
from tests.support import dossier, faults, parts_of, words


def read(text):
    return read_design(text, "test.yaml", {})


def moment(text):
    return parts_of(calcdoc.check(read(text)))["W"]["stud.moment"]["demand"]


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("- ", "– "), ("- {", "— {"), ("- id", "• id"), ("- {", "•\t{"), ("- {", "\uf0b7 {"), ("4 m", "”4 m”"),
        ("0.5 kN/m²", "“0,5 kN/m²”"), ("GFR 70", "‘GFR 70’"), ("Växjö", "«Hus: etapp 1, Växjö»"),
        ("spacing", "spa\u00adcing"), ("    stud:", "\u200e    stud:"), ("4 m", "4\u200b m"), ("4 m", "4\u2002m"),
        ("height: ", "height:\u2002"), ("stud_wall", "stud_\x1fwall"), ("GFR 70", "GFR\x1e70"), ("4 m", "4 m\x0b"),
    ],
)  # fmt: skip
def test_is_read_as_it_looks(clean, typed):
    assert moment(CLEAN.replace(clean, typed)) == 0.61425  # 0.91 · 1.5 · 0.5 · 0.45 · 4² / 8


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.integers(0, len(CLEAN) - 1), st.sampled_from("\u00ad\u200b\u200e\x1f\u2060")), max_size=5))
def test_no_invisible_mark_changes_the_result(marks):
    text = CLEAN
    for place, mark in marks:
        text = text[:place] + mark + text[place:]
    assert moment(text) == 0.61425


@settings(max_examples=200, derandomize=True, deadline=None)
@given(
    st.lists(st.tuples(st.integers(0, len(CLEAN)), st.sampled_from("–•“”’#\\|\t\x0b\x1e\u2002\u2028\n")), max_size=3)
)
def test_any_pasted_mark_gives_a_design_or_a_fault(marks):
    text = CLEAN
    for place, mark in marks:
        text = text[:place] + mark + text[place:]
    with contextlib.suppress(calcdoc.DesignError):
        assert moment(text) == 0.61425


def test_dashes_and_quotes_in_text_stay():
    notes = "    notes: |\n      – ”ett”\n      a: ”två”\n    loads:\n      – {"
    design = read(CLEAN.replace("    loads:\n      - {", notes))
    assert design.model.parts[0].notes.text == "– ”ett”\na: ”två”\n"
    assert read(CLEAN.replace("Växjö", "”Eken”")).model.project.name == "”Eken”"


def test_a_fault_after_a_pasted_dash_is_the_real_one():
    (found,) = faults(CLEAN.replace("- ", "– ").replace("4 m", "4"))
    assert (found.line, "needs a unit" in found.message) == (7, True)


def test_a_date_with_dashes_and_words_line_break():
    project = read(CLEAN.replace("Växjö", "Eken\x0b4, date: 2026–12–20, notes: a\x0bb")).model.project
    assert (project.name, str(project.date), project.notes.text) == ("Eken 4", "2026-12-20", "a  \nb")


@pytest.mark.parametrize(
    ("line", "warned"),
    [("name: Hus #2, etapp 1", True), ("name: Hus # 2", True), ("name: Hus #B", True), ("name: a\n  number: #12", True),
     ("name: Hus  # the house", False), ("name: 'Hus #2'", False), ("name: Hus#2", False)],
)  # fmt: skip
def test_a_hash_that_cuts_a_name_is_warned_of(line, warned):
    design = read(CLEAN.replace(" {name: Växjö}", f"\n  {line}"))
    messages = [one["message"] for one in calcdoc.check(design).to_dict()["warnings"]]
    assert any("# begins a comment" in message for message in messages) is warned
    assert ("# begins a comment" in words(dossier(design))) is warned


def test_a_path_in_double_quotes():
    assert "single quotes" in faults(CLEAN.replace("Växjö", r'"C:\projekt"'))[0].message


def test_a_code_fence():
    assert "remove the lines with ```" in faults(f"```yaml\n{CLEAN}```")[0].message
