"""Beams, joists, rafters, lintels and top plates."""
