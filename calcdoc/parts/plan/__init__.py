"""The building as a plan: its keys, and the parts that follow from it."""
