# A Norwegian dossier: a spliced ceiling on secondaries, and a wall boarded on one side.
format: 1
rules: TEK17
reliability_class: 2
project:
  name: Kontorbygg, innredning av 2. etasje
  number: RIB-B-003
  property: gnr. 12, bnr. 345
  date: 20.12.2026
  revision: "01"

parts:
  - id: H1
    name: Himling over møterom
    type: ceiling
    span: 5,2 m
    spacing: 600 mm
    stud: GFR auto
    braced_by: {secondaries: 600 mm}
    splice: {length: 1200 mm}
    deflection_limit: L/300
    loads:
      - {kind: permanent, pressure: 22 kg/m²}
      - {kind: wind, pressure: 0.05 kN/m²}
      - {kind: wind, pressure: -0.15 kN/m²}

  - id: SV1
    name: Sjaktvegg
    type: stud_wall
    height: 3,0 m
    spacing: 600 mm
    stud: GFR 95
    braced: one
    braced_by: {boards: 150 mm}
    support: angle
    loads:
      - {kind: wind, pressure: 0.3 kN/m²}
      - {kind: permanent, axial: 2 kN/m}
