"""Writes files so that a failure leaves the earlier ones as they were, and two writers never mix theirs."""

from __future__ import annotations

import contextlib
import os
import secrets
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path

from ..design.faults import CalcdocError

_PATIENCE = 30  # seconds to wait for another writer on Windows

if sys.platform == "win32":

    def _lock(folder: Path) -> int:
        """Windows deletes this file when it is closed, also if the process dies."""
        deadline = time.monotonic() + _PATIENCE
        while True:
            try:
                return os.open(folder / ".calcdoc.lock", os.O_CREAT | os.O_EXCL | os.O_TEMPORARY)
            except (FileExistsError, PermissionError):
                if time.monotonic() > deadline:
                    raise
                time.sleep(0.05)

else:
    import fcntl

    def _lock(folder: Path) -> int:
        handle = os.open(folder, os.O_RDONLY)
        with contextlib.suppress(OSError):  # some network drives have no locks
            fcntl.flock(handle, fcntl.LOCK_EX)
        return handle


@contextlib.contextmanager
def _locked(folders: Iterable[Path]) -> Iterator[None]:
    with contextlib.ExitStack() as locks:
        for folder in sorted({folder.resolve() for folder in folders}):
            with _explained(folder):
                locks.callback(os.close, _lock(folder))
        yield


@contextlib.contextmanager
def _explained(path: Path, if_denied: str = "") -> Iterator[None]:
    try:
        yield
    except OSError as error:
        hint = if_denied if isinstance(error, PermissionError) else ""
        raise CalcdocError(f"{path} cannot be written: {(error.strerror or str(error)).lower()}{hint}") from None


def _beside(path: Path, kind: str) -> Path:
    return path.with_name(f".{secrets.token_hex(6)}.{kind}")


def _put_back(changed: list[Path], earlier: dict[Path, Path]) -> None:
    """Undo the changes. An earlier file that cannot be put back is kept under a visible name, and reported."""
    stuck = []
    for path in changed:
        copy = earlier.pop(path, None)
        try:
            if copy:
                copy.replace(path)
            else:
                path.unlink(missing_ok=True)
        except OSError:
            stuck.append(f"{path} is new and could not be taken back")
            if copy:
                with contextlib.suppress(OSError):
                    copy = copy.rename(path.with_name(f"{path.stem}-earlier{copy.stem}{path.suffix}"))
                stuck[-1] += f"; the earlier one is {copy}"
    if stuck:
        advice = "The files do not belong together. Close the programs that hold them, and run this again."
        raise CalcdocError("\n".join([*stuck, advice])) from None


def _swap(fresh: Mapping[Path, Path], outdated: Iterable[Path]) -> None:
    """Move the fresh files into place and remove the outdated ones."""
    targets = [*outdated, *fresh]
    earlier = {path: _beside(path, "old") for path in targets if path.exists()}
    changed: list[Path] = []
    in_use = "; close it if it is open in another program"
    try:
        for path, copy in earlier.items():
            with _explained(path, in_use):
                copy.write_bytes(path.read_bytes())
        for path in targets:
            with _explained(path, in_use):
                if path in fresh:
                    fresh[path].replace(path)
                else:
                    path.unlink(missing_ok=True)
                changed.append(path)
    except BaseException:
        _put_back(changed, earlier)
        raise
    finally:
        _remove(earlier.values())


def _remove(paths: Iterable[Path]) -> None:
    for path in paths:
        with contextlib.suppress(OSError):
            path.unlink()


def write_all(
    contents: Mapping[Path, bytes], outdated: Iterable[Path] = (), last_check: Callable[[], None] | None = None
) -> None:
    """Write every file and remove the `outdated` ones beside them, or change nothing.

    `last_check` runs when no other calcdoc can write to these folders any more, and may raise to call it off.
    """
    fresh = {path: _beside(path, "new") for path in contents}
    try:
        for path, content in contents.items():
            with _explained(path, "; you may not write in its folder, so choose another"):
                if path.is_dir():
                    raise IsADirectoryError(0, "it is a folder")
                path.parent.mkdir(parents=True, exist_ok=True)
                with fresh[path].open("wb") as file:
                    file.write(content)
                    file.flush()
                    os.fsync(file.fileno())
        with _locked(path.parent for path in contents):
            if last_check:
                last_check()
            _swap(fresh, outdated)
    finally:
        _remove(fresh.values())
