examples:
  apartments-no: ['YV?/chosen/*', 'YV?/checks/*', 'YV?/values/*', '?. etasje/checks/[NS].end_stud',
    '?. etasje/checks/[NS].sill_bearing', '?. etasje/values/[NS].*']
