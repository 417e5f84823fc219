"""Another maker's products, known by the values that the engineer supplies."""
