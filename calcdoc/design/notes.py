"""Notes in Markdown, with tables and with images from the design's folder. Raw HTML stays text."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Annotated
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from .fields import Image, Reads, read_image
from .files import Folder

MAX_LENGTH = 20_000
MAX_MARKS = 500  # of one kind in a paragraph; Markdown's time grows with their square


@dataclass(frozen=True, eq=False)
class Notes:
    text: str
    images: Mapping[str, Image]  # by their address in the text


def _lists_as_typed(text: str) -> str:
    """This Markdown wants a blank line before a list, and four spaces for each level; people give neither."""
    lines: list[str] = []
    indents: list[int] = []
    for line in text.split("\n"):
        if item := re.match(r"( *)([-*+]|\d+\.) +\S", line):
            # Only 1 begins a list under a line of text, since a line may begin with a date or "2. etasje".
            if indents or item[2] in ("-", "*", "+", "1."):
                lines += [""] * (not indents)
                indents = [*(indent for indent in indents if indent < len(item[1])), len(item[1])]
                line = "    " * (len(indents) - 1) + line.lstrip()
        elif line[:1].strip() and lines and not lines[-1].strip():
            indents = []
        lines.append(line)
    return "\n".join(lines)


def _refuse_lost_cells(text: str) -> None:
    for rule, rows in re.findall(r"^(?=.*-)(?=.*\|)([- |:]+)\n((?:(?=.*\|).+\n?)+)", text, re.MULTILINE):
        for row in rows.splitlines():
            if len(re.findall(r"(?<!\\)\|", re.sub("`.*?`", "", row).strip("| "))) > rule.strip("| ").count("|"):
                raise ValueError(f"this table row has more cells than the table has columns: {row.strip()[:80]}")


def convert(text: str, visit: Callable[[Element], None]) -> str:
    """Run Markdown, and let `visit` see and change each element."""
    from markdown import Markdown
    from markdown.inlinepatterns import SimpleTextInlineProcessor
    from markdown.treeprocessors import Treeprocessor

    class Visitor(Treeprocessor):
        def run(self, root: Element) -> None:
            for element in root.iter():
                visit(element)

    markdown = Markdown(extensions=["tables", "sane_lists"], output_format="html")
    markdown.preprocessors.deregister("html_block")
    for pattern in ("html", "automail", "entity"):
        markdown.inlinePatterns.deregister(pattern)
    # In 2*a*b the stars multiply.
    markdown.inlinePatterns.register(SimpleTextInlineProcessor(r"(?<=[\w)])(\*)(?=[\w(])"), "times", 75)
    markdown.treeprocessors.register(Visitor(markdown), "visitor", -10)
    return markdown.convert(_lists_as_typed(text))


def _read(text: str, folder: Folder) -> Notes:
    if len(text) > MAX_LENGTH:
        raise ValueError(f"this is longer than the limit of {MAX_LENGTH} characters; split it over several parts")
    if re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]", text):
        raise ValueError("this holds a control character")
    if any(paragraph.count(mark) > MAX_MARKS for paragraph in text.split("\n\n") for mark in "[`<*_"):
        raise ValueError(f"a paragraph has more than {MAX_MARKS} of one of the marks [ ` < * _; split it")
    _refuse_lost_cells(text)
    images = {}

    def read(element: Element) -> None:
        if element.tag == "img":
            images[element.get("src", "")] = read_image(unquote(element.get("src", "")), folder)

    try:
        convert(text, read)
    except RecursionError:
        raise ValueError("the lists or quotations in this text are nested too deep") from None
    return Notes(text, images)


NotesField = Annotated[Notes, Reads(_read, {"type": "string"}, from_folder=True)]
