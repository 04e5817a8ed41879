"""The formula language: grammar, syntax tree, units, types and printing."""
