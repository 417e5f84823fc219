versions:
- 0.1.0
unsafe: false
designs: Timber of 145 mm or more that is boarded on one side.
error: Bending and buckling were left unverified.
checks:
- '*moment'
- '*axial'
- '*end_stud'
- '*interaction'
