# BKR has the safety class in the resistance (gamma_n), and one psi per load, kept here as psi0.
name: BKR
work: bkr
country: SE
era: bkr
withdrawn: 2011-01-01
class_key: safety_class

factors:
  gamma_n: {by_class: [1.0, 1.1, 1.2], source: [thermonomic_bkr]}
  gamma_G_1: {value: 1.0, source: [bkr, 2:321–322], assumed: true}
  gamma_G_inf: {value: 0.85, source: [bkr, 2:321–322]}
  gamma_G_3: {value: 1.15, source: [bkr, 2:321–322], assumed: true}
  gamma_Q: {value: 1.3, source: [bkr, 2:321–322]}

# An imposed load has a fixed part with psi = 1 and a free part with less. Taken whole it gets 1, the safe
# side; enter the two parts as two loads with their own psi0 to do better.
psi:
  wind: {values: [0.25], source: [bkr], assumed: true}
  A: &imposed {values: [1.0], source: [bkr], assumed: true}
  B: *imposed
  C: *imposed
  D: *imposed
  E: *imposed
  H: *imposed
  snow:
    source: [bkr]
    assumed: true
    from_ground_load: {0: [0.6], 1.5: [0.7], 3: [0.8]}

combinations:
  - {name: LK 1, name_if_favourable: LK 2, situation: ultimate, permanent: gamma_G_1, favourable: gamma_G_inf,
     leading: gamma_Q, other: psi0, source: [bkr, 2:321–322], assumed: true}
  - {name: LK 3, situation: ultimate, permanent: gamma_G_3, favourable: gamma_G_inf, source: [bkr, 2:321–322],
     assumed: true}
  - {name: LK 5, situation: accidental, other: psi0, least_psi: 0.5, source: [bkr, 2:321–322], assumed: true}
  - {name: LK 7, situation: fire, other: psi0, least_psi: 0.5, source: [bkr, 2:321–322], assumed: true}
  - {name: LK 8, situation: serviceability, leading: 1, other: psi0, source: [bkr, 2:321–322], assumed: true}

choices:
  language: sv
  usual_snow: [1 kN/m², 5.5 kN/m²]
  usual_wind_speed: [21 m/s, 26 m/s]
  highest_altitude: 1500 m  # of the snow map
  least_exposure: 1.0
  lee_snow_source: [eks, avd. C kap. 1.1.3 12 a §]
  wind_is_given: true  # as surface pressures; BKR's own wind model is not built
