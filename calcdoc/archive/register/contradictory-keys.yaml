versions: [0.1.0]
unsafe: true
designs: A bracing lower than its stud walls; shear walls in one place; forces smaller below than above; zone B or
  C, or too great a length, on a façade; the high side of a monopitch roof.
error: Keys that contradicted each other were accepted without a word.
checks: [input]
