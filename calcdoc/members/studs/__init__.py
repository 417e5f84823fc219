"""Studs, and the jambs, heads and sills around openings."""
