"""Lays the dossier out as PDF/A.

Layout is nearly all of a build's time and memory, so the tested series of WeasyPrint has a fast path. Formulas are
set directly (`formula_layout`, `inserts`), and a long dossier is cut into batches (`batches`) that are painted side by
side (`pages`, `workers`) and then numbered and joined (`merge`). Any other series lays out the whole by its public API.
"""

from __future__ import annotations

import datetime
from dataclasses import dataclass
from typing import Any

from ..assets import data_url
from .batches import cut_up
from .engine import Engine, load_weasyprint, running_engine
from .fields import ROLES, add_signature_fields, refuse_transparency
from .fonts import require_bundled_names
from .merge import merge
from .seal import add_seal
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


def _document(html: str, engine: Engine, workers: Workers) -> Any:
    if engine.fast:
        head, batches = cut_up(html)
        if len(batches) > 1:
            return merge(head, workers.paint([head + batch for batch in batches], engine), engine)
    return engine.lay_out(html)


def print_pdf(html: str, level: str = "2u", attached: Attached | None = None, workers: Workers | None = None) -> bytes:
    """The dossier as PDF/A, the same bytes with any number of workers. Only level 3 can hold an attachment."""

    def finish(document: Any, pdf: Any) -> None:
        require_bundled_names(pdf)
        add_signature_fields(document, pdf)
        add_seal(pdf)
        if level == "1b":
            refuse_transparency(pdf)

    with running_engine(level) as engine:
        attachments = [_attachment(attached, engine.fetcher)] if attached and level == "3u" else []
        options = {"pdf_variant": f"pdf/a-{level}", "attachments": attachments, "finisher": finish}
        pdf: bytes = _document(html, engine, workers or Workers(0)).write_pdf(**options)
    return pdf
