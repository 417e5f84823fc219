versions: [0.1.0]
unsafe: true
designs: Stud walls in a building that carry a roof.
error: The wall's own weight was counted against uplift at the stud's head.
checks: ['*uplift*']
