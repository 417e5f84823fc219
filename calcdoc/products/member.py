"""One simply supported member, and what a product system must say about it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from ..actions.combinations import Combination
from ..actions.loads import MemberLoad
from ..actions.rules import Rules
from ..sheet import Basis, Datum, Quantity, RemarkKind, Sheet, Source, Text, Value, quantity
from ..sheet.parser import canonical
from ..sheet.text import Symbol
from .inputs import BracedBy, Fixings, HoldDown, Splice
from .profiles import Profile
from .supplied.own_table import OwnTable


@dataclass(frozen=True)
class Member:
    """A stud, jamb, head, sill or end stud of span `L`. The widths are names on the sheet."""

    role: str
    system: System
    profile: Profile
    track: Profile | None
    rules: Rules
    loads: Sequence[MemberLoad]
    deflection_limit: Quantity
    braced_by: BracedBy
    both_flanges: bool = True
    boxed: bool = False
    pieces: int = 2  # of a boxed member; only timber can have more
    eccentric: bool = False
    support: str = "screwed"
    support_is_open: bool = False  # the design leaves the kind of support to the method
    splice: Splice | None = None
    lying: bool = False  # in a ceiling
    fire: str | None = None
    hold_down: HoldDown | None = None
    fixings: Fixings | None = None
    takes_heads: bool = False  # a jamb; the sheet then has A_o, the area whose load one brings to it
    bears_on: Profile | None = None  # the jamb of a head or sill
    tables: tuple[tuple[OwnTable, str], ...] = ()  # each with its source
    service_class: int = 1
    width: str = "c"
    axial_width: str = "c"
    supplied: Mapping[str, Datum] = field(default_factory=dict)  # by symbol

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
    def title(self) -> Text:
        if not self.boxed:
            return Text("timber.name") if self.profile.name == "timber" else Text.verbatim(self.profile.name)
        return Text(
            "double_timber" if self.profile.family == "timber" else "boxed_profile",
            name=self.profile.name,
            count=self.pieces,
        )

    def resistance(self, sheet: Sheet, name: str, description: str, derive: Callable[[Sheet], object]) -> Value:
        """Put a resistance on the sheet: the engineer's if supplied, else as `derive` works it out."""
        if name not in self.supplied:
            derive(sheet)
            return sheet[name]
        derive(own := sheet.branch())
        value = sheet.look_up(name, self.supplied[name], description)
        compare(sheet, self, value, own[name])
        return value

    def bracing_too_sparse(self, widest_secondaries: str) -> Text | None:
        """Why the flanges do not count as braced, if they do not. Heads and sills are braced by the studs."""
        boards, secondaries = self.braced_by.boards, self.braced_by.secondaries
        spacing, widest = boards or secondaries, quantity("300 mm" if boards else widest_secondaries)
        if spacing and spacing > widest and self.role not in ("head", "sill"):
            return Text("bracing_too_sparse", spacing=spacing, most=widest)
        return None


def compare(sheet: Sheet, member: Member, supplied: Value, own: Value) -> None:
    """Say what the program's own value is, and warn where the supplied one contradicts the handbook."""
    if own.known is None:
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


class System:
    """A family of profiles: its resistances, and its rules for combining them.

    `ultimate` and `deflection` find the load effects that the combination has on the sheet: M_Ed and
    V_Ed, F_Ed, N_Ed; for deflection the equivalent line load q_d.
    """

    by_duration = False  # whether a resistance depends on how long the loads last

    def eccentricity(self, member: Member) -> tuple[bool, bool]:
        """Whether an eccentric axial load adds to the moment, and to the shear."""
        return member.eccentric, member.eccentric

    def resistances(self, sheet: Sheet, member: Member, bent: bool, deflected: bool) -> None:
        """What holds for every combination."""
        raise NotImplementedError

    def ultimate(self, sheet: Sheet, member: Member, combination: Combination) -> None:
        raise NotImplementedError

    def deflection(self, sheet: Sheet, member: Member, combination: Combination) -> Value:
        raise NotImplementedError

    def interaction(self, sheet: Sheet, member: Member, axial: str, moment: str) -> str:
        """The formula for N_Ed with M_Ed against the named resistances; by default EN 1993-1-3 (6.36)."""
        return f"(N_Ed / {axial})^0.8 + (M_Ed / {moment})^0.8"

    def fire_resistance(self, sheet: Sheet, member: Member, symbol: str, combination: Combination) -> Value:
        """N_fi,Rd or M_fi,Rd. Unless the system has a method for fire, it must be supplied."""
        name = f"{symbol}_fi,Rd"
        unknown = Datum.unknown("kN" if symbol == "N" else "kNm", Text("fire.no_method"))
        description = "fire_axial_resistance" if symbol == "N" else "fire_moment_resistance"
        return sheet.look_up(name, member.supplied.get(name, unknown), description)

    def remedy(self, member: Member, attempt: Sheet) -> Member | None:
        """The member with what the method prescribes where the attempt fell short, if anything."""
        return None

    def end_fixing(self, member: Member) -> Text | None:
        """How the ends are fixed, for the schedule."""
        return None
