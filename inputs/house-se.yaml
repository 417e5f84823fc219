# A two-storey Swedish house. Change wind_speed, and the studs and screws are sized anew.
# The site's values and the anchors' resistances are examples; take real ones from the maps and the makers.
format: 1
rules: BFS 2024:6
safety_class: 2
project:
  name: Enbostadshus, Eken 4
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
  wind_speed: 24 m/s
  terrain: III
  source: Boverkets klimatlastkartor (exempelvärden)

building:
  length: 12 m
  width: 8 m
  plinth: 0,3 m
  storeys: [2.8 m, 2.7 m]
  roof: {shape: duopitch, pitch: 27°, overhang: 0.5 m, verge: 0.3 m, weight: 0.9 kN/m², snow_guards: true}
  floors: {weight: 0.6 kN/m², category: A, partitions: 0.5 kN/m²}
  wall_weight: 0,5 kN/m²

parts:
  - &facade
    id: YV21
    name: Långsidor, plan 2
    type: stud_wall
    storey: 2
    facade: [south, north]
    carries: {roof: 4.5 m}
    height: 2,5 m
    spacing: 600 mm
    stud: 45xauto C24
    service_class: 2
    deflection_limit: L/300
    hold_down: {capacity: 5 kN, source: Hålplattor i båda ändar (exempelvärde)}
    openings:
      - &window {id: F1, at: 2.4 m, width: 1.4 m, height: 1.3 m, sill_height: 0.8 m}
      - {id: F2, at: 7.4 m, width: 1.0 m, height: 1.3 m, sill_height: 0.8 m}

  - <<: *facade
    id: YV22
    name: Gavlar, plan 2
    facade: [west, east]
    carries: {roof: 0.3375 m}          # gavelutsprånget: 0,3 m · 9/8
    openings: []

  - <<: *facade
    id: YV11
    name: Långsidor, plan 1
    storey: 1
    carries: {floor: 2 m}
    openings:
      - *window
      - {id: D1, at: 7.4 m, width: 1.0 m, height: 2.1 m}

  - <<: *facade
    id: YV12
    name: Gavlar, plan 1
    storey: 1
    facade: [west, east]
    carries: {}
    openings: []

  - id: IV11
    name: Hjärtvägg
    type: stud_wall
    storey: 1
    facade: internal
    length: 12 m
    carries: {floor: 4 m}
    weight: 0,25 kN/m²
    partition: A
    height: 2,5 m
    spacing: 600 mm
    stud: GFR auto
    deflection_limit: L/300

  - &stabilisering
    id: Plan 2
    type: bracing
    storey: 2
    height: 2,5 m
    hold_down: {capacity: 30 kN, source: Dragankare (exempelvärde)}
    anchors: {capacity: 4 kN, spacing: 600 mm, source: Skruv eller expander M10 (exempelvärde)}
    end_studs: 4
    wall_types:
      yttervägg: {spacing: 600 mm, board_width: 1200 mm, sides: [[{board: GHU 13, screws: 150 mm}], [{board: GR 13, screws: auto}]]}
    walls:
      - {id: S, wall_type: yttervägg, along: x, at: 0 m, start: 0 m, segments: [2.4 m, 3.6 m, 3.6 m], gaps: [1.4 m, 1 m]}
      - {id: N, wall_type: yttervägg, along: x, at: 8 m, start: 0 m, segments: [2.4 m, 3.6 m, 3.6 m], gaps: [1.4 m, 1 m]}
      - {id: V, wall_type: yttervägg, along: y, at: 0 m, start: 0 m, segments: [8 m]}
      - {id: Ö, wall_type: yttervägg, along: y, at: 12 m, start: 0 m, segments: [8 m]}

  - <<: *stabilisering
    id: Plan 1
    storey: 1
