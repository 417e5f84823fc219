"""The building that the keys `building`, `facade` and `carries` describe: one box, with typed load widths."""
