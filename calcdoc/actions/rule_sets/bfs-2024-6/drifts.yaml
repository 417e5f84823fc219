factors:
  mu_w_max: {value: 4.0, symbol: mu_w_max, source: [en1991_1_3, 5.3.6], assumed: true}

choices:
  drift_length: [5 m, 15 m]  # the limits of l_s; not compared with the national annex
