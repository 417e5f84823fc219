versions: [0.1.0]
unsafe: true
designs: Shear walls with openings, under a roof whose suction exceeds the weight.
error: The suction over an opening was left out of the uplift at the end stud beside it.
checks: ['*uplift']
