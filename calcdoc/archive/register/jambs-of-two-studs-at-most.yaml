versions:
- 0.1.0
unsafe: false
designs: Timber walls with openings or posts, sized with auto.
error: A jamb was at most two studs, so the whole wall came out deeper than it need be.
checks:
- '*.jamb.*'
- '*.post.*'
