versions: [0.1.0]
unsafe: true
designs: Shear walls off the façades, or just beside one.
error: They got no vertical load, and no warning.
checks: ['*end_stud', '*sill_bearing', input]
