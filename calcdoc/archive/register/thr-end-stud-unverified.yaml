versions: [0.1.0]
unsafe: false
designs: Shear walls with a THR end stud of 145 mm.
error: Its published axial resistance was not used, so it had to be supplied.
checks: ['*end_stud']
