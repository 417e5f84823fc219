versions: [0.1.0]
unsafe: true
designs: A jamb with a typed load width over an opening below.
error: The lower jamb took its own, smaller load width.
checks: ['*jamb.*']
