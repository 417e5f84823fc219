"""The command `new`. Each file in templates/starters/ is a starter, except the head that they share."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from ..design.faults import CalcdocError, not_among
from ..dossier.assets import TEMPLATES

STARTERS = TEMPLATES / "starters"
KINDS = tuple(sorted(path.stem for path in STARTERS.glob("[!.]*.yaml") if path.stem != "head"))
COUNTRIES = {"se": "se", "sv": "se", "sweden": "se", "no": "no", "nb": "no", "norway": "no"}


def starter(kind: str, country: str) -> str:
    import jinja2

    loader = jinja2.FileSystemLoader(STARTERS)
    environment = jinja2.Environment(loader=loader, trim_blocks=True, keep_trailing_newline=True)
    return environment.get_template(f"{kind}.yaml").render(norway=country == "no")


def _create(path: Path, text: str) -> None:
    file = path.open("x", encoding="utf-8")
    try:
        with file:
            file.write(text)
    except BaseException:
        path.unlink()  # half a starter would block the next attempt
        raise


def new(
    words: Annotated[
        list[str] | None, typer.Argument(metavar="[TYPE] [FILE]", help="By default stud_wall, written to TYPE.yaml.")
    ] = None,
    kind: Annotated[str | None, typer.Option("--type", help=f"{', '.join(KINDS)}.")] = None,
    country: Annotated[str, typer.Option(help="se or no.")] = "se",
) -> None:
    """Write a commented design to start from. No file is ever overwritten."""
    names = list(words or ())
    if kind is None and names and (len(names) > 1 or not Path(names[0]).suffix):
        kind = names.pop(0)
    kind = kind or "stud_wall"
    if kind not in KINDS:
        raise CalcdocError(not_among(kind, KINDS, "a type of starter"))
    if country.lower() not in COUNTRIES:
        raise CalcdocError(not_among(country, ("se", "no"), "a country"))
    if len(names) > 1:
        raise CalcdocError("give at most a type and one file, as in: calcdoc new shear_wall gable.yaml")
    path = Path(names[0] if names else f"{kind}.yaml")
    text = starter(kind, COUNTRIES[country.lower()])
    try:
        _create(path, text)
    except FileExistsError:
        raise CalcdocError(f"{path} exists already and is left as it is; choose another name") from None
    except OSError as error:
        raise CalcdocError(f"{path} cannot be written: {(error.strerror or str(error)).lower()}") from None
    print(f"wrote {path}; next: calcdoc build {path}")
