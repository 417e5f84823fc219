versions: [0.1.0]
unsafe: true
designs: Timber shear walls under the Eurocodes without 'model'.
error: The wall passed by the handbook's model though method A of EN 1995-1-1 was not met.
checks: ['*racking', '*racking_method_a', '*screw_spacing']
