group: materials
as_needed: true

functions:
  Ec_at: {clause: 9-3-6, basis: source}
  phi_at_strain: {clause: Table 9-7-2, basis: secondary}
  size_factor: {clause: Eq. 9-8-14, basis: source}

quantities:
  k<n>_cap: {clause: 9-8-4-2-2, basis: secondary}
  lambda: {clause: 9-3-2, basis: recalled}
  lambda_slope: {value: 0.00046}
  Es: {clause: 9-4-8, basis: recalled}
  fr: {clause: 9-3-5, basis: recalled}
  beta1: {clause: 9-8-2-2-6, basis: secondary, value: beta1_line}
  alpha1:
    clause: 9-8-2-2-7
    basis: secondary
    value: clamp(0.85 - 0.004 * (fc - 55 MPa) / 1 MPa, 0.75, 0.85)
  eps_ty, eps_tc, eps_t_min: {clause: 9-7-4, basis: recalled}
  phi_shear: {clause: Table 9-7-2, basis: recalled}
  rho_min: {clause: 9-19-4-3, basis: source}
  s_cap: {value: 350 mm}
