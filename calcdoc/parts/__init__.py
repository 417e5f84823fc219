"""One module or package per part type, and the calculation of a whole design."""
