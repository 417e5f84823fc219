# A stairwell wall under an accidental load: first with the handbook's N_Rd, then with N_Rd calculated.
format: 1
rules: EKS
safety_class: 3
project:
  name: DUROnomic, handbokens exempel 3
  date: 2026-12-20

parts:
  - &wall
    id: TV1
    type: stud_wall
    height: 2,8 m
    spacing: 450 mm
    stud: GFR 95
    loads:
      - {kind: accidental, pressure: 4 kN/m²}
      - {kind: permanent, axial: 3 kN/m}
      - {kind: imposed, category: A, axial: 8 kN/m}
    supplied:
      - {member: stud, N_Rd: 43 kN, source: "Gyproc Handbok 10, DUROnomic, diagram 3"}

  - <<: *wall
    id: TV2
    supplied: []
