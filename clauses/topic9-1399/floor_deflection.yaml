kind: floor_deflection

tables:
  time_factor: {clause: Table 9-19-2, basis: source}

functions:
  effective_inertia: {clause: 9-19-2-2, basis: recalled}
  long_term_factor: {clause: 9-19-2-2-5, basis: source}

checks:
  live_load_deflection, long_term_deflection: {clause: 9-19-2-4-1, basis: source}
