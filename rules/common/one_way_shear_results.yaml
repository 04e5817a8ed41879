# Results of every kind that has one-way shear, whether or not a check reads them.
group: one_way_shear

quantities:
  phi_Vc, Vs: {dimension: force}
  lambda_s, rho_w: {dimension: number, sign: non_negative}
