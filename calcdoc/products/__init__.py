"""The products, each a package with its tables, resistances, conditions and messages."""
