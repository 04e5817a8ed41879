"""Rule files: schemas, edition inheritance, the dependency graph and lint."""
