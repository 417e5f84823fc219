choices:
  statements:  # what a building's documentation must hold, each with what asks for it
    premises: [bfs, 1 kap. 20 § 1]
    ground: [bfs, 1 kap. 20 § 1]
    description: [bfs, 1 kap. 20 § 2]
    robustness: [bfs, 1 kap. 20 § 3]
    working_life: [bfs, 1 kap. 20 § 4]
    durability: [bfs, 1 kap. 20 § 4]
    rules: [bfs, 1 kap. 20 § 5]
  checklist_intro: checklist.bfs
  checklist: [assumptions, materials, loads, models_and_methods, arithmetic, tests, drawings, coordination]
