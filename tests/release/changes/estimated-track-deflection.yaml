feature: The deflection of a THS head or sill has an estimate, which `auto` sizes for. Until accepted it stays unverified.
examples:
  thermonomic-bkr-wall: [YV1/checks/D1.head.deflection]
  thermonomic-facade: ['*/checks/*.head.deflection', '*/checks/*.sill.deflection']
  thermonomic-fan-room: ['*/chosen/D1.head', '*/checks/D1.head.*', '*/values/D1.head.?_Rd']
