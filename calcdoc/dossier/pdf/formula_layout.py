"""Sets formulas that need no wrapping, at a tenth of the time that WeasyPrint takes for their many small boxes.

It reads the same markup and follows the section "Formulas" of dossier.css; a test holds the two to the same page.
What it does not know is left to WeasyPrint. Lengths are in CSS pixels, and y runs down from the baseline.
"""

from __future__ import annotations

import html
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from .glyph_runs import Run, baseline_below_middle, shape, x_height

POINT = 96 / 72
MILLIMETRE = 96 / 25.4
_RULE = 0.5 * POINT
_TOKEN = re.compile(r"<([^>]+)>|([^<]+)")
_RAISED = {"sub": -0.25, "sup": 0.55, 'sup class="h"': 1.3}


class LeftToWeasyPrint(Exception):
    """The markup is unknown here, or the line needs wrapping."""


class Style(NamedTuple):
    size: float
    leading: float
    bold: bool = False
    italic: bool = False

    @property
    def face(self) -> str:
        if self.bold:
            return "SemiboldIt" if self.italic else "Semibold"
        return "It" if self.italic else "Regular"


class Word(NamedTuple):
    x: float
    y: float
    run: Run
    size: float
    stretch: float = 1


class Rule(NamedTuple):
    x: float
    y: float
    width: float
    height: float = _RULE


@dataclass(slots=True)
class Box:
    top: float
    bottom: float
    width: float = 0
    marks: list[Word | Rule] = field(default_factory=list)

    def put(self, other: Box, x: float, y: float) -> None:
        self.marks += [mark._replace(x=mark.x + x, y=mark.y + y) for mark in other.marks]
        self.top, self.bottom = min(self.top, other.top + y), max(self.bottom, other.bottom + y)
        self.width = max(self.width, x + other.width)

    def append(self, other: Box, y: float = 0) -> None:
        self.put(other, self.width, y)


def _empty(style: Style) -> Box:
    middle, half = -baseline_below_middle() * style.size, style.leading * style.size / 2
    return Box(middle - half, middle + half)


def words(text: str, style: Style) -> Box:
    if (run := shape(text, style.face)) is None:
        raise LeftToWeasyPrint
    return replace(_empty(style), width=run.width * style.size, marks=[Word(0, 0, run, style.size)])


def _fraction(tokens: Iterator[re.Match[str]], style: Style) -> Box:
    em, inner = style.size, style._replace(leading=1.2)
    above, below = (_inside(tag, tokens, inner) for tag in ('span class="n"', 'span class="d"'))
    next(tokens)
    width = max(above.width, below.width) + 0.3 * em
    upper, lower = above.bottom - above.top + 0.15 * em, _RULE + below.bottom - below.top + 0.1 * em
    top = -(x_height() * em + upper + lower) / 2
    box = Box(top, top + upper + lower, width + 0.2 * em, [Rule(0.1 * em, top + upper, width)])
    box.put(above, (box.width - above.width) / 2, top - above.top)
    box.put(below, (box.width - below.width) / 2, top + upper + _RULE - below.top)
    return box


def _radical(sign: Box, em: float, stretch: float, lowered: float) -> Box:
    origin = sign.top + 0.93 * em
    marks = [
        mark._replace(y=origin * (1 - stretch) + lowered, stretch=stretch) for mark in sign.marks if type(mark) is Word
    ]
    return replace(sign, marks=[*marks])


def _overlined(inner: Box, em: float) -> Box:
    width = inner.width + 0.2 * em
    box = Box(inner.top - _RULE - 0.15 * em, inner.bottom, width, [Rule(0, inner.top - _RULE, width)])
    box.put(inner, 0.1 * em, 0)
    return box


def _inside(tag: str, tokens: Iterator[re.Match[str]], style: Style) -> Box:
    if next(tokens)[1] != tag:
        raise LeftToWeasyPrint
    return _line(tokens, style)


def _line(tokens: Iterator[re.Match[str]], style: Style) -> Box:
    """Sets the tokens up to the end of the current element."""
    line, em = _empty(style), style.size
    for token in tokens:
        match token[1]:
            case None:
                line.append(words(html.unescape(token[2]), style))
            case tag if tag.startswith("/"):
                break
            case "i":
                line.append(_line(tokens, style._replace(italic=True)))
            case "b":
                line.append(_line(tokens, style._replace(bold=True)))
            case tag if tag in _RAISED:
                line.append(_line(tokens, style._replace(size=0.72 * em, leading=0)), -_RAISED[tag] * 0.72 * em)
            case 'span class="u"' | 'span class="w"':
                line.append(_line(tokens, style))
            case 'span class="f"':
                line.append(_fraction(tokens, style))
            case 'span class="p"':
                line.append(_line(tokens, style._replace(size=2.1 * em, leading=1.1)), 0.13 * 2.1 * em)
            case 'span class="q"':
                line.append(_radical(_line(tokens, style._replace(leading=1)), em, 1.15, 0))
            case 'span class="q t"':
                line.append(_radical(_line(tokens, style._replace(leading=1)), em, 2.72, 0.72 * em))
            case 'span class="o"':
                line.append(_overlined(_line(tokens, style._replace(leading=1.2)), em))
            case _:
                raise LeftToWeasyPrint
    return line


def set_lines(lines: Sequence[str], style: Style, room: float, indent: float = 0) -> Box:
    """Lines of markup under each other from y = 0, all but the first indented. Each must fit in the room."""
    box = Box(0, 0)
    for index, markup in enumerate(lines):
        line = _line(_TOKEN.finditer(markup), style)
        box.put(line, indent if index else 0, box.bottom - line.top)
    if box.width > room:
        raise LeftToWeasyPrint
    return box
