# The handbook's three-storey infill façade. The deflections of heads and sills rest on an estimate. The handbook
# gives no size for the balconies' steel stubs, so they are left to another calculation, with their forces.
format: 1
rules: EKS
safety_class: 1
accept: [track_deflection]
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

  - &upper
    <<: *wall
    id: Våning 2
    height: 3 m
    loads:
      - {kind: wind, pressure: 1.54 kN/m²}
    openings:
      - {id: F1, width: 2 m, height: 1.6 m, sill_height: 0.6 m}
      - {id: B1, width: 3 m, height: 1.6 m, sill_height: 0.6 m, door: {width: 1 m}}    # balcony door with window
    elsewhere:
      stub_moment: Separat beräkning av VKR-stubben
      stub_shear: Separat beräkning av VKR-stubben

  - <<: *upper
    id: Våning 3
    loads:
      - {kind: wind, pressure: 1.66 kN/m²}
