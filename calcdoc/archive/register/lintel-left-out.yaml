versions: [0.1.0]
unsafe: true
designs: Stud walls with axial load and an opening.
error: The wall passed with no check of the lintel that carries the load over the opening.
checks: ['*.head.*', '*.jamb.*', '*.lintel*']
