# How two unlike sides share 15 kN. The handbook gives no size; 4,8 m by 2,4 m is chosen here.
# The handbook names no hold-downs or anchors, so those checks are unverified and state their forces.
format: 1
rules: BKR
safety_class: 2
project:
  name: Stomstabilisering, handbokens exempel 1b
  date: 2026-12-20

parts:
  - id: SV1
    type: shear_wall
    segments: [4.8 m]
    height: 2,4 m
    frame: THR 1,0
    spacing: 600 mm
    board_width: 1200 mm
    sides:
      - [{board: GF 15, screws: 150 mm}]
      - [{board: GHU 13, screws: 150 mm}]
    force: 15 kN
