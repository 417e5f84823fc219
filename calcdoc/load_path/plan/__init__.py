"""The loads of a plan, from its roofs to its foundation. Places are plan coordinates in m, and forces are in N."""
