"""The public functions."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from .archive.result import result_data
from .design.faults import CalcdocError, DesignError
from .parts.calculate import Calculation, calculate
from .parts.design import Design, load_design

__all__ = ["CalcdocError", "Design", "DesignError", "Result", "build", "check", "load"]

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


def build(
    design: Design | AnyPath,
    output: AnyPath = "output",
    *,
    to: str | Iterable[str] = ("html", "pdf", "json"),
    language: str | None = None,
    detail: str = "standard",
    pdfa: str = "2u",
    previous: AnyPath | None = None,
) -> Result:
    """Check a design and write its dossier into the folder `output`, also if it does not pass.

    `previous` is the record, dossier or design of an earlier revision, whose differences are then listed.
    Raises `CalcdocError` if the design or an argument is wrong; nothing is written then.
    """
    from .dossier.pdf import Workers
    from .publish import Options, Publication

    formats = to if isinstance(to, str) else ",".join(to)
    options = Options(formats, language, detail, pdfa, Path(previous) if previous else None)
    calculation = _calculated(design)
    with Workers() as workers:
        return Result(calculation, Publication(calculation, options).write(Path(output), workers))
