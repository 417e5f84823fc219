# A house braced by its external walls, with the force shared equally by the wall units.
# The handbook names no hold-downs or anchors, so those checks are unverified and state their forces.
format: 1
rules: BKR
safety_class: 2
project:
  name: Stomstabilisering, handbokens exempel 2a
  date: 2026-12-20

parts:
  - id: Plan 1
    type: bracing
    height: 2,4 m
    distribution: units
    wall_types:
      yttervägg:
        frame: timber
        spacing: 600 mm
        board_width: 1200 mm
        sides: [[{board: GHU 13, screws: 80 mm}], [{board: GN 13, screws: auto}]]
    walls:
      - {id: G1, wall_type: yttervägg, along: y, at: 0 m, start: 0 m, segments: [8.2 m]}
      - id: G2
        wall_type: yttervägg
        along: y
        at: 14,8 m
        start: 0 m
        segments: [3.6 m, 3.6 m]
        gaps: [1 m]
        loads:
          - {kind: permanent, axial: 2.375 kN/m, name: vägg}      # 0,5 kN/m² · (2,4 + 0,3 + 4,1/2) m
          - {kind: permanent, axial: 0.15 kN/m, name: bjälklag}   # 0,5 kN/m² · 0,6 m / 2
          - {kind: permanent, axial: 0.8485 kN/m, name: tak}      # 1,0 kN/m² · 0,6 m / cos 45°
      # The handbook gives six units in each long side; their layout is chosen here.
      - {id: L1, wall_type: yttervägg, along: x, at: 0 m, start: 0 m, segments: [3.6 m, 3.6 m], gaps: [7.6 m]}
      - {id: L2, wall_type: yttervägg, along: x, at: 8.2 m, start: 0 m, segments: [3.6 m, 3.6 m], gaps: [7.6 m]}
    forces:
      - {along: y, at: 7.4 m, force: 86.2 kN}
      - {along: x, at: 4.1 m, force: 38.15 kN}
