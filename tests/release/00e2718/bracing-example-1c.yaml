# Two layers a side under 30 kN: sized with auto, then with the handbook's 90 mm.
# The handbook names no hold-downs or anchors, so those checks are unverified and state their forces.
format: 1
rules: BKR
safety_class: 2
project:
  name: Stomstabilisering, handbokens exempel 1c
  date: 2026-12-20

parts:
  - &wall
    id: SV1
    type: shear_wall
    segments: [5 m]
    height: 2,4 m
    frame: XR 95
    spacing: 450 mm
    board_width: 900 mm
    sides:
      - [{board: GNE 13, screws: auto}, {board: GNE 13, screws: auto}]
      - [{board: GNE 13, screws: auto}, {board: GNE 13, screws: auto}]
    force: 30 kN

  - <<: *wall
    id: SV2
    sides:
      - [{board: GNE 13, screws: 90 mm}, {board: GNE 13, screws: 225 mm}]
      - [{board: GNE 13, screws: 90 mm}, {board: GNE 13, screws: 225 mm}]
