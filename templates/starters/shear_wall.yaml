{% include "head.yaml" %}
parts:
  - id: SV1
    type: shear_wall
    segments: [3.6 m, 2.4 m]  # the boarded lengths between openings
    gaps: [1.2 m]             # the openings between them
    height: 2,4 m
    frame: {{ "48x98" if norway else "45x95" }} C24          # or XR 70, ER 70, GFR 95, THR 1,0
    spacing: 600 mm
    board_width: 1200 mm
    sides:                    # one or two; the layers from the frame outward
      - [{board: GN 13, screws: auto}]
      - [{board: GN 13, screws: auto}]
    force: 16 kN              # the design value along the top
    loads:                    # characteristic; the weight holds the wall down
      - {kind: permanent, axial: 2 kN/m}
    hold_down: {capacity: 20 kN, source: "Replace with your product and its table"}
    anchors: {capacity: 4 kN, spacing: 600 mm, source: "Replace with your product and its table"}
