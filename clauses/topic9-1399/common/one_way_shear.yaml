group: one_way_shear
as_needed: true

quantities:
  Vu_stirrups_deep: {value: phi_shear * lambda * 0.08 * root(fc) * bw_shear * d_shear}
