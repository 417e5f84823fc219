"""The error that formulas and quantities raise."""


class FormulaError(ValueError):
    """A quantity or formula that cannot be read, or arithmetic that has no real, finite answer."""
