"""What the elements of a plan share while it is calculated."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field

from ...actions.rules import Rules
from ...design.faults import Key
from ...load_path.climate import Climate
from ...load_path.plan.path import LoadPath
from ...load_path.site import SiteValues
from ...plan import Structure
from ..base import Progress
from ..design import Design
from ..results import CommonKeys, OpenPart
from .placing import PlacedPlan
from .seats import Resting


@dataclass
class Frame:
    design: Design
    rules: Rules
    placed: PlacedPlan
    climate: Climate
    site_values: SiteValues
    path: LoadPath
    progress: Progress
    resting_on: dict[str, list[Resting]] = field(default_factory=lambda: defaultdict(list))
    parts: dict[str, OpenPart] = field(default_factory=dict)  # in the order of the load path

    @property
    def structure(self) -> Structure:
        return self.placed.structure

    def open(self, part_id: str, kind: str, keys: CommonKeys, key: Key) -> OpenPart:
        self.parts[part_id] = OpenPart(self.design, self.rules, part_id, kind, keys, key)
        return self.parts[part_id]
