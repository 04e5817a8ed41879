kind: building

tables:
  importance_table: {clause: Table 1.5-2, basis: secondary}
  period_cap: {clause: Table 12.8-1, basis: secondary}

functions:
  height_exponent: {clause: 12.8.3, basis: secondary}
  design_acceleration: {value: "given_or(Sa, spectrum(period))"}

quantities:
  sdc: {clause: 11.6, basis: secondary}
  Ta: {clause: Table 12.8-2, basis: secondary}
  T: {clause: 12.8.2, basis: secondary}
  T_drift: {clause: 12.8.6.2, basis: secondary}
  Cs_calc, Cs_min: {clause: 12.8.1.1, basis: secondary}
  Cs_drift: {clause: 12.8.6.1, basis: secondary}
  Ev_coefficient: {clause: 12.4.2.2, basis: recalled}
  reentrant, diaphragm_irregular: {clause: Table 12.3-1, basis: recalled}
  setback: {clause: Table 12.3-2, basis: recalled}
  irregular_load_path: {clause: 12.3.3.5, basis: secondary}
  rho: {clause: 12.3.4, basis: recalled}
  hn_max:
    clauses:
      - {if: raised, clause: 12.2.5.4, basis: secondary}
      - {clause: Table 12.2-1, basis: secondary}
  static_allowed: {clause: 12.6, basis: secondary, value: true}
  dynamic_fraction: {clause: 12.9.1.4.1, basis: secondary}
  reentrant_limit: {value: 0.20}
  floor_opening_limit: {value: 0.25}

checks:
  system_permitted: {clause: 12.2.1, basis: recalled}
  height_limit: {clause: Table 12.2-1, basis: secondary}
  flat_slab_system: {clause: "Table 12.2-1, through ACI 318 18.4.5", basis: recalled}
  analysis_method: {clause: 12.6, basis: secondary}
  base_shear: {clause: 12.8.1, basis: secondary}
  dynamic_base_shear: {clause: 12.9.1.4.1, basis: secondary}
  modal_mass: {clause: 12.9.1.1, basis: secondary}
  redundancy: {clause: 12.3.4, basis: recalled}
  vertical_earthquake: {clause: 12.4.2.2, basis: recalled}
  dual_frame_share: {clause: 12.2.5.1, basis: recalled}
  overturning: {clause: "12.8.5, 12.13.4", basis: recalled}

manual:
  site_class: {clause: 11.4, basis: recalled}
  spectrum_drifts: {clause: 12.9.1.4.2, basis: secondary}
  site_class_d: {remove: true}
  diaphragm_deformation:
    title:
      en: Displacements include the deformation of the diaphragms.
      fa: تغییرمکان‌ها تغییرشکل دیافراگم را در بر دارند.
    clause: 12.8.6
    basis: secondary
