"""Another maker's board, of which only the fastener's supplied resistance is known."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..actions.rules import Rules
from ..design.faults import InputError
from ..sheet import RemarkKind, Sheet, Text, Value, quantity
from .sheathing import Board, Mounting

_ASSUMED_LEAST_SPACING = 80  # mm; the strictest of the bracing chapters


@dataclass(frozen=True)
class OtherBoard:
    board: Board
    mounting: Mounting

    @classmethod
    def mount(cls, name: str, mounting: Mounting) -> OtherBoard:
        found = re.search(r"(?<![\d.,])(\d\d?(?:[.,]\d\d?)?) ?(?:mm)?$", name)
        if not found or not quantity("3 mm") <= (thickness := quantity(f"{found[1]} mm")) <= quantity("50 mm"):
            raise InputError("end the board's name with its thickness in mm, as in 'Wind board 9.5'", "board")
        fastener = mounting.fastener
        board = Board(
            name,
            thickness,
            material=Text("board.other", name=name, thickness=thickness),
            fastener=fastener.title,
            least_spacing=fastener.least_spacing or _ASSUMED_LEAST_SPACING,
            dampest_class=2,
            stands_weather=mounting.service_class > 1,
        )
        return cls(board, mounting)

    def design_value(self, sheet: Sheet, rules: Rules, label: str) -> Value:
        assert self.mounting.fastener.supplied
        words = Text("fastener_value", label=label, board=self.board.name, fastener=self.board.fastener)
        F_k = sheet.look_up(f"F_k,{label}", self.mounting.fastener.supplied, words)
        use = rules.in_service_class(self.mounting.service_class).cite(sheet, "k_mod_other_board")
        k_mod = sheet.given(f"k_mod,{label}", use.value, use.description, use.source)
        gamma_M = rules.factor(sheet, "gamma_M_board")
        sheet.remark(RemarkKind.METHOD, Text("other_board.conversion", board=self.board.name))
        formula = "k_mod * F_k / gamma_M"
        return sheet.let(f"F_d,{label}", formula, "N", "design_value", k_mod=k_mod, F_k=F_k, gamma_M=gamma_M)

    def check(self, sheet: Sheet, rules: Rules, label: str, shear_flow: Value, edges_per_stud: int) -> None:
        sheet.remark(RemarkKind.METHOD, Text("other_board.not_governing", board=self.board.name))
        sheet.remark(RemarkKind.CONDITION, Text("supplied_fastener.as_tested", board=self.board.name))
        if not self.mounting.fastener.least_spacing:
            least = quantity(f"{self.board.least_spacing} mm")
            sheet.remark(RemarkKind.METHOD, Text("supplied_fastener.spacing", board=self.board.name, least=least))

    def spacing_pairs(self, layers: int, width: int) -> tuple[tuple[int, int], ...]:
        return ()
