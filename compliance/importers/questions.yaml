# What a new project asks for, since no export holds it.
# `defaults` are asked once, `kind` once for each kind, and `section` once for each of its sections.
defaults: [fc, fy]
building:
  kind:
    [system, system_other, seismic_analysis, flat_slab, seismic_zone, soil_type, importance, SDS, SD1, S1, TL,
     risk_category, n_stories, hn, W, rho_used, Ev_used, foundation_depth, overturning_arm]
story:
  kind: [plan_width, eccentricity_used, gap]
wall:
  kind:
    [detailing, cover, n_curtains, db_l, s_l, db_t, s_t, As_boundary, n_boundary_layers, db_be, lbe, ns, lw, h, hw, hu]
column:
  kind: [detailing, cover, sway, second_order, lu]
  section: [b, h, n_bars_b, n_bars_h, db, db_stirrup, Av, s]
beam:
  kind: [detailing, cover, support_condition, nonstructural]
  section: [bw, h, d, span, ln, As_top, As_bottom, db, bar_spacing, db_stirrup, Av, s]
slab_section:
  kind: [h, cover, spanning, exposure]
  section: [b, db, bar_spacing]
diaphragm:
  kind: [h, diaphragm_depth, diaphragm_span, rho_t, rho_slab, bar_spacing, As_chord, chord_offset, special_seismic]
slab_column_joint:
  kind: [position, c1, c2, n_integrity_bars_1, n_integrity_bars_2]
  section: [h, d, As_top_1, As_top_2]
