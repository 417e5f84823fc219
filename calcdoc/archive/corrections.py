"""The register of corrections: results that a release got wrong. Each is a file in `register/`."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

import yaml

REGISTER = Path(__file__).with_name("register")


@dataclass(frozen=True)
class Correction:
    id: str
    versions: tuple[str, ...]  # the releases that have the error
    unsafe: bool  # whether it could give a pass that was not due
    designs: str  # which designs it concerns
    error: str  # what was wrong
    checks: tuple[str, ...]  # patterns for the ids of the checks that it can change or add, such as *.uplift


@cache
def corrections() -> tuple[Correction, ...]:
    """Every correction, those on the unsafe side first."""
    found = []
    for path in sorted(REGISTER.glob("[!.]*.yaml")):
        entry = yaml.safe_load(path.read_text("utf-8"))
        versions, checks = tuple(entry["versions"]), tuple(entry["checks"])
        found.append(Correction(path.stem, versions, entry["unsafe"], entry["designs"], entry["error"], checks))
    return tuple(sorted(found, key=lambda correction: not correction.unsafe))


def corrections_of(version: str, check_ids: Collection[str]) -> list[Correction]:
    """The corrections since a release that concern any of these checks."""
    return [
        correction
        for correction in corrections()
        if version in correction.versions
        and any(fnmatchcase(check_id, pattern) for check_id in check_ids for pattern in correction.checks)
    ]
