"""The one error of the sheet."""


class FormulaError(ValueError):
    """A quantity or formula that cannot be read, or arithmetic that has no real, finite answer."""
