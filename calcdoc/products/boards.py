"""The makers of boards. A board that none of them knows is another maker's, and needs a supplied value."""

from __future__ import annotations

from ..actions.rules import Rules
from ..design.faults import InputError, not_among
from ..sheet import Sheet, Value
from .frames import frame_of
from .gypsum.sheathing import Gyproc
from .other_boards import OtherBoard
from .profiles import Profile
from .sheathing import BoardMaker, Fastener, Mounting, Sheathing
from .wood_panels.sheathing import WoodPanels

MAKERS: tuple[BoardMaker, ...] = (Gyproc(), WoodPanels())
EXAMPLES = tuple(name for maker in MAKERS for name in maker.examples)


def check_known(written: str, fastener: Fastener) -> None:
    """Raise InputError unless some maker has the board, or its fastener's value is supplied."""
    if not fastener.supplied and not any(maker.name(written) for maker in MAKERS):
        advice = ". Another maker's board needs 'fastener' with 'F_v_Rk' and 'source'"
        raise InputError(not_among(written, EXAMPLES, "a known board") + advice, "board")


def mount(written: str, mounting: Mounting, rules: Rules) -> Sheathing:
    """The board with this name, as mounted."""
    check_known(written, mounting.fastener)
    if mounting.fastener.supplied and not rules.set.is_eurocode:
        raise InputError(f"a supplied F_v_Rk belongs to the Eurocodes, not to {rules.set.name}", "fastener")
    for maker in MAKERS:
        if name := maker.name(written):
            return maker.mount(name, mounting, rules)
    return OtherBoard.mount(written, mounting)


def fastener_design_value(
    sheet: Sheet, board: str, fastener: Fastener, timber: Profile, rules: Rules, label: str, service_class: int = 1
) -> Value | None:
    """F_d,<label> of one fastener through a board into timber, under wind and without the factor 1.2.

    None if the board has no value with this fastener, or in this service class.
    """
    sheathing = mount(board, Mounting(frame_of(timber), fastener, service_class=service_class), rules)
    if sheathing.board.fastener is None or sheathing.board.dampest_class < service_class:
        return None
    return sheathing.design_value(sheet, rules, label)
