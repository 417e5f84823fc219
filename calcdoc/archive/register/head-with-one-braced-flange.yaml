versions:
- 0.1.0
unsafe: true
designs: Slotted steel walls under BKR with openings and one braced flange.
error: Heads and sills got the moment resistance for two braced flanges.
checks:
- '*.head.moment'
- '*.sill.moment'
