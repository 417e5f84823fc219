versions: [0.1.0]
unsafe: true
designs: Shear walls with 'supplied' twice, no 'gaps', or too kind a 'restraint', 'end_load_width' or 'end_stud'.
error: The kinder of two statements was used without a word.
checks: [input, '*end_stud', '*sill_bearing']
