"""Rewrites lists and tables, as people type them and as Word and Excel paste them, into strict Markdown."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby

# Markdown forgets an item's number, so the number rides in the item's text between these characters of private use.
NUMBER_MARK = re.compile("\U000f0001(\\d+)\U000f0002")

_BULLET = re.compile(r"^([ \t]*)(?:[•◦▪■‣●○\uf0b7\uf0a7\uf0d8][ \t\u00a0]*|[·–—o*+-]\t+|·[ \u00a0]+)(?=\S)")
_DASH = re.compile(r"^( *)[–—] +(?=\S)")
_ITEM = re.compile(r"( *)([-*+]|\d{1,9}\.)([ \t]+)(\S.*)")
_LETTERED = re.compile(r" *\(?(?:\d{1,3}|[a-zA-Z])\)[ \t]+\S| *(?:[a-z]\.|\d+(?:\.\d+)+\.?)\t")
_PICTURE = re.compile(r"!\[[^\]]*\]\(.*\) *")


def _with_hyphens(lines: list[str]) -> Iterator[str]:
    """A single dash may begin the rest of a sentence, or be a minus; two in a row are a list."""
    for is_dashed, group in groupby(lines, lambda line: bool(_DASH.match(line))):
        run = list(group)
        for line in run:
            if found := _BULLET.match(line) or (is_dashed and len(run) > 1 and _DASH.match(line)):
                # Word marks its second level with o and its third with a square.
                level = {"o": " ", "◦": " ", "\uf0a7": "  "}.get(line.lstrip()[0], "")
                yield f"{found[1].expandtabs(4)}{level}- {line[found.end() :]}"
            else:
                yield line


def _is_row(line: str) -> bool:
    is_item = (_ITEM.match(line) or _LETTERED.match(line)) and line.count("\t") < 2
    return "\t" in line and bool(line.strip()) and not line.lstrip().startswith("|") and not is_item


def _with_tables(lines: list[str]) -> Iterator[str]:
    """Lines of cells with tabs between them become a table, with the first as its head."""
    for is_row, group in groupby(lines, _is_row):
        run = list(group)
        if not is_row or len(run) < 2 or not any("\t" in line.strip() for line in run):
            yield from run
            continue
        rows = [[re.sub(r"(?<!\\)\|", r"\\|", cell.strip()) for cell in line.split("\t")] for line in run]
        columns = max(map(len, rows))
        rows.insert(1, ["---"] * columns)
        yield ""
        yield from (f"| {' | '.join(row + [''] * (columns - len(row)))} |" for row in rows)
        yield ""


def _begins_list(item: re.Match[str], before: str, after: str) -> bool:
    """Under a line of text, a number may be a date or "2. etasje"; it begins a list only if it looks like one."""
    if not item[2][0].isdigit() or item[2] == "1." or "\t" in item[3] or not before.strip():
        return True
    return after.lstrip().startswith(f"{int(item[2][:-1]) + 1}. ")


def _with_lists(lines: list[str]) -> list[str]:
    """This Markdown wants a blank line before a list, and four spaces for each level; people give neither."""
    done: list[str] = []
    indents: list[int] = []
    for line, after in zip(lines, [*lines[1:], ""], strict=True):
        item = _ITEM.fullmatch(line)
        if item and (indents or _begins_list(item, done[-1] if done else "", after)):
            if not indents:
                done.append("")
            indents = [*(indent for indent in indents if indent < len(item[1])), len(item[1])]
            number = f"\U000f0001{item[2][:-1]}\U000f0002" if item[2][0].isdigit() else ""
            line = f"{'    ' * (len(indents) - 1)}{item[2]} {number}{item[4]}"
        elif _PICTURE.fullmatch(line):
            indents, line = [], f"\n{line}\n"
        elif _LETTERED.match(line) and done and done[-1].strip():
            done[-1] += "  "  # a) and 1) are no list to Markdown, so they keep their own lines
        elif line[:1].strip() and done and not done[-1].strip():
            indents = []
        done.append(line)
    return done


def strict_markdown(text: str) -> str:
    lines = re.sub("[\U000f0001\U000f0002]", "", text).split("\n")
    return "\n".join(_with_lists(list(_with_tables(list(_with_hyphens(lines))))))
