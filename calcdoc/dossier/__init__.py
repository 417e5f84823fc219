"""From a calculation to HTML and PDF. No engineering arithmetic is done here."""
