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
from .steps import recorded_steps

PACKAGE = Path(__file__).parent.parent


def digest_of(folder: Path, *patterns: str) -> str:
    """A short digest of text files, the same on every system whatever its line ends. Hidden files do not count."""
    names = {path.relative_to(folder).as_posix() for pattern in patterns for path in folder.glob(pattern)}
    digest = hashlib.sha256()
    for name in sorted(name for name in names if "/." not in f"/{name}"):
        digest.update(f"{name}\n".encode() + (folder / name).read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]


@cache
def _digests() -> dict[str, str]:
    return {
        "code": digest_of(PACKAGE, "**/*.py", "**/messages/*.yaml"),
        "data": digest_of(PACKAGE, "**/tables/*.csv", "**/rule_sets/*/*.yaml"),
    }


def versions() -> dict[str, str]:
    """The program's version, with digests of its code and of its tables and rule sets."""
    return {"calcdoc": __version__} | _digests()


def fingerprint(record: dict[str, Any]) -> str:
    """SHA-256 of the record without its fingerprint, as compact JSON with sorted keys, in ASCII."""
    content = {key: value for key, value in record.items() if key != "fingerprint"}
    return hashlib.sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def make_record(calculation: Calculation) -> dict[str, Any]:
    design = calculation.design
    record = result_data(calculation) | {
        "design": {"name": design.file_name, "text": design.document.text},
        "files": {name: base64.b64encode(data).decode("ascii") for name, data in sorted(design.files.items())},
        "steps": recorded_steps(calculation),
        "versions": versions(),
    }
    return record | {"fingerprint": fingerprint(record)}


def json_text(data: dict[str, Any], ascii_only: bool = False) -> str:
    return json.dumps(data, ensure_ascii=ascii_only, indent=1, allow_nan=False) + "\n"
