"""The commands `sign`, `timestamp`, `verify`, `diff` and `restore`."""

from __future__ import annotations

import getpass
import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Any

import typer

from ..design.faults import CalcdocError
from .terminal import console

PASSPHRASE = "CALCDOC_PASSPHRASE"


def _passphrase() -> str:
    if PASSPHRASE in os.environ:
        return os.environ[PASSPHRASE]
    try:
        return getpass.getpass("Passphrase: ") if sys.stdin.isatty() else input()
    except EOFError:
        raise CalcdocError(f"the key needs its passphrase; run in a terminal, or set {PASSPHRASE}") from None


def _warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        console().print(f"warning: {warning}", style="yellow")


def sign(
    pdf: Annotated[Path, typer.Argument(help="A dossier.")],
    role: Annotated[str, typer.Option(help="prepared, checked or approved.")],
    key: Annotated[Path, typer.Option(metavar="FILE.p12", help="Your key and certificate, as PKCS#12.")],
    timestamp: Annotated[str | None, typer.Option(metavar="URL", help="An RFC 3161 timestamp server.")] = None,
    stamp: Annotated[Path | None, typer.Option(metavar="IMAGE", help="The firm's stamp, PNG or JPEG.")] = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="PDF", help="Write here instead.")] = None,
    allow_failing: Annotated[bool, typer.Option("--allow-failing", help="Sign one that does not pass.")] = False,
) -> None:
    """Add a visible signature. The passphrase is asked for, or read from CALCDOC_PASSPHRASE."""
    from ..archive.sign import sign

    options: dict[str, Any] = {"timestamp": timestamp, "stamp": stamp, "allow_failing": allow_failing}
    signed = sign(pdf, role, key, _passphrase, output=output, **options)
    _warn(signed.warnings)
    print(f"{output or pdf}: signed as {role} by {signed.signer}")
    if signed.record:
        print(f"  wrote {signed.record}, its record; keep the two together")


def timestamp(
    pdf: Annotated[Path, typer.Argument(help="A signed dossier.")],
    url: Annotated[str, typer.Argument(help="An RFC 3161 timestamp server.")],
) -> None:
    """Add validation data and an archive timestamp, so that the signatures can be proved for longer."""
    from ..archive.sign import add_timestamp

    _warn(add_timestamp(pdf, url))
    print(f"{pdf}: added an archive timestamp")


def verify(
    pdf: Annotated[Path, typer.Argument(help="A dossier.")],
    trust: Annotated[list[Path] | None, typer.Option(metavar="CERT", help="A certificate that you trust.")] = None,
    record: Annotated[Path | None, typer.Option(help="Its record, if not inside or beside it.")] = None,
) -> None:
    """Check a dossier's signatures, pages and record, and calculate it again."""
    from ..archive.verify import verify

    findings = verify(pdf, trust or (), record)
    marks = {True: ("ok    ", "green"), False: ("FAILED", "bold red"), None: ("note  ", "yellow")}
    for finding in findings:
        mark, style = marks[finding.holds]
        console().print(f"{mark} {finding.subject}: {finding.words}", style=style)
        for detail in finding.details:
            print(f"         {detail}")
    raise typer.Exit(int(any(finding.holds is False for finding in findings)))


def diff(
    old: Annotated[Path, typer.Argument(help="A design, a record or a dossier.")],
    new: Annotated[Path, typer.Argument(help="Another.")],
) -> None:
    """List what changed in inputs, choices, utilisations and verdicts."""
    from ..archive.comparing import compare, describe
    from ..publish import record_of

    changes = compare(record_of(old), record_of(new)).listed
    groups = {"Parts": "part", "Inputs": "input", "Chosen": "chosen", "Utilisations and verdicts": "check"}
    if all(change.kind == "value" for change in changes):
        groups = {"Values": "value"}
    for title, kind in groups.items():
        if lines := [f"  {describe(change)}" for change in changes if change.kind == kind]:
            print(title, *lines, sep="\n")
    if not changes:
        print("No differences in inputs or results.")


def restore(
    source: Annotated[Path, typer.Argument(metavar="RECORD", help="A record, or a dossier that has one.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Where to write.")] = Path(),
) -> None:
    """Write a design and the files it uses back out of its record."""
    from ..archive.reading import archived_record
    from ..archive.restore import restore

    record = archived_record(source)
    if record is None:
        raise CalcdocError(f"{source}: expected a record (.json) or a dossier (.pdf)")
    for written in restore(record, output):
        print(f"wrote {written}")
