"""From YAML text to typed, frozen models, with file, line and column on every error."""
