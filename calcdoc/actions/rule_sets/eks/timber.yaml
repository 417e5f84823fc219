factors:
  gamma_M_timber: {value: 1.3, symbol: gamma_M, source: [en1995, 2.4.1]}
  gamma_M_accidental: {value: 1.0, symbol: gamma_M_A, source: [en1995, 2.4.1], assumed: true}
  k_mod_permanent: {by_service_class: [0.60, 0.60, 0.50], symbol: k_mod, source: [en1995, 3.1.3]}
  k_mod_long: {by_service_class: [0.70, 0.70, 0.55], symbol: k_mod, source: [en1995, 3.1.3]}
  k_mod_medium: {by_service_class: [0.80, 0.80, 0.65], symbol: k_mod, source: [en1995, 3.1.3]}
  k_mod_short: {by_service_class: [0.90, 0.90, 0.70], symbol: k_mod, source: [en1995, 3.1.3]}
  k_mod_instantaneous: {by_service_class: [1.10, 1.10, 0.90], symbol: k_mod, source: [en1995, 3.1.3]}
  k_def: {by_service_class: [0.6, 0.8, 2.0], source: [en1995, 3.1.4]}
  k_cr: {value: 0.67, source: [en1995, 6.1.7]}
  k_c_90: {value: 1.25, source: [en1995, 6.1.5]}
  gamma_M_glulam: {value: 1.25, symbol: gamma_M_GL, source: [en1995, 2.4.1]}
  gamma_M_lvl: {value: 1.2, symbol: gamma_M_LVL, source: [en1995, 2.4.1]}
  # 3.0 / f_v,k, which holds out of rain and sun.
  k_cr_glulam: {by_service_class: [0.857, 0.857, 0.67], symbol: k_cr_GL, source: [traguiden], assumed: [3]}
  k_cr_lvl: {value: 1.0, symbol: k_cr_LVL, source: [en1995, 6.1.7], assumed: true}
  k_c_90_support: {value: 1.5, symbol: k_c_90, source: [en1995, 6.1.5]}
  k_c_90_support_glulam: {value: 1.75, symbol: k_c_90, source: [en1995, 6.1.5]}
  k_c_90_glulam: {value: 1.5, symbol: k_c_90_GL, source: [en1995, 6.1.5]}
  k_c_90_lvl: {value: 1.0, symbol: k_c_90_LVL, source: [en1995, 6.1.5], assumed: true}

choices:
  # What `auto` chooses among: the depths in mm of each width.
  timber_stock:
    solid: {45: [70, 95, 120, 145, 170, 195, 220, 245]}
    split: {42: &split [180, 225, 270, 315, 360, 405], 56: *split, 66: *split, 78: *split}
    glulam: {90: &glulam [180, 225, 270, 315, 360, 405, 450, 495, 540, 585, 630], 115: *glulam, 140: *glulam,
             165: *glulam, 190: *glulam, 215: *glulam}
    lvl: {45: [200, 220, 260, 300, 360, 400, 450]}
  post_stock:
    solid: {95: [95], 120: [120], 145: [145]}
    glulam: {90: [90], 115: [115], 140: [140], 165: [165]}
  lintel_grades: [C24, GL30c]
