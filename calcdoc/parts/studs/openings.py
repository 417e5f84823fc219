"""See `members.studs.openings`."""

from ...members.studs.openings import Opening

__all__ = ["Opening"]
