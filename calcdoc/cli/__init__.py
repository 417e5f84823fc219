"""The command line. Each command imports what it needs when it runs, so that `--help` is quick.

Exit status: 0 all passes; 1 something fails or is unverified; 2 the input or the call is wrong.
"""

from __future__ import annotations

import gc
import io
import sys
import warnings
from typing import Annotated

import typer

from .. import __version__
from ..design.faults import CalcdocError
from . import archive, build, check, new, reference, watch

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
for command in (
    build.build,
    check.check,
    archive.sign,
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


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # Windows gives a pipe a code page without Greek letters.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # A library's notices to its own developers are of no use to an engineer.
    if not sys.warnoptions:
        warnings.filterwarnings("ignore", module="pyhanko|cryptography")
    # Imports and calculations make many objects and little garbage; looking for it took a fifth of their time.
    gc.set_threshold(1_000_000, 2, 2)
    try:
        app(prog_name="calcdoc")
    except CalcdocError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
    finally:
        gc.freeze()  # or Python walks through every object once more before it ends
