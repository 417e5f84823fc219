factors:
  # A floor's or roof's point load in kN; of a category with subcategories, the greatest.
  Q_k_A: {value: 2.0, symbol: Q_k, source: [eks], assumed: true}
  Q_k_B: {value: 3.0, symbol: Q_k, source: [eks], assumed: true}
  Q_k_C: {value: 4.5, symbol: Q_k, source: [eks], assumed: true}
  Q_k_D: {value: 7.0, symbol: Q_k, source: [eks], assumed: true}
  Q_k_E: {value: 7.0, symbol: Q_k, source: [eks], assumed: true}
  Q_k_H: {value: 1.0, symbol: Q_k, source: [eks], assumed: true}
  f_1_least: {value: 8, symbol: f_min, source: [en1995, 7.3.3]}
  vibration_a: {value: 1.5, symbol: w_max, source: [eks]}
  vibration_b: {value: 100, symbol: b_v, source: [eks], assumed: true}
  damping: {value: 0.01, symbol: zeta, source: [en1995, 7.3.1]}

choices:
  vibration: velocity
  deflection_limits: {beam: 300, floor: 300, roof: 200}
