"""Follows the links in a part's keys to other parts' values and reactions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from pydantic import BaseModel

from ..actions.loads import ALL, Action
from ..design.faults import InputError, not_among
from ..design.links import Link
from ..sheet import Quantity, Source, Text, Value
from ..sheet.text import Reference
from .base import Context, Part
from .calculation.references import borrow


def links_in(keys: object) -> Iterator[Link]:
    """Every link among a part's keys, however deep."""
    if isinstance(keys, Link):
        yield keys
    elif isinstance(keys, BaseModel):
        for _, value in keys:
            yield from links_in(value)
    elif isinstance(keys, tuple | dict):
        for value in keys.values() if isinstance(keys, dict) else keys:
            yield from links_in(value)


def linked_parts(part: Part, parts: Sequence[Part]) -> list[str]:
    """The ids of the parts that a part takes values from."""
    return [owner for link in links_in(part) if (owner := link.owner(other.id for other in parts))]


def value_of(given: Quantity | Link, context: Context) -> Value:
    """A typed or linked size as a value without a name."""
    if isinstance(given, Quantity):
        return Value("", given.unit, given)
    if given.support:
        raise InputError(f"{given} is the reactions of several loads; here it needs one value")
    found = borrow("", given.reference, context)
    if found.known is None:
        raise InputError(f"{given} is not known, so it cannot be a load")
    try:
        given.checked(found.known)
    except ValueError as error:
        raise InputError(f"{given} does not fit here: {error}") from None
    return found


@dataclass(frozen=True)
class Carried:
    """What a support hands on of one action: with every span loaded, and at the most and the least."""

    action: Action
    whole: Value | None
    greatest: Value
    least: Value


def reactions_of(link: Link, context: Context) -> list[Carried]:
    ids = [part.id for part in context.parts]
    owner = link.owner(ids)
    if owner is None:
        raise InputError(not_among(link.reference.rpartition(".support.")[0], ids, "a part to take reactions from"))
    reactions = context.results[owner].outcome.reactions
    here = [reaction for reaction in reactions if reaction.support == link.support]
    if not here or link.reference != f"{owner}.support.{link.support}":
        count = max((reaction.support for reaction in reactions), default=0)
        has = f"has the supports 1 to {count}" if count else "has no reactions; only a beam or a post has"
        raise InputError(f"{link} is no support: {owner} {has}")
    found = []
    for action in dict.fromkeys(reaction.action for reaction in here):
        words = Text("beam.reaction_of", load=action.title, part=owner, number=link.support)
        base = Value("", Quantity.of(0, "kN").unit, None, words, Source("here", Reference(f"part:{owner}")))
        sizes = {reaction.case: reaction.vertical for reaction in here if reaction.action == action}
        values = {size: replace(base, known=size) for size in sizes.values()}
        whole = values[sizes[ALL]] if ALL in sizes else None
        found.append(Carried(action, whole, values[max(values)], values[min(values)]))
    return found
