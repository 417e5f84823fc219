versions: [0.1.0]
unsafe: true
designs: Buildings whose trusses or joists are further apart than the studs.
error: Their load was spread over all studs, and no condition said so.
checks: ['*axial', '*interaction', '*sill_bearing', '*uplift*']
