"""Statics: loads in, effects and reactions out."""
