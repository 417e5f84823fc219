"""A sheet's entries as blocks for the template."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise

from markupsafe import Markup

from ..design.notes import Notes
from ..sheet import Check, Condition, Detailed, Entry, Heading, Note, Prose, Source, Status, Table, Text, Value
from ..sheet.drawing import Figure
from ..sheet.needed_values import needs
from ..sheet.text import Reference, Symbol
from .figures import PrintedView, printed_view
from .language import Language
from .lines import Lines
from .prose import notes_html
from .tables import PrintedTable, printed_table

_BESIDE_LABEL, _FULL_WIDTH, _BESIDE_VERDICT = 38.0, 52.5, 24.5  # em
_NONE = Markup()


@dataclass(frozen=True, slots=True)
class Block:
    """`kind` names the macro that prints it."""

    kind: str
    body: Markup = _NONE
    label: Markup = _NONE
    source: Markup = _NONE
    after: Markup = _NONE
    id: str | None = None
    status: Status | None = None
    views: list[PrintedView] = field(default_factory=list)


def explanation(check: Check) -> Text:
    """The verdict in a sentence, and for an open check what would settle it."""
    sentences: list[Text] = []
    if check.status is Status.ELSEWHERE:
        return Text("verdict.elsewhere", document=check.document)
    if check.status is not Status.UNVERIFIED:
        measured = check.utilisation is not None
        sentences.append(Text(f"verdict.{check.status}" + "_by" * measured, utilisation=check))
    if check.reason:
        sentences.append(check.reason)
    if check.status is Status.UNVERIFIED:
        found = needs(check)
        for need in found:
            if need.threshold:
                key = "need.at_least" if need.at_least else "need.at_most"
                sentences.append(Text(key, symbol=Symbol(need.name), value=need.threshold))
        if unsettled := tuple(Symbol(need.name) for need in found if not need.threshold):
            sentences.append(Text("need.values", symbols=unsettled))
        if not found and check.demand and check.demand.known and not check.criterion:
            sentences.append(Text("need.design_for", symbol=Symbol(check.demand.name), value=check.demand))
    if check.status is Status.FAIL and check.document:
        sentences.append(Text("verdict.not_excused", document=check.document))
    text = sentences[0]
    for sentence in sentences[1:]:
        text = Text("sentences", first=text, second=sentence)
    return text


def _flattened(entries: Iterable[Entry], full: bool) -> Iterator[Entry]:
    for entry in entries:
        if not isinstance(entry, Detailed):
            yield entry
        elif full:
            yield from _flattened(entry.entries, full)


def _running(entry: Entry) -> object:
    """What lets inputs share a line: being factors, having no description, or having one source."""
    if not isinstance(entry, Value) or entry.formula or entry.known is None or entry.looked_up:
        return None
    if entry.brief or not (entry.description or entry.source):
        return "factors" if entry.brief else "inputs"
    if entry.source and entry.source.work:
        return "references" if isinstance(entry.source.where, Reference) else entry.source
    return None


def _operands(entry: Entry) -> tuple[Value, ...]:
    step = (entry.criterion or entry.condition) if isinstance(entry, Check) else entry
    return step.operands if isinstance(step, Value | Condition) else ()


def _factors_gathered(entries: Iterable[Entry]) -> list[Entry]:
    """Each section lists its factors once, where the first of them is needed."""
    groups: list[list[Entry]] = []
    factors: list[Entry] = []
    for entry in entries:
        if isinstance(entry, Heading) and entry.level == 1:
            factors = []
        if not (isinstance(entry, Value) and entry.brief):
            groups.append([entry])
        elif not any(isinstance(known, Value) and known.name == entry.name for known in factors):
            groups += [factors] * (not factors)
            factors.append(entry)
    return [entry for group in groups for entry in group]


class Blocks:
    """Prints the chapters of one dossier. `full` adds the entries that are only for the full dossier."""

    def __init__(self, language: Language, full: bool, linked: bool) -> None:
        self.language = language
        self.full = full
        self.lines = Lines(language, linked)
        self.printed: dict[object, str] = {}  # the anchors of sections, by their content

    def chapter(self, number: int, entries: Iterable[Entry]) -> list[Block | PrintedTable]:
        blocks: list[Block | PrintedTable] = []
        section = [0, 0]
        printed = self._without_repeats(_factors_gathered(_flattened(entries, self.full)))
        for running, group in groupby(printed, _running):
            run = list(group)
            if running in ("factors", "inputs") or (running and len(run) > 1):
                blocks.append(self._run(running, [entry for entry in run if isinstance(entry, Value)]))
                continue
            for entry in run:
                blocks.append(
                    self._heading(entry, number, section) if isinstance(entry, Heading) else self._block(entry)
                )
        return blocks

    def _without_repeats(self, entries: list[Entry]) -> Iterator[Entry]:
        """Where a section would repeat an earlier one to the last digit, it gives the results and refers back."""
        starts = [index for index, entry in enumerate(entries) if isinstance(entry, Heading)]
        for start, end in pairwise([0, *starts, len(entries)]):
            if start == end:
                continue
            heading, *body = entries[start:end]
            values = [entry for entry in body if isinstance(entry, Value)]
            if (
                self.full
                or not (isinstance(heading, Heading) and heading.may_repeat)
                or len(values) < max(len(body), 8)
            ):
                yield from entries[start:end]
                continue
            own = [value for value in values if not value.brief]
            key = tuple((v.name, v.known, v.source, v.formula, *(operand.known for operand in v.operands)) for v in own)
            if key not in self.printed:
                self.printed[key] = f"repeated.{len(self.printed)}"
                yield replace(heading, anchor=self.printed[key])
                yield from body
                continue
            used = {operand for entry in entries[end:] for operand in _operands(entry)}
            yield heading
            yield from (value for value in values if value.brief)
            for value in (value for value in own if value in used):
                shown = replace(
                    value, formula=None, looked_up=False, source=Source("here", Reference(self.printed[key]))
                )
                self.lines.stands_for[shown] = value
                yield shown

    def _words(self, thing: object) -> Markup:
        return self.language.html(thing, capital=True) if thing else _NONE

    def _heading(self, heading: Heading, chapter: int, section: list[int]) -> Block:
        if heading.level == 1:
            section[:] = section[0] + 1, 0
        elif heading.level == 2:
            section[1] += 1
        label = ".".join(map(str, [chapter, *section[: heading.level]])) if heading.level < 3 else ""
        target = f"section-{label}" if label else f"section-{heading.anchor}"
        if heading.anchor:
            within = ".".join(str(part) for part in (chapter, *section) if part)
            self.language.places[heading.anchor] = Text("see_section", number=within), target
        return Block(
            f"h{heading.level + 1}", self._words(heading.text), Markup(label), id=target if heading.anchor else None
        )

    def _run(self, kind: object, values: list[Value]) -> Block:
        items = []
        places = dict.fromkeys(value.source for value in values)
        for value in values:
            line, target = self.lines.given(value), self.lines.identify(value)
            if len(values) > 5 or kind not in ("factors", "inputs"):
                line = Markup('<span class="u">{}</span>').format(line)  # a long run wraps, but not inside a symbol
            if kind not in ("factors", "inputs"):
                description = self.language.html(value.description) if value.description else _NONE
                if kind == "references" and len(places) > 1:
                    description = Markup("{} ({})").format(description, self.language.html(value.source, short=True))
                line = Markup('<span class="says">{}</span> {}').format(description, line)
            items.append(Markup('<span id="{}">{}</span>').format(target, line) if target else line)
        labels = {"factors": Text("factors_line"), "inputs": None, "references": Text("references_line")}
        label = (
            labels[kind] if isinstance(kind, str) and (kind != "references" or len(places) > 1) else values[0].source
        )
        return Block("run", Markup(";\u00a0\u00a0 ").join(items), self._words(label))

    def _block(self, entry: Entry) -> Block | PrintedTable:
        match entry:
            case Value():
                return self._value(entry)
            case Condition():
                answer = self._words(Text("holds" if entry.holds else "does_not_hold"))
                body = Markup("{}\u00a0\u00a0 ⇒\u00a0<b>{}</b>").format(
                    self.lines.condition(entry, _BESIDE_LABEL), answer
                )
                return Block("condition", body, self._words(entry.description), self._words(entry.source))
            case Check():
                return self._check(entry)
            case Table():
                return printed_table(self.language, entry)
            case Note():
                return Block("note", self._words(entry.text))
            case Prose(notes=Notes() as notes):
                return Block("prose", notes_html(notes, for_print=not self.lines.linked))
            case Figure():
                return Block(
                    "figure",
                    self._words(entry.legend),
                    views=[printed_view(self.language, view, linked=self.lines.linked) for view in entry.views],
                )
        raise TypeError(f"cannot print {entry!r}")

    def _value(self, value: Value) -> Block:
        label, source = self._words(value.description), self._words(value.source)
        is_resistance = value.looked_up or value.name.endswith(("Rd", "zeta"))
        if value.basis and value.known is not None and is_resistance:
            basis = self.language.html(Text(f"basis.{value.basis}"))
            source = Markup("{}; <em>{}</em>").format(source, basis) if source else Markup("<em>{}</em>").format(basis)
        after = _NONE
        if value.formula:
            kind, body = "step", self.lines.step(value, _BESIDE_LABEL if label or source else _FULL_WIDTH)
            if value.points:
                points = Markup("; ").join(map(self.lines.given, value.points))
                after = Markup("{} {}").format(self.language.html(Text("where")), points)
        elif value.missing:
            kind, body = "missing", self.language.html(Text("value_missing", symbol=Symbol(value.name)))
            after = self._words(value.missing)
        else:
            kind, body = "given", self.lines.given(value)
        return Block(kind, body, label, source, after, self.lines.identify(value))

    def _check(self, check: Check) -> Block:
        """A short check that passes has its verdict beside it, any other below it."""
        body, kind = _NONE, "rule"
        if check.criterion and check.criterion.formula:
            symbols = self.lines.symbolic(check.criterion.formula, check.criterion.operands)
            kind = "brief" if check.status is Status.PASS and symbols.width < _BESIDE_VERDICT / 4 else "step"
            body = self.lines.step(check.criterion, _BESIDE_LABEL, check.limit)
        elif check.condition:
            body = self.lines.condition(check.condition, _BESIDE_LABEL)
        label, sentence = self._words(check.description), self._words(explanation(check))
        return Block(kind, body, label, self._words(check.source), sentence, status=check.status)
