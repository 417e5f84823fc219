"""Who carries whom: the loads down and across a building, from the site to the foundation."""
