name: TEK17
work: tek17
country: NO
era: eurocode
class_key: reliability_class

factors:
  # k_FI acts on variable loads only, unlike the Swedish gamma_d. It is left out in equilibrium.
  k_FI: {by_class: [0.9, 1.0, 1.0], source: [ns_en1990], assumed: [1, 3]}
  gamma_G_a: {value: 1.35, source: [ns_en1990, tabell NA.A1.2(B)]}
  gamma_G_b: {value: 1.20, source: [ns_en1990, tabell NA.A1.2(B)]}
  gamma_G_inf: {value: 1.0, source: [ns_en1990, tabell NA.A1.2(B)]}
  gamma_Q: {value: 1.5, source: [ns_en1990, tabell NA.A1.2(B)]}
  gamma_G_dst: {value: 1.20, source: [ns_en1990, tabell NA.A1.2(A)]}
  gamma_G_stb: {value: 0.90, source: [ns_en1990, tabell NA.A1.2(A)]}
  gamma_Q_dst: {value: 1.5, source: [ns_en1990, tabell NA.A1.2(A)], assumed: true}
  k_p: {value: 3.5, source: [ns_en1991_1_4]}
  c_pi_over: {value: 0.2, symbol: c_pi_p, source: [en1991_1_4, 7.2.9(6)]}
  c_pi_under: {value: 0.3, symbol: c_pi_u, source: [en1991_1_4, 7.2.9(6)]}

# The load-duration classes for timber that differ between the countries, after Limtreboka.
durations: {snow: short, wind: instantaneous}

psi:
  wind: {values: [0.6, 0.2, 0], source: [ns_en1990]}
  snow: {values: [0.7, 0.5, 0.2], source: [ns_en1990]}
  A: {values: [0.7, 0.5, 0.3], source: [ns_en1990]}
  B: {values: [0.7, 0.5, 0.3], source: [ns_en1990]}
  C: {values: [0.7, 0.7, 0.6], source: [ns_en1990]}
  D: {values: [0.7, 0.7, 0.6], source: [ns_en1990]}
  E: {values: [1.0, 0.9, 0.8], source: [ns_en1990]}
  F: {values: [0.7, 0.7, 0.6], source: [ns_en1990]}
  G: {values: [0.7, 0.5, 0.3], source: [ns_en1990]}
  H: {values: [0, 0, 0], source: [ns_en1990]}

combinations:
  - {name: 6.10a, situation: ultimate, permanent: gamma_G_a, favourable: gamma_G_inf,
     other: k_FI*gamma_Q*psi0, source: [ns_en1990, tabell NA.A1.2(B)]}
  - {name: 6.10b, situation: ultimate, permanent: gamma_G_b, favourable: gamma_G_inf,
     leading: k_FI*gamma_Q, other: k_FI*gamma_Q*psi0, source: [ns_en1990, tabell NA.A1.2(B)]}
  - {name: EQU, situation: equilibrium, permanent: gamma_G_dst, favourable: gamma_G_stb,
     leading: gamma_Q_dst, other: gamma_Q_dst*psi0, source: [ns_en1990, tabell NA.A1.2(A)], assumed: true}
  - {situation: accidental, other: psi2, source: [ns_en1990], assumed: true}
  - {situation: fire, leading: psi2, leading_wind: psi1, other: psi2, source: [ns_en1990], assumed: true}
  - {name: 6.14, situation: serviceability, leading: 1, other: psi0, source: [ns_en1990]}

choices:
  language: nb
  usual_snow: [1.5 kN/m², 9 kN/m²]
  usual_wind_speed: [22 m/s, 31 m/s]
  snow_rises_with_altitude: true
  altitude_table: wind-altitude-no
  terrain_table: wind-terrain-no
  wind_notes: [wind.recommended_values]
  imposed_table: imposed-no
  imposed_read: [A]
