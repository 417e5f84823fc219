"""Results as tables in the terminal. Colour stays out of pipes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from rich.console import Console

_COLOURS = {"pass": "green", "fail": "bold red", "unverified": "bold yellow", "elsewhere": "cyan"}


def console(stderr: bool = False) -> Console:
    from rich.console import Console

    found = Console(stderr=stderr, markup=False, highlight=False, emoji=False, soft_wrap=True)
    if not found.is_terminal:
        found.width = 240
    return found


def print_table(heads: Sequence[str], rows: Iterable[Sequence[str]], right: Sequence[int] = ()) -> None:
    from rich import box
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, collapse_padding=True)
    for index, head in enumerate(heads):
        table.add_column(Text(head), justify="right" if index in right else "left", overflow="fold")
    for row in rows:
        table.add_row(*(Text(cell, _COLOURS.get(cell, "")) for cell in row))
    console().print(table, soft_wrap=False)


def _figure(value: float | None, unit: str) -> str:
    return "" if value is None else f"{float(f'{value:.4g}'):g} {unit}".strip()


def _percent(utilisation: float | None) -> str:
    from ..sheet.digits import percent

    return "" if utilisation is None else f"{percent(utilisation):f} %"


def print_checks(result: dict[str, Any]) -> None:
    rows = [
        (
            part["id"] if index == 0 else "",
            check["id"],
            _figure(check["demand"], check["unit"]),
            _figure(check["capacity"], check["unit"]),
            _percent(check["utilisation"]),
            check["status"],
            check["combination"] or "",
        )
        for part in result["parts"]
        for index, check in enumerate(part["checks"])
    ]
    print_table(("Part", "Check", "Demand", "Capacity", "Used", "Verdict", "Combination"), rows, right=(2, 3, 4))
    print()
    for part in result["parts"]:
        if chosen := [f"{name} {value}" for name, value in part["chosen"].items() if isinstance(value, str)]:
            print(f"{part['id']}: {'; '.join(chosen)}")


def print_verdict(name: str, result: dict[str, Any]) -> None:
    """What does not pass and why, then the verdict."""
    out = console()
    for warning in result["warnings"]:
        out.print(": ".join(filter(None, ("warning", ", ".join(warning["parts"]), warning["message"]))), style="yellow")
    for part in result["parts"]:
        for check in part["checks"]:
            if check["status"] in ("fail", "unverified"):
                out.print(f"{part['id']} {check['id']}: {check['status']}. {check['message']}")
    out.print(f"{name}: {result['status']}", style=_COLOURS[result["status"]])
