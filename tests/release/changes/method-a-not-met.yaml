examples:
  apartments-no: ['?. etasje/chosen/*.screws', '?. etasje/checks/*.racking', '?. etasje/values/*.s_[AB]1', '?. etasje/values/*.H_[AB]1',
    '?. etasje/values/*.H_u', '?. etasje/values/*.H_Rd', '?. etasje/values/*.H_Ed,[AB]']
  bracing-house-no: [1. etasje/chosen/*.screws, 1. etasje/checks/*.racking, '1. etasje/values/*.s_[AB]1', '1. etasje/values/*.H_[AB]1',
    1. etasje/values/*.H_u, 1. etasje/values/*.H_Rd, '1. etasje/values/*.H_Ed,[AB]']
  house-se: ['Plan ?/chosen/*.screws', 'Plan ?/checks/*.racking', 'Plan ?/values/*.s_[AB]1', 'Plan ?/values/*.H_[AB]1',
    'Plan ?/values/*.H_u', 'Plan ?/values/*.H_Rd', 'Plan ?/values/*.H_Ed,[AB]']
