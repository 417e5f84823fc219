# The resistance of 4,5 m of wall with normal screwing, in 900 and in 1200 mm boards.
format: 1
rules: BKR
safety_class: 2
project:
  name: Stomstabilisering, handbokens figur 9
  date: 2026-12-20

parts:
  - &wall
    id: SV900
    type: shear_wall
    segments: [4.5 m]
    height: 2,4 m
    frame: timber
    spacing: 450 mm
    board_width: 900 mm
    sides: [[{board: GN 13, screws: 225 mm}]]

  - <<: *wall
    id: SV1200
    spacing: 600 mm
    board_width: 1200 mm
    sides: [[{board: GN 13, screws: 200 mm}]]
