# The handbook's fan room, by the rules: snow has ψ0 = 0,7, where the handbook takes ψ1 = 0,4 by mistake.
format: 1
rules: EKS
safety_class: 1
accept: [track_deflection]       # by this estimate the head needs 1,2 mm, where the handbook has 1,0
project:
  name: THERMOnomic, handbokens exempel 2 (fläktrum)
  date: 2026-12-20
site:
  snow: 2,0 kN/m²
  source: Handbokens exempel

parts:
  - id: Långsida
    type: stud_wall
    height: 2,8 m
    spacing: 450 mm
    stud: THR 145/auto
    eccentric: true
    deflection_limit: L/300
    loads:                                     # the roof's load width is 1,3 m
      - {kind: wind, pressure: 1.4 kN/m²}
      - {kind: permanent, axial: 0.65 kN/m}    # 0,5 kN/m²
      - {kind: snow, axial: 2.08 kN/m}         # 0,8 · 2,0 kN/m²
    openings:
      - {id: D1, width: 1.5 m, height: 2.1 m}
