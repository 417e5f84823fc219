"""A wood-based panel with its nails or screws."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

from ...actions.rules import Rules
from ...catalogue import table
from ...codes.en1995 import clause, fasteners
from ...codes.en1995.design_values import design_resistance
from ...design.faults import InputError
from ...design.fields import fold
from ...sheet import Basis, Quantity, RemarkKind, Sheet, Source, Text, Value, quantity
from ..frames import timber_property
from ..sheathing import Board, Mounting

_SPELLINGS = {
    "OSB/3": r"osb/?3",
    "Plywood": r"plywood|kryssfiner|konstruktionsplywood",
    "P5": r"(?:particleboard|spånskiva|sponplate)?p5",
    "P6": r"(?:particleboard|spånskiva|sponplate)?p6",
}
_ROW_SPACING = 14  # diameters; from here on every fastener of a row counts in full (table 8.1)
_ASSUMED_LEAST_SPACING = 50  # mm, for a supplied fastener without a size


@dataclass(frozen=True)
class WoodPanel:
    board: Board
    mounting: Mounting
    row: Mapping[str, str]  # of the table of panels

    def _property(self, sheet: Sheet, column: str, name: str) -> Value:
        panels = table("wood-panels")
        return sheet.given(name, panels.cell(self.row, column), f"panel.{column}", panels.source)

    def _k_mod(self, sheet: Sheet, rules: Rules) -> Value:
        factors, number = table("wood-panels-k-mod"), self.mounting.service_class
        k_mod = factors.value(rules.set.durations["wind"], panel=self.row["panel"], service_class=number)
        return sheet.given("k_mod,p", k_mod, Text("panel.k_mod", number=number), factors.source)

    def _sizes(self, sheet: Sheet) -> tuple[Value, Value, Value]:
        """The panel's thickness, the fastener's penetration and its diameter."""
        fastener, stud = self.mounting.fastener, self.mounting.frame.stud
        assert fastener.diameter and fastener.length and stud
        t_1 = sheet.given("t_1", self.board.thickness, "board_thickness")
        d = sheet.given("d", fastener.diameter, "fastener.diameter")
        length = sheet.given("l_f", fastener.length, "fastener.length")
        if length.si - t_1.si > quantity(f"{stud.size} mm").si:
            return t_1, sheet.given("t_2", f"{stud.size} mm", "fastener.through_stud"), d
        return t_1, sheet.let("t_2", "l_f - t_1", "mm", "fastener.penetration"), d

    def _characteristic(self, sheet: Sheet, rules: Rules) -> Value:
        fastener, stud = self.mounting.fastener, self.mounting.frame.stud
        if fastener.supplied:
            return sheet.look_up("F_v,Rk", fastener.supplied, "fastener.resistance")
        assert stud
        t_1, t_2, d = self._sizes(sheet)
        if fastener.kind == "screw":
            core = rules.factor(sheet, "screw_core")
            d = sheet.let("d_ef", "1.1 * k * d", "mm", "fastener.effective_diameter", clause("8.7.1"), k=core, d=d)
            sheet.remark(RemarkKind.CONDITION, "panel.ductile_screws")
        f_u = sheet.given("f_u", "600 MPa", "fastener.tensile_strength", clause("8.3.1.1"))
        if self.row["material"] == "plywood":
            f_h1 = fasteners.embedment_in_plywood(sheet, self._property(sheet, "rho_k", "rho_k,p"), d, name="f_h,1,k")
        else:
            f_h1 = fasteners.embedment_in_osb(sheet, t_1, d, name="f_h,1,k")
        f_h2 = fasteners.embedment_in_timber(sheet, timber_property(sheet, stud, "rho_k"), d, name="f_h,2,k")
        M_y = fasteners.yield_moment(sheet, f_u, d, square=fastener.shank == "square nail")
        sheet.remark(RemarkKind.CONDITION, "panel.fasteners")
        sheet.remark(RemarkKind.METHOD, "panel.no_rope_effect")
        return fasteners.lateral_resistance(sheet, f_h1, f_h2, t_1, t_2, d, M_y)

    def design_value(self, sheet: Sheet, rules: Rules, label: str) -> Value:
        work = sheet.branch(f"{label}.")
        work.heading(Text("fastener_value", label=label, board=self.board.name, fastener=self.board.fastener), level=3)
        F_v_Rk = self._characteristic(work, rules)
        k_mod = self._k_mod(work, rules)
        if self.mounting.frame.is_timber:
            in_class = rules.in_service_class(self.mounting.service_class)
            use = in_class.cite(work, f"k_mod_{rules.set.durations['wind']}")
            of_timber = work.given("k_mod,t", use.value, use.description, use.source)
            k_mod = fasteners.joint_modification_factor(work, k_mod, of_timber, name="k_mod,f")
            work.remark(RemarkKind.METHOD, "panel.joint_k_mod")
        gamma_M = rules.factor(work, "gamma_M_connection")
        sheet.include(work)
        return design_resistance(sheet, F_v_Rk, k_mod, gamma_M, name=f"F_d,{label}", description="design_value")

    def _check_panel_shear(self, sheet: Sheet, rules: Rules, shear_flow: Value) -> None:
        """The fasteners, not the panel, must govern."""
        f_v_k, k_mod = self._property(sheet, "f_v_k", "f_v,p,k"), self._k_mod(sheet, rules)
        gamma_M = rules.factor(sheet, f"gamma_M_{self.row['material']}")
        t = sheet.given("t_p", self.board.thickness, "board_thickness")
        operands = {"k_mod": k_mod, "f_v_k": f_v_k, "t": t, "gamma_M": gamma_M}
        formula = "k_mod * f_v,k * t / gamma_M"
        resistance = sheet.let(
            "v_p,Rd", formula, "kN/m", "panel.shear_resistance", clause("2.4.3"), Basis.CALCULATED, **operands
        )
        sheet.require("panel_shear", shear_flow, resistance)

    def _check_distances(self, sheet: Sheet, rules: Rules, edges_per_stud: int) -> None:
        """The force runs along the stud, so its edges and the panel's are unloaded."""
        stud = self.mounting.frame.stud
        assert stud
        _, t_2, _ = self._sizes(sheet)
        least = "8 * d" if self.mounting.fastener.shank in ("nail", "square nail") else "6 * d"
        needed = sheet.let("t_2,min", least, "mm", "fastener.least_penetration", clause("8.3.1.2"))
        sheet.require_that("penetration", "t_min <= t", demand=needed, t_min=needed, t=t_2)
        in_stud = sheet.let("a_4", "5 * d", "mm", "fastener.edge_in_stud", Source.table("en1995", "8.2"))
        factor = rules.factor(sheet, "panel_edge_distance")
        in_panel = sheet.let("a_4,p", f"{factor.name} * d", "mm", "fastener.edge_in_panel")
        if edges_per_stud == 2:
            width = sheet.let("b_min", "2 * (a_4 + a_4,p)", "mm", "fastener.width_at_joint")
        else:
            width = sheet.let("b_min", "2 * a_4", "mm", "fastener.width_for_one_row")
        b_s = sheet.given("b_s", stud.thickness, "fastener.stud_width")
        check = sheet.require_that("edge_distance", "b_min <= b_s", demand=width, b_min=width, b_s=b_s)
        if edges_per_stud == 2 and not check.status.accepted:
            sheet.note("panel.double_the_joint")
        words = Text("panel.edge_distances", board=self.board.name, stud=in_stud.quantity, panel=in_panel.quantity)
        sheet.remark(RemarkKind.CONDITION, words)

    def check(self, sheet: Sheet, rules: Rules, label: str, shear_flow: Value, edges_per_stud: int) -> None:
        fastener, frame = self.mounting.fastener, self.mounting.frame
        self._check_panel_shear(sheet, rules, shear_flow)
        if fastener.diameter and frame.is_timber and frame.stud:
            self._check_distances(sheet, rules, edges_per_stud)
        if fastener.supplied:
            sheet.remark(RemarkKind.CONDITION, Text("supplied_fastener.as_tested", board=self.board.name))
        if not fastener.diameter and not fastener.least_spacing:
            least = quantity(f"{self.board.least_spacing} mm")
            sheet.remark(RemarkKind.METHOD, Text("supplied_fastener.spacing", board=self.board.name, least=least))

    def spacing_pairs(self, layers: int, width: int) -> tuple[tuple[int, int], ...]:
        return ()


def _row(panel: str, thickness: Quantity) -> Mapping[str, str]:
    panels = table("wood-panels")
    rows = panels.where(panel=panel)
    for row in rows:
        if panels.cell(row, "over") < thickness <= panels.cell(row, "up_to"):
            return row
    raise InputError(f"the values of {panel} hold above {rows[0]['over']} mm, up to {rows[-1]['up_to']} mm", "board")


def _check_mounting(mounting: Mounting, thickness: Quantity) -> None:
    fastener, frame = mounting.fastener, mounting.frame
    if fastener.length and fastener.length <= thickness:
        raise InputError("the fastener does not reach through the board", "fastener")
    if fastener.supplied or mounting.position:
        return
    if not frame.is_timber or frame.is_veneered:
        raise InputError("in steel or LVL the fastener's value must be supplied, as 'F_v_Rk' with 'source'", "board")
    if not fastener.diameter:
        raise InputError("a wood-based panel needs its 'fastener' with a size, such as nail 2.8x65", "board")
    if not frame.stud:
        raise InputError("a wood-based panel needs a 'frame' with its size and grade, such as 45x120 C24", "board")


class WoodPanels:
    examples = ("OSB/3 11", "Plywood 12", "P5 12", "P6 12")

    def name(self, written: str) -> str | None:
        for panel, spelling in _SPELLINGS.items():
            if found := re.fullmatch(rf"(?:{spelling})(\d\d?(?:\.\d)?)(?:mm)?", fold(written)):
                return f"{panel} {found[1]}"
        return None

    def mount(self, name: str, mounting: Mounting, rules: Rules) -> WoodPanel:
        if not rules.set.is_eurocode:
            raise InputError(f"wood-based panels are calculated by the Eurocodes, not by {rules.set.name}", "board")
        panel, figure = name.split()
        thickness, fastener = quantity(f"{figure} mm"), mounting.fastener
        row = _row(panel, thickness)
        _check_mounting(mounting, thickness)
        by_size = math.ceil(round(_ROW_SPACING * fastener.diameter.number("mm"), 6)) if fastener.diameter else None
        dampest = max(int(one["service_class"]) for one in table("wood-panels-k-mod").where(panel=panel))
        board = Board(
            name,
            thickness,
            material=Text(f"panel.material.{panel}", thickness=thickness, number=mounting.service_class),
            fastener=fastener.title if mounting.position == 0 else None,
            least_spacing=fastener.least_spacing or by_size or _ASSUMED_LEAST_SPACING,
            dampest_class=dampest,
            stands_weather=mounting.service_class > 1,
            by_section_8=mounting.frame.is_timber,
        )
        return WoodPanel(board, mounting, row)
