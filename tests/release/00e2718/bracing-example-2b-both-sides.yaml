# Example 2b with both sides of the external walls counted.
# The handbook names no hold-downs or anchors, so those checks are unverified and state their forces.
format: 1
rules: BKR
safety_class: 2
project:
  name: Stomstabilisering, handbokens exempel 2b, alternativ lösning
  date: 2026-12-20

parts:
  - id: Plan 1
    type: bracing
    height: 2,4 m
    wall_types:
      yttervägg: {frame: timber, spacing: 600 mm, board_width: 1200 mm, sides: [[{board: GHU 13}], [{board: GN 13}]]}
      innervägg: {frame: timber, spacing: 600 mm, board_width: 1200 mm, sides: [[{board: GN 13}], [{board: GN 13}]]}
    walls:
      - {id: V1, wall_type: yttervägg, along: y, at: 0 m, segments: [8.2 m]}
      - {id: V2, wall_type: innervägg, along: y, at: 3.1 m, segments: [2.8 m]}
      - {id: V3, wall_type: innervägg, along: y, at: 3.7 m, segments: [1.2 m]}
      - {id: V4, wall_type: innervägg, along: y, at: 4.3 m, segments: [2.8 m]}
      - {id: V5, wall_type: innervägg, along: y, at: 5.5 m, segments: [2.8 m]}
      - {id: V6, wall_type: innervägg, along: y, at: 7.2 m, segments: [1.9 m]}
      - {id: V7, wall_type: innervägg, along: y, at: 7.5 m, segments: [4.0 m]}
      - {id: V8, wall_type: innervägg, along: y, at: 9.4 m, segments: [1.2 m]}
      - {id: V9, wall_type: innervägg, along: y, at: 12.1 m, segments: [2.5 m]}
      - {id: V10, wall_type: yttervägg, along: y, at: 14.8 m, segments: [3.6 m, 3.6 m], gaps: [1 m]}
    forces:
      - {along: y, at: 7.4 m, force: 86.2 kN}
