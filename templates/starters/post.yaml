{% include "head.yaml" %}
parts:
  - id: P1
    type: post
    section: auto GL30c             # the lightest that passes; or 115x115 GL30h, 3 x 45x120 C24
    height: 2.6 m                   # pinned, and free on both axes
    eccentricity: 20 mm
    sill: C24                       # what it stands on; none for concrete or steel
    loads:                          # characteristic
      - {kind: permanent, axial: 6 kN}
      - {kind: snow, axial: 12 kN}
