versions: [0.1.0]
unsafe: true
designs: 'Shear walls in a stud wall with ''eccentric'' or ''braced: one''.'
error: The end stud had neither that wall's eccentricity nor its bracing.
checks: ['*end_stud', '*moment', '*shear', '*interaction']
