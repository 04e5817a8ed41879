kind: beam

quantities:
  bf: {clause: 9-6-3-3, basis: source}
  phi_Tth, phi_Tcr: {clause: 9-8-6-2-2, basis: source}
  T_design: {clause: 9-8-6-1-4, basis: source}
  V_design:
    clauses:
      - {if: seismic and probable, clause: 9-20-6-2-4, basis: recalled}
      - {if: seismic and intermediate, clause: 9-20-5-2-4, basis: recalled}
      - {clause: 9-8-4-1, basis: secondary}
  bw_special_min: {value: "max(0.3 * h, 250 mm)"}

checks:
  thickness_table_scope, min_thickness: {clause: 9-11-2, basis: recalled}
  axial_limit: {clause: 9-11-2-3, basis: secondary}
  flexure: {clause: 9-8-1-4, basis: secondary}
  min_flexural_reinforcement: {clause: 9-11-5-1, basis: secondary}
  tensile_strain_limit: {clause: 9-11-2-3, basis: secondary}
  crack_control_spacing: {clause: 9-19-3, basis: recalled}
  one_way_shear: {clause: 9-8-4-1, basis: secondary}
  min_shear_reinforcement: {clause: 9-11-5-2, basis: secondary}
  stirrup_spacing: {clause: 9-11-6-5-3, basis: secondary}
  torsion_section, torsion_stirrups: {clause: 9-8-6-3, basis: recalled}
  torsion_longitudinal: {clause: 9-11-5-3, basis: recalled}
  seismic_materials: {clause: 9-20-2, basis: recalled}
  seismic_dimensions:
    clauses:
      - {if: special, clause: 9-20-6-2-1, basis: recalled}
      - {clause: 9-20-5-2-1, basis: recalled}
    when: special or intermediate
    require:
      - {if: special, then: "ln >= 4 * d and bw >= bw_special_min and bw <= c2 + 2 * min(c2, 0.75 * c1)"}
      - else: >-
          ln >= 4 * d and bw >= max(h / 4, 250 mm) and bw <= c2 + 2 * min(0.75 * h, c1 / 4) and abs(beam_offset) <= c2
          / 4
  seismic_reinforcement_ratio:
    clauses:
      - {if: intermediate, clause: 9-20-5-2-2, basis: recalled}
      - {clause: 9-20-6-2-2, basis: source}
    when: detailing != 'ordinary'
  seismic_moment_ratio:
    clauses:
      - {if: special, clause: 9-20-6-2-2, basis: recalled}
      - {clause: 9-20-5-2-2, basis: recalled}
  hoop_spacing:
    clauses:
      - {if: special, clause: 9-20-6-2-3, basis: recalled}
      - {if: intermediate, clause: 9-20-5-2-3, basis: recalled}
      - {clause: 9-20-10-3, basis: source}
  stirrup_leg_spacing: {clause: 9-11-6-5-3, basis: secondary}
