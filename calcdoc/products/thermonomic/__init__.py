"""Gyproc THERMOnomic: the slotted studs THR and tracks THS."""
