{% include "head.yaml" %}
parts:
  - id: V1
    type: stud_wall
    height: 3,0 m
    spacing: 600 mm
    stud: GFR auto            # the lightest that passes; or GFR 95, THR 145/auto, {{ "48xauto" if norway else "45xauto" }} C24
    braced: both              # or one, if only one side is boarded
    deflection_limit: L/300
    loads:                    # characteristic; the combinations are made for you
      - {kind: wind, pressure: 0.5 kN/m²}
      - {kind: permanent, axial: 4 kN/m}
      - {kind: imposed, category: A, axial: 6 kN/m}
    # openings:
    #   - {id: F1, width: 1.2 m, height: 1.3 m, sill_height: 0.9 m}
