{% include "head.yaml" %}
parts:
  - id: T1
    type: ceiling
    span: 4 m
    spacing: 600 mm
    stud: GFR auto                  # the lightest that passes; or GFR 120
    braced_by: {boards: 200 mm}     # the screw spacing; or {secondaries: 600 mm}
    deflection_limit: L/400
    loads:                          # characteristic, the profiles' own weight included
      - {kind: permanent, pressure: 0.3 kN/m²}
