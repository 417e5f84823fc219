"""The differences between two records."""

from __future__ import annotations

import base64
import hashlib
import math
from collections.abc import Iterator, Mapping
from difflib import SequenceMatcher
from typing import Any

from ..design.nodes import read_document
from ..dossier.changes import Change, Changes, Verdict
from ..sheet import FormulaError, quantity

Data = Mapping[str, Any]
_TEXT_KEYS = ("project", "name", "id", "text", "source")  # where 01 is not 1


def _written(value: Any) -> str | None:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_written(item)}" for key, item in value.items()) + "}"
    return "[" + ", ".join(str(_written(item)) for item in value) + "]" if isinstance(value, list) else value


def _means_the_same(path: str, old: Any, new: Any) -> bool:
    if old == new or not (isinstance(old, str) and isinstance(new, str)):
        return bool(old == new)
    try:
        return quantity(old) == quantity(new) and not any(step in _TEXT_KEYS for step in path.split("."))
    except FormulaError:
        return False


def _by_id(items: list[Any]) -> dict[str, Any] | None:
    return {item["id"]: item for item in items} if all(isinstance(i, dict) and "id" in i for i in items) else None


def _inputs(path: str, old: Any, new: Any) -> Iterator[tuple[str, str | None, str | None]]:
    if isinstance(old, list) and isinstance(new, list):
        if (named := _by_id(old)) and (renamed := _by_id(new)):
            yield from _inputs(path, named, renamed)
            return
        # Lined up, so that one inserted step does not make all later ones look changed.
        matcher = SequenceMatcher(None, list(map(_written, old)), list(map(_written, new)), autojunk=False)
        for _, first, last, start, end in matcher.get_opcodes():
            for step in range(max(last - first, end - start)):
                before = old[first + step] if first + step < last else None
                after = new[start + step] if start + step < end else None
                yield from _inputs(f"{path}[{(first if after is None else start) + step + 1}]", before, after)
    elif isinstance(old, dict) and isinstance(new, dict):
        for key in old | new:
            yield from _inputs(f"{path}.{key}".lstrip("."), old.get(key), new.get(key))
    elif not _means_the_same(path, old, new):
        yield path, _written(old), _written(new)


def _content(record: Data) -> dict[str, Any]:
    content: dict[str, Any] = read_document(record["design"]["text"], record["design"]["name"]).data
    return content


def _digests(record: Data) -> dict[str, str]:
    return {
        name: f"SHA-256 {hashlib.sha256(base64.b64decode(text)).hexdigest()[:12]}"
        for name, text in record["files"].items()
    }


def changed_inputs(old: Data, new: Data) -> Iterator[Change]:
    before, after = _content(old), _content(new)
    parts = [_by_id(content.pop("parts")) or {} for content in (before, after)]
    for difference in _inputs("", before, after):
        yield Change("", "input", *difference)
    for name, first, second in _inputs("", _digests(old), _digests(new)):
        users = [part for part, content in parts[1].items() if name in str(_written(content))]
        yield from (Change(part, "input", name, first, second) for part in users or [""])
    for part in (part for part in parts[1] if part in parts[0]):
        for difference in _inputs("", parts[0][part], parts[1][part]):
            yield Change(part, "input", *difference)


def _differs(old: float | None, new: float | None) -> bool:
    """Whether two results differ by more than the last digits, which another machine's logarithm may change."""
    return old != new if old is None or new is None else not math.isclose(old, new, rel_tol=1e-9, abs_tol=1e-12)


def _values(part: str, old: Data, new: Data) -> Iterator[Change]:
    for name in (name for name in new if name in old):
        if _differs(old[name]["value"], new[name]["value"]) or old[name]["unit"] != new[name]["unit"]:
            shown = (f"{value['value']:.10g} {value['unit']}".strip() for value in (old[name], new[name]))
            yield Change(part, "value", name, *shown)


def _part_results(part: str, old: Data, new: Data) -> Iterator[Change]:
    for name in old["chosen"] | new["chosen"]:
        first, second = (str(one["chosen"][name]) if name in one["chosen"] else None for one in (old, new))
        if first != second:
            yield Change(part, "chosen", name, first, second)
    before, after = ({check["id"]: check for check in one["checks"]} for one in (old, new))
    for name in before | after:
        was, now = before.get(name), after.get(name)
        figures = ("demand", "capacity", "utilisation")
        if not (was and now) or was["status"] != now["status"] or any(_differs(was[k], now[k]) for k in figures):
            verdicts = (Verdict(check["status"], check["utilisation"]) if check else None for check in (was, now))
            yield Change(part, "check", name, *verdicts)
    if old["status"] != new["status"]:
        yield Change(part, "value", "status", old["status"], new["status"])
    yield from _values(part, old["values"], new["values"])


def changed_results(old: Data, new: Data) -> Iterator[Change]:
    if old["status"] != new["status"]:
        yield Change("", "check", "status", Verdict(old["status"], None), Verdict(new["status"], None))
    yield from _values("", old["site"]["values"], new["site"]["values"])
    before, after = ({part["id"]: part for part in record["parts"]} for record in (old, new))
    for name in after | before:
        if name in before and name in after:
            yield from _part_results(name, before[name], after[name])
        else:
            yield Change(name, "part", "", *(one[name]["status"] if name in one else None for one in (before, after)))


def compare(old: Data, new: Data) -> Changes:
    order = {part["id"]: index for index, part in enumerate(new["parts"])} | {"": -1}
    listed = sorted(
        (*changed_inputs(old, new), *changed_results(old, new)), key=lambda c: order.get(c.part, len(order))
    )
    return Changes(_content(old)["project"].get("revision"), old["fingerprint"], tuple(listed))


def describe(change: Change) -> str:
    """A change in one line of English."""

    def side(value: str | Verdict | None) -> str:
        if isinstance(value, Verdict):
            return value.status if value.utilisation is None else f"{value.utilisation:.4f} {value.status}"
        return "(none)" if value is None else " ".join(value.split())

    if change.kind == "part":
        return f"{change.part}: {'added' if change.new else 'removed'} ({side(change.new or change.old)})"
    return f"{change.part} {change.what}: {side(change.old)} → {side(change.new)}".lstrip()
