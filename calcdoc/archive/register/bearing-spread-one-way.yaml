versions:
- 0.1.0
unsafe: false
designs: Timber window jambs and posts where the sole plate runs on.
error: The pressure on the sole plate was spread to one side only.
checks:
- '*.jamb.sill_bearing'
- '*.post.sill_bearing'
