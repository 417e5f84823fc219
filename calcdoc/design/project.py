"""The title block of a design."""

from __future__ import annotations

from typing import Self

from pydantic import model_validator

from .faults import InputError
from .fields import Date, ImageFile, Model, Name, Words, fold
from .notes import NotesField


class Revision(Model):
    """A row of the revision table."""

    revision: Name
    """Its letter or number."""
    date: Date | None = None
    """When it was issued."""
    description: Words | None = None
    """What changed."""
    by: Words | None = None
    """Who made it."""


class Project(Model):
    """What the cover says about the project and the document."""

    name: Words
    """The project's name."""
    number: Name | None = None
    """The document number."""
    property: Words | None = None
    """The property designation, or gnr/bnr."""
    client: Words | None = None
    """The client."""
    firm: Words | None = None
    """The firm that issues the dossier."""
    logo: ImageFile | None = None
    """The firm's logo: a PNG, JPEG or SVG file beside the design."""
    date: Date | None = None
    """The dossier's date; today if left out."""
    revision: Name | None = None
    """The current revision."""
    status: Name | None = None
    """The document's status, such as BYGGHANDLING."""
    prepared_by: Words | None = None
    """Who is to sign as the author."""
    checked_by: Words | None = None
    """Who is to sign as the checker."""
    approved_by: Words | None = None
    """Who is to approve."""
    notes: NotesField | None = None
    """Your notes on the project, in Markdown; they stand in the basis chapter."""
    revisions: tuple[Revision, ...] = ()
    """The revision table."""

    @model_validator(mode="after")
    def _checker_is_another(self) -> Self:
        if (
            self.prepared_by
            and self.checked_by
            and fold(self.prepared_by) == fold(self.checked_by)
            and fold(self.checked_by).strip(".")
        ):
            raise InputError("one person cannot be both author and checker", "checked_by")
        return self
