versions:
- 0.1.0
unsafe: true
designs: Ceilings with the imposed load of a floor.
error: They passed without a word on vibration.
checks:
- vibration
