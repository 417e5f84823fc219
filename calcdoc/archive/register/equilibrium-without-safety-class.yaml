versions: [0.1.0]
unsafe: false
designs: Uplift in safety classes 1 and 2 under BFS 2024:6.
error: γ_d was left off the variable loads in equilibrium.
checks: ['*uplift*']
