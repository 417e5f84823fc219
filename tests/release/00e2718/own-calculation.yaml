# Own formulas beside a built-in check: an anchor bolt for a shear wall's uplift, and a lintel.
# The resistances are examples, not a product's.
format: 1
rules: BFS 2024:6
safety_class: 2
project:
  name: Garage, förankring och avväxling
  date: 2026-12-20
  notes: |
    Garaget är **fristående** och har ett plan.

parts:
  - id: Förutsättningar
    type: text
    text: |
      Gavelväggen stabiliserar garaget. Porten bärs av en avväxling.

      | Byggnadsdel | Egentyngd |
      |---|--:|
      | Tak | 0,6 kN/m² |
      | Vägg | 0,4 kN/m² |

  - id: SV1
    name: Gavel
    type: shear_wall
    segments: [3.6 m]
    height: 2,4 m
    frame: 45x95 C24
    spacing: 600 mm
    board_width: 1200 mm
    sides: [[{board: GN 13, screws: auto}]]
    force: 7 kN
    anchors: {capacity: 3 kN, spacing: 900 mm, source: Expander M10 (exempelvärde)}
    elsewhere:
      uplift: Kapitel F1 i denna handling

  - id: F1
    name: Förankring av SV1
    type: calculation
    steps:
      - N_Ed = [SV1.uplift]
      - {formula: A_s = 58 mm², description: Spänningsarea för M10}
      - {formula: f_ub = 400 MPa, description: Brottgräns}
      - gamma_M2 = 1,25
      - formula: F_t,Rd = 0,9*f_ub*A_s/gamma_M2 -> kN
        description: Bärförmåga i drag
        source: Konstruktörens egen modell
      - check: N_Ed <= F_t,Rd
        name: bolt
        description: Dragen skruv

  - id: B1
    name: Avväxling över port
    type: calculation
    steps:
      - q = 6,2 kN/m
      - L = 2,6 m
      - alpha = 14°
      - E = 210 GPa
      - I = 3,18e6 mm⁴
      - M_Rd = 14 kNm
      - q_v = q/cos(alpha)
      - M_Ed = q_v*L^2/8 -> kNm
      - u = 5*q*L^4/(384*E*I) -> mm
      - check: M_Ed <= M_Rd
      - check: u <= min(L/400; 10 mm)
