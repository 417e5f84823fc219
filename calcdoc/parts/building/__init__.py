"""The building as a whole: its site loads, and the path that they take through the parts to the ground."""
