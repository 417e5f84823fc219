"""The command `build`. One design is built on several cores, and several designs on one core each."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..design.faults import CalcdocError
from ..dossier.pdf.workers import Workers, cores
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


def _build(file: Path, output: Path, options: Options, workers: Workers | None = None) -> Built:
    from ..parts.calculate import calculate
    from ..parts.design import load_design
    from ..publish import Publication

    try:
        publication = Publication(calculate(load_design(file)), options)
        return Built(publication.record, publication.write(output, workers or Workers(0)))
    except CalcdocError as error:
        return Built(None, faults=str(error))


def _in_order(files: Sequence[Path], output: Path, arguments: dict[str, Any]) -> Iterator[Built]:
    with Workers() as workers:
        if len(files) == 1 and "pdf" in arguments["to"].lower():
            workers.start()
        from ..publish import Options

        options = Options(**arguments)
        if len(files) == 1:
            yield _build(files[0], output, options, workers)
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


def _build_all(files: Sequence[Path], output: Path, **arguments: Any) -> int:
    """Report on each design, then on all. Gives the exit status."""
    verdicts: dict[Path, str] = {}
    builds = _in_order(files, output, arguments)
    for number, file in enumerate(files, start=1):
        count = f" ({number} of {len(files)})" if len(files) > 1 else ""
        with progress(f"building {file}{count}"):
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


def build(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Design files.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Where to write.")] = Path("output"),
    to: Annotated[str, typer.Option(help="What to write: html, pdf, json; csv for the schedules.")] = "html,pdf,json",
    language: Annotated[str | None, typer.Option(help="sv, nb or en; by default the design's.")] = None,
    detail: Annotated[str, typer.Option(help="summary, standard or full.")] = "standard",
    pdfa: Annotated[str, typer.Option(help="The PDF/A level: 1b, 2b, 2u, 2a, or 3u with the record inside.")] = "2u",
    previous: Annotated[Path | None, typer.Option(metavar="RECORD", help="List the changes since this one.")] = None,
) -> None:
    """Check designs and write their dossiers, also those that do not pass."""
    names = Counter(file.stem.casefold() for file in files)
    if twice := [str(file) for file in files if names[file.stem.casefold()] > 1]:
        raise CalcdocError(f"{' and '.join(twice)} would be written to the same files; build them separately")
    if previous and len(files) > 1:
        raise CalcdocError("--previous belongs to one design; build the others separately")
    raise typer.Exit(_build_all(files, output, to=to, language=language, detail=detail, pdfa=pdfa, previous=previous))
