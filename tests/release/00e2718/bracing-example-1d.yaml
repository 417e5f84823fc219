# The greatest resistance of a timber wall, with GN 13 and with GR 13 inside.
format: 1
rules: BKR
safety_class: 2
project:
  name: Stomstabilisering, handbokens exempel 1d
  date: 2026-12-20

parts:
  - &wall
    id: SV1
    type: shear_wall
    segments: [6 m]
    height: 2,4 m
    frame: timber
    spacing: 600 mm
    board_width: 1200 mm
    sides:
      - [{board: GN 13, screws: 90 mm}, {board: GF 15, screws: 200 mm}]
      - [{board: GN 13, screws: 90 mm}, {board: GF 15, screws: 200 mm}]

  - <<: *wall
    id: SV2
    sides:
      - [{board: GR 13, screws: 90 mm}, {board: GF 15, screws: 200 mm}]
      - [{board: GR 13, screws: 90 mm}, {board: GF 15, screws: 200 mm}]
