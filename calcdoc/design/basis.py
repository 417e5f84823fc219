"""What the rules ask a dossier to state about a building, beyond its calculations."""

from __future__ import annotations

import re
from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from ..sheet import Quantity
from .faults import InputError
from .fields import Model, Name, Reads, Words, choice, fold, measure
from .notes import NotesField

SEISMIC_CLASSES = ("I", "II", "IIIa", "IIIb", "IV")
# The classes that a rule set can ask for, each with the other names that it is typed by.
_CLASSES = {
    "tiltaksklasse": ("project class",),
    "PKK": ("prosjekteringskontrollklasse",),
    "UKK": ("utførelseskontrollklasse",),
    "geotechnical_category": ("geoteknisk kategori", "GK"),
    "execution_class": ("utförandeklass", "utførelsesklasse", "EXC"),
    "fire_class": ("brannklasse", "brandteknisk klass", "byggnadsklass"),
    "risk_class": ("risikoklasse", "verksamhetsklass"),
    "consequence_class": ("konsekvensklass", "konsekvensklasse", "CC"),
}


def class_key(typed: str) -> str | None:
    """Which of the known classes a name under `classes` is."""
    return next((key for key, others in _CLASSES.items() if fold(typed) in map(fold, (key, *others))), None)


def _years(text: str) -> int:
    found = re.fullmatch(r"([1-9]\d{0,2})(years?|år)?", fold(text))
    if not found:
        raise ValueError(f"'{text}' is not a working life; write it as 50 years")
    return int(found[1])


class Earthquake(Model):
    """What decides whether Norway's rules let earthquake be left out."""

    seismic_class: Annotated[str, choice("a seismic class", SEISMIC_CLASSES, {"1": "I", "2": "II"})] = Field(
        alias="class"
    )
    """The building's seismic class."""
    a_gR: Annotated[Quantity, measure("0 m/s²", "5 m/s²")] | None = None
    """The reference peak ground acceleration at the site."""
    S: Annotated[Quantity, measure("1", "3")] | None = None
    """The soil factor."""
    ground_type: Annotated[str, choice("a ground type", ("A", "B", "C", "D", "E", "S1", "S2"))] | None = None
    """Left out, it is taken to be one of A to E, and the summary says so."""
    source: Words | None = None
    """Where the values come from."""
    elsewhere: Words | None = None
    """The document that designs for earthquake, if it cannot be left out."""

    @model_validator(mode="after")
    def _has_acceleration(self) -> Self:
        if self.S and self.a_gR is None:
            raise InputError("'S' needs 'a_gR'", "S")
        return self


class Fire(Model):
    """The fire resistance that the main structure must have."""

    requirement: Name
    """Such as R 60."""
    source: Words | None = None
    """What sets the requirement."""
    shown_in: Words | None = None
    """The document that shows that it is met."""


class Confirmed(Model):
    """What the engineer has confirmed. Each statement is printed in place of the program's reservation."""

    factors: Words | None = None
    """How the factors and the load combinations were compared with the standards."""
    methods: Words | None = None
    """How the notes on the program's methods were reviewed."""


class Basis(Model):
    """What the rules ask to have stated. What they ask for and is left out is listed as open."""

    description: NotesField | None = None
    """How the structure works, in Markdown; added to the generated account."""
    working_life: Annotated[int, Reads(_years, {"type": ["string", "integer"], "examples": ["50 years"]})] | None = None
    """The intended working life."""
    durability: Words | None = None
    """How that life is reached: protection, and what needs upkeep."""
    classes: dict[Name, Words] = Field(default_factory=dict, max_length=20)
    """Such as tiltaksklasse, PKK, UKK, geotechnical_category, execution_class and fire_class."""
    ground: Words | None = None
    """The ground, and what is known of it."""
    robustness: Words | None = None
    """The measures against disproportionate damage."""
    fire: (
        Annotated[
            Fire,
            BeforeValidator(
                lambda given: {"requirement": given} if isinstance(given, str) else given,
                json_schema_input_type=Fire | str,
            ),
        ]
        | None
    ) = None
    """The fire requirement, such as R 60."""
    earthquake: Earthquake | None = None
    """Norway: the values for the criteria for leaving earthquake out."""
    others: dict[Name, Words] = Field(default_factory=dict, max_length=30)
    """What is not designed here, each with who designs it."""
    confirmed: Confirmed = Confirmed.model_construct()
    """What the engineer has confirmed."""
