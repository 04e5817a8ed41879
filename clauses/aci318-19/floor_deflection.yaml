kind: floor_deflection

tables:
  time_factor: {clause: 24.2.4.1.1, basis: secondary}

functions:
  effective_inertia:
    clause: Table 24.2.3.5
    basis: secondary
    value: if Ma <= 2 / 3 * Mcr then Ig else Icr / (1 - (2 / 3 * Mcr / Ma)^2 * (1 - Icr / Ig))
  long_term_factor: {clause: 24.2.4.1.1, basis: secondary}

checks:
  live_load_deflection, long_term_deflection: {clause: Table 24.2.2, basis: secondary}
