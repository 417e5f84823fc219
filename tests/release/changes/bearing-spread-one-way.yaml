examples:
  house-se: [YV*/checks/*.jamb.sill_bearing, YV*/values/*.jamb.l_ef, 'YV*/values/*.jamb.F_c,90,R?']
  timber-wall: [YV*/checks/*.jamb.sill_bearing, YV*/values/*.jamb.l_ef, 'YV*/values/*.jamb.F_c,90,R?']
