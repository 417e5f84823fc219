"""From a member's description in the design to its profile, its checks and its row in the schedule."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...actions.combinations import put_factors
from ...actions.rules import Rules
from ...catalogue.profiles import Profile, Selection
from ...design.faults import InputError, not_among
from ...sheet import Datum, Sheet, Text
from ..sizing import lightest
from .inputs import StudPart, Supplied
from .loading import Applied
from .member import Member, supplied_datum
from .systems import SYSTEMS
from .verify import load_cases, verify


def stud_member(part: StudPart, rules: Rules, loads: Sequence[Applied], both_flanges: bool) -> Member:
    """The part's ordinary stud, with the first of its candidate profiles."""
    profile = part.stud.candidates[0]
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
        boxed=part.boxed,
        support=part.support,
        splice=part.splice,
    )


def check_supplied(supplied: Sequence[Supplied], members: dict[str, Selection]) -> None:
    """Refuse values that name no member, or that `auto` would carry from one profile to the next."""
    seen = set()
    for index, entry in enumerate(supplied):
        if entry.member not in members:
            raise InputError(not_among(entry.member, members, "a member of this part"), "supplied", index, "member")
        selection = members[entry.member]
        if selection.auto and not entry.profile:
            message = f"'{entry.member}' is sized with auto; say which 'profile' these values belong to"
            raise InputError(message, "supplied", index)
        if entry.profile and entry.profile.candidates[0] not in selection.candidates:
            raise InputError(f"'{entry.member}' is {selection.name}, not this profile", "supplied", index, "profile")
        for key in entry.values:
            if (mark := (entry.member, (entry.profile or selection).name, key)) in seen:
                raise InputError(f"{key} is already supplied for this member", "supplied", index, key)
            seen.add(mark)


def _supplied(part: StudPart, member_id: str, profile: Profile) -> dict[str, Datum]:
    return dict(
        supplied_datum(key, value, entry.source)
        for entry in part.supplied
        if entry.member == member_id and (not entry.profile or entry.profile.candidates[0] == profile)
        for key, value in entry.values.items()
    )


def design_member(sheet: Sheet, part: StudPart, member_id: str, member: Member, selection: Selection) -> Member:
    """Check the member on the sheet, choosing its profile first if that is `auto`."""
    cases = load_cases(member)
    put_factors(sheet, member.rules, cases)
    title = sheet.member or Text(f"member.{part.type}")
    sheet.heading(title)

    def built_of(profile: Profile) -> Member:
        track = member.track and profile.track
        return replace(member, profile=profile, track=track, supplied=_supplied(part, member_id, profile))

    def attempt(candidate: Member) -> Sheet:
        trial = sheet.branch(f"{member_id}.")
        verify(trial, candidate, cases)
        return trial

    candidates = [built_of(profile) for profile in selection.candidates]
    if selection.auto:
        sheet.heading("heading.sizing", level=2)
        chosen, work = lightest(sheet, candidates, attempt, lambda candidate: candidate.title)
    else:
        chosen, work = candidates[0], attempt(candidates[0])
    work.values = {name.removeprefix("stud."): value for name, value in work.values.items()}
    sheet.include(work)
    sheet.schedule(
        "profiles",
        part=part.id,
        member=title,
        profile=chosen.title,
        length=sheet["L"].quantity.to("mm"),
        spacing=part.spacing.to("mm") if member.role == "stud" else None,
        track=chosen.track.name if chosen.track else None,
        fixing=Text(f"support.{chosen.support}"),
    )
    return chosen
