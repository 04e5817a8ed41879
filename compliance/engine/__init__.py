"""Column evaluation, verdicts and traces."""
