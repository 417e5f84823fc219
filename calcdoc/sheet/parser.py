"""The parser from a formula's text to its tree. It knows a fixed list of functions, and cannot run code."""

from __future__ import annotations

import re
from collections.abc import Mapping

from .errors import FormulaError
from .tree import LOGIC, Node
from .units import LITERAL_UNIT_PATTERN, NUMBER_PATTERN, UNIT_NAMES, quantity, tidy, with_exponents

MAX_LENGTH = 2000
MAX_DEPTH = 30  # of brackets
_MAX_LEVELS = 64  # of brackets, divisions, powers and signs together

_GREEK_NAMES = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho
    sigma tau upsilon phi chi psi omega"""
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK |= {name.capitalize(): letter.upper() for name, letter in GREEK.items()}
_GREEK_BY_LETTER = {letter: name for name, letter in GREEK.items()} | {"µ": "mu", "ϕ": "phi", "ϵ": "epsilon"}

_ONE_ARGUMENT = (
    "sqrt",
    "abs",
    "floor",
    "ceil",
    "sin",
    "cos",
    "tan",
    "asin",
    "acos",
    "atan",
    "ln",
    "log10",
    "exp",
)
FUNCTIONS = dict.fromkeys(_ONE_ARGUMENT, (1, 1)) | {"min": (2, 200), "max": (2, 200), "if": (3, 3)}
RELATIONS = {
    "<=": "le",
    "≤": "le",
    ">=": "ge",
    "≥": "ge",
    "<": "lt",
    ">": "gt",
    "==": "eq",
    "!=": "ne",
    "≠": "ne",
}

_LETTER = "A-Za-zÅÄÖÆØåäöæøΑ-Ωα-ωµϕϵ"
NAME_PATTERN = rf"[{_LETTER}][{_LETTER}0-9]*(?:_[{_LETTER}0-9]+(?:[_,][{_LETTER}0-9]+)*)?"
_TOKEN = re.compile(
    rf"\s*(?:(?P<number>{NUMBER_PATTERN}(?: ?{LITERAL_UNIT_PATTERN}(?![{_LETTER}]))?)|(?P<name>{NAME_PATTERN})"
    r"|(?P<sign><=|>=|==|!=|\*\*|[-+*·×/^();,<>≤≥≠²³⁴√]))",
    re.ASCII,
)
_POWERS = {"²": "2", "³": "3", "⁴": "4"}


def canonical(name: str) -> str:
    """One spelling for names that print alike: `γ_G_inf` is `gamma_G,inf`."""
    base, *subscripts = (_GREEK_BY_LETTER.get(piece, piece) for piece in re.split("[_,]", name))
    return f"{base}_{','.join(subscripts)}" if subscripts else base


def _apply(kind: str, *arguments: Node) -> Node:
    return Node(kind, arguments)


def _joined(kind: str, arguments: list[Node]) -> Node:
    return Node(kind, tuple(arguments)) if len(arguments) > 1 else arguments[0]


def _stray_message(character: str) -> str:
    if character in "°%‰":
        return f"'{character}' belongs straight after a number, as in 30°, 20 °C, 5 % or 3 ‰"
    shown = f"'{character}'" if character.isprintable() else f"U+{ord(character):04X}"
    return f"{shown} has no meaning in a formula"


def _tokens(text: str) -> list[tuple[str, str]]:
    text = with_exponents(text)
    tokens, position = [], 0
    while position < len(text):
        found = _TOKEN.match(text, position)
        if not found or not found.lastgroup:
            raise FormulaError(_stray_message(text[position:].lstrip()[0]))
        tokens.append((found.lastgroup, found[found.lastgroup]))
        position = found.end()
    return [*tokens, ("end", "")]


def with_names(text: str, names: Mapping[str, str]) -> str:
    """The text of a formula with some of its names replaced."""
    words = [names.get(canonical(word), word) if kind == "name" else word for kind, word in _tokens(tidy(text))]
    return " ".join(words).strip()


class _Parser:
    """Recursive descent, from the loosest binding to the tightest."""

    def __init__(self, text: str) -> None:
        self.tokens = _tokens(text)
        self.position = 0
        self.depth = 0
        self.brackets = 0

    def take(self, *signs: str) -> str:
        word = self.tokens[self.position][1]
        if word not in signs:
            return ""
        self.position += 1
        return word

    def unexpected(self, wanted: str) -> FormulaError:
        kind, word = self.tokens[self.position]
        after_number = self.position and self.tokens[self.position - 1][0] == "number"
        if after_number and word in UNIT_NAMES:
            return FormulaError(f"expected an operator before '{word}'; a unit of several is written as kN·m or kN*m")
        if after_number and kind == "name":
            return FormulaError(
                f"expected an operator before '{word}', which is none of the units {', '.join(UNIT_NAMES)}"
            )
        if word == "," and after_number and "." in self.tokens[self.position - 1][1] and self.depth == 0:
            return FormulaError("a number has one decimal sign; group its thousands with a space, as in 1 200,5")
        if word == ",":
            return FormulaError("a comma is a decimal sign; separate arguments with a semicolon, as in min(a; b)")
        if kind == "end":
            return FormulaError(f"the formula ends where {wanted} should follow")
        return FormulaError(f"expected {wanted} before '{word}'")

    def descend(self) -> None:
        self.depth += 1
        if self.depth > _MAX_LEVELS:
            raise FormulaError("the formula has too many nested divisions, powers and signs; split it into steps")

    def bracketed(self) -> Node:
        self.brackets += 1
        if self.brackets > MAX_DEPTH:
            raise FormulaError(f"the brackets are nested more than {MAX_DEPTH} deep; split the formula into steps")
        inner = self.either()
        self.brackets -= 1
        return inner

    def either(self) -> Node:
        options = [self.both()]
        while self.take("or"):
            options.append(self.both())
        return _joined("or", options)

    def both(self) -> Node:
        demands = self.comparisons()
        while self.take("and"):
            demands += self.comparisons()
        return _joined("and", demands)

    def comparisons(self) -> list[Node]:
        left, found = self.sum(), []
        while sign := self.take(*RELATIONS):
            right = self.sum()
            found.append(_apply(RELATIONS[sign], left, right))
            left = right
        return found or [left]

    def sum(self) -> Node:
        terms = [_apply("neg", self.product()) if self.take("-") else self.product()]
        while sign := self.take("+", "-"):
            term = self.product()
            terms.append(_apply("neg", term) if sign == "-" else term)
        return _joined("add", terms)

    def product(self) -> Node:
        factors, depth = [self.power()], self.depth
        while sign := self.take("*", "·", "×", "/"):
            if sign == "/":
                self.descend()
                factors = [_apply("frac", _joined("mul", factors), self.power())]
            else:
                factors.append(self.power())
        self.depth = depth
        return _joined("mul", factors)

    def power(self) -> Node:
        self.descend()
        if self.take("-"):
            node = _apply("neg", self.power())
        else:
            node = self.atom()
            if sign := self.take(*_POWERS):
                node = _apply("pow", node, Node("number", name=_POWERS[sign]))
            elif self.take("^", "**"):
                node = _apply("pow", node, self.power())
        self.depth -= 1
        return node

    def atom(self) -> Node:
        if self.take("√"):
            return self.call("sqrt")
        if self.take("("):
            inner = self.bracketed()
            if not self.take(")"):
                raise self.unexpected("an operator or ')'")
            return inner
        kind, word = self.tokens[self.position]
        if kind not in ("number", "name") or word in LOGIC:
            raise self.unexpected("a number or a name")
        self.position += 1
        if kind == "number":
            return Node("number", name=str(quantity(word)))
        if word in FUNCTIONS or self.tokens[self.position][1] == "(":
            return self.call(word)
        return Node("name", name=canonical(word))

    def call(self, name: str) -> Node:
        if name not in FUNCTIONS:
            known = ", ".join(FUNCTIONS)
            raise FormulaError(f"'{name}' is not a function ({known}); to multiply, write {name} * (…)")
        if not self.take("("):
            raise self.unexpected(f"'(' after {name}")
        arguments = [self.bracketed()]
        while self.take(";"):
            arguments.append(self.bracketed())
        if not self.take(")"):
            raise self.unexpected("an operator, ';' or ')'")
        least, most = FUNCTIONS[name]
        if not least <= len(arguments) <= most:
            count = {least: f"{least} arguments", 1: "1 argument"}.get(most) or f"{least} to {most} arguments"
            raise FormulaError(f"{name} takes {count}; a semicolon separates them, a comma is a decimal sign")
        return _apply(name, *arguments)


def parse_tree(text: str) -> Node:
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"the formula is longer than {MAX_LENGTH} characters; split it into steps")
    parser = _Parser(tidy(text))
    tree = parser.either()
    if parser.tokens[parser.position][0] != "end":
        raise parser.unexpected("an operator")
    return tree
