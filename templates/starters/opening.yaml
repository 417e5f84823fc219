{% include "head.yaml" %}
parts:                              # a new opening in a bearing wall
  - id: B1
    type: beam
    spans: [3.8 m]                  # the opening, and half a bearing at each end
    section: 90xauto GL30c          # the lightest that passes; or 2 x 45x220 C24, HEA auto S355
    spacing: 3.5 m                  # the load width: half the joists' span on each side, more if they are continuous
    bearing: 90 mm
    loads:                          # characteristic; add the roof and its snow if the wall carries them
      - {kind: permanent, pressure: 1.0 kN/m²}
      - {kind: imposed, category: A, pressure: 2.0 kN/m²}

  - id: P1
    type: post
    section: 90x90 GL30h
    height: 2.4 m
    sill: none                      # on concrete or steel; C24 on a timber sill
    loads:
      - {axial: "[B1.support.1]"}   # brings each load's reaction
