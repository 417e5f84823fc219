"""One member under its loads: every combination is tried, and the lightest size that passes is chosen."""
