factors:
  gamma_M0: {value: 1.05, source: [ns_en1993_1_3], assumed: true}
  gamma_M1: {value: 1.05, source: [ns_en1993_1_3], assumed: true}
