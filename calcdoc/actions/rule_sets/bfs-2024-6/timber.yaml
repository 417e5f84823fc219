factors:
  gamma_M_timber: {value: 1.3, symbol: gamma_M, source: [bfs, tabell 3:14]}
  gamma_M_accidental: {value: 1.0, symbol: gamma_M_A, source: [en1995], assumed: true}
  k_mod_permanent: {by_service_class: [0.60, 0.60, 0.50], symbol: k_mod, source: [en1995]}
  k_mod_long: {by_service_class: [0.70, 0.70, 0.55], symbol: k_mod, source: [en1995]}
  k_mod_medium: {by_service_class: [0.80, 0.80, 0.65], symbol: k_mod, source: [en1995]}
  k_mod_short: {by_service_class: [0.90, 0.90, 0.70], symbol: k_mod, source: [en1995]}
  k_mod_instantaneous: {by_service_class: [1.10, 1.10, 0.90], symbol: k_mod, source: [en1995]}
  k_def: {by_service_class: [0.6, 0.8, 2.0], source: [en1995]}
  k_cr: {value: 0.67, source: [en1995]}
  k_c_90: {value: 1.25, source: [en1995, 6.1.5]}
