# Which screw spacing takes 16 kN?
# The handbook names no hold-downs or anchors, so those checks are unverified and state their forces.
format: 1
rules: BKR
safety_class: 2
project:
  name: Stomstabilisering, handbokens exempel 1a
  date: 2026-12-20

parts:
  - id: SV1
    type: shear_wall
    segments: [4 m]
    height: 2,4 m
    frame: ER
    spacing: 450 mm
    board_width: 900 mm
    sides:
      - [{board: GNE 13, screws: auto}]
      - [{board: GNE 13, screws: auto}]
    force: 16 kN
