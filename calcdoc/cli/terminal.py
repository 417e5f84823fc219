"""Results as tables in the terminal. Colour stays out of pipes."""

from __future__ import annotations

import contextlib
import sys
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from rich.console import Console
    from rich.status import Status

_COLOURS = {"pass": "green", "fail": "bold red", "unverified": "bold yellow", "elsewhere": "cyan"}


def console(stderr: bool = False) -> Console:
    from rich.console import Console

    found = Console(stderr=stderr, markup=False, highlight=False, emoji=False, soft_wrap=True)
    if not found.is_terminal:
        found.width = 240
    return found


class ProgressLine:
    """A line that shows while the work lasts, in a terminal only."""

    def __init__(self) -> None:
        self._doing = ""
        self._status: Status | None = None

    def shown(self, doing: str) -> contextlib.AbstractContextManager[object]:
        if not sys.stderr.isatty():
            return contextlib.nullcontext()
        from rich.text import Text

        self._doing = doing
        self._status = console(stderr=True).status(Text(doing), refresh_per_second=4)
        return self._status

    def report(self, step: str) -> None:
        """Add how far the work has come."""
        if self._status:
            from rich.text import Text

            self._status.update(Text(f"{self._doing}: {step}"))


def print_table(heads: Sequence[str], rows: Iterable[Sequence[str]], right: Sequence[int] = ()) -> None:
    """Columns as wide as their content. In a terminal that is too narrow for that, cells wrap."""
    from rich.cells import cell_len
    from rich.text import Text

    out, lines = console(), [heads, *rows]
    widths = [max(cell_len(line[index]) for line in lines) for index in range(len(heads))]
    total = sum(widths) + 2 * (len(widths) - 1)
    if out.is_terminal and total > out.width:
        from rich import box
        from rich.table import Table

        table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, collapse_padding=True)
        for index, head in enumerate(heads):
            table.add_column(Text(head), justify="right" if index in right else "left", overflow="fold")
        for row in lines[1:]:
            table.add_row(*(Text(cell, _COLOURS.get(cell, "")) for cell in row))
        out.print(table, soft_wrap=False)
        return
    # rich takes a third of a second to measure the table of a house.
    texts: list[Text] = []
    for line in lines:
        text = Text()
        for index, cell in enumerate(line):
            room = " " * (widths[index] - cell_len(cell))
            if index in right:
                text.append(room).append(cell, _COLOURS.get(cell))
            else:
                text.append(cell, _COLOURS.get(cell)).append(room)
            text.append("  ")
        text.rstrip()
        texts += [text, Text("─" * total)] if line is heads else [text]
    out.print(Text("\n").join(texts))


def _figure(value: float | None, unit: str) -> str:
    return "" if value is None else f"{float(f'{value:.4g}'):g} {unit}".strip()


def _percent(utilisation: float | None) -> str:
    from ..sheet.digits import percent

    return "" if utilisation is None else f"{percent(utilisation):f} %"


def _chosen(part: dict[str, Any]) -> str:
    return "; ".join(f"{name} {value}" for name, value in part["chosen"].items() if isinstance(value, str))


def _governing(part: dict[str, Any]) -> dict[str, Any] | None:
    """The most used of the checks that give the part its verdict."""
    deciding = [check for check in part["checks"] if check["status"] == part["status"]] or part["checks"]
    return max(deciding, key=lambda check: check["utilisation"] or 0, default=None)


def print_parts(result: dict[str, Any]) -> None:
    """One line for each part."""
    rows = []
    for part in result["parts"]:
        check = _governing(part) or {"id": "", "utilisation": None}
        rows.append((part["id"], check["id"], _percent(check["utilisation"]), part["status"], _chosen(part)))
    print_table(("Part", "Governing check", "Used", "Verdict", "Chosen"), rows, right=(2,))
    print()


def print_checks(result: dict[str, Any]) -> None:
    """One line for each check."""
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
        if chosen := _chosen(part):
            print(f"{part['id']}: {chosen}")


def print_verdict(name: str, result: dict[str, Any]) -> None:
    """What does not pass and why, then the verdict."""
    out = console()
    for warning in result["warnings"]:
        out.print(": ".join(filter(None, ("warning", ", ".join(warning["parts"]), warning["message"]))), style="yellow")
    for part in result["parts"]:
        for check in part["checks"]:
            if check["status"] in ("fail", "unverified"):
                out.print(f"{part['id']} {check['id']}: {check['status']}. {check['message']}")
    if not any(part["checks"] for part in result["parts"]):
        out.print("warning: the design has no checks", style="yellow")
    out.print(f"{name}: {result['status']}", style=_COLOURS[result["status"]])
