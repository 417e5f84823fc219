versions: [0.1.0]
unsafe: true
designs: Shear walls with permanent 'loads', a 'restraint' or a building's weight.
error: Weight that relieved a segment's lifting end did not load its other end.
checks: ['*end_stud', '*sill_bearing']
