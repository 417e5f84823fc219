"""Whether a wall's top plate has to carry trusses or joists, and how many plates that takes."""

from __future__ import annotations

from ...products.duronomic.beams import ColdFormedSection
from ...products.profiles import Profile
from ...products.sections import Section
from ...products.systems import system_of
from ...products.timber.grades import grade
from ...products.timber.sections import TimberSection
from ...sheet import Quantity, RemarkKind, Sheet, Text, quantity
from ...sheet.units import unit
from ..beams.top_plate import check_top_plate
from ..choosing import objections
from ..listing import list_beam
from .keys import WallKeys
from .sized import Element, member_sheet

MOST_PLATES = 3


def _sections(stud: Profile, track: Profile | None, plates: int | None) -> list[Section]:
    """Plates of the studs' own timber, or the track. None are known for other walls."""
    if system_of(stud).is_timber:
        counts = [plates] if plates else range(1, MOST_PLATES + 1)
        thickness = stud.thickness.number("mm")
        return [TimberSection(grade(stud.grade), stud.size, thickness, count, stacked=True) for count in counts]
    if track and track.name.startswith("GFS"):
        return [ColdFormedSection(track.name)]
    return []


def design_top_plate(sheet: Sheet, element: Element, stud: Profile, track: Profile | None) -> Section | None:
    """Trusses and joists at a multiple of the studs' spacing are to stand on studs, unless `top_plates` is given."""
    keys = element.keys
    assert isinstance(keys, WallKeys)
    spacings = sorted({load.spacing for load in element.on_top_plate if load.spacing})
    if not spacings:
        return None
    if keys.top_plates is None and all(spacing % keys.spacing.si == 0 for spacing in spacings):
        sheet.remark(RemarkKind.PREMISE, "top_plate.over_studs")
        return None

    sections = _sections(stud, track, keys.top_plates)
    if not sections or not element.rules.set.is_eurocode:
        reason = Text("top_plate.unknown", spacing=tuple(Quantity(spacing, unit("mm")) for spacing in spacings))
        sheet.unverified("top_plate.moment", reason, description=Text("member.top_plate"))
        return None
    width = quantity(f"{system_of(stud).outline(stud).width:g} mm")
    for section in sections:
        work = member_sheet(sheet, "top_plate", Text("member.top_plate"))
        check_top_plate(work, section, keys.spacing, width, element.on_top_plate, element.rules, keys.service_class)
        if not objections(work):
            break
    list_beam(sheet, work, "top_plate", section, (keys.spacing,))
    sheet.schedule("profiles", part=element.id, member=Text("member.top_plate"), profile=section.name)
    return section
