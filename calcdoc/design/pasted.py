"""What word processors and mail programs do to a design's text, and how it is undone."""

from __future__ import annotations

import re

# Word's line and page break, which YAML refuses. They pass through it as this character of private use.
_LINE_BREAK = "\U000f000b"
_INVISIBLE = "\x1f\u00ad\u200b\u200e\u200f\u2060\ufeff\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"
_FROM_WORD = str.maketrans({"\x1e": "-", "\x0b": _LINE_BREAK, "\x0c": _LINE_BREAK} | dict.fromkeys(_INVISIBLE))
_SPACES = "\u00a0\u2000-\u200a\u202f\u205f\u3000"
_NO_BREAK_SPACES = re.compile(r"^[- \u00a0]+|(?<=[:,])\u00a0+", re.MULTILINE)

_LAYOUT_SPACES = re.compile(rf"^[- {_SPACES}]+|(?<=[:,])[{_SPACES}]+")
_LIST_MARK = re.compile(rf"^([- ]*)(?:[–—−‑•·\uf0b7][ \t{_SPACES}]|-\t)")
_CURLY = re.compile(
    r"""(^[- ]*+|: ++|[\[{,] *+)(?:[“”„«»]([^“”„«»"\\]*+)[“”«»]|[‘’]([^‘’']*+)[‘’])(?= *(?:$|[,\]}:#]))"""
)
_OPENS_TEXT_BLOCK = re.compile(r"^([- ]*+)(?:([^#]*:) +)?[|>][-+\d]* *(?:#.*)?$")


def without_hidden_marks(text: str) -> str:
    """The text as it looks: without soft hyphens and direction marks, and with plain spaces where YAML needs them."""
    text = re.sub("[\x0b\x0c]+$", "", text, flags=re.MULTILINE).translate(_FROM_WORD)
    return _NO_BREAK_SPACES.sub(lambda found: found[0].replace("\u00a0", " "), text)


def with_line_breaks(value: str) -> str:
    """Word's line break inside a value, as Markdown writes one."""
    return value.replace(_LINE_BREAK, "  \n")


def _straight(found: re.Match[str]) -> str:
    return f'{found[1]}"{found[2]}"' if found[2] is not None else f"{found[1]}'{found[3]}'"


def with_plain_marks(text: str) -> str:
    """Hyphens for the dashes and bullets that mark list items, and straight quotes for curly ones around a value.

    Blocks of text, which follow `|` or `>`, are left as they are. Every character keeps its line and column.
    """
    lines = []
    block_indent: int | None = None
    for line in text.split("\n"):
        if block_indent is None or (line.strip() and len(line) - len(line.lstrip(" \u00a0")) <= block_indent):
            line = _LAYOUT_SPACES.sub(lambda found: re.sub(f"[{_SPACES}]", " ", found[0]), line)
            line = _CURLY.sub(_straight, _LIST_MARK.sub(r"\1- ", line))
            opened = _OPENS_TEXT_BLOCK.match(line)
            block_indent = None if not opened else len(opened[1]) if opened[2] else opened[1].rfind("-")
        lines.append(line)
    return "\n".join(lines)
