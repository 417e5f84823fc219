"""The commands `catalogue` and `schema`, which print reference material."""

from __future__ import annotations

import json
import sys
from typing import Annotated

import typer

from ..design.faults import CalcdocError, not_among
from .terminal import print_table


def _print_factors() -> None:
    from ..actions.rule_set import FILES, rule_set
    from ..dossier.language import Language

    english = Language("en")
    for name in FILES:
        print(f"factors: {name}. Three values are by class or by snow zone; * marks an assumption.")
        rows = [
            (
                factor.key,
                " / ".join(map(str, factor.values)),
                english.data(factor.source) + (" *" if any(factor.assumed) else ""),
            )
            for factor in rule_set(name).factors.values()
        ]
        print_table(("key", "value", "source"), rows)
        print()


def catalogue(
    name: Annotated[str, typer.Argument(help="Only the tables whose name or products hold this.")] = "",
) -> None:
    """Print the product tables and the rule factors, each with its source."""
    from ..catalogue import table, table_names
    from ..design.fields import fold
    from ..dossier.language import Language
    from ..sheet import Text

    english, wanted = Language("en"), fold(name)
    tables = [
        found
        for found in map(table, table_names())
        if wanted in fold(found.name + found.title)
        or any(wanted in fold(cell) for row in found.rows for cell in row.values())
    ]
    if not tables and wanted not in "factors":
        raise CalcdocError(not_among(name, ["factors", *table_names()], "a table"))
    for found in tables:
        print(f"{found.name}: {found.title}")
        where = f", {english.data(found.source.where)}" if found.source.where else ""
        print(f"Source: {english.data(Text(f'work.{found.source.work}.full')).rstrip('.')}{where}")
        for note in found.notes:
            print(f"Note: {note}")
        heads = [f"{column}\n{unit}".strip() for column, unit in found.units.items()]
        print_table(heads, [list(row.values()) for row in found.rows], right=range(1, len(heads)))
        print()
    if wanted in "factors":
        _print_factors()


def schema() -> None:
    """Print the JSON Schema of design files, for an editor to complete keys and products with."""
    from ..design.schema import json_schema
    from ..parts.design import DesignFile

    # Escapes keep the JSON whole when PowerShell 5 decodes it in the code page to redirect it.
    print(json.dumps(json_schema(DesignFile), ensure_ascii=sys.platform == "win32", indent=1))
