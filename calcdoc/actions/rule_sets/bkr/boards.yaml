choices:
  bracing_chapter: "SE"
  inner_stud_screws: {}  # by board width; otherwise 300 mm
  bracing_assumptions: []
