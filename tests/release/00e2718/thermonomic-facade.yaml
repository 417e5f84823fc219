# The handbook's three-storey infill façade. No deflection factor is public for a track, so the
# deflections of heads and sills are unverified.
format: 1
rules: EKS
safety_class: 1
project:
  name: THERMOnomic, handbokens exempel 1 (utfackningsvägg)
  date: 2026-12-20

parts:
  - &wall
    id: Våning 1
    type: stud_wall
    height: 4 m
    spacing: 600 mm
    stud: THR 220/auto
    deflection_limit: L/300
    loads:
      - {kind: wind, pressure: 1.24 kN/m²}
    openings:
      - {id: F1, width: 2 m, height: 2.2 m, sill_height: 0.8 m}
      - {id: D1, width: 1 m, height: 2.2 m}

  - <<: *wall
    id: Våning 2
    height: 3 m
    loads:
      - {kind: wind, pressure: 1.54 kN/m²}
    openings:
      - &window {id: F1, width: 2 m, height: 1.6 m, sill_height: 0.6 m}

  - <<: *wall
    id: Våning 3
    height: 3 m
    loads:
      - {kind: wind, pressure: 1.66 kN/m²}
    openings:
      - *window
      # The balcony door with its window, once for each jamb: load areas of 4,18 and 4,83 m² over 3 m.
      - {id: BV, width: 3 m, height: 2.2 m, jamb_width: 1.39333 m, head_width: 1.2 m}
      - {id: BH, width: 3 m, height: 2.2 m, jamb_width: 1.61 m, head_width: 1.2 m}
