versions:
- 0.1.0
unsafe: false
designs: Walls of another maker's steel studs.
error: The schedule and the conditions prescribed Gyproc's brackets.
checks:
- '*support'
