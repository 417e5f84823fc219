choices:
  checklist_intro: checklist.withdrawn
  checklist: [assumptions, materials, loads, models_and_methods, arithmetic, drawings]
