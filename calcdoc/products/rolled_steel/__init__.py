"""Hot-rolled IPE and HEA sections."""
