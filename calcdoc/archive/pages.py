"""Finds what has happened to a dossier's pages since it was built, or since one of its revisions."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator
from typing import Any

from pyhanko.pdf_utils import generic

from ..dossier.pdf.seal import seal_of
from .reading import Dossier, explained

_APPEARANCE = ("/Contents", "/Resources", "/MediaBox", "/CropBox", "/Rotate", "/UserUnit")
_DRAWS = re.compile(rb"\b(Do|Tj|TJ|BI)\b")  # the operators for text and images

Page = dict[str, Any]


def _entry(dictionary: Any, key: str, default: Any = None) -> Any:
    """Unlike `get`, this follows a reference."""
    return dictionary[key] if key in dictionary else default  # noqa: SIM401


def _pages(node: Any, inherited: Page | None = None) -> Iterator[Page]:
    page = (inherited or {}) | {key: node.raw_get(key) for key in _APPEARANCE if key in node}
    if "/Kids" not in node:
        yield page | {"/Annots": [one.get_object() for one in _entry(node, "/Annots", ())]}
    for kid in _entry(node, "/Kids", ()):
        yield from _pages(kid.get_object(), page)


def _pages_of(dossier: Dossier, revision: int = -1) -> list[Page]:
    """The pages of a revision, by default of the last."""
    resolver = dossier.reader.get_historical_resolver(revision % dossier.reader.total_revisions)
    return list(_pages(resolver.root["/Pages"]))


def _is_signature_box(annotation: Any) -> bool:
    field = annotation if "/FT" in annotation else _entry(annotation, "/Parent", {})
    return bool(_entry(annotation, "/Subtype") == "/Widget" and _entry(field, "/FT") == "/Sig")


def _digest(item: Any, known: dict[int, bytes]) -> bytes:
    """A digest of an object and of all that it refers to. `known` holds those of one revision, by number."""
    if isinstance(item, generic.IndirectObject):
        if item.idnum not in known:
            known[item.idnum] = b""  # for an object that refers to itself
            known[item.idnum] = _digest(item.get_object(), known)
        return known[item.idnum]
    if isinstance(item, dict):
        parts = [key.encode() + _digest(value, known) for key, value in sorted(dict.items(item))]
        if isinstance(item, generic.StreamObject):
            parts.append(item.encoded_data)
    elif isinstance(item, list):
        parts = [_digest(value, known) for value in list.__iter__(item)]
    else:
        parts = [str(float(item) if isinstance(item, generic.NumberObject | generic.FloatObject) else item).encode()]
    return hashlib.sha256(b"".join(parts)).digest()


def _appearances(pages: list[Page]) -> list[tuple[Any, ...]]:
    """What each page shows, with its fonts, images and annotations, but without its signatures."""
    known: dict[int, bytes] = {}
    return [
        (
            [_digest(page.get(key), known) for key in _APPEARANCE],
            [
                [_digest(dict.get(one, key), known) for key in ("/Subtype", "/Rect", "/AP")]
                for one in page["/Annots"]
                if not _is_signature_box(one)
            ],
        )
        for page in pages
    ]


def changes_since(dossier: Dossier, revision: int) -> str | None:
    """How the pages differ from those of an earlier revision of the file, if they do."""
    if revision == dossier.reader.total_revisions - 1:
        return None
    then, now = _appearances(_pages_of(dossier, revision)), _appearances(_pages_of(dossier))
    if len(then) != len(now):
        return f"it had {len(then)} pages and has {len(now)}"
    changed = [str(number) for number, (old, new) in enumerate(zip(then, now, strict=True), 1) if old != new]
    return f"page {', '.join(changed)} differs" if changed else None


def _operators(page: Page) -> bytes:
    contents = page["/Contents"].get_object() if "/Contents" in page else []
    return b"\n".join(one.get_object().data for one in (contents if isinstance(contents, list) else [contents]))


def _broken_seal(dossier: Dossier, pages: list[Page]) -> str | None:
    if dossier.seal is None:
        return None if dossier.from_first_release else "another program has rewritten it and dropped its pages' digest"
    if (count := dossier.seal.partition(" ")[0]) != str(len(pages)):
        return f"it had {count} pages and has {len(pages)}"
    if dossier.seal != seal_of(map(_operators, pages)):
        return "a page was edited, or another program has redrawn the pages"
    return None


def _shows_a_stamp(box: Any) -> bool:
    appearance = _entry(_entry(box, "/AP", {}), "/N")
    # qpdf marks an empty stream as compressed, and that cannot be decoded.
    has_content = isinstance(appearance, generic.StreamObject) and appearance.encoded_data
    return bool(has_content and _DRAWS.search(appearance.data))


def _additions(dossier: Dossier, pages: list[Page]) -> Iterator[str]:
    """What calcdoc never writes, and what is left of a signature that was taken out."""
    for number, page in enumerate(pages, start=1):
        for annotation in page["/Annots"]:
            if not _is_signature_box(annotation):
                if _entry(annotation, "/Subtype") != "/Link" or "/AP" in annotation:
                    yield f"page {number} has a comment or a drawing laid over it"
            elif _shows_a_stamp(annotation) and not _entry(
                annotation, "/V", _entry(annotation, "/Parent", {}).get("/V")
            ):
                yield f"page {number} shows a stamp whose signature has been stripped"
    if not _entry(_entry(dossier.reader.root, "/AcroForm", {}), "/Fields"):
        yield "its signature fields have been stripped, so a stamp on the cover is only a picture"


def changes_since_build(dossier: Dossier) -> list[str]:
    """Every sign that the pages are not those that `build` wrote."""
    with explained(f"{dossier.path}: the PDF's pages are damaged"):
        pages = _pages_of(dossier)
        changed = changes_since(dossier, dossier.first_revision) or _broken_seal(dossier, pages)
        return list(dict.fromkeys(filter(None, [changed, *_additions(dossier, pages)])))
