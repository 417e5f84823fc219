"""Works out a recorded formula with sympy, one operation at a time, so that no number can grow without bound."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import sympy

_ONE_ARGUMENT = ("Abs", "floor", "ceiling", "sin", "cos", "tan", "asin", "acos", "atan", "log", "exp")
_COMPARISONS = ("LessThan", "GreaterThan", "StrictLessThan", "StrictGreaterThan", "Equality", "Unequality")
# The operations that a record may name, with their number of arguments; None is any number.
_ARGUMENTS: dict[str, int | None] = {"Add": None, "Mul": None, "Min": None, "Max": None, "Pow": 2}
_ARGUMENTS |= dict.fromkeys(_ONE_ARGUMENT, 1) | dict.fromkeys(_COMPARISONS, 2)
_COSTS = dict.fromkeys(_ONE_ARGUMENT, 10) | {"Pow": 3}  # in additions

_EXACT = re.compile(r"(-?\d{1,120})(?:/([1-9]\d{0,119}))?", re.ASCII)
_FLOAT = re.compile(r"-?\d{1,20}(\.\d{1,24})?(e[-+]\d{1,3})?", re.ASCII)
_OPERATION = re.compile(r"(\w+):([1-9]\d{0,3})", re.ASCII)
_DIGITS = 30
_LARGEST = 1e300
_MAX_BITS = 1000  # of an exact fraction
_MAX_DEPTH = 300
_MAX_EXACT_POWER = 12
_AGREEMENT = 1e-10  # results are recorded to twelve digits
_ROUNDING = sympy.Float(1e-12, _DIGITS)  # more than the relative error of a float that calcdoc worked with


class TooMuchWork(Exception):
    """The calculator has used up its operations."""


@dataclass(frozen=True, slots=True, eq=False)
class _Term:
    word: str
    arguments: tuple[_Term, ...] = ()


def _number(word: str) -> sympy.Number | None:
    if exact := _EXACT.fullmatch(word):
        return sympy.Rational(int(exact[1]), int(exact[2] or 1))
    if _FLOAT.fullmatch(word) and abs(float(word)) < _LARGEST:
        return sympy.Float(float(word), _DIGITS)
    return None


def _term(words: Iterator[str], depth: int = 0) -> _Term:
    word = next(words, None)
    if word is None or depth > _MAX_DEPTH:
        raise ValueError("its formula is cut short or nested too deep")
    if ":" not in word:
        return _Term(word)
    operation = _OPERATION.fullmatch(word)
    if not operation or _ARGUMENTS.get(operation[1], 0) not in (None, int(operation[2])):
        raise ValueError("its formula has an unknown operation")
    return _Term(operation[1], tuple([_term(words, depth + 1) for _ in range(int(operation[2]))]))


def _bounded(result: sympy.Expr) -> sympy.Number:
    if not result.is_Rational or max(result.p.bit_length(), result.q.bit_length()) > _MAX_BITS:
        result = result.evalf(_DIGITS)
    if not (result.is_Rational or result.is_Float):
        raise ValueError("it has no real, finite value")
    if result and not 1 / _LARGEST < abs(float(result)) < _LARGEST:
        raise ValueError("a number in it is too large or too small")
    return result


def _applied(name: str, arguments: list[sympy.Number]) -> sympy.Number:
    operation = getattr(sympy, name)  # one of _ARGUMENTS
    if name in _COMPARISONS:
        return sympy.Integer(int(bool(operation(*(argument.evalf(_DIGITS) for argument in arguments)))))
    if name in ("Min", "Max"):
        return min(arguments) if name == "Min" else max(arguments)  # sympy's own compare every pair
    if name in ("Add", "Mul"):
        total = arguments[0]
        for argument in arguments[1:]:
            total = _bounded(total + argument if name == "Add" else total * argument)
        return total
    if name in ("Pow", "exp") and abs(arguments[-1]) > 10**9:
        raise ValueError("an exponent in it is too large")
    exact_power = name == "Pow" and arguments[1].is_Integer and abs(arguments[1]) <= _MAX_EXACT_POWER
    if not exact_power and name not in ("Abs", "floor", "ceiling"):
        # An exact root or logarithm would have sympy look for prime factors.
        whole_power = name == "Pow" and arguments[1].is_Integer
        arguments = [
            arguments[0].evalf(_DIGITS),
            *(one if whole_power else one.evalf(_DIGITS) for one in arguments[1:]),
        ]
    return _bounded(operation(*arguments))


class Calculator:
    """Raises `ValueError` for a step that cannot be read or has no value, and `TooMuchWork` after `operations`."""

    def __init__(self, operations: int) -> None:
        self._left = operations
        self._inexact: list[_Term] = []

    def _spend(self, operations: int) -> None:
        self._left -= operations
        if self._left < 0:
            raise TooMuchWork

    def _value(self, term: _Term, leaves: Mapping[str, sympy.Number], nudged: _Term | None, by: int) -> sympy.Number:
        self._spend(_COSTS.get(term.word, 1) if term.arguments else 1)
        if term.arguments:
            value = _applied(term.word, [self._value(one, leaves, nudged, by) for one in term.arguments])
        else:
            value = leaves[term.word]
        if nudged is None and value.is_Float:
            self._inexact.append(term)
        return value * (1 + by * _ROUNDING) if term is nudged else value

    def disagreement(self, words: Sequence[str], operands: Sequence[str], result: str) -> float | None:
        """What the formula gives with these operands, if that is not the recorded result."""
        self._spend(len(words) + len(operands))
        remaining = iter(words)
        formula = _term(remaining)
        leaves = {word: _number(word) for word in words if ":" not in word}
        if "pi" in leaves:
            leaves["pi"] = sympy.pi.evalf(_DIGITS)
        symbols = [word for word, number in leaves.items() if number is None]
        numbers = [_number(word) for word in (*operands, result)]
        if next(remaining, None) is not None or len(symbols) != len(operands) or any(one is None for one in numbers):
            raise ValueError("its values do not fit its formula")
        leaves |= zip(symbols, numbers, strict=False)
        recorded = float(numbers[-1] or 0)
        self._inexact = []
        found = float(self._value(formula, leaves, None, 0))
        least = most = found
        # A difference of near equals, a count or a comparison can turn on the last digit of a float.
        nudges = iter([(term, by) for term in self._inexact for by in (-1, 1)])
        while not least - _AGREEMENT * abs(least) <= recorded <= most + _AGREEMENT * abs(most):
            if (nudge := next(nudges, None)) is None:
                return found
            try:
                other = float(self._value(formula, leaves, *nudge))
            except ValueError:  # nudged out of a function's range, as in asin(1)
                continue
            least, most = min(least, other), max(most, other)
        return None
