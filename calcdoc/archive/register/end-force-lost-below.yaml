versions: [0.1.0]
unsafe: true
designs: Shear walls whose ends do not stand over those of the storey below.
error: The end force was not checked where it arrives.
checks: ['*end_force', '*post.*', '*jamb.*']
