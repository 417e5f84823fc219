"""The commands `new`, `schema` and `watch`."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Annotated

import typer

from ..design.faults import CalcdocError, not_among

KINDS = ("stud_wall", "ceiling", "shear_wall", "bracing", "calculation", "text", "building")
COUNTRIES = {"se": "se", "sv": "se", "sweden": "se", "no": "no", "nb": "no", "norway": "no"}


def starter(kind: str, country: str) -> str:
    import jinja2

    from ..dossier.assets import TEMPLATES

    loader = jinja2.FileSystemLoader(TEMPLATES / "starters")
    environment = jinja2.Environment(loader=loader, trim_blocks=True, keep_trailing_newline=True)
    return environment.get_template(f"{kind}.yaml").render(norway=country == "no")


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
    kind = kind or KINDS[0]
    if kind not in KINDS:
        raise CalcdocError(not_among(kind, KINDS, "a type of starter"))
    if country.lower() not in COUNTRIES:
        raise CalcdocError(not_among(country, ("se", "no"), "a country"))
    if len(names) > 1:
        raise CalcdocError("give at most a type and one file, as in: calcdoc new shear_wall gable.yaml")
    path = Path(names[0] if names else f"{kind}.yaml")
    text = starter(kind, COUNTRIES[country.lower()])
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        raise CalcdocError(f"{path} exists already and is left as it is; choose another name") from None
    except OSError as error:
        raise CalcdocError(f"{path} cannot be written: {(error.strerror or str(error)).lower()}") from None
    print(f"wrote {path}; next: calcdoc build {path}")


def schema() -> None:
    """Print the JSON Schema of design files, for an editor to complete keys and products with."""
    from ..design.schema import json_schema
    from ..parts.design import DesignFile

    print(json.dumps(json_schema(DesignFile), ensure_ascii=False, indent=1))


def watch(
    file: Annotated[Path, typer.Argument(help="A design file.")],
    port: Annotated[int, typer.Option(min=0, max=65535, help="By default a free one.")] = 0,
    language: Annotated[str | None, typer.Option(help="sv, nb or en; by default the design's.")] = None,
    detail: Annotated[str, typer.Option(help="summary, standard or full.")] = "standard",
) -> None:
    """Show the dossier in a browser on this machine, and renew it whenever the design is saved."""
    from ..preview import serve

    serve(file, port, language, detail)
