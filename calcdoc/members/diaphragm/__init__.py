"""A floor, ceiling or roof that carries horizontal forces to the shear walls in its own plane."""
