"""The part type `text`."""

from __future__ import annotations

from typing import Literal

from ..design.notes import NotesField
from ..sheet import Prose, Sheet
from .base import Context, Outcome, Part


class TextPart(Part):
    """A chapter in your own words."""

    type: Literal["text"]
    text: NotesField
    """Markdown, with tables and with images from the design's folder."""

    def calculate(self, sheet: Sheet, context: Context) -> Outcome:
        sheet.show(Prose(self.text))
        return Outcome()
