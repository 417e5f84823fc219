examples:
  apartments-no: ['?. etasje/checks/*.uplift', '?. etasje/values/*.G_d', '?. etasje/values/*.N_t,Ed']
  bracing-house-no: [1. etasje/checks/*.uplift, 1. etasje/values/*.G_d, '1. etasje/values/*.N_t,Ed']
  house-se: ['Plan ?/checks/*.uplift', 'Plan ?/values/*.G_d', 'Plan ?/values/*.N_t,Ed']
