# A stairwell wall in a tall building. The boxed studs pass; the single studs fail at their supports.
format: 1
rules: EKS
safety_class: 3
project:
  name: DUROnomic, handbokens exempel 4
  date: 2026-12-20

parts:
  - id: TV1
    name: Boxade reglar
    type: stud_wall
    height: 4,1 m
    spacing: 450 mm
    stud: GFR 120
    boxed: true
    loads:
      - {kind: accidental, pressure: 6 kN/m²}

  - id: TV2
    name: Enkla reglar
    type: stud_wall
    height: 4,1 m
    spacing: 300 mm
    stud: GFR 160
    loads:
      - {kind: accidental, pressure: 6 kN/m²}
