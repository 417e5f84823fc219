"""The commands, gathered into one program."""

from __future__ import annotations

from typing import Annotated

import typer

from .. import __version__
from . import archive, build, check, new, reference, watch

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
for command in (
    build.build,
    check.check,
    archive.sign,
    archive.timestamp,
    archive.verify,
    archive.diff,
    archive.restore,
    new.new,
    reference.schema,
    reference.catalogue,
    watch.watch,
):
    app.command()(command)


def _version(asked: bool) -> None:
    if asked:
        print(f"calcdoc {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_version, help="Print the version.")] = False,
) -> None:
    """Compile a YAML description of a light-frame building into a calculation dossier."""
