factors:
  # No Eurocode values for Gyproc's fasteners are known: these three are the designer's assumption.
  gamma_M_board: {value: 1.3, symbol: gamma_M_f, source: [designers_assumption], assumed: true}
  k_mod_board: {value: 0.8, symbol: k_mod_1, source: [designers_assumption], assumed: true}
  k_mod_wind_barrier: {value: 0.6, symbol: k_mod_2, source: [designers_assumption], assumed: true}
  # Another maker's board is taken to be no better than gypsum. It has no values in service class 3.
  k_mod_other_board: {by_service_class: [0.8, 0.6], symbol: k_mod, source: [designers_assumption], assumed: true}
  gamma_M_connection: {value: 1.3, symbol: gamma_M_c, source: [en1995, 2.4.1]}
  gamma_M_osb: {value: 1.2, symbol: gamma_M_p, source: [en1995, 2.4.1]}
  gamma_M_plywood: {value: 1.2, symbol: gamma_M_p, source: [en1995, 2.4.1]}
  gamma_M_particleboard: {value: 1.3, symbol: gamma_M_p, source: [en1995, 2.4.1]}
  screw_core: {value: 0.6, symbol: k_core, source: [designers_assumption], assumed: true}
  # The standard gives this distance for plywood; it is taken for the other panels too.
  panel_edge_distance: {value: 3, symbol: k_edge, source: [en1995, 8.3.1.3], assumed: true}

choices:
  bracing_chapter: "SE"
  inner_stud_screws: {}  # by board width; otherwise 300 mm
  bracing_assumptions: []
