# Only the bracing chapter's fastener values are known for NS 3470, so loads are given as design values.
name: NS 3470
work: ns3470
country: "NO"
era: ns3470
withdrawn: 2010-04-01
factors: {}

choices:
  language: nb
  usual_snow: [1.5 kN/m², 9 kN/m²]
  usual_wind_speed: [22 m/s, 31 m/s]
  snow_rises_with_altitude: true
  altitude_table: wind-altitude-no
