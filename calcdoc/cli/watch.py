"""The command `watch`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer


def watch(
    file: Annotated[Path, typer.Argument(help="A design file.")],
    port: Annotated[int, typer.Option(min=0, max=65535, help="By default a free one.")] = 0,
    language: Annotated[str | None, typer.Option(help="sv, nb or en; by default the design's.")] = None,
    detail: Annotated[str, typer.Option(help="summary, standard or full.")] = "standard",
) -> None:
    """Show the dossier in a browser on this machine, and renew it whenever the design is saved."""
    from ..preview import serve

    serve(file, port, language, detail)
