versions: [0.1.0]
unsafe: true
designs: Shear walls under the Eurocodes that their weight holds down, wholly or partly.
error: The full racking resistance was used without a hold-down, or with one checked for the net uplift only.
checks: ['*racking', '*uplift']
