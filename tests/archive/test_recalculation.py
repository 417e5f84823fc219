"""`verify` tells apart tampering, a changed number and a changed verdict."""

import json
from pathlib import Path

import pytest

import calcdoc
from calcdoc.archive import corrections
from calcdoc.archive.reading import Record
from calcdoc.archive.recalculation import recalculation
from calcdoc.archive.record import digest_of, fingerprint, make_record
from calcdoc.parts.calculate import calculate
from tests import corrections_page
from tests.archive.support import copy, failures, findings, signed
from tests.support import command, design, wall

pytestmark = pytest.mark.xdist_group("archive")

# Built and signed by the first release. Every later version must verify it as it is: never regenerate it.
SIGNED = Path(__file__).with_name("signed-0.1.0")


def recalculated(edit, version="0.1.0"):
    """The findings for a record whose first part `edit` has changed, as if that version had calculated so."""
    record = make_record(calculate(design(wall())))
    part = record["parts"][0]
    edit(part, next(check for check in part["checks"] if check["id"] == "stud.moment"))
    if version:
        record["versions"] = {"calcdoc": version, "data": "0"}
    return recalculation(Record("test", record))


def lower_the_utilisation(_, check):
    check["utilisation"] = 0.1


def test_a_changed_number_is_a_note():
    found = recalculated(lower_the_utilisation)[0]
    assert found.holds is None and "every verdict stands: pass" in found.words
    assert found.details == ("W stud.moment: 0.1000 pass → 0.4015 pass",)


def test_a_new_check_that_passes_is_a_note():
    assert recalculated(lambda part, check: part["checks"].remove(check))[0].holds is None


@pytest.mark.parametrize(
    "edit",
    [
        lambda _, check: check.update(status="fail"),
        lambda part, _: part.update(status="unverified"),
        lambda part, _: part["chosen"].update(stud="GFR 45"),
        lambda part, check: part["checks"].append(check | {"id": "gone", "status": "unverified"}),
    ],
)
def test_a_changed_verdict_or_size_fails(edit):
    found = recalculated(edit)[0]
    assert found.holds is False and found.words.startswith("A verdict or a chosen size")


def test_other_numbers_in_the_name_of_this_very_program_are_tampering():
    (found,) = recalculated(lower_the_utilisation, version=None)
    assert found.holds is False and "tampered" in found.words


def test_the_corrections_that_apply_are_named(monkeypatch):
    register = [
        corrections.Correction(name, (version,), True, "Walls.", "Too low.", (pattern,))
        for name, version, pattern in (("a", "0.1.0", "*.moment"), ("b", "0.1.0", "*uplift*"), ("c", "0.0.9", "*"))
    ]
    monkeypatch.setattr(corrections, "corrections", lambda: register)
    assert recalculated(lower_the_utilisation)[1].details == ("a (unsafe side): Too low. Designs: Walls.",)


def test_the_page_of_corrections_is_current():
    assert corrections_page.PAGE.read_text("utf-8") == corrections_page.page(), "run python -m tests.corrections_page"


@pytest.mark.parametrize("resealed", [False, True])
def test_an_altered_record_fails_and_is_not_recalculated(pdf, resealed):
    record = json.loads(pdf.with_suffix(".json").read_text("utf-8"))
    record["parts"][0]["checks"][0]["utilisation"] = 0.1
    if resealed:
        record["fingerprint"] = fingerprint(record)
    pdf.with_suffix(".json").write_text(json.dumps(record), "utf-8")
    assert {subject: holds for subject, (holds, _) in findings(pdf).items()} == {"Pages": None, "Record": False}


def test_a_missing_record(pdf):
    pdf.with_suffix(".json").unlink()
    assert "--record" in failures(pdf)["Record"]


def test_a_record_identifies_the_code(pdf, tmp_path):
    versions = json.loads(pdf.with_suffix(".json").read_text("utf-8"))["versions"]
    assert versions["calcdoc"] == calcdoc.__version__ and len({versions["code"], versions["data"]}) == 2
    (tmp_path / "a.py").write_bytes(b"gamma = 0.91\n")
    first = digest_of(tmp_path, "**/*.py")
    (tmp_path / "a.py").write_bytes(b"gamma = 0.91\r\n")
    (tmp_path / "._a.py").write_bytes(b"\xff as macOS leaves them")
    assert digest_of(tmp_path, "**/*.py") == first
    (tmp_path / "a.py").write_bytes(b"gamma = 0.92\n")
    assert digest_of(tmp_path, "**/*.py") != first


def test_a_dossier_signed_with_the_first_release_verifies_and_restores(checker, tmp_path):
    done = command("verify", SIGNED / "wall.pdf", "--trust", SIGNED / "author.pem")
    assert done.returncode == 0, done.stdout
    assert all(f"ok     {subject}" in done.stdout for subject in ("Signature", "Trust", "Pages", "Record"))
    assert command("restore", SIGNED / "wall.pdf", "-o", tmp_path).returncode == 0
    assert (tmp_path / "wall.yaml").read_bytes() == (SIGNED / "wall.yaml").read_bytes()
    assert failures(signed(copy(SIGNED / "wall.pdf", tmp_path), checker, "checked")) == {}
