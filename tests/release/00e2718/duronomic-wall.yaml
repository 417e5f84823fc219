# A load-bearing wall, a partition with a crowd load and a ceiling, in DUROnomic.
format: 1
rules: BFS 2024:6
safety_class: 2
project:
  name: Kv. Eken 4, ombyggnad av samlingslokal
  number: K-2026-014
  property: Eken 4, Växjö
  client: Byggherren
  date: 2026-12-20
  revision: A
  status: FÖR GRANSKNING
  prepared_by: Konstruktören
  checked_by: Granskaren
site:
  snow: 2,0 kN/m²
  source: Exempelvärde; läs av Boverkets karta för den verkliga platsen

parts:
  - id: IV1
    name: Bärande innervägg
    type: stud_wall
    height: 3,6 m
    spacing: 450 mm
    stud: GFR auto
    deflection_limit: L/300
    loads:
      - {kind: wind, pressure: 0.5 kN/m², name: invändigt tryck}
      - {kind: permanent, axial: 5 kN/m}
      - {kind: snow, axial: 15 kN/m}

  - id: IV2
    name: Mellanvägg mot sal
    type: stud_wall
    height: 4,2 m
    spacing: 600 mm
    stud: GFR 120
    loads:
      - {kind: wind, pressure: 0.25 kN/m²}
      - {kind: imposed, category: C, line: 1.0 kN/m, at: 1.2 m}

  - id: T1
    name: Undertak i korridor
    type: ceiling
    span: 3,8 m
    spacing: 600 mm
    stud: GFR 120
    braced_by: {boards: 200 mm}
    deflection_limit: L/400
    loads:
      - {kind: permanent, pressure: 0.3 kN/m²}
