"""From a member's description in the design to its profile, its checks and its row in the schedule."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from ...actions.combinations import put_factors
from ...actions.loads import MemberLoad
from ...actions.rules import Rules
from ...design.faults import InputError, not_among
from ...members.sizing import lightest
from ...members.studs.verify import load_cases, verify
from ...products.member import Member, supplied_datum
from ...products.profiles import Selection
from ...products.systems import SYSTEMS
from ...sheet import Datum, RemarkKind, Sheet, Text, Value
from .inputs import StudPart


@dataclass(frozen=True)
class Designed:
    """A member as built, and the sheet with its checks, which is yet to be included."""

    id: str
    member: Member
    sheet: Sheet


def stud_member(part: StudPart, rules: Rules, loads: Sequence[MemberLoad], both_flanges: bool) -> Member:
    """The part's ordinary stud, with the first of its candidate profiles."""
    profile = part.stud.candidates[0]
    for index, entry in enumerate(part.supplied):
        if entry.table and SYSTEMS[profile.family] is not SYSTEMS["THR"]:
            raise InputError(
                "a table serves slotted steel profiles; give single values instead", "supplied", index, "table"
            )
        if entry.table and entry.edition != rules.set.era:
            message = f"loads to {rules.set.name} must not meet resistances of the {entry.edition} edition"
            raise InputError(message, "supplied", index, "edition")
    return Member(
        role="stud",
        system=SYSTEMS[profile.family],
        profile=profile,
        track=profile.track,
        rules=rules,
        loads=loads,
        deflection_limit=part.deflection_limit,
        braced_by=part.braced_by,
        both_flanges=both_flanges,
        lying=part.type == "ceiling",
        boxed=part.boxed,
        support=part.support,
        support_is_open="support" not in part.model_fields_set,
        splice=part.splice,
        service_class=part.service_class,
        tables=tuple((entry.table, entry.source) for entry in part.supplied if entry.table),
    )


def stud_variants(part: StudPart, member: Member) -> list[Member]:
    """The stud in each candidate profile, with the track that was named or else its own."""
    named = part.track.candidates[0] if part.track and not part.track.auto else None
    return [replace(member, profile=profile, track=named or profile.track) for profile in part.stud.candidates]


def variants(member: Member, selection: Selection, boxings: Sequence[bool]) -> list[Member]:
    """Single profiles are tried before boxed ones."""
    return [replace(member, profile=profile, boxed=boxed) for boxed in boxings for profile in selection.candidates]


def check_supplied(part: StudPart, member_ids: Collection[str]) -> None:
    for index, entry in enumerate(part.supplied):
        if entry.member not in member_ids:
            raise InputError(not_among(entry.member, member_ids, "a member of this part"), "supplied", index, "member")


def _supplied(part: StudPart, member_id: str, member: Member, sized: bool) -> dict[str, Datum]:
    """Refuses values that `auto` would carry from one profile to the next."""
    found: dict[str, Datum] = {}
    for index, entry in enumerate(part.supplied):
        if entry.member != member_id or not entry.values:
            continue
        if sized and not entry.profile:
            message = f"'{member_id}' is sized with auto; say which 'profile' these values belong to"
            raise InputError(message, "supplied", index)
        if entry.profile and entry.profile.candidates[0] != member.profile:
            if not sized:
                raise InputError(
                    f"'{member_id}' is {member.profile.name}, not this profile", "supplied", index, "profile"
                )
            continue
        for key, value in entry.values.items():
            name, datum = supplied_datum(key, value, entry.source)
            if found.setdefault(name, datum) is not datum:
                raise InputError(f"{key} is already supplied for this member", "supplied", index, key)
    return found


def _largest(sheet: Sheet, kind: str) -> Value | None:
    found = next((check.largest_demand for check in sheet.checks if check.kind == kind), None)
    return found if found and found.si > 0 else None


def design_member(sheet: Sheet, part: StudPart, member_id: str, candidates: Sequence[Member], auto: bool) -> Designed:
    """Check a member on its sheet, choosing among the candidates first if there are several."""
    cases = load_cases(candidates[0])
    put_factors(sheet, candidates[0].rules, cases)
    sized = auto or len(candidates) > 1 or (part.stud.auto and candidates[0].profile.family not in ("THR", "THS"))
    built: dict[Sheet, Member] = {}

    def attempt(member: Member) -> Sheet:
        trial = sheet.branch(f"{member_id}.")
        verify(trial, member, cases)
        built[trial] = member
        remedied = member.system.remedy(member, trial)
        return attempt(remedied) if remedied else trial

    def first_attempt(member: Member) -> Sheet:
        # Supplied values are for the member as described, not for one that `auto` has doubled.
        as_described = member.boxed == candidates[0].boxed
        return attempt(replace(member, supplied=_supplied(part, member_id, member, sized) if as_described else {}))

    if len(candidates) > 1:
        sheet.heading("heading.sizing", level=2)
        _, work = lightest(sheet, candidates, first_attempt, lambda candidate: candidate.title)
    else:
        work = first_attempt(candidates[0])
    own = {f"{member_id}.{name}": value for name, value in sheet.values.items()}
    sheet.values = {name.removeprefix("stud."): value for name, value in (own | work.values).items()}
    work.values = {}
    sheet.include(work)
    chosen = built[work]
    sheet.schedule(
        "profiles",
        part=part.id,
        member=sheet.member or Text(f"member.{part.type}"),
        profile=chosen.title,
        length=sheet["L"].quantity.to("mm"),
        spacing=part.spacing.to("mm") if chosen.role == "stud" else None,
        track=chosen.track.name if chosen.track else None,
        fixing=chosen.system.end_fixing(chosen),
        reaction=_largest(work, "shear"),
        uplift=(pull := _largest(work, "uplift")),
    )
    if pull and chosen.hold_down:
        sheet.remark(RemarkKind.CONDITION, Text("studs_tied", what=chosen.hold_down.source))
    return Designed(member_id, chosen, sheet)


def design_studs(sheet: Sheet, part: StudPart, candidates: Sequence[Member]) -> Designed:
    work = sheet.branch()
    work.heading(f"member.{part.type}")
    return design_member(work, part, "stud", candidates, part.stud.auto)
