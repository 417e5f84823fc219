versions: [0.1.0]
unsafe: true
designs: Storeys whose shear walls stand in one line each way, or close together.
error: Twist was examined only if the force missed the centre of stiffness.
checks: [stability_*, '*racking*']
