"""A step, a condition or a check as one printed line: formula = substitution = result."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal

from markupsafe import Markup, escape

from ..sheet import Basis, Condition, Quantity, Value, digits
from ..sheet.formula import Formula
from .formulas import Piece, Printer, number_piece, symbol_piece
from .language import Language
from .notation import NBSP, with_whole_units

_EQUALS = f" ={NBSP}"


def _identity(value: Value) -> object:
    """A factor is put on many sheets but printed once a section, so it is known by name and size."""
    return (value.name, value.known) if value.brief else value


class Lines:
    """With `linked`, a symbol leads to its definition, if that has been printed."""

    def __init__(self, language: Language, linked: bool) -> None:
        self.language = language
        self.linked = linked
        self.count = 0
        self.stands_for: dict[Value, Value] = {}  # a result that is printed without its step
        self.ids: dict[object, str] = {}

    def identify(self, value: Value) -> str | None:
        """The id to print a definition under."""
        if not self.linked:
            return None
        self.count += 1
        self.ids[_identity(self.stands_for.get(value, value))] = f"v{self.count}"
        return f"v{self.count}"

    def symbolic(self, formula: Formula, operands: tuple[Value, ...]) -> Piece:
        by_name = dict(zip(formula.names, operands, strict=True))
        return Printer(self.language, lambda name: symbol_piece(name, self.ids.get(_identity(by_name[name])))).print(
            formula.tree
        )

    def substituted(self, formula: Formula, operands: tuple[Value, ...], shown: Mapping[str, Decimal]) -> Piece:
        by_name = dict(zip(formula.names, operands, strict=True))
        printer = Printer(
            self.language,
            lambda name: number_piece(self.language.quantity(by_name[name].quantity, shown[name])),
        )
        return printer.print(formula.tree)

    def given(self, value: Value) -> Markup:
        return Markup(f"{symbol_piece(value.name).html}{NBSP}={NBSP}{escape(self.language.plain(value))}")

    def step(self, value: Value, room: float, limit: Quantity | None = None) -> Markup:
        """`room` is the line's width in em. With a `limit`, the result is compared with it."""
        assert value.formula is not None
        formula = value.formula
        pieces = [symbol_piece(value.name)] if value.name else []
        pieces.append(self.symbolic(formula, value.operands))
        html = _EQUALS.join(piece.html for piece in pieces)
        if value.known is None:
            return Markup(html + (f"{NBSP}≤{NBSP}{escape(self.language.quantity(limit))}" if limit else ""))
        shown, result = digits.working(value, limit)
        answer = number_piece(self.language.quantity(value.known, result))
        # An interpolation is followed by its table points, which say more than a long substitution.
        interpolation = value.points and value.basis is Basis.INTERPOLATED
        if formula.names and formula.tree.args and not interpolation:
            numbers = self.substituted(formula, value.operands, shown)
            total = sum(piece.width + 1.3 for piece in (*pieces, numbers, answer)) + (3 if limit else 0)
            broken = total > room and pieces[-1].width > 6
            html += f"{'<br>' if broken else ' '}={NBSP}"
            wraps = numbers.width > room - 2 if broken else total > room
            html += with_whole_units(numbers.html) if wraps else numbers.html
        html += f"{_EQUALS}<b>{with_whole_units(answer.html)}</b>"
        if limit:
            html += f"{NBSP}{'≤' if value.si <= limit.si else '&gt;'}{NBSP}{escape(self.language.quantity(limit))}"
        return Markup(html)

    def condition(self, condition: Condition, room: float) -> Markup:
        """The comparison in symbols, then in numbers."""
        formula, operands = condition.formula, condition.operands
        symbols = self.symbolic(formula, operands)
        numbers = self.substituted(formula, operands, digits.compared(condition))
        gap = "<br>" if symbols.width + numbers.width > room - 4 else "\u00a0\u00a0 "
        return Markup(f"{symbols.html}:{gap}{numbers.html}")
