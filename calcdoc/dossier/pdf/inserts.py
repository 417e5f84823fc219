"""Puts lines that are already set into a page. WeasyPrint places each as an image, which then draws itself as text."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any

from .fonts import require_bundled_file
from .formula_layout import MILLIMETRE, POINT, Box, LeftToWeasyPrint, Rule, Style, set_lines

# As in dossier.css: the text, and the width and hanging indent of each kind of place, in mm.
_BODY, _LISTING = Style(9 * POINT, 1.21), Style(7.5 * POINT, 1.15)
_PLACES = {"m wide": (176, 4), "m short": (78, 4), "m": (126, 4), "v": (56, 0)}
_LISTING_WIDTH = 172

_FORMULA = re.compile(rf'(<div class="({"|".join(_PLACES)})\b[^>]*>)(.*?)(?=</div>)')
_LISTED = re.compile(r'(<pre class="listing[^>]*>)\n([^<]*)\n(?=</pre>)')


@dataclass
class Pen:
    """Draws set lines with the fonts of one document."""

    fonts: dict[str, Any] = field(default_factory=dict)

    def _font(self, face: str, stream: Any, style: Any) -> Any:
        from weasyprint.text.line_break import Layout

        if face not in self.fonts:
            style = style.copy()
            style["font_weight"] = 600 if "Semibold" in face else 400
            style["font_style"] = "italic" if face.endswith("It") else "normal"
            layout = Layout(style)
            layout.set_text("0")
            self.fonts[face] = stream.add_font(layout.get_first_line()[0].runs[0].data.item.analysis.font)[0]
            require_bundled_file(self.fonts[face], face)
        return self.fonts[face]

    def draw(self, box: Box, stream: Any, style: Any) -> None:
        """`style` is any of the document's, for its font family."""
        text, rules = [], []
        for mark in box.marks:
            if isinstance(mark, Rule):
                rules.append("{:.3f} {:.3f} {:.3f} {:.3f} re f".format(*mark))
                continue
            font = self._font(mark.run.face, stream, style)
            for glyph, width, characters in mark.run.glyphs:
                font.widths.setdefault(glyph, width)
                font.to_unicode.setdefault(glyph, characters)
            place = f"1 0 0 {-mark.stretch} {mark.x:.3f} {mark.y:.3f} Tm"
            text.append(f"/{font.hash} {mark.size:.3f} Tf {place} {mark.run.shown} TJ")
        stream.stream.append("\n".join(("BT", *text, "ET", *rules, "")).encode())


@dataclass
class _Insert:
    """A block of set lines, with the methods that WeasyPrint calls on an image."""

    box: Box
    pen: Pen

    def get_intrinsic_size(self, *_: object) -> tuple[float, float, float]:
        width = max(self.box.width, 1)
        return width, self.box.bottom, width / self.box.bottom

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        stream.set_color(style["color"])
        self.pen.draw(self.box, stream, style)


def with_inserts(html: str) -> tuple[str, dict[str, Any]]:
    """The HTML with an image in place of each block that could be set, and those images by address."""
    inserts: dict[str, Any] = {}
    pen = Pen()

    def insert(found: re.Match[str], lines: list[str], style: Style, room: float, indent: float = 0) -> str:
        try:
            box = set_lines(lines, style, room * MILLIMETRE, indent * MILLIMETRE)
        except LeftToWeasyPrint:
            return found[0]
        address = f"set:{len(inserts)}"
        inserts[address] = _Insert(box, pen)
        return f'{found[1]}<img class="set" src="{address}">'

    html = _FORMULA.sub(lambda found: insert(found, found[3].split("<br>"), _BODY, *_PLACES[found[2]]), html)
    return _LISTED.sub(lambda found: insert(found, found[2].split("\n"), _LISTING, _LISTING_WIDTH), html), inserts
