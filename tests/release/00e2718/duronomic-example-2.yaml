# The wall of example 1 under a roof: first with the handbook's N_Rd, then with N_Rd calculated.
format: 1
rules: EKS
safety_class: 2
project:
  name: DUROnomic, handbokens exempel 2
  date: 2026-12-20

parts:
  - &wall
    id: IV1
    type: stud_wall
    height: 4,0 m
    spacing: 450 mm
    stud: GFR 70
    loads:
      - {kind: wind, pressure: 0.5 kN/m²}
      - {kind: permanent, axial: 5 kN/m}
      - {kind: snow, axial: 15 kN/m, psi0: 0.6}
    supplied:
      - {member: stud, N_Rd: 18 kN, source: "Gyproc Handbok 10, DUROnomic, diagram 3"}

  - <<: *wall
    id: IV2
    supplied: []
