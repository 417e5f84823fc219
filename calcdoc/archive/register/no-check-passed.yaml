versions: [0.1.0]
unsafe: true
designs: Designs without any check.
error: They were said to pass.
checks: []
