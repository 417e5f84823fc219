factors:  # seen in one secondary source only
  gamma_I_II: {value: 1.0, symbol: gamma_I, source: [ns_en1998], assumed: true}
  gamma_I_IIIa: {value: 1.25, symbol: gamma_I, source: [ns_en1998], assumed: true}

choices:
  statements:  # what a building's documentation states, each with what asks for it
    description: []
    classes.tiltaksklasse: [sak10, § 9-4]
    classes.PKK: [ns_en1990]
    classes.UKK: [ns_en1990]
    working_life: [ns_en1990]
    classes.geotechnical_category: []
    ground: []
    classes.fire_class: []
    fire: [tek17, § 11-4]
    earthquake: [ns_en1998, NA.3.2.1(5)]
    robustness: []
  earthquake_source: [ns_en1998, NA.3.2.1(5)]
  earthquake_limits: {on_soil: 0.5 m/s², on_rock: 0.3 m/s², years: 2}
  checklist_intro: checklist.NO
  checklist: [equilibrium, critical, complete, agreement, function, load_models, material_properties, ground]
