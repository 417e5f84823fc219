"""The record: the result together with all that is needed to calculate it again."""

from __future__ import annotations

import base64
import hashlib
import json
from functools import cache
from pathlib import Path
from typing import Any

from .. import __version__
from ..parts.calculate import Calculation
from .result import result_data


@cache
def data_version() -> str:
    """A digest of the product tables and the rule sets, which changes whenever a figure in them does."""
    digest = hashlib.sha256()
    package = Path(__file__).parent.parent
    for file in sorted([*package.glob("**/tables/[!.]*.csv"), *package.glob("**/rule_sets/*/[!.]*.yaml")]):
        digest.update(f"{file.name}\n{file.read_text('utf-8')}".encode())
    return digest.hexdigest()[:12]


def versions() -> dict[str, str]:
    return {"calcdoc": __version__, "data": data_version()}


def fingerprint(record: dict[str, Any]) -> str:
    """SHA-256 of the record without its fingerprint, as compact JSON with sorted keys, in ASCII."""
    content = {key: value for key, value in record.items() if key != "fingerprint"}
    return hashlib.sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def make_record(calculation: Calculation) -> dict[str, Any]:
    design = calculation.design
    record = result_data(calculation) | {
        "design": {"name": design.file_name, "text": design.document.text},
        "files": {name: base64.b64encode(data).decode("ascii") for name, data in sorted(design.files.items())},
        "versions": versions(),
    }
    return record | {"fingerprint": fingerprint(record)}


def json_text(data: dict[str, Any], ascii_only: bool = False) -> str:
    return json.dumps(data, ensure_ascii=ascii_only, indent=1, allow_nan=False) + "\n"
