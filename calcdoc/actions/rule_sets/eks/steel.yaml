factors:
  gamma_M0: {value: 1.0, source: [eks]}
  gamma_M1: {value: 1.0, source: [eks], assumed: true}
