"""The examples of the release 00e2718 keep their check ids, symbols and results.

The files in `00e2718/` were written by that release and are never regenerated. A result may differ only where a file
in `changes/` gives the reason: a correction in the register, or a new feature.
"""

import json
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

import pytest
import yaml

import calcdoc
from calcdoc.archive.corrections import corrections

FROZEN = Path(__file__).with_name("00e2718")
NAMES = sorted(path.stem for path in FROZEN.glob("*.yaml"))
CHANGES = {
    path.stem: yaml.safe_load(path.read_text("utf-8")) for path in Path(__file__).with_name("changes").glob("*.yaml")
}


def flattened(result):
    rows = {"status": result["status"]}
    for part in [result["site"] | {"id": "site"}, *result["parts"]]:
        name = part["id"]
        rows[f"{name}/status"] = part.get("status")
        rows |= {f"{name}/values/{key}": [value["value"], value["unit"]] for key, value in part["values"].items()}
        rows |= {f"{name}/chosen/{key}": value for key, value in part.get("chosen", {}).items()}
        for check in part.get("checks", ()):
            keys = ("status", "demand", "capacity", "utilisation", "unit", "basis")
            rows[f"{name}/checks/{check['id']}"] = [check[key] for key in keys]
    return rows


def is_same(old, new):
    if isinstance(old, list) and isinstance(new, list):
        return all(map(is_same, old, new))
    return new == (pytest.approx(old, rel=1e-9) if isinstance(old, float) else old)


@cache
def differences(name):
    """What the release gave and what is given today, wherever they differ."""
    then = json.loads((FROZEN / f"{name}.json").read_text("utf-8"))
    now = flattened(calcdoc.check(FROZEN / f"{name}.yaml").to_dict())
    return {key: (old, now.get(key)) for key, old in then.items() if not is_same(old, now.get(key))}


def is_explained(name, key):
    patterns = [pattern for change in CHANGES.values() for pattern in change["examples"].get(name, ())]
    return any(fnmatchcase(key, pattern) for pattern in patterns)


@pytest.mark.parametrize("name", NAMES)
def test_a_released_example_keeps_its_results(name):
    found = differences(name)
    assert [key for key, (_, now) in found.items() if "/checks/" in key and now is None] == []
    assert {key: change for key, change in found.items() if not is_explained(name, key)} == {}


def test_every_change_has_its_reason():
    registered = {correction.id for correction in corrections()}
    assert len(NAMES) == 24
    for name, change in CHANGES.items():
        assert name in registered or change.get("feature"), name
        assert set(change["examples"]) <= set(NAMES), name
