factors:
  gamma_M0: {value: 1.0, source: [en1993_1_3], assumed: true}
  gamma_M1: {value: 1.0, source: [en1993_1_3], assumed: true}
