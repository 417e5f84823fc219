"""The part type `calculation`: the engineer's own formulas, on the same sheet as the built-in checks."""

from .part import OwnCalculation

__all__ = ["OwnCalculation"]
