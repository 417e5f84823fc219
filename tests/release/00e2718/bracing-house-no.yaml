# The ground floor of a Norwegian timber house. The anchors' resistances are examples, not a product's.
format: 1
rules: TEK17
reliability_class: 1
project:
  name: Enebolig, vindavstiving av 1. etasje
  property: gnr. 12, bnr. 345
  date: 20.12.2026

parts:
  - id: 1. etasje
    type: bracing
    height: 2,4 m
    hold_down: {capacity: 15 kN, source: Strekkanker (eksempelverdi)}
    anchors: {capacity: 4 kN, spacing: 800 mm, source: Ekspansjonsbolt M10 (eksempelverdi)}
    wall_types:
      yttervegg:
        frame: 48x148 C24
        spacing: 600 mm
        board_width: 1200 mm
        sides: [[{board: GU 9, fastener: nail, screws: 150 mm}], [{board: GN 13, screws: auto}]]
        loads:
          - {kind: permanent, axial: 3 kN/m}
          - {kind: snow, axial: 6 kN/m}
      innervegg:
        frame: 48x98 C24
        spacing: 600 mm
        board_width: 1200 mm
        model: method_a
        sides: [[{board: GR 13, screws: auto}], [{board: GR 13, screws: auto}]]
    walls:
      - {id: YV1, wall_type: yttervegg, along: y, at: 0 m, start: 0 m, segments: [3.0 m, 3.6 m], gaps: [1.2 m]}
      - {id: IV1, wall_type: innervegg, along: y, at: 4.8 m, start: 0 m, segments: [3.2 m]}
      - {id: IV2, wall_type: innervegg, along: y, at: 4.8 m, start: 5.4 m, segments: [2.4 m]}
      - {id: YV2, wall_type: yttervegg, along: y, at: 12 m, start: 0 m, segments: [7.8 m]}
      - {id: YV3, wall_type: yttervegg, along: x, at: 0 m, start: 0 m, segments: [2.4 m, 1.9 m, 2.4 m], gaps: [3 m, 2.3 m]}
      - {id: YV4, wall_type: yttervegg, along: x, at: 7.8 m, start: 0 m, segments: [4.8 m, 4.8 m], gaps: [2.4 m]}
    forces:
      - {along: y, at: 6 m, force: 62 kN}
      - {along: x, at: 3.9 m, force: 36 kN}
