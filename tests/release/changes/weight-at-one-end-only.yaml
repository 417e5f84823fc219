examples:
  apartments-no: ['?. etasje/checks/*.end_stud', '?. etasje/checks/*.sill_bearing', '?. etasje/values/*.N_Ed', status,
    1. etasje/status]
  bracing-example-2a: [Plan 1/checks/G2.end_stud, Plan 1/checks/G2.sill_bearing, Plan 1/values/G2.N_Ed]
  bracing-example-2a-building: [Plan 1/checks/G2.end_stud, Plan 1/checks/G2.sill_bearing, Plan 1/values/G2.N_Ed]
  bracing-house-no: [1. etasje/checks/*.end_stud, 1. etasje/checks/*.sill_bearing, 1. etasje/values/*.N_Ed]
  house-se: ['Plan ?/checks/*.end_stud', 'Plan ?/checks/*.sill_bearing', 'Plan ?/values/*.N_Ed']
