versions: [0.1.0]
unsafe: true
designs: Gables whose triangle is higher than the studs below it.
error: The studs above the eaves, and their support, were only listed as not covered.
checks: [gable.*]
