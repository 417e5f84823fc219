"""The public functions."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from .archive.comparing import compare
from .archive.record import json_text, make_record
from .archive.result import result_data
from .archive.writing import write_all
from .design.faults import CalcdocError, DesignError, not_among
from .dossier.compose import DETAILS, Edition, compose
from .dossier.glyphs import refuse_missing
from .dossier.pdf import LEVELS, Attached, print_pdf
from .dossier.spreadsheet import schedule_files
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


def record_of(path: Path) -> dict[str, Any]:
    """The record in a record file or of a dossier; of a design, the one that it gives today."""
    from .archive.reading import archived_record

    found = archived_record(path)
    return found.data if found else make_record(_calculated(path))


def _is_signed(pdf: Path) -> bool:
    try:
        return b"/ByteRange" in pdf.read_bytes()
    except OSError:  # there is none, or writing it will say why not
        return False


def _one_of(word: str, allowed: Iterable[str], what: str) -> str:
    if word not in allowed:
        raise CalcdocError(not_among(word, allowed, what))
    return word


def check_options(language: str | None, detail: str, pdfa: str = "2u", formats: Iterable[str] = ()) -> None:
    _one_of(language or "no", (*LANGUAGES, "no"), "a language")
    _one_of(detail, DETAILS, "a level of detail")
    _one_of(pdfa, LEVELS, "a PDF/A level")
    for kind in formats:
        _one_of(kind, FORMATS, "an output format")


class Issue:
    """A design, calculated and ready to be written in each of its forms."""

    def __init__(
        self,
        design: Design | AnyPath,
        language: str | None,
        detail: str,
        pdfa: str = "2u",
        previous: AnyPath | None = None,
    ) -> None:
        self.calculation = _calculated(design)
        source = self.calculation.design
        self.name = Path(source.file_name).stem
        self.record = make_record(self.calculation)
        self.edition = Edition(
            language={"no": "nb", None: source.language}.get(language) or str(language),
            detail=detail,
            date=source.model.project.date or datetime.date.today(),
            fingerprint=self.record["fingerprint"],
            versions=self.record["versions"],
            pdfa=pdfa,
            changes=compare(record_of(Path(previous)), self.record) if previous else None,
        )

    def html(self) -> str:
        return compose(self.calculation, self.edition)

    def pdf(self) -> bytes:
        html = compose(self.calculation, self.edition, for_print=True)
        refuse_missing(html, self.calculation.design.document)
        attached = Attached(f"{self.name}.json", json_text(self.record).encode(), self.edition.date)
        return print_pdf(html, self.edition.pdfa, attached)

    def files(self, kind: str) -> dict[str, bytes]:
        """The files of one format, by name."""
        if kind == "csv":
            tables = schedule_files(self.calculation, self.edition.language)
            return {f"{self.name}-{name.replace('_', '-')}.csv": data for name, data in tables.items()}
        content = self.pdf() if kind == "pdf" else (self.html() if kind == "html" else json_text(self.record)).encode()
        return {f"{self.name}.{kind}": content}


def _refuse_to_overwrite(targets: Iterable[Path], design: Design) -> None:
    origin = Path(design.document.file)
    inputs = {path.resolve() for path in (origin, *(origin.parent / name for name in design.files))}
    for target in targets:
        if target.resolve() in inputs:
            raise CalcdocError(f"{target} is an input and would be overwritten; choose another output folder")
        if target.suffix in (".pdf", ".json") and _is_signed(signed := target.with_suffix(".pdf")):
            raise CalcdocError(f"{signed} is signed and is not overwritten; move it with its record, or use -o")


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
    formats = dict.fromkeys(word.strip().lower() for word in (to.split(",") if isinstance(to, str) else to))
    check_options(language, detail, pdfa.lower(), formats)
    issue = Issue(design, language, detail, pdfa.lower(), previous)
    contents = {Path(output) / name: data for kind in formats for name, data in issue.files(kind).items()}
    _refuse_to_overwrite(contents, issue.calculation.design)
    write_all(contents)
    return Result(issue.calculation, tuple(contents))
