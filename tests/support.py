"""Short ways to write a design in a test and to read its result."""

import datetime
import html
import os
import re
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest
import yaml

import calcdoc
from calcdoc.dossier.compose import Edition, compose
from calcdoc.parts.calculate import calculate
from calcdoc.parts.design import read_design

ROOT = Path(__file__).resolve().parent.parent
INPUTS = ROOT / "inputs"
RELEASED = ROOT / "tests" / "release" / "00e2718"
EXAMPLES = sorted(path.stem for path in INPUTS.glob("*.yaml"))
WIND = {"kind": "wind", "pressure": "0.5 kN/m²"}


def digits(printed):
    """Equal to a figure as printed, to half a unit in its last digit."""
    return pytest.approx(float(printed), abs=0.5001 * 10 ** -len(printed.partition(".")[2]))


def design_text(*parts, rules="EKS", **top):
    classes = {"TEK17": {"reliability_class": 2}, "NS 3470": {}}.get(rules, {"safety_class": 2})
    data = {"rules": rules, **classes, "project": {"name": "Test"}, **top, "parts": list(parts)}
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False)


def design(*parts, files=None, **top):
    return read_design(design_text(*parts, **top), "test.yaml", files or {})


def wall(**keys):
    """The wall of the handbook's first DUROnomic example, with changes."""
    base = {"id": "W", "type": "stud_wall", "height": "4 m", "spacing": "450 mm", "stud": "GFR 70"}
    return base | {"loads": [WIND]} | keys


def ceiling(**keys):
    base = {"id": "T", "type": "ceiling", "span": "4 m", "spacing": "600 mm", "stud": "GFR 120"}
    return base | {"loads": [{"kind": "permanent", "pressure": "0.3 kN/m²"}]} | keys


class Part:
    """One part of a result: `part["stud.moment"]` is a check, `part.value("M_Ed")` a number."""

    def __init__(self, data):
        self.data = data
        self.status = data["status"]
        self.chosen = data["chosen"]
        self.checks = {check["id"]: check for check in data["checks"]}
        assert len(self.checks) == len(data["checks"]), "a check id is used twice"

    def __getitem__(self, check_id):
        return self.checks[check_id]

    def value(self, name):
        return self.data["values"][name]["value"]

    def cases(self, check_id, key="demand"):
        return {case["combination"]: case[key] for case in self[check_id]["combinations"]}


def parts_of(result):
    return {part["id"]: Part(part) for part in result.to_dict()["parts"]}


def run(part, *more, **top):
    """The result of the first part."""
    return parts_of(calcdoc.check(design(part, *more, **top)))[part["id"]]


@cache
def example_design(name):
    """An example in inputs/, or with a name such as `released house-se` one of the first release."""
    if name.startswith("released "):
        return calcdoc.load(RELEASED / f"{name.split()[1]}.yaml")
    return calcdoc.load(INPUTS / f"{name}.yaml")


calculated = cache(lambda name: calculate(example_design(name)))


@cache
def example(name):
    return parts_of(calcdoc.Result(calculated(name)))


def faults(source, files=None):
    """The faults of a design given as text, whether reading or calculating finds them."""
    with pytest.raises(calcdoc.DesignError) as raised:
        calcdoc.check(read_design(source, "test.yaml", files or {}))
    return raised.value.faults


def fault(*parts, files=None, **top):
    """The message of a design's only fault."""
    (only,) = faults(design_text(*parts, **top), files)
    return only.message


def dossier(source, language="en", detail="standard", for_print=False):
    """The HTML of a design, or of the example with this name."""
    calculation = calculated(source) if isinstance(source, str) else calculate(source)
    edition = Edition(language, detail, datetime.date(2026, 12, 20), "0" * 64, {"calcdoc": "0", "data": "0"})
    return compose(calculation, edition, for_print=for_print)


def words(page):
    """What a reader sees of a page, with plain spaces."""
    body = re.sub(r"<(style|script).*?</\1>", "", page, flags=re.DOTALL)
    body = re.sub(r"</(td|th|div|p|li|h\d|text)>|<br>|<small>", " ", body)
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", body)).split())


def command(*arguments, **options):
    call = [sys.executable, "-m", "calcdoc", *map(str, arguments)]
    return subprocess.run(call, capture_output=True, encoding="utf-8", **({"cwd": ROOT} | options))


def pdf_text(path, *options):
    return subprocess.run(["pdftotext", *options, path, "-"], capture_output=True, check=True).stdout.decode()


def needs(present, what):
    """Skip on a machine without a tool, but never in CI."""
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {what}")


def pdf_of(name, tmp_path_factory):
    """An example's PDF with its record, laid out once for all the workers of a test run."""
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base) / "dossiers"
    if not (folder / f"{name}.json").exists():
        calcdoc.build(example_design(name), folder, to="pdf,json")
    return folder / f"{name}.pdf"


# The villa stands for the larger plans in the tests that go through all that an example prints.
LIKE_THE_VILLA = ("apartments-no", "rooftop-se")
