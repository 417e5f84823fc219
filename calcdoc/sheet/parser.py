"""A restricted parser from formula text to an order-preserving, unevaluated sympy tree.

Nothing here calls `sympify` or `eval`: they run code, read E and I as constants, and re-sort terms. Names
and numbers are both `Symbol`s (a number keeps its text), and every operation but + * ^ is an inert function.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

import sympy

from .errors import FormulaError
from .units import NUMBER_PATTERN, UNIT_NAMES, UNIT_PATTERN, quantity, tidy

Node = Any  # a sympy expression

MAX_LENGTH = 2000
MAX_DEPTH = 30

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
LOGIC = ("and", "or")

_LETTER = "A-Za-zÅÄÖÆØåäöæøΑ-Ωα-ωµϕϵ"
NAME_PATTERN = rf"[{_LETTER}][{_LETTER}0-9]*(?:_[{_LETTER}0-9]+(?:[_,][{_LETTER}0-9]+)*)?"
_TOKEN = re.compile(
    rf"\s*(?:(?P<number>{NUMBER_PATTERN}(?: ?{UNIT_PATTERN}(?![{_LETTER}]))?)|(?P<name>{NAME_PATTERN})"
    r"|(?P<sign><=|>=|==|!=|\*\*|[-+*·×/^();,<>≤≥≠²³⁴√]))",
    re.ASCII,
)
_POWERS = {"²": "2", "³": "3", "⁴": "4"}


def canonical(name: str) -> str:
    """One spelling for names that print alike: `γ_G_inf` is `gamma_G,inf`."""
    base, *subscripts = (_GREEK_BY_LETTER.get(piece, piece) for piece in re.split("[_,]", name))
    return f"{base}_{','.join(subscripts)}" if subscripts else base


def operation(node: Node) -> str:
    """What a node is: `name`, `number`, `add`, `mul`, `pow`, `frac`, `neg`, a relation or a function."""
    if node.is_Symbol:
        return "number" if node.name[0].isdigit() else "name"
    return str(node.func.__name__).lower()


def nodes(node: Node) -> Iterator[Node]:
    """The node and all below it, in the order they were written."""
    yield node
    for argument in node.args:
        yield from nodes(argument)


def _apply(name: str, *arguments: Node) -> Node:
    return sympy.Function(name)(*arguments)


def _tokens(text: str) -> list[tuple[str, str]]:
    tokens, position = [], 0
    while position < len(text):
        found = _TOKEN.match(text, position)
        if not found or not found.lastgroup:
            raise FormulaError(f"'{text[position:].lstrip()[0]}' has no meaning in a formula")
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

    def take(self, *signs: str) -> str:
        word = self.tokens[self.position][1]
        if word not in signs:
            return ""
        self.position += 1
        return word

    def unexpected(self, wanted: str) -> FormulaError:
        kind, word = self.tokens[self.position]
        after_number = self.position and self.tokens[self.position - 1][0] == "number"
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
        if self.depth > MAX_DEPTH:
            raise FormulaError(f"the formula is nested more than {MAX_DEPTH} deep")

    def either(self) -> Node:
        options = [self.both()]
        while self.take("or"):
            options.append(self.both())
        return _apply("or", *options) if len(options) > 1 else options[0]

    def both(self) -> Node:
        demands = self.comparisons()
        while self.take("and"):
            demands += self.comparisons()
        return _apply("and", *demands) if len(demands) > 1 else demands[0]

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
        return sympy.Add(*terms, evaluate=False)

    def product(self) -> Node:
        factors, depth = [self.power()], self.depth
        while sign := self.take("*", "·", "×", "/"):
            if sign == "/":
                self.descend()
                factors = [_apply("frac", sympy.Mul(*factors, evaluate=False), self.power())]
            else:
                factors.append(self.power())
        self.depth = depth
        return sympy.Mul(*factors, evaluate=False)

    def power(self) -> Node:
        self.descend()
        if self.take("-"):
            node = _apply("neg", self.power())
        else:
            node = self.atom()
            if sign := self.take(*_POWERS):
                node = sympy.Pow(node, sympy.Symbol(_POWERS[sign]), evaluate=False)
            elif self.take("^", "**"):
                node = sympy.Pow(node, self.power(), evaluate=False)
        self.depth -= 1
        return node

    def atom(self) -> Node:
        if self.take("√"):
            return self.call("sqrt")
        if self.take("("):
            inner = self.either()
            if not self.take(")"):
                raise self.unexpected("an operator or ')'")
            return inner
        kind, word = self.tokens[self.position]
        if kind not in ("number", "name") or word in LOGIC:
            raise self.unexpected("a number or a name")
        self.position += 1
        if kind == "number":
            return sympy.Symbol(str(quantity(word)))
        if word in FUNCTIONS or self.tokens[self.position][1] == "(":
            return self.call(word)
        return sympy.Symbol(canonical(word))

    def call(self, name: str) -> Node:
        if name not in FUNCTIONS:
            known = ", ".join(FUNCTIONS)
            raise FormulaError(f"'{name}' is not a function ({known}); to multiply, write {name} * (…)")
        if not self.take("("):
            raise self.unexpected(f"'(' after {name}")
        arguments = [self.either()]
        while self.take(";"):
            arguments.append(self.either())
        if not self.take(")"):
            raise self.unexpected("an operator, ';' or ')'")
        least, most = FUNCTIONS[name]
        if not least <= len(arguments) <= most:
            count = "1 argument" if most == 1 else f"{least}{' or more' * (most > least)} arguments"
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
