"""Lays the dossier out as PDF/A.

Layout is nearly all of a build's time and memory. So a long dossier is cut into batches (`batches`), which are
painted side by side (`painting`, `helpers`) and then numbered and bound into one document (`binding`).
"""

from __future__ import annotations

import datetime
from dataclasses import dataclass
from typing import Any

from ..assets import data_url
from .batches import cut_up
from .engine import guarded, lay_out, load_weasyprint
from .fields import ROLES, add_signature_fields, refuse_transparency
from .merge import bind
from .workers import Workers

__all__ = ["LEVELS", "ROLES", "Attached", "Workers", "load_weasyprint", "print_pdf"]

LEVELS = ("1b", "2b", "2u", "2a", "3u")


@dataclass(frozen=True)
class Attached:
    name: str
    content: bytes
    date: datetime.date


def _attachment(attached: Attached, fetcher: Any) -> Any:
    when = datetime.datetime.combine(attached.date, datetime.time(), datetime.UTC)
    named = {"name": attached.name, "relationship": "Source", "created": when, "modified": when}
    return load_weasyprint().Attachment(
        url=data_url("application/json", attached.content), url_fetcher=fetcher, **named
    )


def print_pdf(html: str, level: str = "2u", attached: Attached | None = None, workers: Workers | None = None) -> bytes:
    """The dossier as PDF/A, the same bytes with any number of helpers. Only level 3 can hold an attachment."""

    def finish(document: Any, pdf: Any) -> None:
        add_signature_fields(document, pdf)
        if level == "1b":
            refuse_transparency(pdf)

    # The tags of level 2a are made from the layout of the whole.
    head, batches = cut_up(html) if level != "2a" else ("", [html])
    painted = (workers or Workers(0)).paint([head + batch for batch in batches], level) if len(batches) > 1 else None
    with guarded() as fetcher:
        document = bind(head, painted, fetcher, level) if painted else lay_out(html, fetcher, level)
        attachments = [_attachment(attached, fetcher)] if attached and level == "3u" else []
        pdf: bytes = document.write_pdf(pdf_variant=f"pdf/a-{level}", attachments=attachments, finisher=finish)
    return pdf
