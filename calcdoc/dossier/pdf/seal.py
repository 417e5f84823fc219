"""A digest of what the pages show, kept in the PDF's metadata so that a later change to them is noticed."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from typing import Any

SEAL = "CalcdocPages"


def seal_of(pages: Iterable[bytes]) -> str:
    """The number of pages and the SHA-256 of their operators. Spacing does not count, as a re-save may change it."""
    digests = [hashlib.sha256(b" ".join(operators.split())).digest() for operators in pages]
    return f"{len(digests)} {hashlib.sha256(b''.join(digests)).hexdigest()}"


def _operators(pdf: Any, page: Any) -> bytes:
    stream = pdf.objects[int(page["Contents"].split()[0])]
    return b"\n".join(line if isinstance(line, bytes) else _as_written(line) for line in stream.stream)


def _as_written(line: Any) -> bytes:
    return bytes(line.data) if hasattr(line, "data") else str(line).encode()


def add_seal(pdf: Any) -> None:
    import pydyf

    pages = [pdf.objects[number] for number in pdf.pages["Kids"][::3]]
    pdf.info[SEAL] = pydyf.String(seal_of(_operators(pdf, page) for page in pages))
