{% include "head.yaml" %}
site:                         # replace these with the official values for your site
  snow: {{ "3,5" if norway else "2,0" }} kN/m²             # on the ground
  wind_speed: 24 m/s
  terrain: II
  source: Replace with the map or table that you read

building:
  length: 10 m                # along x and the ridge
  width: 7,2 m
  storeys: [2.7 m]            # floor to floor, from the ground up
  roof: {shape: duopitch, pitch: 27°, overhang: 0.4 m, verge: 0 m, weight: 0.7 kN/m²}
  wall_weight: 0,5 kN/m²
  # floors: {weight: 0.6 kN/m², category: A}     # with more than one storey

parts:
  - &wall                     # a name for this wall's keys, used again below
    id: YV1
    type: stud_wall
    storey: 1
    facade: [south, north]
    carries: {roof: 4 m}      # load widths; together they must cover the roof and each floor
    height: 2,4 m
    spacing: 600 mm
    stud: {{ "48xauto" if norway else "45xauto" }} C24
    deflection_limit: L/300
    hold_down: {capacity: 3 kN, source: "Replace with your product and its table"}

  - <<: *wall
    id: YV2
    facade: [west, east]
    carries: {}

  - id: P1
    type: bracing             # its forces come from the site and the building
    storey: 1
    height: 2,4 m
    hold_down: {capacity: 20 kN, source: "Replace with your product and its table"}
    anchors: {capacity: 4 kN, spacing: 600 mm, source: "Replace with your product and its table"}
    end_studs: 3              # together at each end of a segment
    wall_types:
      outer:                  # the frame is that of the stud wall in the same façade
        spacing: 600 mm
        board_width: 1200 mm
        sides: [[{board: {{ "GU 9" if norway else "GHU 13" }}, screws: auto}], [{board: GN 13, screws: auto}]]
    walls:                    # a wall along y stands at x = at
      - {id: W, wall_type: outer, along: y, at: 0 m, segments: [7.2 m]}
      - {id: E, wall_type: outer, along: y, at: 10 m, segments: [2.4 m, 3.6 m], gaps: [1.2 m]}
      - {id: S, wall_type: outer, along: x, at: 0 m, segments: [3.6 m, 3.6 m], gaps: [2.8 m]}
      - {id: N, wall_type: outer, along: x, at: 7.2 m, segments: [10 m]}
