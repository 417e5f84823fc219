"""The design file as a whole."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from pydantic import Field

from ..actions.rule_set import FILES, SERVICE_COMBINATIONS, RuleSet, rule_set
from ..actions.rules import Override
from ..design.basis import Basis
from ..design.faults import DesignError, Fault, InputError, Key, not_among
from ..design.fields import Model, SafetyClass, choice
from ..design.files import Folder, decode, read_bytes
from ..design.links import links_in
from ..design.nodes import Document, read_document
from ..design.pasted import with_plain_marks
from ..design.project import Project
from ..design.site import Building, Site
from ..design.validation import validate
from ..load_path.box.faults import load_path_faults
from ..products.inputs import Estimates
from .basis import EARTHQUAKE
from .part_types import AnyPart
from .plan.keys import Plan

FORMAT = 1
LANGUAGES = ("sv", "nb", "en")
MAX_DESIGN_BYTES = 2_000_000
MAX_PARTS = 2000


class DesignFile(Model):
    """A calcdoc design."""

    format: Annotated[int, choice("a format that this version reads", (FORMAT,))] = FORMAT
    """The version of the file format."""
    rules: Annotated[str, choice("a rule set", tuple(FILES), {"EKS 11": "EKS", "EKS 12": "EKS"})]
    """The rules to design to."""
    language: Annotated[str, choice("a language", LANGUAGES, {"no": "nb"})] | None = None
    """The dossier's language; by default that of the rules' country."""
    safety_class: SafetyClass | None = None
    """The safety class (Sweden) of the parts that do not give their own."""
    reliability_class: SafetyClass | None = None
    """The reliability class (Norway) of the parts that do not give their own."""
    project: Project
    """The title block."""
    basis: Basis = Basis.model_construct()
    """What the rules ask to have stated: classes, working life, ground, fire, earthquake and more."""
    site: Site = Site.model_construct()
    """Snow and wind at the site."""
    building: Building | None = None
    """The building, from which the parts get their loads."""
    deflection_combination: Annotated[str, choice("a combination", SERVICE_COMBINATIONS)] = "characteristic"
    """The combination that every deflection is calculated for. Timber adds the creep of the quasi-permanent loads."""
    plan: Plan | None = None
    """The building described once, in place of `building`; its walls, floors and beams become parts."""
    factors: dict[str, Override] = Field(default_factory=dict)
    """Factors that replace the rule set's; `calcdoc catalogue factors` lists their keys."""
    accept: Estimates = ()
    """The estimates that may settle a check, such as `[track_deflection, deep_stud_axial]`."""
    parts: tuple[AnyPart, ...] = Field((), max_length=MAX_PARTS)
    """The walls, ceilings and other parts, in the dossier's order."""


@dataclass(frozen=True)
class Design:
    """A design that has been read: its content, its text and the files beside it that it uses."""

    model: DesignFile
    document: Document
    files: Mapping[str, bytes]

    @property
    def file_name(self) -> str:
        return Path(self.document.file).name

    @property
    def rule_set(self) -> RuleSet:
        return rule_set(self.model.rules).deflecting_under(self.model.deflection_combination)

    @property
    def language(self) -> str:
        return self.model.language or str(self.rule_set.choices["language"])

    def fault(self, error: InputError, within: Key = ()) -> Fault:
        return self.document.fault(error.key if error.top else (*within, *error.key), str(error))


def _contradictions(model: DesignFile) -> Iterator[InputError]:
    rules = rule_set(model.rules)
    holders: list[tuple[Key, object]] = [((), model)]
    holders += [(("parts", index), part) for index, part in enumerate(model.parts)]
    holders += model.plan.elements() if model.plan else ()
    if not (model.parts or model.plan):
        yield InputError(
            "a design needs 'parts' or a 'plan'", *(["parts"] if "parts" in model.model_fields_set else [])
        )
    if model.plan and model.building:
        yield InputError("a 'plan' describes the building; leave 'building' out", "building")
    for key, holder in holders:
        for name in ("safety_class", "reliability_class"):
            if getattr(holder, name) and rules.class_key and name != rules.class_key:
                instead = f"use '{rules.class_key}'; the two do not correspond"
                yield InputError(f"{rules.name} has no {name}; {instead}", *key, name)
    for name, override in model.factors.items():
        if name not in rules.factors:
            yield InputError(not_among(name, rules.factors, f"a factor of {rules.name}"), "factors", name)
        elif name.startswith("psi") and override.value.si > 1:
            yield InputError("a ψ factor is at most 1", "factors", name)
        elif not name.startswith("psi") and override.value.si == 0:
            yield InputError(f"{name} cannot be zero", "factors", name)
    if model.deflection_combination != "characteristic" and not rules.is_eurocode:
        yield InputError(f"{rules.name} has one combination for deflection", "deflection_combination")
    for key, link in links_in(model):
        if key[0] != "parts":
            yield InputError(f"{link} cannot be followed here; only the keys under 'parts' take links", *key)
    seen = set(model.plan.part_ids() if model.plan else ())
    for index, part in enumerate(model.parts):
        if part.id in seen:
            yield InputError(f"the id '{part.id}' is already used by an earlier part", "parts", index, "id")
        seen.add(part.id)
    if model.basis.earthquake and EARTHQUAKE in seen:
        yield InputError(f"this adds the part '{EARTHQUAKE}', but a part has that id already", "basis", "earthquake")
    yield from load_path_faults(model.parts, model.building)


def read_design(text: str, file: str, files: Path | Mapping[str, bytes]) -> Design:
    """Read a design from its text; `files` is its folder, or the files stored with it."""
    try:
        return _validated(read_document(text, file), Folder(files))
    except DesignError:
        # Only now are a word processor's dashes and quotes taken for YAML's, since they may be a part of some text.
        if with_plain_marks(text) == text:
            raise
    return _validated(read_document(text, file, plain_marks=True), Folder(files))


def _validated(document: Document, folder: Folder) -> Design:
    design = Design(validate(document, DesignFile, folder), document, folder.used)
    if faults := [design.fault(error) for error in _contradictions(design.model)]:
        raise DesignError(faults)
    return design


def load_design(path: Path) -> Design:
    try:
        text = decode(read_bytes(path, MAX_DESIGN_BYTES))
    except UnicodeDecodeError:
        raise DesignError([Fault(str(path), 0, 0, "is not a text file; save it as UTF-8")]) from None
    except ValueError as error:
        raise DesignError([Fault(str(path), 0, 0, str(error))]) from None
    return read_design(text, str(path), path.parent)
