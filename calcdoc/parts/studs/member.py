"""One simply supported member, and what a product system must say about it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from ...actions.combinations import Combination
from ...actions.rules import Rules
from ...catalogue.profiles import Profile
from ...sheet import Basis, Datum, Quantity, RemarkKind, Sheet, Source, Text, Value
from ...sheet.parser import canonical
from ...sheet.text import Symbol
from .inputs import BracedBy, Splice
from .loading import Applied


@dataclass(frozen=True)
class Member:
    """A stud, jamb, head, sill or end stud of span `L`. The widths are names on the sheet."""

    role: str
    system: System
    profile: Profile
    track: Profile | None
    rules: Rules
    loads: Sequence[Applied]
    deflection_limit: Quantity
    braced_by: BracedBy
    both_flanges: bool = True
    boxed: bool = False
    eccentric: bool = False
    support: str = "screwed"
    splice: Splice | None = None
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
    def axial_check(self) -> str:
        return "end_stud" if self.role == "end_stud" else "axial"

    @property
    def title(self) -> Text:
        if not self.boxed:
            return Text.verbatim(self.profile.name)
        return Text("double_timber" if self.profile.family == "timber" else "boxed_profile", name=self.profile.name)

    def resistance(self, sheet: Sheet, name: str, says: str, derive: Callable[[Sheet], object]) -> Value:
        """Put a resistance on the sheet: the engineer's if supplied, else as `derive` works it out."""
        if name not in self.supplied:
            derive(sheet)
            return sheet[name]
        derive(own := sheet.branch())
        value = sheet.look_up(name, self.supplied[name], says)
        if own[name].known is not None and value.known is not None:
            _compare(sheet, self, value, own[name])
        return value


def _compare(sheet: Sheet, member: Member, supplied: Value, own: Value) -> None:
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


class System(Protocol):
    """A family of profiles: its resistances, and its rules for combining them.

    `ultimate` and `deflection` find the load effects that the combination has on the sheet: M_Ed and
    V_Ed, F_Ed, N_Ed; for deflection the equivalent line load q_d.
    """

    by_duration: bool  # whether a resistance depends on how long the loads last

    def eccentricity(self, member: Member) -> tuple[bool, bool]:
        """Whether an eccentric axial load adds to the moment, and to the shear."""

    def resistances(self, sheet: Sheet, member: Member, bent: bool, deflected: bool) -> None:
        """What holds for every combination."""

    def ultimate(self, sheet: Sheet, member: Member, combination: Combination) -> None: ...

    def deflection(self, sheet: Sheet, member: Member, combination: Combination) -> Value: ...
