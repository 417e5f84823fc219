"""The Eurocodes' clauses: one short function each, which takes values and gives a value."""
