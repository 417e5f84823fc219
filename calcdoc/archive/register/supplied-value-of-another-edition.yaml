versions:
- 0.1.0
unsafe: true
designs: Single supplied resistances whose edition is not that of the rules.
error: The edition was ignored, so loads of one era met resistances of another.
checks:
- input
