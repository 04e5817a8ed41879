# Design strips. The expected values were computed from the formulas by a separate script.

- id: design-strip-1
  origin: computed
  codes: [aci318m-08]
  element: {kind: design_strip, h: 226 mm, d: 194 mm, l1: 4.89 m, l1_adjacent: 7.09 m, l2: 5.379 m, fc: 30 MPa, fy: 420 MPa, q_live: 3.71 kPa, q_dead: 7.16 kPa, c1: 550 mm, c2: 624 mm, span_position: end, exterior_support: fully_restrained, bw: 275 mm, hb: 362 mm, bw_edge: 251 mm, hb_edge: 452 mm, As_cs_neg_ext: 828 mm^2, As_cs_pos: 821 mm^2, As_cs_neg_int: 917 mm^2, As_ms_neg_ext: 1280 mm^2, As_ms_pos: 1110 mm^2, As_ms_neg_int: 716 mm^2}
  values: {qu: 14.528 kPa, M0: 183.99 kN*m, As_required_cs_neg_ext: 890.21 mm^2, As_required_cs_pos: 409.77 mm^2, As_required_cs_neg_int: 890.21 mm^2, As_required_ms_neg_ext: 426.2 mm^2, As_required_ms_pos: 318.58 mm^2, As_required_ms_neg_int: 426.2 mm^2}
  verdicts: {reinforcement_cs_neg_ext: fail, reinforcement_cs_pos: fail, reinforcement_cs_neg_int: pass, reinforcement_ms_neg_ext: pass, reinforcement_ms_pos: fail, reinforcement_ms_neg_int: fail}

- id: design-strip-2
  origin: computed
  codes: [aci318mks-08]
  element: {kind: design_strip, h: 205 mm, d: 173 mm, l1: 7.1 m, l1_adjacent: 4.615 m, l2: 14.91 m, fc: 25 MPa, fy: 400 MPa, q_live: 5.06 kPa, q_dead: 4.98 kPa, c1: 674 mm, c2: 661 mm, strip_position: edge, span_position: interior, bw: 337 mm, hb: 410 mm, beams_all_supports: false, bw2: 350 mm, hb2: 1128 mm, lc_below: 3.44 m, lc_above: 3.26 m}
  values: {qu: 14.072 kPa, M0: 565.5 kN*m, M_neg_ext: 0, M_cs_pos: 20.805 kN*m, M_cs_neg_int: 39.767 kN*m, M_ms_pos: 106.18 kN*m, M_ms_neg_int: 192.21 kN*m, M_beam_pos: 70.943 kN*m, Msc_edge: 169.65 kN*m, Msc_interior: 175 kN*m, C: 156470 cm^4, beta_t: 0, Kc: 952940 kN*m, Kt: 39429 kN*m, alpha_ec: 0.35484, coef_neg_ext_1977: 0.17024, coef_pos_1977: 0.55667, coef_neg_int_1977: 0.72381}
  verdicts: {}

- id: design-strip-3
  origin: computed
  codes: [aci318-08]
  element: {kind: design_strip, h: 233 mm, d: 201 mm, l1: 7.51 m, l1_adjacent: 11.64 m, l2: 10.51 m, fc: 30 MPa, fy: 420 MPa, q_live: 4.26 kPa, q_superimposed: 0.682 kPa, c1: 325 mm, c2: 419 mm, strip_position: edge, span_position: interior, drop_depth: 77.9 mm, lc_below: 3.8 m, lc_above: 3.92 m, fc_column: 50 MPa}
  values: {qu: 14.223 kPa, M0: 501.53 kN*m, M_neg_ext: 0, M_cs_pos: 105.32 kN*m, M_cs_neg_int: 244.49 kN*m, M_ms_pos: 70.214 kN*m, M_ms_neg_int: 81.498 kN*m, M_beam_pos: 0, Msc_edge: 150.46 kN*m, Msc_interior: 383.37 kN*m, C: 129350 cm^4, beta_t: 0, Kc: 83159 kN*m, Kt: 32443 kN*m, alpha_ec: 0.29343, coef_neg_ext_1977: 0.14746, coef_pos_1977: 0.56648, coef_neg_int_1977: 0.72731}
  verdicts: {}

- id: design-strip-4
  origin: computed
  codes: [aci318-08]
  element: {kind: design_strip, h: 244 mm, d: 212 mm, l1: 5.27 m, l1_adjacent: 8.168 m, l2: 4.743 m, fc: 25 MPa, fy: 500 MPa, q_live: 4.76 kPa, q_dead: 3.81 kPa, c1: 651 mm, c2: 414 mm, span_position: interior, lc_below: 3.42 m, fc_column: 50 MPa}
  values: {qu: 12.188 kPa, M0: 154.17 kN*m, M_neg_ext: 0, M_cs_pos: 32.375 kN*m, M_cs_neg_int: 75.156 kN*m, M_ms_pos: 21.583 kN*m, M_ms_neg_int: 25.052 kN*m, M_beam_pos: 0, Msc_edge: 46.25 kN*m, Msc_interior: 124.83 kN*m, C: 240800 cm^4, beta_t: 0, Kc: 372580 kN*m, Kt: 284430 kN*m, alpha_ec: 1.5639, coef_neg_ext_1977: 0.39648, coef_pos_1977: 0.45921, coef_neg_int_1977: 0.689}
  verdicts: {}

- id: design-strip-5
  origin: computed
  codes: [aci318-08]
  element: {kind: design_strip, h: 233 mm, d: 201 mm, l1: 4.44 m, l1_adjacent: 3.996 m, l2: 2.309 m, fc: 30 MPa, fy: 420 MPa, q_live: 1.72 kPa, q_dead: 6.98 kPa, c1: 697 mm, c2: 392 mm, l2_other: 2.078 m, span_position: end, n_spans_1: 3, n_spans_2: 3, column_offset_1: 0.633 m, column_offset_2: 0.118 m, uniform_gravity_load: true, M_neg_ext_used: 10.23 kN*m, M_pos_used: 24.45 kN*m, M_neg_int_used: 27.53 kN*m}
  values: {qu: 11.128 kPa, M0: 42.747 kN*m}
  verdicts: {ddm_span_count: pass, ddm_successive_spans: pass, ddm_panel_ratio: fail, ddm_column_offset: fail, ddm_loading: pass, ddm_live_load_ratio: pass, ddm_beam_stiffness: not_applicable, ddm_moment_adjustment: pass}

- id: design-strip-6
  origin: computed
  codes: [aci318-08]
  element: {kind: design_strip, h: 178 mm, d: 146 mm, l1: 4.97 m, l1_adjacent: 3.429 m, l2: 5.467 m, fc: 25 MPa, fy: 400 MPa, q_live: 3.84 kPa, q_dead: 3.78 kPa, c1: 409 mm, c2: 395 mm, strip_position: edge, span_position: interior, drop_depth: 85.8 mm, top_long_cs: 2.26 m, top_short_cs: 0.547 m, top_ms: 0.602 m, bottom_cutoff_ms: 0.636 m, bottom_embedment: 140 mm, bottom_bars_continuous: true}
  values: {qu: 10.68 kPa, M0: 81.399 kN*m, top_long_cs_min: 1.5051 m, top_short_cs_min: 0.9122 m, top_ms_min: 1.0034 m, bottom_cutoff_ms_max: 0.68415 m}
  verdicts: {top_bar_extension_cs: fail, top_bar_extension_ms: fail, bottom_bar_cutoff: pass, bottom_bar_embedment: not_applicable, bottom_bar_continuity: pass}

- id: design-strip-7
  origin: computed
  codes: [aci318-14]
  element: {kind: design_strip, h: 156 mm, d: 124 mm, l1: 6.72 m, l1_adjacent: 9.744 m, l2: 14.11 m, fc: 30 MPa, fy: 400 MPa, q_live: 3.97 kPa, q_superimposed: 2.83 kPa, column_diameter: 569 mm, span_position: interior, fc_beam: 45 MPa, bw: 346 mm, hb: 250 mm, As_cs_pos: 3350 mm^2, As_cs_neg_int: 8260 mm^2, As_ms_pos: 2080 mm^2, As_ms_neg_int: 5170 mm^2}
  values: {qu: 14.159 kPa, M0: 964.84 kN*m, As_required_cs_pos: 3255 mm^2, As_required_cs_neg_int: 8020.8 mm^2, As_required_ms_pos: 3461.4 mm^2, As_required_ms_neg_int: 5016 mm^2}
  verdicts: {reinforcement_cs_neg_ext: not_applicable, reinforcement_cs_pos: pass, reinforcement_cs_neg_int: fail, reinforcement_ms_neg_ext: not_applicable, reinforcement_ms_pos: fail, reinforcement_ms_neg_int: pass}

- id: design-strip-8
  origin: computed
  codes: [aci318-08]
  element: {kind: design_strip, h: 226 mm, d: 194 mm, l1: 5.34 m, l1_adjacent: 6.408 m, l2: 10.15 m, fc: 40 MPa, fy: 420 MPa, q_live: 2.21 kPa, q_dead: 7.12 kPa, c1: 315 mm, c2: 436 mm, span_position: end, bw_edge: 373 mm, hb_edge: 1243 mm, M_neg_adjacent: 406 kN*m, n_spans_1: 3, n_spans_2: 3, column_offset_1: 0.472 m, column_offset_2: 1.03 m, uniform_gravity_load: false}
  values: {qu: 12.08 kPa, M0: 387 kN*m}
  verdicts: {ddm_span_count: pass, ddm_successive_spans: pass, ddm_panel_ratio: pass, ddm_column_offset: fail, ddm_loading: fail, ddm_live_load_ratio: pass, ddm_beam_stiffness: not_applicable, ddm_moment_adjustment: not_applicable}

- id: design-strip-9
  origin: computed
  codes: [aci318-08]
  element: {kind: design_strip, h: 214 mm, d: 182 mm, l1: 7.81 m, l1_adjacent: 12.11 m, l2: 16.4 m, fc: 30 MPa, fy: 420 MPa, q_live: 4.36 kPa, q_superimposed: 1.37 kPa, c1: 507 mm, c2: 548 mm, l2_other: 14.76 m, span_position: end, fc_beam: 45 MPa, bw: 407 mm, hb: 342 mm, beams_all_supports: true, bw2: 298 mm, hb2: 428 mm, bw_edge: 381 mm, hb_edge: 1177 mm, lc_below: 3.57 m, lc_above: 3.61 m, column_stiffness_method: rigid_joint}
  values: {qu: 14.671 kPa, M0: 1523.8 kN*m, M_neg_ext: 243.81 kN*m, M_cs_neg_ext: 152.01 kN*m, M_cs_pos: 343.57 kN*m, M_cs_neg_int: 498.73 kN*m, M_ms_neg_ext: 32.151 kN*m, M_ms_pos: 390.19 kN*m, M_ms_neg_int: 372.24 kN*m, M_beam_pos: 134.83 kN*m, Msc_edge: 457.15 kN*m, Msc_interior: 1194.4 kN*m, C: 1962900 cm^4, beta_t: 0.9447, Kc: 390360 kN*m, Kt: 737900 kN*m, alpha_ec: 1.2958, coef_neg_ext_1977: 0.36688, coef_pos_1977: 0.47196, coef_neg_int_1977: 0.69356}
  verdicts: {}

- id: design-strip-10
  origin: computed
  codes: [aci318-08]
  element: {kind: design_strip, h: 167 mm, d: 135 mm, l1: 4.1 m, l1_adjacent: 4.92 m, l2: 1.927 m, fc: 40 MPa, fy: 500 MPa, q_live: 2.89 kPa, q_dead: 7.64 kPa, c1: 611 mm, c2: 695 mm, l2_other: 2.794 m, span_position: end, bw: 317 mm, hb: 501 mm, As_cs_neg_ext: 230 mm^2, As_cs_pos: 322 mm^2, As_cs_neg_int: 200 mm^2, As_ms_neg_ext: 2870 mm^2, As_ms_pos: 273 mm^2, As_ms_neg_int: 440 mm^2}
  values: {qu: 13.792 kPa, M0: 49.539 kN*m, As_required_cs_neg_ext: 19.595 mm^2, As_required_cs_pos: 61.403 mm^2, As_required_cs_neg_int: 75.474 mm^2, As_required_ms_pos: 57.192 mm^2, As_required_ms_neg_int: 70.278 mm^2}
  verdicts: {reinforcement_cs_neg_ext: pass, reinforcement_cs_pos: pass, reinforcement_cs_neg_int: fail, reinforcement_ms_neg_ext: pass, reinforcement_ms_pos: fail, reinforcement_ms_neg_int: pass}

- id: design-strip-11
  origin: computed
  codes: [aci318-08]
  element: {kind: design_strip, h: 241 mm, d: 209 mm, l1: 7.46 m, l1_adjacent: 5.147 m, l2: 8.206 m, fc: 40 MPa, fy: 400 MPa, q_live: 2.87 kPa, q_dead: 6.29 kPa, column_diameter: 605 mm, span_position: interior, fc_beam: 45 MPa, bw: 298 mm, hb: 313 mm, n_spans_1: 3, n_spans_2: 2, column_offset_1: 0.659 m, column_offset_2: 0.468 m, uniform_gravity_load: true, M_pos_used: 213.1 kN*m, M_neg_int_used: 368.6 kN*m}
  values: {qu: 12.14 kPa, M0: 596.97 kN*m, stiffness_ratio: 1.1}
  verdicts: {ddm_span_count: fail, ddm_successive_spans: pass, ddm_panel_ratio: pass, ddm_column_offset: pass, ddm_loading: pass, ddm_live_load_ratio: pass, ddm_beam_stiffness: pass, ddm_moment_adjustment: fail}

- id: design-strip-12
  origin: computed
  codes: [aci318-08]
  element: {kind: design_strip, h: 144 mm, d: 112 mm, l1: 3.84 m, l1_adjacent: 3.84 m, l2: 5.376 m, fc: 30 MPa, fy: 420 MPa, q_live: 5.36 kPa, q_dead: 6.48 kPa, c1: 1.536 m, c2: 469 mm, strip_position: edge, edge_distance: 0.326 m, span_position: end, exterior_support: fully_restrained, bw: 288 mm, hb: 187 mm, beams_all_supports: false, bw_edge: 344 mm, hb_edge: 792 mm, lc_below: 3.98 m, lc_above: 3.44 m}
  values: {qu: 16.352 kPa, M0: 38.381 kN*m, M_neg_ext: 24.947 kN*m, M_cs_neg_ext: 12.963 kN*m, M_cs_pos: 5.9767 kN*m, M_cs_neg_int: 12.963 kN*m, M_ms_neg_ext: 7.1881 kN*m, M_ms_pos: 5.2453 kN*m, M_ms_neg_int: 7.1881 kN*m, M_beam_pos: 2.2113 kN*m, Msc_edge: 11.514 kN*m, Msc_interior: 5.6362 kN*m, C: 828910 cm^4, beta_t: 2.5, Kc: 7959400 kN*m, Kt: 540660 kN*m, alpha_ec: 20.374, coef_neg_ext_1977: 0.61959, coef_pos_1977: 0.3631, coef_neg_int_1977: 0.65468}
  verdicts: {}

- id: design-strip-13
  origin: computed
  codes: [aci318-08]
  element: {kind: design_strip, h: 254 mm, d: 222 mm, l1: 5.7 m, l1_adjacent: 3.705 m, l2: 7.98 m, fc: 25 MPa, fy: 500 MPa, q_live: 5.16 kPa, q_dead: 7.54 kPa, c1: 475 mm, c2: 350 mm, span_position: end, bw_edge: 377 mm, hb_edge: 330 mm, As_cs_neg_ext: 1400 mm^2, As_cs_pos: 1560 mm^2, As_cs_neg_int: 3900 mm^2, As_ms_neg_ext: 1800 mm^2, As_ms_pos: 2000 mm^2, As_ms_neg_int: 2910 mm^2}
  values: {qu: 17.304 kPa, M0: 471.23 kN*m, As_required_cs_neg_ext: 1440.3 mm^2, As_required_cs_pos: 1454.4 mm^2, As_required_cs_neg_int: 2602.4 mm^2, As_required_ms_neg_ext: 13.35 mm^2, As_required_ms_pos: 952.78 mm^2, As_required_ms_neg_int: 832.64 mm^2}
  verdicts: {reinforcement_cs_neg_ext: fail, reinforcement_cs_pos: pass, reinforcement_cs_neg_int: pass, reinforcement_ms_neg_ext: fail, reinforcement_ms_pos: pass, reinforcement_ms_neg_int: pass}

- id: design-strip-14
  origin: computed
  codes: [aci318-08]
  element: {kind: design_strip, h: 232 mm, d: 200 mm, l1: 7.55 m, l1_adjacent: 9.06 m, l2: 3.548 m, fc: 30 MPa, fy: 420 MPa, q_live: 5.01 kPa, q_superimposed: 1.37 kPa, c1: 381 mm, c2: 615 mm, l2_other: 5.145 m, span_position: end, exterior_support: unrestrained, fc_beam: 45 MPa, bw: 405 mm, hb: 371 mm, bw_edge: 441 mm, hb_edge: 464 mm, n_spans_1: 2, n_spans_2: 2, column_offset_1: 0.696 m, column_offset_2: 0.327 m, uniform_gravity_load: false, M_neg_ext_used: 0 kN*m, M_pos_used: 342.4 kN*m, M_neg_int_used: 346.5 kN*m}
  values: {qu: 16.22 kPa, M0: 452.92 kN*m, stiffness_ratio: 0.5757}
  verdicts: {ddm_span_count: fail, ddm_successive_spans: pass, ddm_panel_ratio: fail, ddm_column_offset: pass, ddm_loading: fail, ddm_live_load_ratio: pass, ddm_beam_stiffness: pass, ddm_moment_adjustment: pass}

- id: design-strip-15
  origin: computed
  codes: [aci318-08]
  element: {kind: design_strip, h: 192 mm, d: 160 mm, l1: 4.72 m, l1_adjacent: 5.664 m, l2: 9.912 m, fc: 30 MPa, fy: 420 MPa, q_live: 2.75 kPa, q_superimposed: 1.6 kPa, column_diameter: 617 mm, strip_position: edge, edge_distance: 0.637 m, span_position: interior, bw: 260 mm, hb: 384 mm, beams_all_supports: true, bw2: 387 mm, hb2: 384 mm, M_neg_adjacent: 86.5 kN*m, lc_below: 4 m, lc_above: 3.38 m, column_stiffness_method: rigid_joint}
  values: {qu: 11.749 kPa, M0: 143.05 kN*m, M_neg_ext: 0, M_cs_pos: 3.3796 kN*m, M_cs_neg_int: 6.2764 kN*m, M_ms_pos: 27.537 kN*m, M_ms_neg_int: 51.141 kN*m, M_beam_pos: 19.151 kN*m, Msc_edge: 42.915 kN*m, Msc_interior: 47.788 kN*m, C: 100470 cm^4, beta_t: 0, Kc: 450220 kN*m, Kt: 44287 kN*m, alpha_ec: 0.37555, coef_neg_ext_1977: 0.17746, coef_pos_1977: 0.55356, coef_neg_int_1977: 0.7227}
  verdicts: {}

- id: design-strip-16
  origin: computed
  codes: [aci318m-08]
  element: {kind: design_strip, h: 238 mm, d: 206 mm, l1: 3.85 m, l1_adjacent: 2.502 m, l2: 4.235 m, fc: 25 MPa, fy: 400 MPa, q_live: 1.57 kPa, q_dead: 7.7 kPa, c1: 450 mm, c2: 380 mm, l2_other: 6.141 m, span_position: end, exterior_support: unrestrained, fc_beam: 45 MPa, bw: 426 mm, hb: 381 mm, n_spans_1: 2, n_spans_2: 2, column_offset_1: 0.391 m, column_offset_2: 0.241 m, uniform_gravity_load: true, M_neg_ext_used: 0 kN*m, M_pos_used: 61.05 kN*m, M_neg_int_used: 60.79 kN*m}
  values: {qu: 11.752 kPa, M0: 88.101 kN*m, stiffness_ratio: 1.3475}
  verdicts: {ddm_span_count: fail, ddm_successive_spans: fail, ddm_panel_ratio: pass, ddm_column_offset: fail, ddm_loading: pass, ddm_live_load_ratio: pass, ddm_beam_stiffness: pass, ddm_moment_adjustment: pass}

- id: design-strip-17
  origin: computed
  codes: [aci318-08]
  element: {kind: design_strip, h: 166 mm, d: 134 mm, l1: 3.85 m, l1_adjacent: 5.582 m, l2: 8.085 m, fc: 40 MPa, fy: 400 MPa, q_live: 5.73 kPa, q_superimposed: 1.41 kPa, column_diameter: 582 mm, span_position: end, bw_edge: 356 mm, hb_edge: 332 mm, n_spans_1: 4, n_spans_2: 3, column_offset_1: 0.391 m, column_offset_2: 1.15 m, uniform_gravity_load: true, M_neg_ext_used: 46.13 kN*m, M_pos_used: 80.38 kN*m, M_neg_int_used: 146.8 kN*m}
  values: {qu: 15.554 kPa, M0: 174.75 kN*m}
  verdicts: {ddm_span_count: pass, ddm_successive_spans: pass, ddm_panel_ratio: fail, ddm_column_offset: fail, ddm_loading: pass, ddm_live_load_ratio: pass, ddm_beam_stiffness: not_applicable, ddm_moment_adjustment: fail}

- id: design-strip-18
  origin: computed
  codes: [aci318mks-19]
  element: {kind: design_strip, h: 205 mm, d: 173 mm, l1: 4.69 m, l1_adjacent: 3.236 m, l2: 3.283 m, fc: 40 MPa, fy: 400 MPa, q_live: 2.04 kPa, q_superimposed: 2.13 kPa, c1: 305 mm, c2: 665 mm, strip_position: edge, edge_distance: 0.303 m, span_position: interior, bw: 259 mm, hb: 410 mm, beams_all_supports: true, bw2: 341 mm, hb2: 615 mm, n_spans_1: 3, n_spans_2: 4, column_offset_1: 0.414 m, column_offset_2: 0.187 m, uniform_gravity_load: false, M_pos_used: 17.83 kN*m, M_neg_int_used: 43.2 kN*m}
  values: {qu: 11.851 kPa, M0: 55.388 kN*m, stiffness_ratio: 0.20736}
  verdicts: {ddm_span_count: pass, ddm_successive_spans: pass, ddm_panel_ratio: pass, ddm_column_offset: pass, ddm_loading: fail, ddm_live_load_ratio: pass, ddm_beam_stiffness: pass, ddm_moment_adjustment: pass}

- id: design-strip-19
  origin: computed
  codes: [topic9-1399]
  element: {kind: design_strip, h: 198 mm, d: 166 mm, l1: 5.96 m, l1_adjacent: 7.152 m, l2: 11.32 m, fc: 30 MPa, fy: 400 MPa, q_live: 5.58 kPa, q_superimposed: 2.5 kPa, c1: 425 mm, c2: 697 mm, l2_other: 16.41 m, span_position: end, bw_edge: 353 mm, hb_edge: 317 mm, As_cs_neg_ext: 5250 mm^2, As_cs_pos: 5510 mm^2, As_cs_neg_int: 14700 mm^2, As_ms_neg_ext: 5820 mm^2, As_ms_pos: 2330 mm^2, As_ms_neg_int: 2330 mm^2}
  values: {qu: 17.753 kPa, M0: 942.63 kN*m, As_required_cs_neg_ext: 5099.6 mm^2, As_required_cs_pos: 5153.1 mm^2, As_required_cs_neg_int: 9805.6 mm^2, As_required_ms_neg_ext: 44.771 mm^2, As_required_ms_pos: 3199.1 mm^2, As_required_ms_neg_int: 2794.3 mm^2}
  verdicts: {reinforcement_cs_neg_ext: pass, reinforcement_cs_pos: pass, reinforcement_cs_neg_int: pass, reinforcement_ms_neg_ext: pass, reinforcement_ms_pos: fail, reinforcement_ms_neg_int: fail}

- id: design-strip-20
  origin: computed
  codes: [aci318-08]
  element: {kind: design_strip, h: 180 mm, d: 148 mm, l1: 6.7 m, l1_adjacent: 9.715 m, l2: 14.07 m, fc: 25 MPa, fy: 420 MPa, q_live: 2.64 kPa, q_dead: 7.36 kPa, c1: 531 mm, c2: 671 mm, l2_other: 21.81 m, span_position: end, n_spans_1: 2, n_spans_2: 2, column_offset_1: 0.592 m, column_offset_2: 1.24 m, uniform_gravity_load: false}
  values: {qu: 13.056 kPa, M0: 1114.2 kN*m}
  verdicts: {ddm_span_count: fail, ddm_successive_spans: fail, ddm_panel_ratio: fail, ddm_column_offset: pass, ddm_loading: fail, ddm_live_load_ratio: pass, ddm_beam_stiffness: not_applicable, ddm_moment_adjustment: not_applicable}

- id: design-strip-21
  origin: computed
  codes: [aci318-08]
  element: {kind: design_strip, h: 211 mm, d: 179 mm, l1: 4.98 m, l1_adjacent: 7.719 m, l2: 9.462 m, fc: 40 MPa, fy: 420 MPa, q_live: 1.81 kPa, q_dead: 6.14 kPa, c1: 479 mm, c2: 411 mm, strip_position: edge, edge_distance: 0.466 m, span_position: interior, n_spans_1: 3, n_spans_2: 4, column_offset_1: 0.506 m, column_offset_2: 0.539 m, uniform_gravity_load: false, M_pos_used: 41.61 kN*m, M_neg_int_used: 77.27 kN*m}
  values: {qu: 10.264 kPa, M0: 135.08 kN*m}
  verdicts: {ddm_span_count: pass, ddm_successive_spans: fail, ddm_panel_ratio: pass, ddm_column_offset: fail, ddm_loading: fail, ddm_live_load_ratio: pass, ddm_beam_stiffness: not_applicable, ddm_moment_adjustment: fail}

- id: design-strip-22
  origin: computed
  codes: [aci318mks-08]
  element: {kind: design_strip, h: 194 mm, d: 162 mm, l1: 3.15 m, l1_adjacent: 4.567 m, l2: 1.638 m, fc: 40 MPa, fy: 400 MPa, q_live: 1.51 kPa, q_dead: 8.86 kPa, c1: 383 mm, c2: 325 mm, l2_other: 1.13 m, span_position: interior, M_neg_adjacent: 10.9 kN*m, lc_below: 3.7 m, column_stiffness_method: rigid_joint}
  values: {qu: 13.048 kPa, M0: 17.283 kN*m, M_neg_ext: 0, M_cs_pos: 3.6293 kN*m, M_cs_neg_int: 8.4253 kN*m, M_ms_pos: 2.4196 kN*m, M_ms_neg_int: 2.8084 kN*m, M_beam_pos: 0, Msc_edge: 5.1848 kN*m, Msc_interior: 12.194 kN*m, C: 63468 cm^4, beta_t: 0, Kc: 54959 kN*m, Kt: 620640 kN*m, alpha_ec: 1.5787, coef_neg_ext_1977: 0.39794, coef_pos_1977: 0.45858, coef_neg_int_1977: 0.68878}
  verdicts: {}

- id: design-strip-23
  origin: computed
  codes: [aci318-08]
  element: {kind: design_strip, h: 235 mm, d: 203 mm, l1: 5.22 m, l1_adjacent: 8.091 m, l2: 2.453 m, fc: 25 MPa, fy: 400 MPa, q_live: 5.61 kPa, q_dead: 8.99 kPa, c1: 428 mm, c2: 564 mm, l2_other: 3.802 m, span_position: end, exterior_support: unrestrained, bw_edge: 379 mm, hb_edge: 705 mm, top_long_cs: 2.46 m, top_short_cs: 1.64 m, top_ms: 1.64 m, bottom_cutoff_ms: 1.08 m, bottom_embedment: 160 mm, bottom_bars_continuous: false}
  values: {qu: 19.764 kPa, M0: 177.43 kN*m, top_long_cs_min: 2.2989 m, top_short_cs_min: 1.5326 m, top_ms_min: 1.6859 m, bottom_cutoff_ms_max: 0.7188 m}
  verdicts: {top_bar_extension_cs: pass, top_bar_extension_ms: fail, bottom_bar_cutoff: fail, bottom_bar_embedment: pass, bottom_bar_continuity: fail}

- id: design-strip-24
  origin: computed
  codes: [aci318m-08]
  element: {kind: design_strip, h: 215 mm, d: 183 mm, l1: 7.01 m, l1_adjacent: 8.412 m, l2: 14.72 m, fc: 25 MPa, fy: 420 MPa, q_live: 4.92 kPa, q_superimposed: 0.62 kPa, c1: 301 mm, c2: 547 mm, strip_position: edge, span_position: end, bw_edge: 478 mm, hb_edge: 344 mm, As_cs_neg_ext: 2770 mm^2, As_cs_pos: 4540 mm^2, As_cs_neg_int: 6150 mm^2, As_ms_neg_ext: 2100 mm^2, As_ms_pos: 2100 mm^2, As_ms_neg_int: 1300 mm^2}
  values: {qu: 14.941 kPa, M0: 641.71 kN*m, As_required_cs_neg_ext: 2977.8 mm^2, As_required_cs_pos: 3027.3 mm^2, As_required_cs_neg_int: 5752.2 mm^2, As_required_ms_neg_ext: 41.576 mm^2, As_required_ms_pos: 1889.7 mm^2, As_required_ms_neg_int: 1649.6 mm^2}
  verdicts: {reinforcement_cs_neg_ext: fail, reinforcement_cs_pos: pass, reinforcement_cs_neg_int: pass, reinforcement_ms_neg_ext: fail, reinforcement_ms_pos: fail, reinforcement_ms_neg_int: fail}
