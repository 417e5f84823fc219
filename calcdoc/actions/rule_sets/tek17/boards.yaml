factors:
  # No Eurocode values for Gyproc's fasteners are known: these three are the designer's assumption.
  gamma_M_board: {value: 1.3, symbol: gamma_M_f, source: [designers_assumption], assumed: true}
  k_mod_board: {value: 0.8, symbol: k_mod_1, source: [designers_assumption], assumed: true}
  k_mod_wind_barrier: {value: 0.6, symbol: k_mod_2, source: [designers_assumption], assumed: true}
