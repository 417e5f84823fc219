# What cites `bfs` was read in the regulation itself. It has no serviceability combination; that is SS-EN 1990's.
name: BFS 2024:6
work: bfs
country: SE
era: eurocode
class_key: safety_class

factors:
  gamma_d: {by_class: [0.83, 0.91, 1.00], source: [bfs, 3 kap. 2 §]}
  gamma_G_1: {value: 1.2, source: [bfs, tabell 3:1]}
  gamma_G_2: {value: 1.35, source: [bfs, tabell 3:1]}
  gamma_G_inf: {value: 1.0, source: [bfs, tabell 3:1]}
  gamma_Q: {value: 1.5, source: [bfs, tabell 3:1]}
  gamma_G_dst: {value: 1.1, source: [bfs, tabell 3:2]}
  gamma_G_stb: {value: 0.9, source: [bfs, tabell 3:2]}
  gamma_Q_dst: {value: 1.5, source: [bfs, tabell 3:2]}
  k_p: {value: 3.0, source: [bfs, 4 kap. 38 §]}
  c_pi_over: {value: 0.2, symbol: c_pi_p, source: [en1991_1_4, 7.2.9(6)]}
  c_pi_under: {value: 0.3, symbol: c_pi_u, source: [en1991_1_4, 7.2.9(6)]}

# The load-duration classes for timber that differ between the countries, after TräGuiden.
durations: {snow: medium, wind: short}

psi:
  wind: {values: [0.3, 0.2, 0], source: [bfs, tabell 3:6]}
  A: {values: [0.7, 0.5, 0.3], source: [bfs, tabell 3:5]}
  B: {values: [0.7, 0.5, 0.3], source: [bfs, tabell 3:5]}
  C: {values: [0.7, 0.7, 0.6], source: [bfs, tabell 3:5]}
  D: {values: [0.7, 0.7, 0.6], source: [bfs, tabell 3:5]}
  E: {values: [1.0, 0.9, 0.8], source: [bfs, tabell 3:5]}
  F: {values: [0.7, 0.7, 0.6], source: [bfs, tabell 3:5]}
  G: {values: [0.7, 0.5, 0.3], source: [bfs, tabell 3:5]}
  H: {values: [0, 0, 0], source: [bfs, tabell 3:5]}
  snow:
    source: [bfs, tabell 3:6]
    from_ground_load: {0: [0.6, 0.3, 0.1], 2: [0.7, 0.4, 0.2], 3: [0.8, 0.6, 0.2]}

combinations:
  - {name: LK 1, situation: ultimate, permanent: gamma_d*gamma_G_1, favourable: gamma_G_inf,
     leading: gamma_d*gamma_Q, other: gamma_d*gamma_Q*psi0, source: [bfs, tabell 3:1]}
  - {name: LK 2, situation: ultimate, permanent: gamma_d*gamma_G_2, favourable: gamma_G_inf,
     source: [bfs, tabell 3:1]}
  - {name: LK 3, situation: equilibrium, permanent: gamma_G_dst, favourable: gamma_G_stb,
     leading: gamma_d*gamma_Q_dst, other: gamma_d*gamma_Q_dst*psi0, source: [bfs, tabell 3:2]}
  - {situation: accidental, leading: psi1, other: psi2, source: [bfs, tabell 3:4]}
  - {situation: fire, leading: psi1, other: psi2, source: [bfs, tabell 3:4]}
  - {name: 6.14, situation: serviceability, leading: 1, other: psi0, source: [en1990, 6.5.3]}

choices:
  language: sv
  usual_snow: [1 kN/m², 5.5 kN/m²]
  usual_wind_speed: [20 m/s, 27 m/s]
  highest_altitude: 1500 m  # of the snow map
  least_exposure: 1.0
  lee_snow_source: [eks, avd. C kap. 1.1.3 12 a §]
  read_in_original: bfs  # factors with this source have been compared with it
  terrain_table: wind-terrain-se
  imposed_table: imposed-se
  partition_table: imposed-se
  stairwell_source: [bfs, "4 kap. 18, 25 §§"]
  most_storeys_below_class_3: 2  # 2 kap. 5–7 §§
  class_3_exclusions: [excluded.accidents]
