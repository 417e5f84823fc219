"""Puts the dossier together as one self-contained HTML page."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache

import jinja2
from markupsafe import Markup

from ..parts.base import PartResult
from ..parts.calculate import Calculation
from ..sheet import Check, Prose, RemarkKind, ScheduleRow, Status, Table, Text, Value, worst
from . import basis
from .assets import FACES, TEMPLATES, data_url, font_file
from .blocks import Block, Blocks, explanation
from .changes import Changes, changes_table
from .glyphs import spelled_out
from .language import Language, catalogue
from .pictures import image_url
from .prose import notes_html
from .tables import PrintedTable, checks_table, printed_table, schedule_table

DETAILS = ("summary", "standard", "full")
FIRST_PART_CHAPTER = 3
_SITE_HEADLINES = ("L", "B", "h", "v_b", "q_p", "w_y", "w_x", "F_r", "s_k", "s")


@dataclass(frozen=True)
class Edition:
    """How one calculation is issued: the choices and marks that are not in the calculation itself."""

    language: str
    detail: str
    date: datetime.date
    fingerprint: str
    versions: Mapping[str, str]
    pdfa: str = "2u"
    changes: Changes | None = None


@dataclass(frozen=True)
class Chapter:
    number: int
    part: PartResult
    title: Text
    results: PrintedTable | None
    blocks: list[Block | PrintedTable]


@cache
def _environment() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def _bare(value: Value) -> Value:
    """A value without the step that gave it."""
    return replace(value, formula=None, operands=())


def _chapter(number: int, part: PartResult, blocks: Blocks, detail: str) -> Chapter:
    kind = Text.verbatim(part.name) if part.name else Text(f"type.{part.type}")
    checks = part.sheet.checks
    if part.outcome.has_own_table:
        kinds = dict.fromkeys(check.description for check in checks)
        checks = [worst(check for check in checks if check.description == kind) for kind in kinds]
    # Above a single check, a table of checks would only repeat it.
    tabled = len(checks) > (detail != "summary")
    results = printed_table(blocks.language, checks_table(checks)) if tabled else None
    entries = part.sheet.entries
    if detail == "summary":
        cited = [value.source for value in part.sheet.values.values()] + [check.source for check in part.sheet.checks]
        list(blocks.language.pieces(tuple(filter(None, cited))))  # the list of sources stays whole
        entries = [entry for entry in entries if isinstance(entry, Prose) and not checks]
        entries += [] if part.id else [_bare(value) for name in _SITE_HEADLINES if (value := part.sheet.find(name))]
    return Chapter(number, part, kind, results, blocks.chapter(number, entries))


def schedules(calculation: Calculation) -> dict[str, Table]:
    rows: dict[str, list[ScheduleRow]] = {}
    for part in (*calculation.parts, calculation.site):
        for row in part.sheet.rows:
            rows.setdefault(row.schedule, []).append(row)
    return {name: schedule_table(same) for name, same in rows.items()}


def _open_checks(chapters: list[Chapter]) -> list[tuple[Chapter, list[Check]]]:
    """All that does not simply pass. Checks of one kind that the same document covers share a row."""
    rows: dict[object, tuple[Chapter, list[Check]]] = {}
    for chapter in chapters:
        for check in chapter.part.sheet.checks:
            if check.status is not Status.PASS:
                alike = (
                    (chapter.number, check.description, check.document) if check.status is Status.ELSEWHERE else check
                )
                rows.setdefault(alike, (chapter, []))[1].append(check)
    return sorted(rows.values(), key=lambda row: -list(Status).index(row[1][0].status))


def _sources(language: Language) -> list[Markup]:
    """The works cited so far in full, then the engineer's own sources."""
    works = [Text(f"work.{work}.full") for work in language.works if f"work.{work}.full" in catalogue()]
    own = [Text("own_source", source=words) for words in language.user_sources]
    return sorted(map(language.html, works)) + [language.html(text) for text in own]


def compose(calculation: Calculation, edition: Edition, *, for_print: bool = False) -> str:
    """The dossier. `for_print` leaves out what only a screen can use, and the fonts, which `pdf` serves."""
    language = Language(edition.language)
    blocks = Blocks(language, full=edition.detail == "full", linked=not for_print)
    design, rules = calculation.design, calculation.rules
    has_chapter = [part for part in calculation.everything if part.id or part.sheet.entries]
    numbered = list(enumerate(has_chapter, start=FIRST_PART_CHAPTER))
    for number, part in numbered:
        language.places[f"part:{part.id}"] = Text("see_chapter", number=number, part=part.id), f"chapter-{number}"
    chapters = [_chapter(number, part, blocks, edition.detail) for number, part in numbered]
    tables = schedules(calculation)
    checks = [(chapter, check) for chapter in chapters for check in chapter.part.sheet.checks]
    fonts = [
        (f"font:{face}" if for_print else data_url("font/woff2", font_file(face, "woff2").read_bytes()), *style)
        for face, style in FACES.items()
    ]
    return (
        _environment()
        .get_template("dossier.html")
        .render(
            # Words
            t=lambda key, **arguments: language.html(Text(key, **arguments), capital=True),
            plain=lambda key, **arguments: language.plain(Text(key, **arguments), capital=True),
            say=lambda thing: language.html(thing, capital=True),
            printed=lambda table: printed_table(language, table),
            Text=Text,
            explanation=explanation,
            notes_html=notes_html,
            image_url=lambda image: image_url(image, for_print),
            spelled_out=spelled_out if for_print else str,
            sources=lambda: _sources(language),
            # Content
            edition=edition,
            for_print=for_print,
            fonts=fonts,
            design=design,
            project=design.model.project,
            rule_set=rules.set,
            withdrawn=rules.set.withdrawn and datetime.date.fromisoformat(rules.set.withdrawn),
            status=calculation.status,
            counts={status.value: sum(check.status is status for _, check in checks) for status in Status},
            open_checks=_open_checks(chapters),
            classes=basis.classes(calculation),
            remarks={kind.value: basis.remarks(calculation, kind) for kind in RemarkKind},
            rule_assumptions=list(basis.rule_assumptions(calculation)),
            combinations=basis.combinations_table(calculation),
            factors=basis.factors_table(calculation),
            loads=tables.pop("loads", None),
            changed=edition.changes.parts if edition.changes else set(),
            changes=edition.changes and changes_table(edition.changes, calculation),
            schedules=tables,
            chapters=chapters,
        )
    )
