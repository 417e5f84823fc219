{% include "head.yaml" %}
parts:
  - id: B1
    type: calculation
    steps:
      - q = 0,8 kN/m
      - L = 3 m
      - formula: M_Rd = 1,2 kNm           # the long form has room for words
        description: {{ "Momentkapasitet" if norway else "Momentbärförmåga" }}
        source: Replace with your source
      - M_Ed = q*L^2/8 -> kNm             # -> asks for a unit
      - k = min(1; M_Ed/M_Rd)             # a semicolon separates arguments
      # - N = [SV1.uplift]                # a value from another part
      - check: M_Ed <= M_Rd
        name: moment
