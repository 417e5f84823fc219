choices:
  bracing_chapter: "NO"
  inner_stud_screws: {900: 200 mm}  # by board width; otherwise 300 mm
  bracing_assumptions: [swedish_limits]
