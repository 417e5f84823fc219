"""Product tables as CSV files with their sources, and the look-ups on them."""
