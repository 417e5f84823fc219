versions:
- 0.1.0
unsafe: true
designs: Members sized with auto, with a check named under elsewhere.
error: A profile was chosen although it exceeded a known bound that a thicker one meets.
checks:
- '*deflection'
- '*moment'
- '*axial'
- '*interaction'
