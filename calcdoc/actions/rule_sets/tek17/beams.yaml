factors:
  # A floor's or roof's point load in kN; of a category with subcategories, the greatest.
  Q_k_A: {value: 2.0, symbol: Q_k, source: [ns_en1991_1_1], assumed: true}
  Q_k_B: {value: 2.0, symbol: Q_k, source: [ns_en1991_1_1], assumed: true}
  Q_k_C: {value: 7.0, symbol: Q_k, source: [ns_en1991_1_1], assumed: true}
  Q_k_D: {value: 7.0, symbol: Q_k, source: [ns_en1991_1_1], assumed: true}
  Q_k_E: {value: 7.0, symbol: Q_k, source: [ns_en1991_1_1], assumed: true}
  Q_k_H: {value: 1.5, symbol: Q_k, source: [ns_en1991_1_1], assumed: true}
  f_1_least: {value: 10, symbol: f_min, source: [limtreboka]}
  vibration_a: {value: 1.3, symbol: w_max, source: [limtreboka]}

choices:
  vibration: comfort
  deflection_limits: {beam: 300, floor: 300, roof: 200}
