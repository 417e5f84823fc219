factors:
  gamma_M_timber: {value: 1.25, symbol: gamma_M, source: [ns_en1995]}
  gamma_M_accidental: {value: 1.0, symbol: gamma_M_A, source: [en1995, 2.4.1], assumed: true}
  k_mod_permanent: {by_service_class: [0.60, 0.60, 0.50], symbol: k_mod, source: [en1995, 3.1.3]}
  k_mod_long: {by_service_class: [0.70, 0.70, 0.55], symbol: k_mod, source: [en1995, 3.1.3]}
  k_mod_medium: {by_service_class: [0.80, 0.80, 0.65], symbol: k_mod, source: [en1995, 3.1.3]}
  k_mod_short: {by_service_class: [0.90, 0.90, 0.70], symbol: k_mod, source: [en1995, 3.1.3]}
  k_mod_instantaneous: {by_service_class: [1.10, 1.10, 0.90], symbol: k_mod, source: [en1995, 3.1.3]}
  k_def: {by_service_class: [0.6, 0.8, 2.0], source: [en1995, 3.1.4], assumed: [2, 3]}
  k_cr: {value: 0.67, source: [ns_en1995]}
  k_c_90: {value: 1.25, source: [en1995, 6.1.5]}
  gamma_M_glulam: {value: 1.15, symbol: gamma_M_GL, source: [ns_en1995]}
  gamma_M_lvl: {value: 1.15, symbol: gamma_M_LVL, source: [ns_en1995], assumed: true}
  k_cr_glulam: {by_service_class: [0.80, 0.80, 0.80], symbol: k_cr_GL, source: [ns_en1995]}
  k_cr_lvl: {value: 1.0, symbol: k_cr_LVL, source: [en1995, 6.1.7], assumed: true}
  k_c_90_support: {value: 1.5, symbol: k_c_90, source: [en1995, 6.1.5]}
  k_c_90_support_glulam: {value: 1.75, symbol: k_c_90, source: [en1995, 6.1.5]}
  k_c_90_glulam: {value: 1.5, symbol: k_c_90_GL, source: [en1995, 6.1.5]}
  k_c_90_lvl: {value: 1.0, symbol: k_c_90_LVL, source: [en1995, 6.1.5], assumed: true}

choices:
  # What `auto` chooses among: the depths in mm of each width.
  timber_stock:
    solid: {36: &solid [98, 123, 148, 173, 198, 223], 48: *solid, 73: [148, 173, 198, 223]}
    split: {48: [225, 270, 315, 360]}
    glulam: {90: &glulam [90, 135, 180, 225, 270, 315, 360, 405, 450, 495, 540, 585, 630], 115: *glulam, 140: *glulam}
    lvl: {45: [200, 220, 260, 300, 360, 400, 450]}
  post_stock:
    solid: {98: [98], 148: [148]}
    glulam: {90: [90], 115: [115], 140: [135]}
  lintel_grades: [C24, GL30c]
