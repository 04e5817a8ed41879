"""Project files, and values as people type them."""
