"""Gyproc's and Glasroc's boards, with the fastener values of the bracing chapters."""

from __future__ import annotations

from dataclasses import dataclass

from ...actions.rules import Rules
from ...design.faults import InputError, not_among
from ...sheet import Basis, Datum, RemarkKind, Sheet, Text, Value, quantity
from ..frames import Frame
from ..sheathing import Board, Mounting
from . import lookup


@dataclass(frozen=True)
class GypsumBoard:
    board: Board
    chapter: str
    characteristic: Datum | None
    printed: Datum | None  # the design value under the chapter's own rules
    least_is_assumed: bool

    def design_value(self, sheet: Sheet, rules: Rules, label: str) -> Value:
        """As printed under the chapter's own rules, and from F_k under the Eurocodes."""
        name = f"F_d,{label}"
        words = Text("fastener_value", label=label, board=self.board.name, fastener=self.board.fastener)
        if rules.set.is_eurocode:
            assert self.characteristic
            F_k = sheet.look_up(f"F_k,{label}", self.characteristic, words)
            k_mod = rules.factor(sheet, "k_mod_wind_barrier" if self.board.stands_weather else "k_mod_board")
            gamma_M = rules.factor(sheet, "gamma_M_board")
            sheet.remark(RemarkKind.METHOD, "fastener_conversion")
            formula = "k_mod * F_k / gamma_M"
            return sheet.let(
                name, formula, "N", "design_value", basis=Basis.CALCULATED, k_mod=k_mod, F_k=F_k, gamma_M=gamma_M
            )
        assert self.printed
        if "gamma_n" in rules.set.factors and rules.cite(sheet, "gamma_n").value != quantity("1.1"):
            tabled = sheet.look_up(f"F_tab,{label}", self.printed, words)
            gamma_n = rules.factor(sheet, "gamma_n")
            return sheet.let(name, "1.1 * F / gamma_n", "N", "from_class_2", F=tabled, gamma_n=gamma_n)
        return sheet.look_up(name, self.printed, words)

    def check(self, sheet: Sheet, rules: Rules, label: str, shear_flow: Value, edges_per_stud: int) -> None:
        """The chapters' values and least spacings allow for the board itself."""
        if self.printed:
            sheet.remark(RemarkKind.METHOD, "confirm_fastener_values")
        else:
            sheet.remark(RemarkKind.CONDITION, Text("supplied_fastener.as_tested", board=self.board.name))
        if self.least_is_assumed:
            sheet.remark(RemarkKind.METHOD, Text("least_spacing_assumed", board=self.board.name))

    def spacing_pairs(self, layers: int, width: int) -> tuple[tuple[int, int], ...]:
        return lookup.spacing_pairs(self.chapter, layers, 900 if width == 900 else 1200)


def _table_rows(frame: Frame) -> str:
    """A frame's name in the fastener tables."""
    if frame.family == "other":
        return "another maker's"
    return f"steel {frame.thickness.number('mm'):.1f}" if frame.thickness else "timber"


class Gyproc:
    @property
    def examples(self) -> tuple[str, ...]:
        return lookup.board_names()

    def name(self, written: str) -> str | None:
        return lookup.board_name(written)

    def mount(self, name: str, mounting: Mounting, rules: Rules) -> GypsumBoard:
        chapter, fastener = rules.set.choices["bracing_chapter"], mounting.fastener
        if name not in lookup.boards_of(chapter):
            message = not_among(name, lookup.boards_of(chapter), "in the bracing chapter of this country")
            raise InputError(message, "board")
        row = lookup.board(chapter, name, "screw" if fastener.supplied else fastener.kind)
        if row is None or (fastener.kind == "nail" and not mounting.frame.is_timber):
            raise InputError("only the Norwegian GU 9 on timber can be nailed", "fastener")
        if fastener.diameter and not fastener.supplied:
            message = "the handbook's values are for its own screws; leave the size out, or give 'F_v_Rk' and 'source'"
            raise InputError(message, "fastener")
        title: Text | str | None = None
        characteristic = printed = None
        if fastener.supplied:
            title, characteristic = fastener.title, fastener.supplied
        elif tabled := lookup.fastener(chapter, _table_rows(mounting.frame), name, mounting.position, fastener.kind):
            title = tabled.name
            characteristic = Datum.known(tabled.characteristic, lookup.source(chapter))
            printed = Datum.known(tabled.design, lookup.source(chapter))
        board = Board(
            name,
            row.thickness,
            material=Text(f"board.{name}"),
            fastener=title,
            least_spacing=fastener.least_spacing or row.least_spacing,
            dampest_class=row.service_class,
            stands_weather=row.service_class > 1,
            in_handbook=True,
        )
        return GypsumBoard(board, chapter, characteristic, printed, row.least_is_assumed)
