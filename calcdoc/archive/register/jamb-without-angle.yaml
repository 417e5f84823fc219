versions:
- 0.1.0
unsafe: false
designs: Slotted steel walls with openings, whose studs needed an angle.
error: Jambs and posts were not offered the angle, and failed on the track.
checks:
- '*.jamb.support'
- '*.post.support'
