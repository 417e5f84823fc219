choices:
  statements:  # Boverket's guidance on konstruktionsdokumentation
    premises: []
    description: []
    classes.geotechnical_category: []
    classes.execution_class: []
    working_life: []
    rules: []
  checklist_intro: checklist.SE
  checklist: [assumptions, materials, loads, models, methods, arithmetic, tests, drawings]
