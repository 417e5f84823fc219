"""Rule sets, load combinations, wind and snow."""
