# A load-bearing timber wall with a window. The wall gets the smallest depth that does for all its members.
format: 1
rules: BFS 2024:6
safety_class: 2
project:
  name: Fritidshus, bärande yttervägg
  date: 2026-12-20
site:
  snow: 2,5 kN/m²
  source: Exempelvärde

parts:
  - id: YV1
    type: stud_wall
    height: 2,7 m
    spacing: 600 mm
    stud: 45xauto C24
    service_class: 2
    deflection_limit: L/300
    loads:
      - {kind: wind, pressure: 0.9 kN/m²}
      - {kind: permanent, axial: 4 kN/m}
      - {kind: snow, axial: 9 kN/m}
    openings:
      - {id: F1, width: 1.8 m, height: 1.3 m, sill_height: 0.9 m}
