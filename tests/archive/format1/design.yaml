# Every part type, a building, a table and an image. The figures are examples.
format: 1
rules: BFS 2024:6
language: sv
safety_class: 2
project:
  name: Förråd
  number: 0301
  date: 2026-12-20
  revision: A
  revisions: [{revision: A, date: 2026-12-20, description: Första utgåvan, by: Konstruktören}]
factors:
  psi0_wind: {value: 0.4, source: Beställarens krav}

site: {snow: 2.0 kN/m², wind_speed: 24 m/s, terrain: III, source: Exempelvärden}
building:
  length: 6 m
  width: 4.8 m
  storeys: [2.6 m]
  roof: {shape: duopitch, pitch: 27°, weight: 0.8 kN/m²}
  wall_weight: 0,4 kN/m²

parts:
  - id: Allmänt
    type: text
    text: |
      Ett **fristående** förråd.

      ![Gavel](sketch.svg)

  - id: YV1
    type: stud_wall
    storey: 1
    facade: [south, north]
    carries: {roof: 2.4 m}
    height: 2,4 m
    spacing: 600 mm
    stud: 45xauto C24
    hold_down: {capacity: 5 kN, source: Exempelvärde}
    openings: [{id: D1, width: 1 m, height: 2.1 m}]

  - id: YV2
    type: stud_wall
    height: 2,7 m
    spacing: 600 mm
    stud: THR 120/1,0
    loads: [{kind: wind, pressure: 0.8 kN/m²}]
    supplied: [{table: table.csv, source: Exempeltabell}]

  - id: T1
    type: ceiling
    span: 4 m
    spacing: 600 mm
    stud: GFR auto
    braced_by: {boards: 200 mm}
    loads: [{kind: permanent, pressure: 0.3 kN/m²}]

  - id: SV1
    type: shear_wall
    segments: [4 m]
    height: 2,4 m
    frame: ER
    spacing: 450 mm
    board_width: 900 mm
    sides: [[{board: GN 13, screws: 100 mm}], [{board: GN 13, screws: 100 mm}]]
    force: 8 kN
    elsewhere: {uplift: Kapitel F1, sliding: Grundritningen}

  - id: Plan 1
    type: bracing
    storey: 1
    height: 2,4 m
    hold_down: {capacity: 12 kN, source: Exempelvärde}
    anchors: {capacity: 3 kN, spacing: 900 mm, source: Exempelvärde}
    end_stud: 45x95 C24
    end_studs: 2
    wall_types:
      yttre: {frame: timber, spacing: 600 mm, board_width: 1200 mm, sides: [[{board: GN 13, screws: auto}]]}
    walls:
      - {id: S, wall_type: yttre, along: x, at: 0 m, segments: [2.4 m, 2.4 m], gaps: [1 m]}
      - {id: N, wall_type: yttre, along: x, at: 4.8 m, segments: [2.4 m, 2.4 m], gaps: [1 m]}
      - {id: V, wall_type: yttre, along: y, at: 0 m, segments: [4.8 m]}
      - {id: Ö, wall_type: yttre, along: y, at: 6 m, segments: [4.8 m]}

  - id: F1
    type: calculation
    steps:
      - N_Ed = [SV1.uplift]
      - {formula: "N_Rd = 0,9*400 MPa*58 mm²/1,25 -> kN", description: Skruv M10, source: Egen modell}
      - {check: N_Ed <= N_Rd, name: bolt}
