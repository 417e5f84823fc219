"""Gyproc's gypsum boards and their fasteners."""
