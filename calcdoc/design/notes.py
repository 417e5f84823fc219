"""Notes in Markdown, with tables and with images from the design's folder. Raw HTML stays text."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Annotated
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from ..sheet.parser import canonical
from .fields import Image, Reads, read_image
from .files import Folder
from .typed_markdown import NUMBER_MARK, strict_markdown

MAX_LENGTH = 20_000
MAX_MARKS = 500  # of one kind in a paragraph; Markdown's time grows with their square

_WORD = r"\\?[^\W\d_][^\W_]{0,29}"
_SUBSCRIPT = r"[\w,\\]{1,40}"
SYMBOL = rf"\$({_WORD}(?:_(?:{_SUBSCRIPT}|\{{{_SUBSCRIPT}\}}))?)\$"
# A Windows path, which may hold spaces: \\server\a, C:\a or a\b. Its backslashes escape nothing.
_PATH_START = r"\\\\[^\W_]|(?<![\w.])(?:[A-Za-z]:\\|[\w.]{1,99}(?:\\_\w{1,99})?\\[^\W_])"
_IN_PATH = r"[^\s\\*|)\]\x02]"
_PATH = rf"((?:{_PATH_START})(?:{_IN_PATH}*+(?: {_IN_PATH}++){{0,3}}\\(?![*|]))*{_IN_PATH}*)"


@dataclass(frozen=True, eq=False)
class Notes:
    text: str
    images: Mapping[str, Image]  # by their address in the text


def symbol_name(written: str) -> str:
    """The name that `M_Ed`, `M_{Ed}` or `\\gamma_M` stands for."""
    return canonical(re.sub(r"[\\{}]", "", written))


def _keep_numbers(items: Element) -> None:
    """Give each item of a list the number that was typed, unless they all have the same, as Markdown allows."""
    typed = {item: int(found[1]) for item in items if (found := NUMBER_MARK.search("".join(item.itertext())))}
    numbers = list(typed.values())
    if len(set(numbers)) == 1:
        numbers = [number + index for index, number in enumerate(numbers)]
    if numbers != list(range(1, len(numbers) + 1)):
        for item, number in zip(typed, numbers, strict=True):
            item.set("value", str(number))


def _refuse_lost_cells(text: str) -> None:
    for rule, rows in re.findall(r"^(?=.*-)(?=.*\|)([- |:]+)\n((?:(?=.*\|).+\n?)+)", text, re.MULTILINE):
        for row in rows.splitlines():
            if len(re.findall(r"(?<!\\)\|", re.sub("`.*?`", "", row).strip("| "))) > rule.strip("| ").count("|"):
                raise ValueError(f"this table row has more cells than the table has columns: {row.strip()[:80]}")


def convert(text: str, visit: Callable[[Element], None]) -> str:
    """Run Markdown, and let `visit` see and change each element."""
    from markdown import Markdown
    from markdown.inlinepatterns import InlineProcessor, SimpleTextInlineProcessor
    from markdown.treeprocessors import Treeprocessor
    from markdown.util import AtomicString

    class Symbols(InlineProcessor):
        def handleMatch(self, found: re.Match[str], data: str) -> tuple[Element, int, int]:  # type: ignore[override]
            symbol = Element("span", symbol=found[1])
            symbol.text = AtomicString(found[0])  # for an image's text, which Markdown flattens
            return symbol, found.start(), found.end()

    class Visitor(Treeprocessor):
        def run(self, root: Element) -> None:
            for element in list(root.iter()):
                if element.tag == "ol":
                    _keep_numbers(element)
                visit(element)

    markdown = Markdown(extensions=["tables", "sane_lists"], output_format="html")
    markdown.preprocessors.deregister("html_block")
    for pattern in ("html", "automail", "entity"):
        markdown.inlinePatterns.deregister(pattern)
    # In 2*a*b the stars multiply.
    markdown.inlinePatterns.register(SimpleTextInlineProcessor(r"(?<=[\w)])(\*)(?=[\w(])"), "times", 75)
    # After code spans, and before Markdown's own escapes.
    markdown.inlinePatterns.register(Symbols(SYMBOL), "symbol", 187)
    markdown.inlinePatterns.register(SimpleTextInlineProcessor(_PATH), "path", 185)
    markdown.treeprocessors.register(Visitor(markdown), "visitor", -10)
    return NUMBER_MARK.sub("", markdown.convert(strict_markdown(text)))


def _read(text: str, folder: Folder) -> Notes:
    if len(text) > MAX_LENGTH:
        raise ValueError(f"this is longer than the limit of {MAX_LENGTH} characters; split it over several parts")
    if control := re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]", text):
        raise ValueError(
            f"this holds the control character U+{ord(control[0]):04X}; inside double quotes a backslash makes one, "
            "so put a path in single quotes"
        )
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
