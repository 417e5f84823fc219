# A 4 m wall under internal wind pressure.
format: 1
rules: EKS
safety_class: 2
project:
  name: DUROnomic, handbokens exempel 1
  date: 2026-12-20

parts:
  - id: IV1
    type: stud_wall
    height: 4,0 m
    spacing: 450 mm
    stud: GFR 70
    loads:
      - {kind: wind, pressure: 0.5 kN/m²}
