versions:
- 0.1.0
unsafe: true
designs: Stud walls with a stairwell load or another accidental pressure, and a load typed the other way.
error: The accident acted one way only, so it never met wind suction.
checks:
- '*moment'
- '*shear'
- '*support'
- '*interaction'
- '*fixing'
- '*anchor*'
