versions:
- 0.1.0
unsafe: true
designs: Walls and ceilings with design loads, of which only some have a service value.
error: One service load switched off the bound on deflection for all the other loads.
checks:
- '*deflection'
