"""OSB/3, plywood and particleboard as sheathing, with nails or screws to EN 1995-1-1."""
