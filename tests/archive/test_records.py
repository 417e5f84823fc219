import json
from pathlib import Path

import pytest

import calcdoc
from calcdoc.archive.comparing import changed_results
from calcdoc.archive.corrections import corrections_of
from calcdoc.archive.reading import archived_record, parse_record
from calcdoc.archive.record import fingerprint
from calcdoc.archive.restore import restore
from tests.support import ceiling, command, design, design_text, fault, wall, words

# Written by the first release. Every later version must open them as they are: never regenerate them.
FORMAT_1 = Path(__file__).with_name("format1")


def test_the_design_of_format_1_gives_its_recorded_results_but_for_the_corrections():
    record = archived_record(FORMAT_1 / "design.json")
    today = calcdoc.check(record.design()).to_dict()
    assert today == calcdoc.check(FORMAT_1 / "design.yaml").to_dict()
    assert [part["id"] for part in today["parts"]] == [part["id"] for part in record.data["parts"]]
    checks = [change for change in changed_results(record.data, today) if change.kind == "check" and change.part]
    assert [change for change in checks if change.new is None] == []
    assert [change for change in checks if change.old and not corrections_of("0.1.0", [change.what])] == []
    for then, now in zip(record.data["parts"], today["parts"], strict=True):
        if not any(change.part == then["id"] for change in checks):
            assert then["values"].keys() <= now["values"].keys() and then["status"] == now["status"]


def test_the_record_of_format_1_is_restored_whole(tmp_path):
    for restored in restore(archived_record(FORMAT_1 / "design.json"), tmp_path):
        assert restored.read_bytes() == (FORMAT_1 / restored.name).read_bytes()
    assert {path.name for path in tmp_path.iterdir()} == {"design.yaml", "table.csv", "sketch.svg"}


def test_restoring_overwrites_nothing_and_stays_in_its_folder(tmp_path):
    record = archived_record(FORMAT_1 / "design.json")
    (tmp_path / "design.yaml").write_text("mine")
    with pytest.raises(calcdoc.CalcdocError, match="exists and differs"):
        restore(record, tmp_path)
    record.data["files"]["../outside.csv"] = ""
    with pytest.raises(calcdoc.CalcdocError, match="own folder"):
        restore(record, tmp_path / "inner")
    assert [path.name for path in tmp_path.iterdir()] == ["design.yaml"]


@pytest.mark.parametrize(
    ("content", "message"),
    [(b"{", "not a whole JSON"), (b"[]", "not a calcdoc record"), (b'{"format": 2}', "format 2")],
)
def test_not_a_record(content, message):
    with pytest.raises(calcdoc.CalcdocError, match=message):
        parse_record(content, "x")


def test_the_fingerprint_does_not_depend_on_how_the_json_is_laid_out():
    record = json.loads((FORMAT_1 / "design.json").read_text("utf-8"))
    assert fingerprint(json.loads(json.dumps(record, indent=7, sort_keys=True))) == record["fingerprint"]


@pytest.fixture
def revisions(tmp_path):
    first = design(wall(), ceiling(), wall(id="Old"), project={"name": "x", "revision": "A"})
    second = design_text(
        wall(height="4,5 m"), ceiling(span="4000 mm"), wall(id="New"), project={"name": "x", "revision": "B"}
    )
    (tmp_path / "b.yaml").write_text(second, "utf-8")
    return calcdoc.build(first, tmp_path, to="json").files[0], tmp_path / "b.yaml"


def test_diff(revisions):
    lines = command("diff", *revisions).stdout.splitlines()
    # 2,98 · 0,225 · 0,1 · 4,5⁴ = 27,49 mm against 22,5
    expected = ["  W height: 4 m → 4,5 m", "  W stud.deflection: 0.8755 pass → 1.2220 fail", "  Old: removed (pass)"]
    assert set(expected) <= set(lines) and not any(line.startswith("  T") for line in lines)
    assert command("diff", revisions[0], revisions[0]).stdout.startswith("No differences")


def test_a_dossier_lists_and_marks_its_changes(revisions, tmp_path):
    (page,) = calcdoc.build(revisions[1], tmp_path, to="html", language="en", previous=revisions[0]).files
    text = words(page.read_text("utf-8"))
    assert "Changes since revision A" in text and "88 %, OK 122 %, NOT OK" in text
    assert "Stud walls Changed" in text and "New The part is new" in text and "ceiling Changed" not in text


def test_one_person_is_not_author_and_checker():
    assert "both author and checker" in fault(wall(), project={"name": "x", "prepared_by": "A B", "checked_by": "a b"})
