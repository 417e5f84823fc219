examples:
  apartments-no: ['?. etasje/checks/*.uplift', '?. etasje/values/*.G_d', '?. etasje/values/*.N_t,Ed']
  house-se: ['Plan ?/checks/*.uplift', 'Plan ?/values/*.G_d', 'Plan ?/values/*.N_t,Ed']
