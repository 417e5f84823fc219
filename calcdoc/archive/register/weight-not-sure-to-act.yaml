versions: [0.1.0]
unsafe: true
designs: Buildings with generous load widths, gables, a monopitch roof, or storeys whose façade is no part.
error: Weight that may not reach the wall was counted as holding it down.
checks: ['*uplift*', '*racking*']
