"""ETABS and SAFE. This is the only code that maps their names onto kinds."""
