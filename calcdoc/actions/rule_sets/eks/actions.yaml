# A factor has a value (or one per class), a source as [work, place] and, where no source for the figure was
# seen, `assumed`: the dossier then asks the engineer to confirm it.
name: EKS
work: eks
country: SE
era: eurocode
class_key: safety_class

factors:
  gamma_d: {by_class: [0.83, 0.91, 1.00], source: [eks, avd. A 13–14 §§]}
  gamma_G: {value: 1.35, source: [eks, avd. B]}
  xi: {value: 0.89, source: [eks, avd. B]}
  gamma_G_inf: {value: 1.0, source: [eks, avd. B]}
  gamma_Q: {value: 1.5, source: [eks, avd. B]}
  gamma_G_dst: {value: 1.1, source: [en1990], assumed: true}
  gamma_G_stb: {value: 0.9, source: [en1990], assumed: true}
  gamma_Q_dst: {value: 1.5, source: [en1990], assumed: true}
  k_p: {value: 3.0, source: [eks, avd. C kap. 1.1.4 7 §]}
  c_pi_over: {value: 0.2, symbol: c_pi_p, source: [en1991_1_4, 7.2.9(6)]}
  c_pi_under: {value: 0.3, symbol: c_pi_u, source: [en1991_1_4, 7.2.9(6)]}

# The load-duration classes for timber that differ between the countries, after TräGuiden.
durations: {snow: medium, wind: short}

psi:
  wind: {values: [0.3, 0.2, 0], source: [eks, tabell B-1]}
  A: {values: [0.7, 0.5, 0.3], source: [eks, tabell B-1]}
  B: {values: [0.7, 0.5, 0.3], source: [en1990], assumed: true}
  C: {values: [0.7, 0.7, 0.6], source: [en1990], assumed: true}
  D: {values: [0.7, 0.7, 0.6], source: [en1990], assumed: true}
  E: {values: [1.0, 0.9, 0.8], source: [en1990], assumed: true}
  H: {values: [0, 0, 0], source: [en1990], assumed: true}
  snow:
    source: [eks, tabell B-1]
    from_ground_load: {0: [0.6, 0.3, 0.1], 2: [0.7, 0.4, 0.2], 3: [0.8, 0.6, 0.2]}

# The factors on permanent loads (unfavourable, favourable), on the leading variable load and on the others.
# Without `leading` no load leads; without `other` there are no variable loads.
combinations:
  - {name: 6.10a, situation: ultimate, permanent: gamma_d*gamma_G, favourable: gamma_G_inf,
     other: gamma_d*gamma_Q*psi0, source: [eks, avd. B], assumed: true}  # some have permanent load alone
  - {name: 6.10b, situation: ultimate, permanent: gamma_d*xi*gamma_G, favourable: gamma_G_inf,
     leading: gamma_d*gamma_Q, other: gamma_d*gamma_Q*psi0, source: [eks, avd. B]}
  - {name: EQU, situation: equilibrium, permanent: gamma_G_dst, favourable: gamma_G_stb,
     leading: gamma_Q_dst, other: gamma_Q_dst*psi0, source: [en1990], assumed: true}
  - {situation: accidental, leading: psi1, other: psi2, source: [eks, tabell B-4a], assumed: true}
  - {situation: fire, leading: psi1, other: psi2, source: [eks, tabell B-4a], assumed: true}
  - {name: 6.14, situation: serviceability, leading: 1, other: psi0, source: [en1990, 6.5.3]}

choices:
  language: sv
  usual_snow: [1 kN/m², 5.5 kN/m²]
  usual_wind_speed: [21 m/s, 26 m/s]
  highest_altitude: 1500 m  # of the snow map
  least_exposure: 1.0
  lee_snow_source: [eks, avd. C kap. 1.1.3 12 a §]
  terrain_table: wind-terrain-se
  terrain_source: [en1991_1_4]
  imposed_table: imposed-se
  imposed_source: [eks, tabell C-1]
  imposed_read: [A]  # the categories whose loads were seen in a source; without this key, all
  partition_table: imposed-se
  partition_notes: [partition.from_bfs]
  stairwell_source: [eks, avd. C kap. 1.1.2 3 a §]
