examples:
  house-se: [YV*/checks/*.uplift, 'YV*/values/*N_t,Ed', 'Plan ?/checks/*.uplift', 'Plan ?/values/*.G_d', 'Plan ?/values/*.N_t,Ed']
