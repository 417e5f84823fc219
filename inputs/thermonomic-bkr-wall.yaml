# The example of the handbook's BKR edition: a load-bearing wall in REI 60, with design loads given.
format: 1
rules: BKR
safety_class: 3
accept: [track_deflection]
project:
  name: THERMOnomic, BKR-utgåvans exempel
  date: 2026-12-20

parts:
  - id: YV1
    type: stud_wall
    height: 3,0 m
    spacing: 600 mm
    stud: THR 145/1,0
    eccentric: true
    fire: REI 60
    loads:
      - {kind: design, pressure: 0.8 kN/m², axial: 7.0 kN}
      - {kind: design, situation: fire, axial: 4.5 kN}
    openings:
      - id: D1
        width: 1,5 m
        height: 2,1 m
        jamb: THR 145/1,2
        jamb_axial_width: 0,72 m      # gives the handbook's 8,4 kN
        head: THS 145/0,7
        head_width: 1,05 m
    fixings:
      track: {anchor: expander M6, edge_distance: 30 mm, spacing: 600 mm}
      stud: {screws: 1}
