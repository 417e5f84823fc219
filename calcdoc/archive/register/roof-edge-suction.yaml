versions: [0.1.0]
unsafe: true
designs: Walls and shear walls under a roof whose wind was derived.
error: The suction of roof zones F and G was averaged over the roof.
checks: ['*uplift*']
