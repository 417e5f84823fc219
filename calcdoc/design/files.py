"""Reads and decodes a design file and the files that it refers to."""

from __future__ import annotations

import codecs
import re
import unicodedata
from collections.abc import Mapping
from pathlib import Path, PurePosixPath

MAX_FILE_BYTES = 20_000_000
_UTF8_IN_USE = re.compile(rb"\A\xef\xbb\xbf|\xc3[\x84-\xb8]|\xc2[\xb0\xb2\xb3]")  # the mark, Å to ø, or ° ² ³


def decode(data: bytes) -> str:
    """Text as editors and spreadsheets save it: UTF-8, UTF-16 or Windows-1252, with any line ends."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        text = data.decode("utf-32")
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = data.decode("utf-16")
    elif len(data) > 3 and 0 in data[:2] and 0 in data[2:4]:
        text = data.decode("utf-16-be" if data[0] == 0 else "utf-16-le")
    else:
        try:
            text = data.decode("utf-8-sig")
        except UnicodeDecodeError as error:
            if _UTF8_IN_USE.search(data):  # as Windows-1252 it would be garbled without a word
                line = error.object.count(b"\n", 0, error.start) + 1
                raise ValueError(f"is UTF-8 but for a character on line {line}; type that line again") from None
            text = data.decode("cp1252")
    return unicodedata.normalize("NFC", text.lstrip("\ufeff")).replace("\r\n", "\n").replace("\r", "\n")


def read_bytes(path: Path, limit: int) -> bytes:
    """Read a file, or raise ValueError with the reason in plain words."""
    try:
        if path.exists() and not path.is_file():
            raise ValueError("is a folder or a device, not a file")
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise ValueError(f"cannot be read: {(error.strerror or str(error)).lower()}") from None
    if len(data) > limit:
        raise ValueError(f"is larger than the limit of {limit // 1_000_000} MB")
    return data


class Folder:
    """The files that a design may use: those in or below its own folder, or those stored with it."""

    def __init__(self, origin: Path | Mapping[str, bytes]) -> None:
        self._origin = origin
        self.used: dict[str, bytes] = {}

    def read(self, written: str) -> tuple[str, bytes]:
        """The file's name in one spelling, and its content."""
        relative = PurePosixPath(written.replace("\\", "/"))
        outside = ValueError(f"'{written}' must be a file in the design's own folder, or in a folder below it")
        if relative.is_absolute() or ".." in relative.parts or ":" in written:
            raise outside
        name = str(relative)
        if name not in self.used:
            if isinstance(self._origin, Path):
                path = (self._origin / name).resolve()
                if not path.is_relative_to(self._origin.resolve()):
                    raise outside
                try:
                    self.used[name] = read_bytes(path, MAX_FILE_BYTES)
                except ValueError as error:
                    raise ValueError(f"'{written}' {error}") from None
            elif name in self._origin:
                self.used[name] = self._origin[name]
            else:
                raise ValueError(f"'{written}' is not among the files stored with the design")
        return name, self.used[name]
