"""The numerical kernels that rules call. Each is pure, code-neutral and vectorized."""
