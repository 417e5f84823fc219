"""Writes a design and its files back out of a record."""

from __future__ import annotations

from pathlib import Path

from ..design.faults import CalcdocError
from ..design.files import Folder
from .reading import Record
from .writing import write_all


def restore(record: Record, folder: Path) -> list[Path]:
    """Nothing is written outside the folder, and no other file is overwritten."""
    stored = record.files | {record.data["design"]["name"]: record.data["design"]["text"].encode()}
    contents = {}
    for name in stored:
        try:
            Folder(stored).read(name)
        except ValueError as error:
            raise CalcdocError(f"{record.origin}: {error}") from None
        target = folder / name
        if not target.resolve().is_relative_to(folder.resolve()):
            raise CalcdocError(f"{target} leads out of {folder}")
        if target.exists() and not (target.is_file() and target.read_bytes() == stored[name]):
            raise CalcdocError(f"{target} exists and differs; choose another folder with --output")
        contents[target] = stored[name]
    write_all(contents)
    return list(contents)
