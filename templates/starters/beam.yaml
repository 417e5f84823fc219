{% include "head.yaml" %}
parts:
  - id: B1
    type: beam
    use: floor                      # or beam, roof
    spans: [3.2 m]                  # several make it continuous; also cantilevers: [0 m, 0.6 m]
    section: {{ "48" if norway else "45" }}xauto C24            # the lightest that passes; or 90x360 GL30c, IPE 200 S355
    spacing: 600 mm                 # the load width
    deck: P5 22
    glued: true                     # so that the deck stiffens the joists against vibration
    loads:                          # characteristic; the beam's own weight is added
      - {kind: permanent, pressure: 0.5 kN/m²}
      - {kind: imposed, category: A, pressure: 2.0 kN/m²}
