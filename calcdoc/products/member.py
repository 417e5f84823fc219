"""One member as it is built, and the resistances that the engineer supplies for it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from ..actions.loads import MemberLoad
from ..actions.rules import Rules
from ..sheet import Basis, Datum, Quantity, RemarkKind, Sheet, Source, Text, Value, quantity
from ..sheet.parser import canonical
from ..sheet.text import Symbol
from .profiles import Profile

if TYPE_CHECKING:
    from .inputs import BracedBy, Fixings, HoldDown, Splice
    from .supplied.own_table import OwnTable
    from .system import MemberRules


@dataclass(frozen=True)
class Member:
    """A stud, jamb, head, sill or end stud of span `L`. The widths are names on the sheet."""

    role: str
    system: MemberRules
    profile: Profile
    track: Profile | None
    rules: Rules
    loads: Sequence[MemberLoad]
    deflection_limit: Quantity
    braced_by: BracedBy
    both_flanges: bool = True
    boxed: bool = False
    pieces: int = 2  # of a boxed member; only timber can have more
    eccentric: bool | Quantity = False  # the axial load bears on a flange, or this far from the centre
    support: str = "screwed"
    support_is_open: bool = False  # the design leaves the kind of support to the method
    splice: Splice | None = None
    further_spans: tuple[Quantity, ...] = ()  # over which it runs on, after its first
    lying: bool = False  # in a ceiling
    fire: str | None = None
    hold_down: HoldDown | None = None
    fixings: Fixings | None = None
    head_area: Value | None = None  # of a jamb: the area whose load a head or sill brings to one place of its web
    sill_beyond: Quantity | None = None  # of a jamb or post: how far the sill runs on from its inner face, if both ways
    sill_runs_on: bool = False  # of an end stud: the sill surely goes on to both sides of it
    bears_on: Profile | None = None  # the jamb of a head or sill
    tables: tuple[tuple[OwnTable, str], ...] = ()  # each with its source
    service_class: int = 1
    width: str = "c"
    axial_width: str = "c"
    supplied: Mapping[str, Datum] = field(default_factory=dict)  # by symbol
    past_bounds: frozenset[str] = frozenset()  # the resistances whose bounds fell short, so that estimates are tried

    @property
    def has_axial(self) -> bool:
        return any(load.axial for load in self.loads)

    @property
    def has_concentrated(self) -> bool:
        return any(load.concentrated for load in self.loads)

    @property
    def deflects(self) -> str:
        """The message for its deflection: Swedish and Norwegian have one word for walls, another for ceilings."""
        return "sag" if self.lying else "deflection"

    @property
    def axial_check(self) -> str:
        return "end_stud" if self.role == "end_stud" else "axial"

    @property
    def count(self) -> int:
        """How many profiles stand together."""
        return self.pieces if self.boxed else 1

    @property
    def title(self) -> Text:
        return self.system.title(self.profile, self.count)

    def resistance(self, sheet: Sheet, name: str, description: str, derive: Callable[[Sheet], Value]) -> Value:
        """Put a resistance on the sheet: the engineer's if supplied, else as `derive` works it out."""
        if name not in self.supplied:
            return derive(sheet)
        own = derive(sheet.branch())
        value = sheet.look_up(name, self.supplied[name], description)
        compare(sheet, self, value, own)
        return value

    def bracing_too_sparse(self, widest_secondaries: str) -> Text | None:
        """Why the flanges do not count as braced, if they do not. Heads and sills are braced by the studs."""
        if self.role in ("head", "sill"):
            return None
        for spacing, widest in ((self.braced_by.boards, "300 mm"), (self.braced_by.cross, widest_secondaries)):
            if spacing and spacing > quantity(widest):
                return Text("bracing_too_sparse", spacing=spacing, most=quantity(widest))
        return None


def compare(sheet: Sheet, member: Member, supplied: Value, own: Value) -> None:
    """Say what the program's own value is, and warn where the supplied one contradicts the handbook."""
    if own.known is None or own.basis is Basis.ESTIMATED:
        return
    words = {"symbol": Symbol(own.name), "supplied": supplied.quantity, "own": own.quantity}
    words |= {"basis": Text(f"basis.{own.basis}"), "profile": member.title}
    kinder = supplied.si < own.si if own.name == "zeta" else supplied.si > own.si
    if own.basis is Basis.BOUND and not kinder and supplied.si != own.si:
        sheet.remark(RemarkKind.WARNING, Text("supplied_contradicts_bound", **words))
    elif own.basis in (Basis.PUBLISHED, Basis.INTERPOLATED) and kinder:
        sheet.remark(RemarkKind.WARNING, Text("supplied_exceeds_table", **words))
    else:
        sheet.note(Text("supplied_compared", **words))


def supplied_datum(key: str, value: Quantity, source: str) -> tuple[str, Datum]:
    return canonical(key), Datum.known(value, Source.user(source), Basis.SUPPLIED)


def look_up(sheet: Sheet, name: str, datum: Datum, description: str) -> Value:
    """Put a resistance on the sheet. One that is not known names the key that would supply it."""
    if datum.missing:
        hint = Text("supply_key", key=name.replace(",", "_"))
        datum = replace(datum, missing=Text("sentences", first=datum.missing, second=hint))
    return sheet.look_up(name, datum, description)


def put_eccentricity(sheet: Sheet, member: Member, depth: Value) -> None:
    """The lever arm `e` of an axial load whose end moment is added to the span moment."""
    if isinstance(member.eccentric, Quantity):
        sheet.given("e", member.eccentric, "eccentricity")
        sheet.remark(RemarkKind.CONDITION, Text("eccentric_within", length=member.eccentric))
        sheet.remark(RemarkKind.METHOD, "end_moment_added")
    else:
        sheet.let("e", "h / 2", "mm", "eccentricity", h=depth)
        sheet.remark(RemarkKind.METHOD, "eccentric_as_moment")
