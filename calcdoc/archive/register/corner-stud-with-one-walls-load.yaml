versions: [0.1.0]
unsafe: true
designs: Shear walls in a façade of a building.
error: An end stud that is also a corner stud or a jamb was checked for racking alone, without the other wall's load
  or the wind across.
checks: ['*end_stud', '*sill_bearing', '*interaction']
