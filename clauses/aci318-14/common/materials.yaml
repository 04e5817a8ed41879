group: materials
as_needed: true

functions:
  Ec_at: {clause: 19.2.2.1, basis: secondary}
  phi_at_strain: {clause: 21.2.2, basis: secondary}

quantities:
  k<n>_cap: {clause: 22.5.3.1, basis: source}
  lambda: {clause: 19.2.4, basis: secondary}
  Es: {clause: 20.2.2.2, basis: secondary}
  fr: {clause: 19.2.3.1, basis: secondary}
  beta1:
    clause: 22.2.2.4.3
    basis: secondary
    value: "{beta1_line | if fc >= 55 MPa then 0.65 else beta1_line | beta1_line}"
  alpha1: {clause: 22.2.2.4, basis: recalled}
  eps_ty: {clause: 21.2.2.1, basis: secondary}
  eps_tc, eps_t_min: {clause: 21.2.2, basis: secondary}
  phi_shear: {clause: 21.2.1, basis: secondary}
  rho_min: {clause: 24.4.3.2, basis: secondary}
