"""Opens what has been archived: a record, or a dossier as PDF."""

from __future__ import annotations

import base64
import contextlib
import io
import json
import logging
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict, ValidationError

from ..design.faults import CalcdocError
from ..design.files import decode, read_bytes
from ..dossier.pdf.seal import SEAL
from ..parts.design import Design, read_design
from .record import fingerprint
from .result import FORMAT

MAX_BYTES = 500_000_000


class _Shape(BaseModel):
    """What a record must hold to be compared and recalculated. It may hold more."""

    model_config = ConfigDict(defer_build=True, allow_inf_nan=False, strict=True)


class _Value(_Shape):
    value: float
    unit: str


class _Check(_Shape):
    id: str
    status: str
    demand: float | None
    capacity: float | None
    utilisation: float | None


class _Site(_Shape):
    values: dict[str, _Value]


class _Part(_Site):
    id: str
    status: str
    chosen: dict[str, Any]
    checks: list[_Check]


class _Design(_Shape):
    name: str
    text: str


class _Record(_Shape):
    status: str
    site: _Site
    parts: list[_Part]
    design: _Design
    files: dict[str, str]
    versions: dict[str, str]
    fingerprint: str


@dataclass(frozen=True)
class Record:
    origin: str
    data: dict[str, Any]

    @property
    def is_whole(self) -> bool:
        """Whether its content still has the fingerprint that it states."""
        return bool(fingerprint(self.data) == self.data["fingerprint"])

    def whole(self) -> Record:
        """The record itself. Raises if it has been altered."""
        if not self.is_whole:
            raise CalcdocError(f"{self.origin}: the record has been altered; it does not match its fingerprint")
        return self

    @property
    def files(self) -> dict[str, bytes]:
        try:
            return {name: base64.b64decode(text, validate=True) for name, text in self.data["files"].items()}
        except ValueError:
            raise CalcdocError(f"{self.origin}: a file stored in the record is damaged") from None

    def design(self) -> Design:
        return read_design(self.data["design"]["text"], self.data["design"]["name"], self.files)


def file_bytes(path: Path) -> bytes:
    try:
        return read_bytes(path, MAX_BYTES)
    except ValueError as error:
        raise CalcdocError(f"{path}: {error}") from None


def parse_record(content: bytes, origin: str) -> Record:
    try:
        data = json.loads(decode(content))
    except (ValueError, RecursionError):
        raise CalcdocError(f"{origin}: this is not a whole JSON file, so it is not a calcdoc record") from None
    if isinstance(data, dict) and isinstance(data.get("format"), int) and data["format"] > FORMAT:
        raise CalcdocError(f"{origin}: the record has format {data['format']}; this calcdoc reads up to {FORMAT}")
    try:
        _Record.model_validate(data)
    except ValidationError as error:
        where = ".".join(map(str, error.errors()[0]["loc"])) or "its content"
        raise CalcdocError(f"{origin}: this is not a calcdoc record ({where} is missing or wrong)") from None
    return Record(origin, data)


@contextlib.contextmanager
def explained(message: str, with_cause: bool = True) -> Iterator[None]:
    """Turns the many errors and logged tracebacks that pyHanko has for damaged input into one line."""
    loggers = [logging.getLogger(name) for name in ("pyhanko", "pyhanko_certvalidator")]
    levels = [logger.level for logger in loggers]
    for logger in loggers:
        logger.setLevel(logging.CRITICAL)
    try:
        yield
    except CalcdocError:
        raise
    except Exception as error:
        cause = " ".join(str(error).split())[:200] or type(error).__name__
        raise CalcdocError(f"{message} ({cause})" if with_cause else message) from error
    finally:
        for logger, level in zip(loggers, levels, strict=True):
            logger.setLevel(level)


@dataclass(frozen=True)
class Dossier:
    """A PDF that calcdoc made."""

    path: Path
    content: bytes
    reader: Any
    fingerprint: str
    status: str
    pdfa: str
    language: str
    embedded: bytes | None  # the record inside it
    first_revision: int  # the file before anything was appended to it
    seal: str | None  # the digest of its pages
    from_first_release: bool  # which wrote no such digest

    def records(self, named: Path | None = None) -> list[Record]:
        """The record that is named, or else the one inside the PDF and the one beside it."""
        if named:
            return [parse_record(file_bytes(named), str(named))]
        found = [parse_record(self.embedded, f"the record inside {self.path.name}")] if self.embedded else []
        if (beside := self.path.with_suffix(".json")).exists():
            found.append(parse_record(file_bytes(beside), str(beside)))
        return found

    def record(self) -> Record:
        """Its own record. Raises if that is missing or altered."""
        for record in self.records():
            if record.whole().data["fingerprint"] == self.fingerprint:
                return record
        if (beside := self.path.with_suffix(".json")).exists():
            raise CalcdocError(f"{beside} is the record of another build than {self.path}")
        raise CalcdocError(f"{self.path}: its record is neither inside it nor beside it as {self.path.stem}.json")


def _embedded_record(root: Any) -> bytes | None:
    for attached in root.get("/AF", ()) and root["/AF"]:
        if str(attached.get_object()["/UF"]).endswith(".json"):
            return bytes(attached.get_object()["/EF"]["/F"].data)
    return None


def _first_revision(reader: Any, content: bytes) -> int:
    """A linearised file ("Fast Web View") is written with two cross-reference sections, which count as revisions."""
    if b"/Linearized" in content[:1024] and reader.total_revisions > 1:
        first, second = (reader.xrefs.get_startxref_for_revision(revision) for revision in (0, 1))
        if second < first:  # anything appended would lie further on
            return 1
    return 0


def open_dossier(path: Path) -> Dossier:
    from pyhanko.pdf_utils.reader import PdfFileReader

    content = file_bytes(path)
    if b"%PDF-" not in content[:1024]:
        raise CalcdocError(f"{path}: this is not a PDF file")
    if b"%%EOF" not in content[-1024:]:
        raise CalcdocError(f"{path}: the PDF is truncated or damaged; it has no proper end")
    with explained(f"{path}: the PDF is damaged and cannot be read"):
        reader = PdfFileReader(io.BytesIO(content), strict=False)
        if reader.encrypted:
            raise CalcdocError(f"{path}: this is not a calcdoc dossier; it is encrypted")
        # The file as it was first written: a later revision cannot change what the dossier is.
        first = _first_revision(reader, content)
        trailer = reader.get_historical_resolver(first).trailer_view
        info = {key: str(value.get_object()) for key, value in trailer["/Info"].items()} if "/Info" in trailer else {}
        marks = dict(re.findall(r"calcdoc-(\w+):(\w+)", info.get("/Keywords", "")))
        if not {"sha256", "status", "pdfa"} <= marks.keys():
            raise CalcdocError(f"{path}: this is not a calcdoc dossier; its metadata has no fingerprint")
        language = str(reader.root.get("/Lang", "en"))
        embedded = _embedded_record(reader.root)
    return Dossier(
        path,
        content,
        reader,
        fingerprint=marks["sha256"],
        status=marks["status"],
        pdfa=marks["pdfa"],
        language=language,
        embedded=embedded,
        first_revision=first,
        seal=info.get(f"/{SEAL}"),
        from_first_release=info.get("/Creator") == "calcdoc 0.1.0",
    )


def archived_record(path: Path) -> Record | None:
    """The unaltered record of a `.json` or `.pdf` file; None for any other file."""
    if path.suffix.lower() == ".pdf":
        return open_dossier(path).record()
    return parse_record(file_bytes(path), str(path)).whole() if path.suffix.lower() == ".json" else None
