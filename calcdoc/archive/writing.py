"""Writes files so that a failure leaves the earlier ones as they were."""

from __future__ import annotations

import contextlib
import os
import secrets
from collections.abc import Mapping
from pathlib import Path

from ..design.faults import CalcdocError


def _beside(path: Path, kind: str) -> Path:
    return path.with_name(f".{secrets.token_hex(6)}.{kind}")


def write_all(contents: Mapping[Path, bytes]) -> None:
    """Write every file or none, so that a PDF never sits beside the record of another build."""
    fresh = {path: _beside(path, "new") for path in contents}
    earlier: dict[Path, Path] = {}
    placed: list[Path] = []
    path = Path()
    try:
        for path, content in contents.items():
            if path.is_dir():
                raise IsADirectoryError(0, "it is a folder")
            path.parent.mkdir(parents=True, exist_ok=True)
            with fresh[path].open("wb") as file:
                file.write(content)
                os.fsync(file.fileno())
        for path in contents:
            if path.exists():
                kept = _beside(path, "old")
                kept.write_bytes(path.read_bytes())
                earlier[path] = kept
            fresh[path].replace(path)
            placed.append(path)
    except BaseException as error:
        for done in placed:
            earlier.pop(done).replace(done) if done in earlier else done.unlink()
        if not isinstance(error, OSError):
            raise
        hint = "; close it if it is open in another program" if isinstance(error, PermissionError) else ""
        raise CalcdocError(f"{path} cannot be written: {(error.strerror or str(error)).lower()}{hint}") from None
    finally:
        for leftover in (*fresh.values(), *earlier.values()):
            with contextlib.suppress(OSError):
                leftover.unlink()
