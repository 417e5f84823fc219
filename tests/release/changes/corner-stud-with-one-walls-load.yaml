examples:
  house-se: [status, Plan 1/status]
