"""The commands `build` and `check`."""

from __future__ import annotations

import sys
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from ..design.faults import CalcdocError
from .terminal import print_checks, print_verdict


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
    from .building import build_all

    names = Counter(file.stem.casefold() for file in files)
    if twice := [str(file) for file in files if names[file.stem.casefold()] > 1]:
        raise CalcdocError(f"{' and '.join(twice)} would be written to the same files; build them separately")
    if previous and len(files) > 1:
        raise CalcdocError("--previous belongs to one design; build the others separately")
    raise typer.Exit(build_all(files, output, to=to, language=language, detail=detail, pdfa=pdfa, previous=previous))


def check(
    file: Annotated[Path, typer.Argument(help="A design file.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print the result as JSON.")] = False,
) -> None:
    """Check a design and print the verdicts. Nothing is written."""
    from .. import api
    from ..archive.record import json_text

    result = api.check(file)
    data = result.to_dict()
    if as_json:
        sys.stdout.write(json_text(data))
    else:
        print_checks(data)
        print_verdict(str(file), data)
    raise typer.Exit(int(not result.passed))
