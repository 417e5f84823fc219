"""The public functions."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from .archive.record import json_text, make_record
from .archive.result import result_data
from .archive.writing import write_all
from .design.faults import CalcdocError, DesignError, not_among
from .parts.calculate import Calculation, calculate
from .parts.design import LANGUAGES, Design, load_design

__all__ = ["CalcdocError", "Design", "DesignError", "Result", "build", "check", "load"]

FORMATS = ("html", "pdf", "json", "csv")
AnyPath = str | os.PathLike[str]


class Result:
    """The outcome of `check` or `build`. `files` are those that `build` wrote."""

    def __init__(self, calculation: Calculation, files: tuple[Path, ...] = ()) -> None:
        self._calculation = calculation
        self.files = files

    @property
    def status(self) -> str:
        """`pass`, `fail` or `unverified`."""
        return self._calculation.status.value

    @property
    def passed(self) -> bool:
        return self.status == "pass"

    def to_dict(self) -> dict[str, Any]:
        """Every part with its values and checks, as `calcdoc check --json` prints them."""
        return result_data(self._calculation)

    def __bool__(self) -> bool:
        # Without this, `if check(design):` would be true of a design that fails.
        return self.passed

    def __repr__(self) -> str:
        return f"<Result of {self._calculation.design.file_name}: {self.status}>"


def load(path: AnyPath) -> Design:
    """Read a design file. Raises `DesignError` with every fault found."""
    return load_design(Path(path))


def _calculated(design: Design | AnyPath) -> Calculation:
    return calculate(design if isinstance(design, Design) else load(design))


def check(design: Design | AnyPath) -> Result:
    """Make every check of a design, and write nothing."""
    return Result(_calculated(design))


def _one_of(word: str, allowed: Iterable[str], what: str) -> str:
    if word not in allowed:
        raise CalcdocError(not_among(word, allowed, what))
    return word


def build(
    design: Design | AnyPath,
    output: AnyPath = "output",
    *,
    to: str | Iterable[str] = ("html", "pdf", "json"),
    language: str | None = None,
    detail: str = "standard",
) -> Result:
    """Check a design and write its dossier into the folder `output`, also if it does not pass.

    Raises `CalcdocError` if the design or an argument is wrong; nothing is written then.
    """
    from .dossier.compose import DETAILS, Edition, compose
    from .dossier.pdf import print_pdf
    from .dossier.spreadsheet import schedule_files

    words = to.split(",") if isinstance(to, str) else to
    formats = [_one_of(word.strip().lower(), FORMATS, "an output format") for word in words]
    language = language and _one_of("nb" if language == "no" else language, LANGUAGES, "a language")
    _one_of(detail, DETAILS, "a level of detail")

    calculation = _calculated(design)
    source = calculation.design
    record = make_record(calculation)
    date = source.model.project.date or datetime.date.today()
    edition = Edition(language or source.language, detail, date, record["fingerprint"], record["versions"])
    makers = {
        "html": lambda: compose(calculation, edition).encode(),
        "pdf": lambda: print_pdf(compose(calculation, edition, for_print=True)),
        "json": lambda: json_text(record).encode(),
    }
    stem = Path(source.file_name).stem
    contents = {Path(output) / f"{stem}.{kind}": makers[kind]() for kind in dict.fromkeys(formats) if kind != "csv"}
    if "csv" in formats:
        tables = schedule_files(calculation, edition.language)
        contents |= {Path(output) / f"{stem}-{name.replace('_', '-')}.csv": data for name, data in tables.items()}
    design_path = Path(source.document.file)
    inputs = {path.resolve() for path in (design_path, *(design_path.parent / name for name in source.files))}
    for target in contents:
        if target.resolve() in inputs:
            raise CalcdocError(f"{target} is an input and would be overwritten; choose another output folder")
    write_all(contents)
    return Result(calculation, tuple(contents))
