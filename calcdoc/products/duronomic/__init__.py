"""Gyproc DUROnomic: the studs GFR and the tracks GFS."""
