# Post-tensioned spans. The expected values were computed from the formulas by a separate script.

- id: pt-span-1
  origin: computed
  codes: [topic9-1392]
  element: {kind: pt_span, member: two_way_slab, support_condition: one_end_continuous, banded: false, l1: 8.51 m, strip_width: 7.04 m, h: 202 mm, q_superimposed: 3.6 kPa, q_dead: 8.65 kPa, q_live: 6.4 kPa, strand_area: 99 mm^2, fse: 1170 MPa, n_strands: 12, strands_per_group: 4, tendon_diameter: 20 mm, y_left: 121 mm, y_right: 101 mm, y_mid: 72 mm, environment: extreme}
  values: {cover_min: 60 mm}
  verdicts: {min_cover: pass}

- id: pt-span-2
  origin: computed
  codes: [topic9-1392]
  element: {kind: pt_span, member: girder, support_condition: simple, roof: true, l1: 6.35 m, strip_width: 4.69 m, h: 190 mm, Ag: 7985 cm^2, q_superimposed: 0.557 kPa, q_dead: 4.813 kPa, q_live: 2.15 kPa, strand_area: 140 mm^2, fse: 1100 MPa, n_strands: 7, strands_per_group: 4, tendon_diameter: 16 mm, y_left: 145 mm, y_right: 123 mm, y_mid: 85 mm, environment: moderate}
  values: {cover_min: 45 mm}
  verdicts: {min_cover: fail}

- id: pt-span-3
  origin: computed
  codes: [aci318mks-14, practice]
  element: {kind: pt_span, member: two_way_slab, support_condition: simple, roof: true, drop_panels: true, banded: true, l1: 6.18 m, strip_width: 3.61 m, h: 147 mm, q_superimposed: 2.25 kPa, q_dead: 5.925 kPa, q_live: 4.22 kPa, strand_area: 140 mm^2, fse: 1150 MPa, n_strands: 3, tendon_diameter: 16 mm, y_left: 120 mm, y_right: 74 mm, y_mid: 77 mm, balance_target: 0.62, exposure: weather, corrosive: true, stress_class: T}
  values: {drape: 20 mm, tendon_cover: 19 mm, balance_ratio: 0.15252, span_depth_max: 45, fpc: 0.91017 MPa, Pe_required: 1963.4 kN, n_strands_required: 12.195, drape_required: 81.301 mm, M_self: 63.336 kN*m, M_dead: 102.11 kN*m, M_live: 72.729 kN*m, cover_min: 25 mm, s_tendon: 1203.3 mm, s_tendon_max: 1176 mm, span_depth_max_by_load: 38.824}
  verdicts: {min_cover: fail, min_precompression: pass, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: fail, balanced_load: fail, precompression_range: pass, pour_length: not_applicable}

- id: pt-span-4
  origin: computed
  codes: [topic9-1392]
  element: {kind: pt_span, member: girder, support_condition: both_ends_continuous, roof: true, l1: 9.3 m, strip_width: 3.66 m, h: 399 mm, Ag: 7485 cm^2, q_superimposed: 3.17 kPa, q_dead: 8.283 kPa, q_live: 5.75 kPa, strand_area: 140 mm^2, fse: 1060 MPa, n_strands: 5, strands_per_group: 4, tendon_diameter: 16 mm, y_left: 332 mm, y_right: 355 mm, y_mid: 78 mm, environment: very_severe}
  values: {cover_min: 75 mm}
  verdicts: {min_cover: fail}

- id: pt-span-5
  origin: computed
  codes: [aci318m-19, practice]
  element: {kind: pt_span, member: two_way_slab, support_condition: one_end_continuous, roof: true, drop_panels: true, banded: true, l1: 10.5 m, strip_width: 7.16 m, h: 328 mm, q_superimposed: 2.57 kPa, q_dead: 10.77 kPa, q_live: 3.59 kPa, strand_area: 140 mm^2, fse: 1110 MPa, n_strands: 14, strands_per_group: 2, tendon_diameter: 16 mm, y_left: 258 mm, y_right: 251 mm, y_mid: 48 mm, exposure: ground}
  values: {drape: 206.5 mm, tendon_cover: 40 mm, balance_ratio: 0.55524, span_depth_max: 48, fpc: 0.92639 MPa, cover_min: 75 mm, s_tendon: 1022.9 mm, s_tendon_max: 1500 mm, span_depth_max_by_load: 39.072}
  verdicts: {min_cover: fail, min_precompression: pass, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: pass, balanced_load: fail, precompression_range: pass, pour_length: not_applicable}

- id: pt-span-6
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: one_way_slab, support_condition: both_ends_continuous, roof: false, l1: 14.2 m, strip_width: 3.54 m, h: 338 mm, q_superimposed: 0.78 kPa, q_dead: 9.23 kPa, q_live: 2.31 kPa, strand_area: 140 mm^2, fse: 1200 MPa, n_strands: 13, strands_per_group: 2, tendon_diameter: 20 mm, y_left: 265 mm, y_right: 169 mm, y_mid: 51 mm, exposure: ground, corrosive: true, stress_class: U, s_temperature: 1.35 m, fy: 400 MPa, rho_temperature: 0.00206, Pe_temperature: 329 kN}
  values: {drape: 166 mm, tendon_cover: 41 mm, balance_ratio: 0.48085, span_depth_max: 45, fpc: 1.8253 MPa, cover_min: 75 mm}
  verdicts: {min_cover: fail, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: pass, temperature_tendon_spacing: pass, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: fail, precompression_range: pass, pour_length: not_applicable}

- id: pt-span-7
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: two_way_slab, support_condition: simple, roof: false, banded: true, l1: 10 m, strip_width: 7.6 m, h: 238 mm, q_superimposed: 1.84 kPa, q_dead: 7.79 kPa, q_live: 3.09 kPa, strand_area: 99 mm^2, fse: 1100 MPa, n_strands: 33, strands_per_group: 4, tendon_diameter: 16 mm, y_left: 181 mm, y_right: 180 mm, y_mid: 30 mm, exposure: interior, corrosive: true, stress_class: U, sustained_tension: true, l_pour: 60 m}
  values: {drape: 150.5 mm, tendon_cover: 22 mm, balance_ratio: 0.95684, span_depth_max: 45, fpc: 1.9868 MPa, M_self: 565.25 kN*m, M_dead: 740.05 kN*m, M_live: 293.55 kN*m, cover_min: 20 mm, s_tendon: 921.21 mm, s_tendon_max: 1500 mm, span_depth_max_by_load: 36.112}
  verdicts: {min_cover: pass, min_precompression: pass, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: fail, balanced_load: fail, precompression_range: fail, pour_length: pass}

- id: pt-span-8
  origin: computed
  codes: [aci318mks-14, practice]
  element: {kind: pt_span, member: one_way_slab, support_condition: both_ends_continuous, roof: true, l1: 10.5 m, strip_width: 7.58 m, h: 204 mm, q_superimposed: 1.88 kPa, q_dead: 6.98 kPa, q_live: 6.43 kPa, strand_area: 140 mm^2, fse: 1200 MPa, n_strands: 8, tendon_diameter: 20 mm, y_left: 172 mm, y_right: 110 mm, y_mid: 63 mm, exposure: weather, fy: 420 MPa, rho_temperature: 0.00164}
  values: {drape: 78 mm, tendon_cover: 22 mm, balance_ratio: 0.19677, span_depth_max: 50, fpc: 0.86916 MPa, cover_min: 25 mm}
  verdicts: {min_cover: fail, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: fail, span_depth_ratio: fail, span_depth_by_load: not_applicable, balanced_load: fail, precompression_range: pass, pour_length: not_applicable}

- id: pt-span-9
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: two_way_slab, support_condition: both_ends_continuous, roof: false, drop_panels: true, banded: true, l1: 6.94 m, strip_width: 7.21 m, h: 231 mm, q_dead: 5.775 kPa, q_live: 2.28 kPa, strand_area: 99 mm^2, fse: 1090 MPa, n_strands: 20, strands_per_group: 3, tendon_diameter: 16 mm, y_left: 165 mm, y_right: 182 mm, y_mid: 77 mm, exposure: weather, corrosive: true, stress_class: C, sustained_tension: true}
  values: {drape: 96.5 mm, tendon_cover: 41 mm, balance_ratio: 0.83081, span_depth_max: 45, fpc: 1.2958 MPa, cover_min: 25 mm, s_tendon: 1081.5 mm, s_tendon_max: 1500 mm, span_depth_max_by_load: 44}
  verdicts: {min_cover: pass, min_precompression: pass, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: pass, balanced_load: fail, precompression_range: pass, pour_length: not_applicable}

- id: pt-span-10
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: joist, support_condition: cantilever, roof: false, l1: 3.48 m, strip_width: 6.97 m, h: 372 mm, Ag: 12310 cm^2, q_superimposed: 2.45 kPa, q_dead: 6.865 kPa, q_live: 7.41 kPa, strand_area: 140 mm^2, fse: 1180 MPa, n_strands: 15, tendon_diameter: 16 mm, y_left: 306 mm, y_right: 112 mm, exposure: weather}
  values: {drape: 194 mm, tendon_cover: 58 mm, balance_ratio: 2.5799, span_depth_max: 10, fpc: 2.013 MPa, M_self: -186.33 kN*m, M_dead: -289.74 kN*m, M_live: -312.74 kN*m, cover_min: 25 mm}
  verdicts: {min_cover: pass, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: not_applicable}

- id: pt-span-11
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: one_way_slab, support_condition: cantilever, roof: false, l1: 3.28 m, strip_width: 6.1 m, h: 219 mm, q_superimposed: 3.17 kPa, q_dead: 8.645 kPa, q_live: 4.28 kPa, strand_area: 140 mm^2, fse: 1140 MPa, n_strands: 15, tendon_diameter: 16 mm, y_left: 136 mm, y_right: 110 mm, exposure: weather, fy: 520 MPa, rho_temperature: 0.00147, l_pour: 80 m}
  values: {drape: 26 mm, tendon_cover: 75 mm, balance_ratio: 0.34647, span_depth_max: 16, fpc: 1.7921 MPa, M_self: -179.65 kN*m, M_dead: -283.67 kN*m, M_live: -140.44 kN*m, cover_min: 25 mm}
  verdicts: {min_cover: pass, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: pass, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: fail, precompression_range: pass, pour_length: fail}

- id: pt-span-12
  origin: computed
  codes: [aci318-19, practice]
  element: {kind: pt_span, member: one_way_slab, support_condition: both_ends_continuous, roof: false, l1: 10.1 m, strip_width: 6.26 m, h: 218 mm, q_superimposed: 0.593 kPa, q_dead: 6.043 kPa, q_live: 5.27 kPa, strand_area: 99 mm^2, fse: 1080 MPa, n_strands: 12, strands_per_group: 3, tendon_diameter: 20 mm, y_left: 156 mm, y_right: 177 mm, y_mid: 89 mm, exposure: weather, fy: 520 MPa}
  values: {drape: 77.5 mm, tendon_cover: 31 mm, balance_ratio: 0.22857, span_depth_max: 45, fpc: 0.94018 MPa, cover_min: 25.4 mm}
  verdicts: {min_cover: pass, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: fail, span_depth_ratio: fail, span_depth_by_load: not_applicable, balanced_load: fail, precompression_range: pass, pour_length: not_applicable}

- id: pt-span-13
  origin: computed
  codes: [topic9-1392]
  element: {kind: pt_span, member: one_way_slab, support_condition: simple, roof: false, l1: 14.1 m, strip_width: 4.66 m, h: 377 mm, q_dead: 9.425 kPa, q_live: 1.91 kPa, strand_area: 140 mm^2, fse: 1100 MPa, n_strands: 15, strands_per_group: 3, tendon_diameter: 16 mm, y_left: 333 mm, y_right: 333 mm, y_mid: 87 mm, environment: moderate}
  values: {cover_min: 30 mm}
  verdicts: {min_cover: pass}

- id: pt-span-14
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: beam, support_condition: both_ends_continuous, l1: 7.2 m, strip_width: 4.38 m, h: 360 mm, Ag: 8370 cm^2, q_dead: 4.777 kPa, q_live: 5.46 kPa, strand_area: 140 mm^2, fse: 1190 MPa, n_strands: 10, tendon_diameter: 20 mm, y_left: 293 mm, y_right: 180 mm, y_mid: 93 mm, exposure: weather, corrosive: true, stress_class: C, sustained_tension: false}
  values: {drape: 143.5 mm, tendon_cover: 57 mm, balance_ratio: 1.7633, span_depth_max: 30, fpc: 1.9904 MPa, cover_min: 40 mm}
  verdicts: {min_cover: pass, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: not_applicable}

- id: pt-span-15
  origin: computed
  codes: [aci318m-08, practice]
  element: {kind: pt_span, member: one_way_slab, support_condition: cantilever, roof: true, l1: 3.64 m, strip_width: 7.32 m, h: 243 mm, q_dead: 6.075 kPa, q_live: 2.35 kPa, strand_area: 99 mm^2, fse: 1150 MPa, n_strands: 20, tendon_diameter: 20 mm, y_left: 215 mm, y_right: 122 mm, exposure: weather, fy: 520 MPa, rho_temperature: 0.00156}
  values: {drape: 93 mm, tendon_cover: 18 mm, balance_ratio: 0.71881, span_depth_max: 16, fpc: 1.2801 MPa, M_self: -294.6 kN*m, M_dead: -294.6 kN*m, M_live: -113.96 kN*m, cover_min: 25 mm}
  verdicts: {min_cover: fail, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: pass, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: pass, precompression_range: pass, pour_length: not_applicable}

- id: pt-span-16
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: two_way_slab, support_condition: simple, roof: false, banded: false, l1: 11.5 m, strip_width: 6.89 m, h: 248 mm, q_superimposed: 3.11 kPa, q_dead: 9.31 kPa, q_live: 2.1 kPa, strand_area: 99 mm^2, fse: 1110 MPa, n_strands: 14, strands_per_group: 4, tendon_diameter: 20 mm, y_left: 170 mm, y_right: 209 mm, y_mid: 60 mm, exposure: weather}
  values: {drape: 129.5 mm, tendon_cover: 29 mm, balance_ratio: 0.28212, span_depth_max: 45, fpc: 0.90036 MPa, M_self: 706.18 kN*m, M_dead: 1060.4 kN*m, M_live: 239.19 kN*m, cover_min: 25 mm, s_tendon: 1968.6 mm, s_tendon_max: 1500 mm, span_depth_max_by_load: 35.748}
  verdicts: {min_cover: pass, min_precompression: pass, tendon_spacing: fail, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: fail, span_depth_by_load: fail, balanced_load: fail, precompression_range: pass, pour_length: not_applicable}

- id: pt-span-17
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: band_beam, support_condition: simple, roof: true, l1: 11.3 m, strip_width: 7.66 m, h: 565 mm, Ag: 14320 cm^2, q_dead: 4.674 kPa, q_live: 6.55 kPa, strand_area: 99 mm^2, fse: 1170 MPa, n_strands: 25, strands_per_group: 3, tendon_diameter: 16 mm, y_left: 490 mm, y_right: 282 mm, y_mid: 67 mm, balance_target: 0.851, exposure: ground}
  values: {drape: 319 mm, tendon_cover: 59 mm, balance_ratio: 1.6165, span_depth_max: 30, fpc: 2.0222 MPa, Pe_required: 1524.5 kN, n_strands_required: 13.161, drape_required: 167.94 mm, M_self: 571.46 kN*m, M_dead: 571.46 kN*m, M_live: 800.82 kN*m, cover_min: 75 mm}
  verdicts: {min_cover: fail, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: not_applicable}

- id: pt-span-18
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: girder, support_condition: simple, roof: false, l1: 6.28 m, strip_width: 7.3 m, h: 292 mm, Ag: 12410 cm^2, q_superimposed: 3.4 kPa, q_dead: 7.65 kPa, q_live: 3.02 kPa, strand_area: 99 mm^2, fse: 1070 MPa, n_strands: 10, strands_per_group: 2, tendon_diameter: 16 mm, y_left: 252 mm, y_right: 146 mm, y_mid: 32 mm, exposure: interior, corrosive: true, stress_class: U}
  values: {drape: 167 mm, tendon_cover: 24 mm, balance_ratio: 1.1566, span_depth_max: 20, fpc: 0.85359 MPa, M_self: 152.95 kN*m, M_dead: 275.3 kN*m, M_live: 108.68 kN*m, cover_min: 40 mm}
  verdicts: {min_cover: fail, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: fail, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: not_applicable}

- id: pt-span-19
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: beam, support_condition: cantilever, roof: true, l1: 3.09 m, strip_width: 5.32 m, h: 413 mm, Ag: 10050 cm^2, q_dead: 4.723 kPa, q_live: 5.11 kPa, strand_area: 140 mm^2, fse: 1160 MPa, n_strands: 8, tendon_diameter: 16 mm, y_left: 337 mm, y_right: 206 mm, exposure: ground}
  values: {drape: 131 mm, tendon_cover: 68 mm, balance_ratio: 1.4188, span_depth_max: 8, fpc: 1.2927 MPa, M_self: -119.95 kN*m, M_dead: -119.95 kN*m, M_live: -129.78 kN*m, cover_min: 75 mm}
  verdicts: {min_cover: fail, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: not_applicable}

- id: pt-span-20
  origin: computed
  codes: [topic9-1399, aci318-14, practice]
  element: {kind: pt_span, member: one_way_slab, support_condition: simple, roof: true, l1: 10.5 m, strip_width: 6.7 m, h: 240 mm, q_superimposed: 3.48 kPa, q_dead: 9.48 kPa, q_live: 6.82 kPa, strand_area: 140 mm^2, fse: 1110 MPa, n_strands: 9, tendon_diameter: 20 mm, y_left: 161 mm, y_right: 120 mm, y_mid: 34 mm, exposure: ground, s_temperature: 1.78 m, fy: 520 MPa, rho_temperature: 0.00153, Pe_temperature: 449 kN, fc: 35 MPa}
  values: {drape: 106.5 mm, tendon_cover: 24 mm, balance_ratio: 0.26886, span_depth_max: 45, fpc: 0.86978 MPa, M_self: 554.01 kN*m, M_dead: 875.33 kN*m, M_live: 629.72 kN*m, cover_min: 76.2 mm}
  verdicts: {min_cover: fail, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: pass, temperature_tendon_spacing: pass, temperature_reinforcement: pass, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: fail, precompression_range: pass, pour_length: not_applicable, concrete_grade: pass}

- id: pt-span-21
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: band_beam, support_condition: cantilever, l1: 3.82 m, strip_width: 3.6 m, h: 309 mm, Ag: 6945 cm^2, q_superimposed: 2.62 kPa, q_dead: 7.443 kPa, q_live: 5.13 kPa, strand_area: 99 mm^2, fse: 1160 MPa, n_strands: 11, strands_per_group: 3, tendon_diameter: 20 mm, y_left: 271 mm, y_right: 93 mm, balance_target: 0.783, exposure: weather}
  values: {drape: 178 mm, tendon_cover: 28 mm, balance_ratio: 1.775, span_depth_max: 12, fpc: 1.8189 MPa, Pe_required: 557.26 kN, n_strands_required: 4.8525, drape_required: 78.522 mm, M_self: -126.68 kN*m, M_dead: -195.5 kN*m, M_live: -134.75 kN*m, cover_min: 40 mm}
  verdicts: {min_cover: fail, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: fail, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: not_applicable}

- id: pt-span-22
  origin: computed
  codes: [aci318-19, practice]
  element: {kind: pt_span, member: one_way_slab, support_condition: both_ends_continuous, roof: true, l1: 8.95 m, strip_width: 8.85 m, h: 268 mm, q_superimposed: 3.31 kPa, q_dead: 10.01 kPa, q_live: 7.15 kPa, strand_area: 140 mm^2, fse: 1220 MPa, n_strands: 12, strands_per_group: 3, tendon_diameter: 20 mm, y_left: 207 mm, y_right: 177 mm, y_mid: 30 mm, exposure: interior, corrosive: true, stress_class: C, sustained_tension: true, s_temperature: 1.35 m, fy: 420 MPa, rho_temperature: 0.00175, Pe_temperature: 271 kN}
  values: {drape: 162 mm, tendon_cover: 20 mm, balance_ratio: 0.55926, span_depth_max: 50, fpc: 0.86415 MPa, cover_min: 28.575 mm}
  verdicts: {min_cover: fail, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: pass, temperature_tendon_spacing: pass, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: fail, precompression_range: pass, pour_length: not_applicable}

- id: pt-span-23
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: band_beam, support_condition: simple, roof: false, l1: 5.9 m, strip_width: 4.85 m, h: 183 mm, Ag: 8190 cm^2, q_dead: 4.222 kPa, q_live: 5.42 kPa, strand_area: 140 mm^2, fse: 1230 MPa, n_strands: 4, strands_per_group: 4, tendon_diameter: 16 mm, y_left: 105 mm, y_right: 128 mm, y_mid: 74 mm, balance_target: 0.843, exposure: interior}
  values: {drape: 42.5 mm, tendon_cover: 47 mm, balance_ratio: 0.32855, span_depth_max: 30, fpc: 0.84103 MPa, Pe_required: 1767.3 kN, n_strands_required: 10.263, drape_required: 109.05 mm, M_self: 89.099 kN*m, M_dead: 89.099 kN*m, M_live: 114.38 kN*m, cover_min: 40 mm}
  verdicts: {min_cover: pass, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: fail, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: not_applicable}

- id: pt-span-24
  origin: computed
  codes: [topic9-1392]
  element: {kind: pt_span, member: girder, support_condition: one_end_continuous, roof: false, l1: 11.3 m, strip_width: 3.43 m, h: 504 mm, Ag: 7665 cm^2, q_superimposed: 1.41 kPa, q_dead: 6.997 kPa, q_live: 2.08 kPa, strand_area: 140 mm^2, fse: 1230 MPa, n_strands: 9, tendon_diameter: 20 mm, y_left: 473 mm, y_right: 252 mm, y_mid: 80 mm, environment: severe}
  values: {cover_min: 50 mm}
  verdicts: {min_cover: fail}

- id: pt-span-25
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: girder, support_condition: simple, roof: true, l1: 9.34 m, strip_width: 7.03 m, h: 481 mm, Ag: 12950 cm^2, q_superimposed: 1.43 kPa, q_dead: 6.035 kPa, q_live: 2.11 kPa, strand_area: 99 mm^2, fse: 1240 MPa, n_strands: 21, tendon_diameter: 20 mm, y_left: 409 mm, y_right: 240 mm, y_mid: 35 mm, balance_target: 0.669, exposure: ground}
  values: {drape: 289.5 mm, tendon_cover: 25 mm, balance_ratio: 2.1142, span_depth_max: 20, fpc: 1.9907 MPa, Pe_required: 815.77 kN, n_strands_required: 6.6452, drape_required: 91.609 mm, M_self: 353.01 kN*m, M_dead: 462.63 kN*m, M_live: 161.75 kN*m, cover_min: 75 mm}
  verdicts: {min_cover: fail, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: not_applicable}

- id: pt-span-26
  origin: computed
  codes: [aci318-19, practice]
  element: {kind: pt_span, member: two_way_slab, support_condition: one_end_continuous, drop_panels: true, banded: false, l1: 7.62 m, strip_width: 6.76 m, h: 254 mm, q_dead: 6.35 kPa, q_live: 1.87 kPa, strand_area: 140 mm^2, fse: 1120 MPa, n_strands: 22, strands_per_group: 4, tendon_diameter: 16 mm, y_left: 164 mm, y_right: 165 mm, y_mid: 42 mm, balance_target: 0.66, exposure: interior}
  values: {drape: 122.5 mm, tendon_cover: 34 mm, balance_ratio: 1.3563, span_depth_max: 45, fpc: 2.009 MPa, Pe_required: 1678.6 kN, n_strands_required: 10.705, drape_required: 59.61 mm, cover_min: 19.05 mm, s_tendon: 1229.1 mm, s_tendon_max: 1524 mm, span_depth_max_by_load: 44}
  verdicts: {min_cover: pass, min_precompression: pass, tendon_spacing: pass, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: pass, balanced_load: fail, precompression_range: fail, pour_length: not_applicable}

- id: pt-span-27
  origin: computed
  codes: [aci318-19, practice]
  element: {kind: pt_span, member: one_way_slab, support_condition: simple, roof: true, l1: 13.3 m, strip_width: 4.89 m, h: 316 mm, q_superimposed: 2.84 kPa, q_dead: 10.74 kPa, q_live: 3.02 kPa, strand_area: 99 mm^2, fse: 1190 MPa, n_strands: 17, strands_per_group: 4, tendon_diameter: 16 mm, y_left: 252 mm, y_right: 243 mm, y_mid: 97 mm, exposure: interior, s_temperature: 1.9 m, fy: 420 MPa, rho_temperature: 0.00167, Pe_temperature: 450 kN}
  values: {drape: 150.5 mm, tendon_cover: 56 mm, balance_ratio: 0.35287, span_depth_max: 45, fpc: 1.2961 MPa, M_self: 854.18 kN*m, M_dead: 1161.3 kN*m, M_live: 326.53 kN*m, cover_min: 19.05 mm}
  verdicts: {min_cover: pass, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: pass, temperature_tendon_spacing: fail, temperature_reinforcement: fail, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: fail, precompression_range: pass, pour_length: not_applicable}

- id: pt-span-28
  origin: computed
  codes: [aci318-19, practice]
  element: {kind: pt_span, member: two_way_slab, support_condition: simple, roof: true, drop_panels: true, l1: 12.8 m, strip_width: 3.51 m, h: 276 mm, q_superimposed: 1.68 kPa, q_dead: 8.58 kPa, q_live: 4.31 kPa, strand_area: 99 mm^2, fse: 1060 MPa, n_strands: 8, tendon_diameter: 16 mm, y_left: 248 mm, y_right: 188 mm, y_mid: 37 mm, exposure: interior}
  values: {drape: 181 mm, tendon_cover: 20 mm, balance_ratio: 0.30635, span_depth_max: 45, fpc: 0.86659 MPa, M_self: 496.01 kN*m, M_dead: 616.77 kN*m, M_live: 309.82 kN*m, cover_min: 19.05 mm, s_tendon: 438.75 mm, s_tendon_max: 1524 mm, span_depth_max_by_load: 39.208}
  verdicts: {min_cover: pass, min_precompression: pass, tendon_spacing: pass, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: fail, span_depth_by_load: fail, balanced_load: fail, precompression_range: pass, pour_length: not_applicable}

- id: pt-span-29
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: two_way_slab, support_condition: one_end_continuous, roof: true, drop_panels: false, banded: false, l1: 13.4 m, strip_width: 7.39 m, h: 299 mm, q_superimposed: 2.29 kPa, q_dead: 9.765 kPa, q_live: 3.52 kPa, strand_area: 140 mm^2, fse: 1170 MPa, n_strands: 27, strands_per_group: 4, tendon_diameter: 16 mm, y_left: 252 mm, y_right: 150 mm, y_mid: 88 mm, balance_target: 0.835, exposure: ground}
  values: {drape: 113 mm, tendon_cover: 39 mm, balance_ratio: 0.40307, span_depth_max: 48, fpc: 2.0015 MPa, Pe_required: 9161.9 kN, n_strands_required: 55.933, drape_required: 234.09 mm, cover_min: 75 mm, s_tendon: 1094.8 mm, s_tendon_max: 1500 mm}
  verdicts: {min_cover: fail, min_precompression: pass, tendon_spacing: pass, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: fail, precompression_range: fail, pour_length: not_applicable}

- id: pt-span-30
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: beam, support_condition: simple, roof: true, l1: 6.9 m, strip_width: 4.72 m, h: 345 mm, Ag: 8805 cm^2, q_dead: 4.664 kPa, q_live: 7.97 kPa, strand_area: 140 mm^2, fse: 1240 MPa, n_strands: 9, tendon_diameter: 20 mm, y_left: 305 mm, y_right: 281 mm, y_mid: 62 mm, balance_target: 0.662, exposure: weather, corrosive: true, stress_class: U, sustained_tension: false}
  values: {drape: 231 mm, tendon_cover: 30 mm, balance_ratio: 2.7548, span_depth_max: 30, fpc: 1.7744 MPa, Pe_required: 375.45 kN, n_strands_required: 2.1627, drape_required: 55.51 mm, M_self: 131.01 kN*m, M_dead: 131.01 kN*m, M_live: 223.88 kN*m, cover_min: 40 mm}
  verdicts: {min_cover: fail, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: not_applicable}

- id: pt-span-31
  origin: computed
  codes: [topic9-1392]
  element: {kind: pt_span, member: band_beam, support_condition: simple, roof: true, l1: 5.98 m, strip_width: 4.69 m, h: 299 mm, Ag: 8530 cm^2, q_superimposed: 3.58 kPa, q_dead: 8.127 kPa, q_live: 1.67 kPa, strand_area: 140 mm^2, fse: 1190 MPa, n_strands: 5, tendon_diameter: 20 mm, y_left: 247 mm, y_right: 240 mm, y_mid: 99 mm, environment: extreme}
  values: {cover_min: 75 mm}
  verdicts: {min_cover: fail}

- id: pt-span-32
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: girder, support_condition: one_end_continuous, roof: true, l1: 11.7 m, strip_width: 6.96 m, h: 502 mm, Ag: 12950 cm^2, q_superimposed: 2.32 kPa, q_dead: 6.972 kPa, q_live: 3.12 kPa, strand_area: 99 mm^2, fse: 1210 MPa, n_strands: 22, strands_per_group: 2, tendon_diameter: 16 mm, y_left: 417 mm, y_right: 405 mm, y_mid: 66 mm, balance_target: 0.743, exposure: weather}
  values: {drape: 345 mm, tendon_cover: 58 mm, balance_ratio: 1.6411, span_depth_max: 24, fpc: 2.035 MPa, Pe_required: 1193.2 kN, n_strands_required: 9.9605, drape_required: 156.2 mm, cover_min: 40 mm}
  verdicts: {min_cover: pass, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: not_applicable}

- id: pt-span-33
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: band_beam, support_condition: one_end_continuous, roof: true, l1: 6.71 m, strip_width: 5.25 m, h: 186 mm, Ag: 8805 cm^2, q_superimposed: 0.76 kPa, q_dead: 4.953 kPa, q_live: 4.62 kPa, strand_area: 99 mm^2, fse: 1150 MPa, n_strands: 7, strands_per_group: 3, tendon_diameter: 20 mm, y_left: 157 mm, y_right: 122 mm, y_mid: 55 mm, exposure: ground, l_pour: 60 m}
  values: {drape: 84.5 mm, tendon_cover: 19 mm, balance_ratio: 0.54356, span_depth_max: 35, fpc: 0.90511 MPa, cover_min: 75 mm}
  verdicts: {min_cover: fail, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: fail, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: pass}

- id: pt-span-34
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: girder, support_condition: one_end_continuous, roof: false, l1: 8.14 m, strip_width: 6.92 m, h: 363 mm, Ag: 12200 cm^2, q_superimposed: 1.33 kPa, q_dead: 5.738 kPa, q_live: 2.28 kPa, strand_area: 99 mm^2, fse: 1230 MPa, n_strands: 20, strands_per_group: 3, tendon_diameter: 20 mm, y_left: 285 mm, y_right: 182 mm, y_mid: 67 mm, exposure: interior}
  values: {drape: 166.5 mm, tendon_cover: 57 mm, balance_ratio: 1.605, span_depth_max: 24, fpc: 1.9962 MPa, cover_min: 40 mm}
  verdicts: {min_cover: pass, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: not_applicable}

- id: pt-span-35
  origin: computed
  codes: [aci318-19, practice]
  element: {kind: pt_span, member: one_way_slab, support_condition: simple, roof: true, l1: 14 m, strip_width: 4.43 m, h: 302 mm, q_dead: 7.55 kPa, q_live: 1.78 kPa, strand_area: 99 mm^2, fse: 1120 MPa, n_strands: 11, tendon_diameter: 16 mm, y_left: 253 mm, y_right: 151 mm, y_mid: 33 mm, exposure: interior, s_temperature: 1.45 m, fy: 420 MPa, rho_temperature: 0.00193, Pe_temperature: 184 kN}
  values: {drape: 169 mm, tendon_cover: 25 mm, balance_ratio: 0.25155, span_depth_max: 45, fpc: 0.91166 MPa, M_self: 819.44 kN*m, M_dead: 819.44 kN*m, M_live: 193.19 kN*m, cover_min: 19.05 mm}
  verdicts: {min_cover: pass, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: fail, temperature_tendon_spacing: pass, temperature_reinforcement: pass, span_depth_ratio: fail, span_depth_by_load: not_applicable, balanced_load: fail, precompression_range: pass, pour_length: not_applicable}

- id: pt-span-36
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: beam, support_condition: both_ends_continuous, roof: true, l1: 11.8 m, strip_width: 5.13 m, h: 361 mm, Ag: 9500 cm^2, q_superimposed: 1.11 kPa, q_dead: 5.74 kPa, q_live: 1.81 kPa, strand_area: 99 mm^2, fse: 1090 MPa, n_strands: 11, tendon_diameter: 16 mm, y_left: 314 mm, y_right: 264 mm, y_mid: 62 mm, exposure: interior, l_pour: 75 m}
  values: {drape: 227 mm, tendon_cover: 39 mm, balance_ratio: 0.65179, span_depth_max: 35, fpc: 1.2495 MPa, cover_min: 40 mm}
  verdicts: {min_cover: fail, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: pass}

- id: pt-span-37
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: joist, support_condition: both_ends_continuous, roof: true, l1: 9.9 m, strip_width: 4.63 m, h: 320 mm, Ag: 8545 cm^2, q_dead: 4.614 kPa, q_live: 3.11 kPa, strand_area: 99 mm^2, fse: 1130 MPa, n_strands: 14, tendon_diameter: 20 mm, y_left: 220 mm, y_right: 291 mm, y_mid: 52 mm, balance_target: 0.639, exposure: ground}
  values: {drape: 203.5 mm, tendon_cover: 19 mm, balance_ratio: 1.2178, span_depth_max: 30, fpc: 1.8329 MPa, Pe_required: 821.82 kN, n_strands_required: 7.3462, drape_required: 106.78 mm, cover_min: 75 mm}
  verdicts: {min_cover: fail, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: fail, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: not_applicable}

- id: pt-span-38
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: joist, support_condition: simple, roof: false, l1: 5.65 m, strip_width: 7.65 m, h: 216 mm, Ag: 12560 cm^2, q_dead: 4.105 kPa, q_live: 3.94 kPa, strand_area: 99 mm^2, fse: 1190 MPa, n_strands: 9, tendon_diameter: 20 mm, y_left: 136 mm, y_right: 108 mm, y_mid: 67 mm, exposure: interior}
  values: {drape: 55 mm, tendon_cover: 57 mm, balance_ratio: 0.46538, span_depth_max: 28, fpc: 0.84418 MPa, M_self: 125.31 kN*m, M_dead: 125.31 kN*m, M_live: 120.27 kN*m, cover_min: 20 mm}
  verdicts: {min_cover: pass, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: not_applicable}

- id: pt-span-39
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: joist, support_condition: one_end_continuous, roof: false, l1: 11.6 m, strip_width: 7.83 m, h: 375 mm, Ag: 13620 cm^2, q_superimposed: 2.77 kPa, q_dead: 7.119 kPa, q_live: 5.67 kPa, strand_area: 99 mm^2, fse: 1070 MPa, n_strands: 26, tendon_diameter: 16 mm, y_left: 292 mm, y_right: 297 mm, y_mid: 42 mm, balance_target: 0.842, exposure: ground, l_pour: 60 m}
  values: {drape: 252.5 mm, tendon_cover: 34 mm, balance_ratio: 1.2142, span_depth_max: 30, fpc: 2.0222 MPa, Pe_required: 1910 kN, n_strands_required: 18.031, drape_required: 175.1 mm, cover_min: 75 mm}
  verdicts: {min_cover: fail, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: fail, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: pass}

- id: pt-span-40
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: girder, support_condition: cantilever, roof: true, l1: 2.76 m, strip_width: 7.76 m, h: 335 mm, Ag: 13310 cm^2, q_superimposed: 1.56 kPa, q_dead: 5.848 kPa, q_live: 6.55 kPa, strand_area: 99 mm^2, fse: 1110 MPa, n_strands: 11, strands_per_group: 2, tendon_diameter: 20 mm, y_left: 269 mm, y_right: 168 mm, exposure: weather}
  values: {drape: 101 mm, tendon_cover: 56 mm, balance_ratio: 0.96331, span_depth_max: 8, fpc: 0.90818 MPa, M_self: -126.74 kN*m, M_dead: -172.85 kN*m, M_live: -193.59 kN*m, cover_min: 40 mm}
  verdicts: {min_cover: pass, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: fail, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: not_applicable}

- id: pt-span-41
  origin: computed
  codes: [topic9-1399, aci318m-19, practice]
  element: {kind: pt_span, member: one_way_slab, support_condition: both_ends_continuous, roof: true, l1: 14.4 m, strip_width: 7.98 m, h: 297 mm, q_superimposed: 1.96 kPa, q_dead: 9.385 kPa, q_live: 7.55 kPa, strand_area: 140 mm^2, fse: 1120 MPa, n_strands: 14, tendon_diameter: 20 mm, y_left: 240 mm, y_right: 148 mm, y_mid: 78 mm, exposure: ground, corrosive: true, stress_class: C, sustained_tension: true, s_temperature: 1.78 m, fy: 420 MPa, rho_temperature: 0.00167, Pe_temperature: 381 kN, l_pour: 60 m, fc: 35 MPa}
  values: {drape: 116 mm, tendon_cover: 47 mm, balance_ratio: 0.16581, span_depth_max: 50, fpc: 0.92622 MPa, cover_min: 112.5 mm}
  verdicts: {min_cover: fail, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: pass, temperature_tendon_spacing: pass, temperature_reinforcement: fail, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: fail, precompression_range: pass, pour_length: pass, concrete_grade: pass}

- id: pt-span-42
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: joist, support_condition: simple, roof: true, l1: 9.27 m, strip_width: 5.77 m, h: 354 mm, Ag: 10420 cm^2, q_superimposed: 1.66 kPa, q_dead: 6.175 kPa, q_live: 7.3 kPa, strand_area: 140 mm^2, fse: 1190 MPa, n_strands: 5, tendon_diameter: 20 mm, y_left: 281 mm, y_right: 279 mm, y_mid: 98 mm, exposure: ground}
  values: {drape: 182 mm, tendon_cover: 63 mm, balance_ratio: 0.54177, span_depth_max: 28, fpc: 0.79942 MPa, M_self: 279.84 kN*m, M_dead: 382.72 kN*m, M_live: 452.45 kN*m, cover_min: 75 mm}
  verdicts: {min_cover: fail, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: not_applicable, precompression_range: not_applicable, pour_length: not_applicable}

- id: pt-span-43
  origin: computed
  codes: [aci318mks-14, practice]
  element: {kind: pt_span, member: two_way_slab, support_condition: simple, roof: false, drop_panels: true, banded: false, l1: 10.9 m, strip_width: 7.72 m, h: 363 mm, q_superimposed: 2.21 kPa, q_dead: 11.29 kPa, q_live: 7.97 kPa, strand_area: 99 mm^2, fse: 1180 MPa, n_strands: 23, tendon_diameter: 20 mm, y_left: 288 mm, y_right: 182 mm, y_mid: 97 mm, exposure: ground, l_pour: 60 m}
  values: {drape: 138 mm, tendon_cover: 65 mm, balance_ratio: 0.35617, span_depth_max: 45, fpc: 0.95878 MPa, M_self: 1041 kN*m, M_dead: 1294.4 kN*m, M_live: 913.77 kN*m, cover_min: 75 mm, s_tendon: 335.65 mm, s_tendon_max: 1500 mm}
  verdicts: {min_cover: fail, min_precompression: pass, tendon_spacing: pass, temperature_precompression: not_applicable, temperature_tendon_spacing: not_applicable, temperature_reinforcement: not_applicable, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: fail, precompression_range: pass, pour_length: pass}

- id: pt-span-44
  origin: computed
  codes: [aci318mks-08, practice]
  element: {kind: pt_span, member: one_way_slab, support_condition: simple, roof: true, l1: 13.7 m, strip_width: 3.12 m, h: 326 mm, q_superimposed: 1.59 kPa, q_dead: 9.74 kPa, q_live: 7.83 kPa, strand_area: 99 mm^2, fse: 1110 MPa, n_strands: 9, strands_per_group: 3, tendon_diameter: 16 mm, y_left: 230 mm, y_right: 163 mm, y_mid: 85 mm, balance_target: 0.865, exposure: interior, s_temperature: 1.45 m, fy: 400 MPa, rho_temperature: 0.00194, Pe_temperature: 496 kN}
  values: {drape: 111.5 mm, tendon_cover: 77 mm, balance_ratio: 0.18485, span_depth_max: 45, fpc: 0.97236 MPa, Pe_required: 4628.1 kN, n_strands_required: 42.116, drape_required: 521.77 mm, M_self: 596.57 kN*m, M_dead: 712.96 kN*m, M_live: 573.15 kN*m, cover_min: 20 mm}
  verdicts: {min_cover: pass, min_precompression: not_applicable, tendon_spacing: not_applicable, temperature_precompression: pass, temperature_tendon_spacing: pass, temperature_reinforcement: fail, span_depth_ratio: pass, span_depth_by_load: not_applicable, balanced_load: fail, precompression_range: pass, pour_length: not_applicable}
