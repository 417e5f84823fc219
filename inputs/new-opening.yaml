# A new opening in a bearing wall: a glulam beam on two posts, under the floor above.
format: 1
rules: BFS 2024:6
safety_class: 2
project: {name: Ny öppning i bärande vägg, date: 2026-12-20}
parts:
  - id: B1
    type: beam
    spans: [3.8 m]
    section: 90xauto GL30c
    spacing: 3.5 m
    bearing: 90 mm
    loads:
      - {kind: permanent, pressure: 1.0 kN/m²}
      - {kind: imposed, category: A, pressure: 2.0 kN/m²}
  - id: P1
    type: post
    section: 90x90 GL30h
    height: 2.4 m
    sill: none
    loads: [{axial: "[B1.support.1]"}]
