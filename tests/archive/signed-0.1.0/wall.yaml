format: 1
rules: EKS
safety_class: 2
project: {name: Förråd, date: 2026-12-20}
parts:
  - id: IV1
    type: stud_wall
    height: 3 m
    spacing: 450 mm
    stud: GFR 70
    loads: [{kind: wind, pressure: 0.5 kN/m²}]
