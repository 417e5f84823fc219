"""Builds one design on several cores, or several designs on one core each."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..design.faults import CalcdocError
from ..dossier.pdf.helpers import Helpers, cores
from .terminal import print_verdict, progress

if TYPE_CHECKING:
    from ..publish import Options

_EXIT = {"pass": 0, "fail": 1, "unverified": 1, "not built": 2}


@dataclass(frozen=True)
class Built:
    """A result with the files written, or else the faults."""

    result: dict[str, Any] | None
    written: tuple[Path, ...] = ()
    faults: str = ""


def _build(file: Path, output: Path, options: Options, helpers: Helpers | None = None) -> Built:
    from ..parts.calculate import calculate
    from ..parts.design import load_design
    from ..publish import Issue

    try:
        issue = Issue(calculate(load_design(file)), options)
        return Built(issue.record, issue.write(output, helpers or Helpers(0)))
    except CalcdocError as error:
        return Built(None, faults=str(error))


def _in_order(files: Sequence[Path], output: Path, arguments: dict[str, Any]) -> Iterator[Built]:
    with Helpers() as helpers:
        if len(files) == 1 and "pdf" in arguments["to"].lower():
            helpers.start()
        from ..publish import Options

        options = Options(**arguments)
        if len(files) == 1:
            yield _build(files[0], output, options, helpers)
            return
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
    from multiprocessing import get_context

    # Not forked, since the progress line has a thread.
    pool = ProcessPoolExecutor(min(cores(), len(files), 60), get_context("spawn"))
    try:
        for file, job in [(file, pool.submit(_build, file, output, options)) for file in files]:
            try:
                yield job.result()
            except BrokenExecutor:
                yield Built(None, faults=f"{file}: a process was stopped, perhaps for lack of memory; build it alone")
    finally:
        pool.shutdown(cancel_futures=True)


def build_all(files: Sequence[Path], output: Path, **arguments: Any) -> int:
    """Report on each design, then on all. Gives the exit status."""
    verdicts: dict[Path, str] = {}
    builds = _in_order(files, output, arguments)
    for number, file in enumerate(files, start=1):
        with progress(f"building {file}" + f" ({number} of {len(files)})" * (len(files) > 1)):
            built = next(builds)
        verdicts[file] = built.result["status"] if built.result else "not built"
        if built.result:
            print_verdict(str(file), built.result)
        else:
            print(built.faults, file=sys.stderr)
        if built.result and not built.written:
            print("  wrote nothing: the design has no schedules")
        for written in built.written:
            print(f"  wrote {written}")
    next(builds, None)  # ends the processes
    if len(files) > 1:
        counts = Counter(verdicts.values())
        print(f"\n{len(files)} designs: {', '.join(f'{counts[word]} {word}' for word in _EXIT if counts[word])}")
        for file, verdict in verdicts.items():
            if verdict != "pass":
                print(f"  {verdict}: {file}")
    return max(_EXIT[verdict] for verdict in verdicts.values())
