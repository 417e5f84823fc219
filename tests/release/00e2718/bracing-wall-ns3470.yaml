# The wall of the Swedish example 1a with the Norwegian chapter's values, as an archived design.
format: 1
rules: NS 3470
project:
  name: Etterkontroll av avstivende vegg fra 2006
  date: 20.12.2026

parts:
  - id: AV1
    type: shear_wall
    segments: [4 m]
    height: 2,4 m
    frame: ER 70
    spacing: 450 mm
    board_width: 900 mm
    sides:
      - [{board: GNE 13, screws: 100 mm}]
      - [{board: GNE 13, screws: 100 mm}]
    force: 16 kN
    restraint: 1 kN
    hold_down: {capacity: 12 kN, source: Strekkanker (eksempelverdi)}
    anchors: {capacity: 3 kN, spacing: 600 mm, source: Ekspansjonsbolt M8 (eksempelverdi)}
