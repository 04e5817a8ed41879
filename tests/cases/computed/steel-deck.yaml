# Steel deck as formwork. The expected values were computed from the formulas by a separate script.

- id: steel-deck-1
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.967 mm, hr: 49.7 mm, pitch: 376 mm, wr_bottom: 148 mm, wr_top: 256 mm, I_pos: 0.3498 in^4/ft, I_neg: 0.3253 in^4/ft, S_pos: 0.3218 in^3/ft, S_neg: 0.3397 in^3/ft, fy_deck: 62 ksi, web_flat: 66.1 mm, h: 140 mm, wc: 146 pcf, fastened: true, bend_radius: 1.93 mm, q_construction: 19 psf, P_construction: 155 plf, embossment_type: 1, embossment_height: 0.036 in, embossment_spacing: 2 in, embossment_length: 1.55 in}
  values: {q_self: 57.758 psf, Vn_deck: 2679.7 plf, ps: 9.3, ps_min: 11.437}
  verdicts: {min_construction_loads: fail, min_yield_strength: pass, embossment_factor: fail, embossment_geometry: fail, profile_limits: fail, dsm_prequalified: not_applicable}

- id: steel-deck-2
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.457 mm, hr: 72 mm, pitch: 257 mm, wr_bottom: 97 mm, wr_top: 134 mm, I_pos: 0.347 in^4/ft, I_neg: 0.3227 in^4/ft, S_pos: 0.2203 in^3/ft, S_neg: 0.2326 in^3/ft, fy_deck: 57 ksi, web_flat: 66.9 mm, h: 142 mm, wc: 146 pcf, bend_radius: 0.91 mm, P_construction: 145 plf, embossment_type: 3, embossment_height: 0.033 in, embossment_spacing: 2 in, embossment_length: 0.591 in, embossment_spacing_2: 3 in, embossment_length_2: 0.645 in, dsm_shape: trapezoid}
  values: {q_self: 50.084 psf, Vn_deck: 723.46 plf, ps: 6.126, ps_min: 11.669}
  verdicts: {min_construction_loads: fail, min_yield_strength: pass, embossment_factor: fail, embossment_geometry: fail, profile_limits: pass, dsm_prequalified: fail}

- id: steel-deck-3
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 2x12, gage: 16, web_flat: 51.1 mm, h: 131 mm, wc: 108 pcf, design_method: lrfd, bearing_end: 2 in, bearing_interior: 4 in, ln: 13.5 ft, n_spans: 3, cantilever_length: 41.42 in}
  values: {q_self: 40.47 psf, Vn_deck: 3899 plf, R_ofe_capacity: 1787.2 plf, R_ofi_capacity: 3155.9 plf, R_tfe_capacity: 2047.9 plf, R_tfi_capacity: 3981.3 plf, V_capacity: 3704.1 plf, M_pos_capacity: 21535 lbf*in/ft, M_neg_capacity: 21139 lbf*in/ft, span_pos_point: 14.172 ft, span_pos_uniform: 14.442 ft, span_shear: 65.588 ft, span_crippling_end: 48.814 ft, span_deflection: 13.027 ft, span_neg: 12.826 ft, span_crippling_interior: 31.345 ft, span_interaction: 12.704 ft, max_unshored_span: 12.704 ft, M_pos: 19864 lbf*in/ft, M_neg: 23421 lbf*in/ft, V: 762.4 plf, R_ofe: 494.26 plf, R_ofi: 1359.2 plf, R_tfe: 553.06 plf, delta_construction: 0.86491 in, delta_construction_limit: 0.75 in, q_ponding: 3.1292 psf, interaction: 1.1269, R_tfi: 1153.4 plf, cantilever_interaction: 0.63694, R_cantilever: 974.15 plf, R_cantilever_capacity: 2616.7 plf, delta_cantilever: 0.41838 in, M_cantilever: 13240 lbf*in/ft}
  verdicts: {min_construction_loads: pass, positive_flexure: pass, negative_flexure: fail, web_shear: pass, flexure_shear_interaction: fail, web_crippling_end: pass, web_crippling_interior: pass, construction_deflection: fail, unshored_span: fail, ponding: fail, cantilever_strength: pass, cantilever_web_crippling: pass, cantilever_deflection: pass}

- id: steel-deck-4
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 1.5x6, gage: 18, web_flat: 36.1 mm, h: 86 mm, wc: 135 pcf, bend_radius: 5.78 mm, design_method: lrfd, bearing_end: 3 in, bearing_interior: 6 in, ln: 6.37 ft, ln_second: 5.75 ft, cantilever_length: 2.32 in}
  values: {q_self: 30.177 psf, Vn_deck: 4187 plf, R_ofe_capacity: 2889.6 plf, R_ofi_capacity: 4627.1 plf, R_tfe_capacity: 3174.4 plf, R_tfi_capacity: 5861.3 plf, V_capacity: 3977.7 plf, M_pos_capacity: 10278 lbf*in/ft, M_neg_capacity: 10667 lbf*in/ft, M_pos: 5391 lbf*in/ft, M_neg: 4176.6 lbf*in/ft, V: 394.73 plf, R_ofe: 184.97 plf, R_ofi: 571.06 plf, R_tfe: 326.12 plf, delta_construction: 0.065284 in, delta_construction_limit: 0.42467 in, q_ponding: 0.91124 psf, interaction: 0.39848, R_tfi: 568.51 plf, cantilever_interaction: 0.0722, R_cantilever: 376.07 plf, R_cantilever_capacity: 4166.8 plf, delta_cantilever: 4.9695e-05 in, M_cantilever: 497.79 lbf*in/ft}
  verdicts: {min_construction_loads: pass, positive_flexure: pass, negative_flexure: pass, web_shear: pass, flexure_shear_interaction: pass, web_crippling_end: pass, web_crippling_interior: pass, construction_deflection: pass, unshored_span: not_applicable, ponding: pass, cantilever_strength: pass, cantilever_web_crippling: pass, cantilever_deflection: pass}

- id: steel-deck-5
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 1.5x6_inverted, gage: 20, fy_deck: 35 ksi, h: 108 mm, wc: 118 pcf, design_method: asd, q_ponding_allowance: 2.34 psf, bearing_end: 3 in, bearing_interior: 3 in, ln: 11.6 ft, n_spans: 1}
  values: {q_self: 38.268 psf, Vn_deck: 2804.4 plf, R_ofe_capacity: 1016.6 plf, R_ofi_capacity: 1384.3 plf, R_tfe_capacity: 999.36 plf, R_tfi_capacity: 1703.9 plf, V_capacity: 1752.7 plf, M_pos_capacity: 4703 lbf*in/ft, M_neg_capacity: 4397 lbf*in/ft, span_pos_point: 5.8379 ft, span_pos_uniform: 7.1924 ft, span_shear: 57.838 ft, span_crippling_end: 33.546 ft, span_deflection: 7.6835 ft, max_unshored_span: 5.8379 ft, M_pos: 13416 lbf*in/ft, M_neg: 0, V: 385.53 plf, R_ofe: 351.53 plf, R_ofi: 0, R_tfe: 385.53 plf, delta_construction: 2.6611 in, delta_construction_limit: 0.75 in, q_ponding: 14.986 psf}
  verdicts: {min_construction_loads: pass, positive_flexure: fail, negative_flexure: not_applicable, web_shear: pass, flexure_shear_interaction: not_applicable, web_crippling_end: pass, web_crippling_interior: not_applicable, construction_deflection: fail, unshored_span: fail, ponding: fail, cantilever_strength: not_applicable}

- id: steel-deck-6
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 1.5x6_inverted, gage: 18, web_flat: 36.1 mm, h: 86 mm, wc: 156 pcf, q_bare: 48 psf, q_ponding_allowance: 5.65 psf, bearing_end: 1.5 in, bearing_interior: 4 in, ln: 13.5 ft, n_spans: 3, cantilever_length: 23.3 in}
  values: {q_self: 39.336 psf, Vn_deck: 4187 plf, R_ofe_capacity: 1571.6 plf, R_ofi_capacity: 2991.5 plf, R_tfe_capacity: 1774.9 plf, R_tfi_capacity: 3817.7 plf, V_capacity: 2616.9 plf, M_pos_capacity: 7097 lbf*in/ft, M_neg_capacity: 6838.3 lbf*in/ft, span_pos_point: 8.7995 ft, span_pos_uniform: 9.8395 ft, span_shear: 65.264 ft, span_crippling_end: 60.46 ft, span_deflection: 10.007 ft, span_neg: 8.6573 ft, span_crippling_interior: 41.849 ft, span_interaction: 8.6193 ft, max_unshored_span: 8.6193 ft, M_pos: 14108 lbf*in/ft, M_neg: 16629 lbf*in/ft, V: 541.3 plf, R_ofe: 350.93 plf, R_ofi: 965.05 plf, R_tfe: 392.93 plf, delta_construction: 2.2098 in, delta_construction_limit: 0.75 in, q_ponding: 10.19 psf, interaction: 2.4405, R_tfi: 818.05 plf, cantilever_interaction: 0.6661, R_cantilever: 573.91 plf, R_cantilever_capacity: 2284.9 plf, delta_cantilever: 0.17975 in, M_cantilever: 4512.6 lbf*in/ft}
  verdicts: {min_construction_loads: fail, positive_flexure: fail, negative_flexure: fail, web_shear: pass, flexure_shear_interaction: fail, web_crippling_end: pass, web_crippling_interior: pass, construction_deflection: fail, unshored_span: fail, ponding: fail, cantilever_strength: pass, cantilever_web_crippling: pass, cantilever_deflection: pass}

- id: steel-deck-7
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 1.14 mm, hr: 99.9 mm, pitch: 366 mm, wr_bottom: 52 mm, wr_top: 245 mm, I_pos: 1.666 in^4/ft, I_neg: 1.55 in^4/ft, S_pos: 0.7626 in^3/ft, S_neg: 0.8049 in^3/ft, fy_deck: 50 ksi, web_flat: 125 mm, h: 165 mm, wc: 125 pcf, fastened: true, bend_radius: 11.97 mm, dsm_shape: trapezoid}
  values: {q_self: 45.578 psf, Vn_deck: 3134.1 plf}
  verdicts: {min_construction_loads: pass, min_yield_strength: pass, embossment_factor: not_applicable, embossment_geometry: not_applicable, profile_limits: fail, dsm_prequalified: fail}

- id: steel-deck-8
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 2x12, gage: 22, fy_deck: 33 ksi, web_flat: 51.1 mm, h: 111 mm, wc: 152 pcf, fastened: true, embossment_type: 3, embossment_height: 0.12 in, embossment_spacing: 2 in, embossment_length: 2.92 in, embossment_spacing_2: 3 in, embossment_length_2: 0.453 in, dsm_shape: hat}
  values: {q_self: 44.193 psf, Vn_deck: 1638.5 plf, ps: 19.332, ps_min: 10}
  verdicts: {min_construction_loads: pass, min_yield_strength: pass, embossment_factor: pass, embossment_geometry: pass, profile_limits: not_applicable, dsm_prequalified: pass}

- id: steel-deck-9
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 2x12, gage: 22, web_flat: 51.1 mm, h: 131 mm, wc: 152 pcf, fastened: false, bend_radius: 1.5 mm, q_construction: 21 psf, design_method: asd, q_ponding_allowance: 3.16 psf, bearing_end: 3 in, bearing_interior: 3 in, ln: 8.16 ft, n_spans: 2, cantilever_length: 31.42 in}
  values: {q_self: 54.167 psf, Vn_deck: 1986 plf, R_ofe_capacity: 217.03 plf, R_ofi_capacity: 641.44 plf, R_tfe_capacity: 258.41 plf, R_tfi_capacity: 686.01 plf, V_capacity: 1241.2 plf, M_pos_capacity: 5875.4 lbf*in/ft, M_neg_capacity: 5980.8 lbf*in/ft, span_pos_point: 7.0631 ft, span_pos_uniform: 8.0693 ft, span_shear: 25.355 ft, span_crippling_end: 5.043 ft, span_deflection: 10.238 ft, span_neg: 7.1348 ft, span_crippling_interior: 6.5514 ft, span_interaction: 6.9949 ft, max_unshored_span: 5.043 ft, M_pos: 7379 lbf*in/ft, M_neg: 7823.2 lbf*in/ft, V: 442.37 plf, R_ofe: 239.68 plf, R_ofi: 798.94 plf, R_tfe: 325.42 plf, delta_construction: 0.27542 in, delta_construction_limit: 0.544 in, q_ponding: 1.7804 psf, interaction: 1.3471, R_tfi: 734.74 plf, cantilever_interaction: 1.2068, R_cantilever: 606.21 plf, R_cantilever_capacity: 641.44 plf, delta_cantilever: 0.35339 in, M_cantilever: 7071.1 lbf*in/ft}
  verdicts: {min_construction_loads: pass, positive_flexure: fail, negative_flexure: fail, web_shear: pass, flexure_shear_interaction: fail, web_crippling_end: fail, web_crippling_interior: fail, construction_deflection: pass, unshored_span: fail, ponding: pass, cantilever_strength: fail, cantilever_web_crippling: pass, cantilever_deflection: fail}

- id: steel-deck-10
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 1.17 mm, hr: 88.2 mm, pitch: 354 mm, wr_bottom: 57 mm, wr_top: 158 mm, I_pos: 1.333 in^4/ft, I_neg: 1.24 in^4/ft, S_pos: 0.691 in^3/ft, S_neg: 0.7294 in^3/ft, fy_deck: 57 ksi, web_flat: 91.5 mm, h: 208 mm, wc: 125 pcf, bend_radius: 2.34 mm, q_construction: 21 psf, dsm_shape: trapezoid}
  values: {q_self: 62.539 psf, Vn_deck: 5339.4 plf}
  verdicts: {min_construction_loads: pass, min_yield_strength: pass, embossment_factor: not_applicable, embossment_geometry: not_applicable, profile_limits: pass, dsm_prequalified: fail}

- id: steel-deck-11
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 3x12, gage: 20, fy_deck: 35 ksi, web_flat: 74.3 mm, h: 128 mm, wc: 146 pcf, fastened: true, P_construction: 200 plf, design_method: asd, q_ponding_allowance: 5.17 psf, bearing_end: 3 in, bearing_interior: 4 in, ln: 12.1 ft, n_spans: 4}
  values: {q_self: 45.011 psf, Vn_deck: 3113.2 plf, R_ofe_capacity: 444.86 plf, R_ofi_capacity: 721 plf, R_tfe_capacity: 404.85 plf, R_tfi_capacity: 854.91 plf, V_capacity: 1945.8 plf, M_pos_capacity: 10995 lbf*in/ft, M_neg_capacity: 12017 lbf*in/ft, span_pos_point: 10.328 ft, span_pos_uniform: 11.785 ft, span_shear: 44.935 ft, span_crippling_end: 10.205 ft, span_deflection: 13.605 ft, span_neg: 11.044 ft, span_crippling_interior: 9.3394 ft, span_interaction: 10.878 ft, max_unshored_span: 9.3394 ft, M_pos: 14095 lbf*in/ft, M_neg: 14426 lbf*in/ft, V: 574.64 plf, R_ofe: 339.68 plf, R_ofi: 934.12 plf, R_tfe: 442.88 plf, delta_construction: 0.46921 in, delta_construction_limit: 0.75 in, q_ponding: 2.1299 psf, interaction: 1.2303, R_tfi: 867.92 plf}
  verdicts: {min_construction_loads: pass, positive_flexure: fail, negative_flexure: fail, web_shear: pass, flexure_shear_interaction: fail, web_crippling_end: fail, web_crippling_interior: fail, construction_deflection: pass, unshored_span: fail, ponding: pass, cantilever_strength: not_applicable}

- id: steel-deck-12
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 3x12, gage: 16, h: 211 mm, wc: 152 pcf, design_method: lrfd, q_ponding_allowance: 5.83 psf, bearing_end: 3 in, bearing_interior: 6 in, ln: 4.27 ft, n_spans: 2, cantilever_length: 75.53 in}
  values: {q_self: 89.479 psf, Vn_deck: 6576 plf, R_ofe_capacity: 2002 plf, R_ofi_capacity: 3659.6 plf, R_tfe_capacity: 2158.8 plf, R_tfi_capacity: 4541.8 plf, V_capacity: 6247.2 plf, M_pos_capacity: 34330 lbf*in/ft, M_neg_capacity: 35654 lbf*in/ft, span_pos_point: 12.647 ft, span_pos_uniform: 12.896 ft, span_shear: 55.781 ft, span_crippling_end: 29.793 ft, span_deflection: 14.06 ft, span_neg: 11.517 ft, span_crippling_interior: 16.338 ft, span_interaction: 11.395 ft, max_unshored_span: 11.395 ft, M_pos: 5360 lbf*in/ft, M_neg: 4900.8 lbf*in/ft, V: 613.49 plf, R_ofe: 286.93 plf, R_ofi: 956.44 plf, R_tfe: 452.1 plf, delta_construction: 0.0063793 in, delta_construction_limit: 0.28467 in, q_ponding: 0.040612 psf, interaction: 0.15733, R_tfi: 1017 plf, cantilever_interaction: 1.4647, R_cantilever: 2495.3 plf, R_cantilever_capacity: 2982.6 plf, delta_cantilever: 1.3041 in, M_cantilever: 51799 lbf*in/ft}
  verdicts: {min_construction_loads: pass, positive_flexure: pass, negative_flexure: pass, web_shear: pass, flexure_shear_interaction: pass, web_crippling_end: pass, web_crippling_interior: pass, construction_deflection: pass, unshored_span: pass, ponding: pass, cantilever_strength: fail, cantilever_web_crippling: pass, cantilever_deflection: fail}

- id: steel-deck-13
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 1.5x6, gage: 16, web_flat: 36.1 mm, h: 123 mm, wc: 135 pcf, fastened: false, bend_radius: 15.95 mm, q_construction: 19 psf, design_method: lrfd, bearing_end: 3 in, bearing_interior: 3 in, ln: 12.6 ft, cantilever_length: 2.32 in}
  values: {q_self: 47.253 psf, Vn_deck: 5125 plf, R_ofe_capacity: 2242.6 plf, R_ofi_capacity: 5391.9 plf, R_tfe_capacity: 2201.4 plf, R_tfi_capacity: 7439.2 plf, V_capacity: 4868.8 plf, M_pos_capacity: 13198 lbf*in/ft, M_neg_capacity: 13399 lbf*in/ft, span_pos_point: 8.4176 ft, span_pos_uniform: 9.3391 ft, span_shear: 96.529 ft, span_crippling_end: 44.463 ft, span_deflection: 8.6785 ft, max_unshored_span: 8.4176 ft, M_pos: 25626 lbf*in/ft, M_neg: 0, V: 677.94 plf, R_ofe: 635.52 plf, R_ofi: 0, R_tfe: 677.94 plf, delta_construction: 2.5707 in, delta_construction_limit: 0.75 in, q_ponding: 17.235 psf, cantilever_interaction: 0.059477, R_cantilever: 695.63 plf, R_cantilever_capacity: 5391.9 plf, delta_cantilever: 0.00012043 in, M_cantilever: 503.86 lbf*in/ft}
  verdicts: {min_construction_loads: fail, positive_flexure: fail, negative_flexure: not_applicable, web_shear: pass, flexure_shear_interaction: not_applicable, web_crippling_end: pass, web_crippling_interior: not_applicable, construction_deflection: fail, unshored_span: fail, ponding: fail, cantilever_strength: pass, cantilever_web_crippling: pass, cantilever_deflection: pass}

- id: steel-deck-14
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 1.5x6_inverted, gage: 22, fy_deck: 35 ksi, web_flat: 36.1 mm, h: 103 mm, wc: 108 pcf, fastened: true, q_construction: 21 psf, design_method: asd, q_ponding_allowance: 1.42 psf, bearing_end: 1.5 in, bearing_interior: 3 in, ln: 13.5 ft, n_spans: 2, cantilever_length: 2.17 in}
  values: {q_self: 33.072 psf, Vn_deck: 2337.1 plf, R_ofe_capacity: 568.29 plf, R_ofi_capacity: 952.87 plf, R_tfe_capacity: 546.59 plf, R_tfi_capacity: 1176.8 plf, V_capacity: 1460.7 plf, M_pos_capacity: 3674 lbf*in/ft, M_neg_capacity: 3548.2 lbf*in/ft, span_pos_point: 6.0605 ft, span_pos_uniform: 7.581 ft, span_shear: 42.116 ft, span_crippling_end: 27.309 ft, span_deflection: 9.8793 ft, span_neg: 6.5289 ft, span_crippling_interior: 13.737 ft, span_interaction: 6.4898 ft, max_unshored_span: 6.0605 ft, M_pos: 12175 lbf*in/ft, M_neg: 15170 lbf*in/ft, V: 468.22 plf, R_ofe: 280.93 plf, R_ofi: 936.43 plf, R_tfe: 324.62 plf, delta_construction: 2.2965 in, delta_construction_limit: 0.75 in, q_ponding: 10.464 psf, interaction: 4.2875, R_tfi: 732.06 plf}
  verdicts: {min_construction_loads: pass, positive_flexure: fail, negative_flexure: fail, web_shear: pass, flexure_shear_interaction: fail, web_crippling_end: pass, web_crippling_interior: pass, construction_deflection: fail, unshored_span: fail, ponding: fail, cantilever_strength: not_applicable, cantilever_web_crippling: not_applicable, cantilever_deflection: not_applicable}

- id: steel-deck-15
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 3x12, gage: 22, h: 156 mm, wc: 118 pcf, fastened: true, bend_radius: 7.27 mm, web_flat: 76 mm, P_construction: 145 plf, design_method: lrfd, bearing_end: 3 in, bearing_interior: 3 in, ln: 10.5 ft, n_spans: 3, cantilever_length: 16.56 in}
  values: {q_self: 47.25 psf, Vn_deck: 2416 plf, R_ofe_capacity: 533.57 plf, R_ofi_capacity: 783.79 plf, R_tfe_capacity: 443.39 plf, R_tfi_capacity: 894.03 plf, V_capacity: 2295.2 plf, M_pos_capacity: 14378 lbf*in/ft, M_neg_capacity: 15707 lbf*in/ft, span_pos_point: 10.474 ft, span_pos_uniform: 11.127 ft, span_shear: 36.131 ft, span_crippling_end: 8.0176 ft, span_deflection: 13.02 ft, span_neg: 10.424 ft, span_crippling_interior: 6.9207 ft, span_interaction: 10.209 ft, max_unshored_span: 6.9207 ft, M_pos: 14437 lbf*in/ft, M_neg: 15937 lbf*in/ft, V: 688.61 plf, R_ofe: 432.42 plf, R_ofi: 1189.2 plf, R_tfe: 517.82 plf, delta_construction: 0.31725 in, delta_construction_limit: 0.7 in, q_ponding: 1.3102 psf, interaction: 1.0554, R_tfi: 1068.8 plf, cantilever_interaction: 0.29991, R_cantilever: 733.44 plf, R_cantilever_capacity: 783.79 plf, delta_cantilever: 0.019023 in, M_cantilever: 4218.2 lbf*in/ft}
  verdicts: {min_construction_loads: fail, positive_flexure: fail, negative_flexure: fail, web_shear: pass, flexure_shear_interaction: fail, web_crippling_end: fail, web_crippling_interior: fail, construction_deflection: pass, unshored_span: fail, ponding: pass, cantilever_strength: pass, cantilever_web_crippling: pass, cantilever_deflection: pass}

- id: steel-deck-16
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.775 mm, hr: 83.8 mm, pitch: 298 mm, wr_bottom: 61 mm, wr_top: 114 mm, I_pos: 0.7971 in^4/ft, I_neg: 0.7413 in^4/ft, S_pos: 0.4349 in^3/ft, S_neg: 0.459 in^3/ft, fy_deck: 60 ksi, web_flat: 79.1 mm, h: 184 mm, wc: 152 pcf, bend_radius: 3.72 mm, q_bare: 52 psf, bearing_end: 2 in, bearing_interior: 6 in, ln: 10.4 ft, ln_second: 13.9 ft, ln_third: 8.74 ft}
  values: {q_self: 63.998 psf, Vn_deck: 2533.5 plf, R_ofe_capacity: 440.53 plf, R_ofi_capacity: 1052.4 plf, R_tfe_capacity: 425.39 plf, R_tfi_capacity: 1239.5 plf, V_capacity: 1583.5 plf, M_pos_capacity: 13021 lbf*in/ft, M_neg_capacity: 13743 lbf*in/ft, M_pos: 14172 lbf*in/ft, M_neg: 16973 lbf*in/ft, V: 627.85 plf, R_ofe: 310.12 plf, R_ofi: 1159.2 plf, R_tfe: 386.28 plf, delta_construction: 0.66527 in, delta_construction_limit: 0.75 in, q_ponding: 18.676 psf, interaction: 1.297, R_tfi: 1033.2 plf}
  verdicts: {min_construction_loads: pass, positive_flexure: fail, negative_flexure: fail, web_shear: pass, flexure_shear_interaction: fail, web_crippling_end: pass, web_crippling_interior: fail, construction_deflection: pass, unshored_span: not_applicable, ponding: pass, cantilever_strength: not_applicable}

- id: steel-deck-17
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 2x12, gage: 18, h: 136 mm, wc: 152 pcf, fastened: true, design_method: asd, q_ponding_allowance: 5.03 psf, bearing_end: 1.5 in, bearing_interior: 6 in, ln: 12.1 ft, ln_second: 7.86 ft}
  values: {q_self: 57.574 psf, Vn_deck: 3157 plf, R_ofe_capacity: 710.41 plf, R_ofi_capacity: 1581.7 plf, R_tfe_capacity: 780.92 plf, R_tfi_capacity: 1995.6 plf, V_capacity: 1973.1 plf, M_pos_capacity: 11344 lbf*in/ft, M_neg_capacity: 11171 lbf*in/ft, M_pos: 14104 lbf*in/ft, M_neg: 14012 lbf*in/ft, V: 601.89 plf, R_ofe: 403.26 plf, R_ofi: 1069.4 plf, R_tfe: 455.62 plf, delta_construction: 1.1482 in, delta_construction_limit: 0.75 in, q_ponding: 14.695 psf, interaction: 1.2902, R_tfi: 960.51 plf}
  verdicts: {min_construction_loads: pass, positive_flexure: fail, negative_flexure: fail, web_shear: pass, flexure_shear_interaction: fail, web_crippling_end: pass, web_crippling_interior: pass, construction_deflection: fail, unshored_span: not_applicable, ponding: fail, cantilever_strength: not_applicable}

- id: steel-deck-18
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 1.5x6_inverted, gage: 20, fy_deck: 35 ksi, h: 148 mm, wc: 156 pcf, design_method: lrfd, bearing_end: 3 in, bearing_interior: 4 in, ln: 12.7 ft, n_spans: 4, cantilever_length: 18.64 in}
  values: {q_self: 70.424 psf, Vn_deck: 2804.4 plf, R_ofe_capacity: 1555.4 plf, R_ofi_capacity: 2253.3 plf, R_tfe_capacity: 1529 plf, R_tfi_capacity: 2792.4 plf, V_capacity: 2664.2 plf, M_pos_capacity: 7068.6 lbf*in/ft, M_neg_capacity: 6608.7 lbf*in/ft, span_pos_point: 5.749 ft, span_pos_uniform: 6.6931 ft, span_shear: 30.868 ft, span_crippling_end: 27.798 ft, span_deflection: 7.7364 ft, span_neg: 5.8009 ft, span_crippling_interior: 14.644 ft, span_interaction: 5.7499 ft, max_unshored_span: 5.749 ft, M_pos: 26756 lbf*in/ft, M_neg: 31677 lbf*in/ft, V: 1096.1 plf, R_ofe: 710.61 plf, R_ofi: 1954.2 plf, R_tfe: 778.37 plf, delta_construction: 3.7454 in, delta_construction_limit: 0.75 in, q_ponding: 20.572 psf, interaction: 4.8108, R_tfi: 1773 plf, cantilever_interaction: 0.8497, R_cantilever: 1130.6 plf, R_cantilever_capacity: 2059.2 plf, delta_cantilever: 0.19312 in, M_cantilever: 5534.1 lbf*in/ft}
  verdicts: {min_construction_loads: pass, positive_flexure: fail, negative_flexure: fail, web_shear: pass, flexure_shear_interaction: fail, web_crippling_end: pass, web_crippling_interior: pass, construction_deflection: fail, unshored_span: fail, ponding: fail, cantilever_strength: pass, cantilever_web_crippling: pass, cantilever_deflection: pass}

- id: steel-deck-19
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 1.06 mm, hr: 57.7 mm, pitch: 206 mm, wr_bottom: 83 mm, wr_top: 151 mm, I_pos: 0.5169 in^4/ft, I_neg: 0.4807 in^4/ft, S_pos: 0.4095 in^3/ft, S_neg: 0.4323 in^3/ft, fy_deck: 32 ksi, web_flat: 60.3 mm, h: 148 mm, wc: 152 pcf, fastened: false, bend_radius: 11.13 mm, design_method: lrfd, q_ponding_allowance: 1.64 psf, bearing_end: 1.5 in, bearing_interior: 4 in, ln: 5.83 ft, ln_second: 6.69 ft, ln_third: 7.19 ft}
  values: {q_self: 63.624 psf, Vn_deck: 4849.7 plf, R_ofe_capacity: 480.89 plf, R_ofi_capacity: 1687.6 plf, R_tfe_capacity: 437.1 plf, R_tfi_capacity: 1899.2 plf, V_capacity: 4607.2 plf, M_pos_capacity: 11794 lbf*in/ft, M_neg_capacity: 12450 lbf*in/ft, M_pos: 9548.3 lbf*in/ft, M_neg: 8980 lbf*in/ft, V: 664.08 plf, R_ofe: 378.06 plf, R_ofi: 1038.9 plf, R_tfe: 507.58 plf, delta_construction: 0.14396 in, delta_construction_limit: 0.47933 in, q_ponding: 2.0332 psf, interaction: 0.73206, R_tfi: 1027.7 plf}
  verdicts: {min_construction_loads: pass, positive_flexure: pass, negative_flexure: pass, web_shear: pass, flexure_shear_interaction: pass, web_crippling_end: fail, web_crippling_interior: pass, construction_deflection: pass, unshored_span: not_applicable, ponding: pass, cantilever_strength: not_applicable}

- id: steel-deck-20
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.824 mm, hr: 79.8 mm, pitch: 232 mm, wr_bottom: 26 mm, wr_top: 64 mm, I_pos: 0.7685 in^4/ft, I_neg: 0.7147 in^4/ft, S_pos: 0.4403 in^3/ft, S_neg: 0.4648 in^3/ft, fy_deck: 40 ksi, web_flat: 73.8 mm, h: 160 mm, wc: 135 pcf, fastened: false, bend_radius: 4.37 mm, embossment_type: 1, embossment_height: 0.11 in, embossment_spacing: 2 in, embossment_length: 3.07 in}
  values: {q_self: 44.422 psf, Vn_deck: 4051.7 plf, ps: 18.42, ps_min: 18}
  verdicts: {min_construction_loads: pass, min_yield_strength: pass, embossment_factor: pass, embossment_geometry: fail, profile_limits: fail, dsm_prequalified: not_applicable}

- id: steel-deck-21
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 2x12, gage: 22, h: 151 mm, wc: 118 pcf, q_bare: 70 psf, bearing_end: 1.5 in, bearing_interior: 3 in, ln: 4.11 ft, n_spans: 1}
  values: {q_self: 50.13 psf, Vn_deck: 1986 plf, R_ofe_capacity: 290.29 plf, R_ofi_capacity: 505.72 plf, R_tfe_capacity: 269.47 plf, R_tfi_capacity: 606.61 plf, V_capacity: 1241.2 plf, M_pos_capacity: 5875.4 lbf*in/ft, M_neg_capacity: 5980.8 lbf*in/ft, span_pos_point: 6.3399 ft, span_pos_uniform: 7.4012 ft, span_shear: 34.717 ft, span_crippling_end: 4.7662 ft, span_deflection: 8.0256 ft, max_unshored_span: 4.7662 ft, M_pos: 3119.7 lbf*in/ft, M_neg: 0, V: 253.02 plf, R_ofe: 146.94 plf, R_ofi: 0, R_tfe: 253.02 plf, delta_construction: 0.036799 in, delta_construction_limit: 0.274 in, q_ponding: 0.225 psf}
  verdicts: {min_construction_loads: pass, positive_flexure: pass, negative_flexure: not_applicable, web_shear: pass, flexure_shear_interaction: not_applicable, web_crippling_end: pass, web_crippling_interior: not_applicable, construction_deflection: pass, unshored_span: pass, ponding: pass, cantilever_strength: not_applicable}

- id: steel-deck-22
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.94 mm, hr: 56.5 mm, pitch: 176 mm, wr_bottom: 69 mm, wr_top: 98 mm, I_pos: 0.4395 in^4/ft, I_neg: 0.4087 in^4/ft, S_pos: 0.3556 in^3/ft, S_neg: 0.3754 in^3/ft, fy_deck: 40 ksi, web_flat: 52.5 mm, h: 116 mm, wc: 125 pcf, fastened: true, bend_radius: 4.98 mm, q_bare: 70 psf, embossment_type: 1, embossment_height: 0.05 in, embossment_spacing: 2 in, embossment_length: 2.75 in, dsm_shape: trapezoid}
  values: {q_self: 37.658 psf, Vn_deck: 6159 plf, ps: 16.5, ps_min: 13.346}
  verdicts: {min_construction_loads: pass, min_yield_strength: pass, embossment_factor: pass, embossment_geometry: pass, profile_limits: pass, dsm_prequalified: pass}

- id: steel-deck-23
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 1.5x6_inverted, gage: 16, fy_deck: 60 ksi, web_flat: 36.1 mm, h: 86 mm, wc: 125 pcf, fastened: false, bend_radius: 8.05 mm, q_bare: 52 psf, design_method: asd, bearing_end: 1.5 in, bearing_interior: 6 in, ln: 7.36 ft, n_spans: 1}
  values: {q_self: 32.731 psf, Vn_deck: 5125 plf, R_ofe_capacity: 1597.4 plf, R_ofi_capacity: 5701.7 plf, R_tfe_capacity: 2064 plf, R_tfi_capacity: 7699.5 plf, V_capacity: 3203.1 plf, M_pos_capacity: 11144 lbf*in/ft, M_neg_capacity: 10976 lbf*in/ft, span_pos_point: 11.164 ft, span_pos_uniform: 11.588 ft, span_shear: 115.8 ft, span_crippling_end: 57.749 ft, span_deflection: 9.8085 ft, max_unshored_span: 9.8085 ft, M_pos: 5971.6 lbf*in/ft, M_neg: 0, V: 270.45 plf, R_ofe: 203.58 plf, R_ofi: 0, R_tfe: 270.45 plf, delta_construction: 0.20731 in, delta_construction_limit: 0.49067 in, q_ponding: 1.2438 psf}
  verdicts: {min_construction_loads: pass, positive_flexure: pass, negative_flexure: not_applicable, web_shear: pass, flexure_shear_interaction: not_applicable, web_crippling_end: pass, web_crippling_interior: not_applicable, construction_deflection: pass, unshored_span: pass, ponding: pass, cantilever_strength: not_applicable}

- id: steel-deck-24
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 1.38 mm, hr: 61.8 mm, pitch: 165 mm, wr_bottom: 36 mm, wr_top: 93 mm, I_pos: 0.7719 in^4/ft, I_neg: 0.7179 in^4/ft, S_pos: 0.5711 in^3/ft, S_neg: 0.6028 in^3/ft, fy_deck: 32 ksi, web_flat: 61.2 mm, h: 110 mm, wc: 112 pcf, bend_radius: 14.49 mm, q_bare: 52 psf, design_method: lrfd, q_ponding_allowance: 3.98 psf, bearing_end: 1.5 in, bearing_interior: 4 in, ln: 8.35 ft, n_spans: 2, cantilever_length: 41.58 in}
  values: {q_self: 29.87 psf, Vn_deck: 8432.4 plf, R_ofe_capacity: 1914.9 plf, R_ofi_capacity: 3486.1 plf, R_tfe_capacity: 1886.6 plf, R_tfi_capacity: 4210.3 plf, V_capacity: 8010.8 plf, M_pos_capacity: 16448 lbf*in/ft, M_neg_capacity: 17361 lbf*in/ft, span_pos_point: 12.764 ft, span_pos_uniform: 13.289 ft, span_shear: 158.54 ft, span_crippling_end: 63.16 ft, span_deflection: 15.114 ft, span_neg: 11.965 ft, span_crippling_interior: 34.495 ft, span_interaction: 11.948 ft, max_unshored_span: 11.948 ft, M_pos: 8516.3 lbf*in/ft, M_neg: 8455.4 lbf*in/ft, V: 485.8 plf, R_ofe: 253.16 plf, R_ofi: 843.85 plf, R_tfe: 375.48 plf, delta_construction: 0.069876 in, delta_construction_limit: 0.55667 in, q_ponding: 0.28459 psf, interaction: 0.48988, R_tfi: 761.6 plf, cantilever_interaction: 0.72392, R_cantilever: 738.9 plf, R_cantilever_capacity: 2684.4 plf, delta_cantilever: 0.20967 in, M_cantilever: 12539 lbf*in/ft}
  verdicts: {min_construction_loads: pass, positive_flexure: pass, negative_flexure: pass, web_shear: pass, flexure_shear_interaction: pass, web_crippling_end: pass, web_crippling_interior: pass, construction_deflection: pass, unshored_span: pass, ponding: pass, cantilever_strength: pass, cantilever_web_crippling: pass, cantilever_deflection: pass}

- id: steel-deck-25
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 1.17 mm, hr: 70.7 mm, pitch: 378 mm, wr_bottom: 79 mm, wr_top: 200 mm, I_pos: 0.8565 in^4/ft, I_neg: 0.7966 in^4/ft, S_pos: 0.5539 in^3/ft, S_neg: 0.5847 in^3/ft, fy_deck: 40 ksi, web_flat: 83.7 mm, h: 181 mm, wc: 152 pcf, fastened: false, bend_radius: 2.34 mm}
  values: {q_self: 70.222 psf, Vn_deck: 3915.7 plf}
  verdicts: {min_construction_loads: pass, min_yield_strength: pass, embossment_factor: not_applicable, embossment_geometry: not_applicable, profile_limits: pass, dsm_prequalified: not_applicable}

- id: steel-deck-26
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.54 mm, hr: 80 mm, pitch: 336 mm, wr_bottom: 44 mm, wr_top: 53 mm, I_pos: 0.5062 in^4/ft, I_neg: 0.4707 in^4/ft, S_pos: 0.2893 in^3/ft, S_neg: 0.3053 in^3/ft, fy_deck: 57 ksi, web_flat: 72.1 mm, h: 140 mm, wc: 146 pcf, bend_radius: 2.86 mm, embossment_type: 2, embossment_height: 0.11 in, embossment_spacing: 2 in, embossment_length: 1.02 in, dsm_shape: trapezoid}
  values: {q_self: 35.53 psf, Vn_deck: 873.23 plf, ps: 6.12, ps_min: 8.5}
  verdicts: {min_construction_loads: pass, min_yield_strength: pass, embossment_factor: fail, embossment_geometry: fail, profile_limits: fail, dsm_prequalified: fail}

- id: steel-deck-27
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 3x12, gage: 22, web_flat: 74.3 mm, h: 156 mm, wc: 135 pcf, P_construction: 200 plf, embossment_type: 1, embossment_height: 0.036 in, embossment_spacing: 2 in, embossment_length: 1.69 in, dsm_shape: hat}
  values: {q_self: 53.826 psf, Vn_deck: 2416 plf, ps: 10.14, ps_min: 18}
  verdicts: {min_construction_loads: pass, min_yield_strength: pass, embossment_factor: fail, embossment_geometry: pass, profile_limits: not_applicable, dsm_prequalified: fail}

- id: steel-deck-28
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.792 mm, hr: 55.4 mm, pitch: 265 mm, wr_bottom: 60 mm, wr_top: 62 mm, I_pos: 0.356 in^4/ft, I_neg: 0.3311 in^4/ft, S_pos: 0.2938 in^3/ft, S_neg: 0.3101 in^3/ft, fy_deck: 60 ksi, web_flat: 49.9 mm, h: 107 mm, wc: 108 pcf, fastened: false, bend_radius: 8.32 mm, P_construction: 145 plf, q_bare: 48 psf, design_method: asd, bearing_end: 2 in, bearing_interior: 3 in, ln: 4.61 ft, ln_second: 4.63 ft}
  values: {q_self: 24.598 psf, Vn_deck: 3765.6 plf, R_ofe_capacity: 307.92 plf, R_ofi_capacity: 892.27 plf, R_tfe_capacity: 259.87 plf, R_tfi_capacity: 979.18 plf, V_capacity: 2353.5 plf, M_pos_capacity: 8796.4 lbf*in/ft, M_neg_capacity: 9284.4 lbf*in/ft, M_pos: 2240.8 lbf*in/ft, M_neg: 1594.3 lbf*in/ft, V: 216.12 plf, R_ofe: 86.582 plf, R_ofi: 287.57 plf, R_tfe: 187.77 plf, delta_construction: 0.010507 in, delta_construction_limit: 0.30867 in, q_ponding: 0.134 psf, interaction: 0.18229, R_tfi: 287.05 plf}
  verdicts: {min_construction_loads: fail, positive_flexure: pass, negative_flexure: pass, web_shear: pass, flexure_shear_interaction: pass, web_crippling_end: pass, web_crippling_interior: pass, construction_deflection: pass, unshored_span: not_applicable, ponding: pass, cantilever_strength: not_applicable}

- id: steel-deck-29
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.689 mm, hr: 45.3 mm, pitch: 210 mm, wr_bottom: 54 mm, wr_top: 132 mm, I_pos: 0.2071 in^4/ft, I_neg: 0.1926 in^4/ft, S_pos: 0.209 in^3/ft, S_neg: 0.2206 in^3/ft, fy_deck: 34 ksi, web_flat: 53.8 mm, h: 110 mm, wc: 105 pcf, bend_radius: 7.23 mm, q_construction: 19 psf, design_method: asd, bearing_end: 1.5 in, bearing_interior: 8 in, ln: 13.8 ft, n_spans: 3, cantilever_length: 2.76 in}
  values: {q_self: 30.526 psf, Vn_deck: 2247.7 plf, R_ofe_capacity: 251.07 plf, R_ofi_capacity: 568.31 plf, R_tfe_capacity: 221.98 plf, R_tfi_capacity: 673.82 plf, V_capacity: 1404.8 plf, M_pos_capacity: 4255.1 lbf*in/ft, M_neg_capacity: 4491.3 lbf*in/ft, span_pos_point: 7.0567 ft, span_pos_uniform: 8.5729 ft, span_shear: 44.36 ft, span_crippling_end: 5.8949 ft, span_deflection: 10.259 ft, span_neg: 7.8946 ft, span_crippling_interior: 10.066 ft, span_interaction: 7.8323 ft, max_unshored_span: 5.8949 ft, M_pos: 11526 lbf*in/ft, M_neg: 13724 lbf*in/ft, V: 437.03 plf, R_ofe: 283.32 plf, R_ofi: 779.14 plf, R_tfe: 318.5 plf, delta_construction: 2.239 in, delta_construction_limit: 0.75 in, q_ponding: 8.1477 psf, interaction: 3.0714, R_tfi: 613.39 plf, cantilever_interaction: 0.14626, R_cantilever: 370.21 plf, R_cantilever_capacity: 371.51 plf, delta_cantilever: 0.00026305 in, M_cantilever: 423.69 lbf*in/ft}
  verdicts: {min_construction_loads: fail, positive_flexure: fail, negative_flexure: fail, web_shear: pass, flexure_shear_interaction: fail, web_crippling_end: fail, web_crippling_interior: fail, construction_deflection: fail, unshored_span: fail, ponding: fail, cantilever_strength: pass, cantilever_web_crippling: pass, cantilever_deflection: pass}

- id: steel-deck-30
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.841 mm, hr: 77.9 mm, pitch: 251 mm, wr_bottom: 112 mm, wr_top: 119 mm, I_pos: 0.7474 in^4/ft, I_neg: 0.6951 in^4/ft, S_pos: 0.4387 in^3/ft, S_neg: 0.4631 in^3/ft, fy_deck: 57 ksi, web_flat: 70.2 mm, h: 130 mm, wc: 125 pcf, fastened: false, bend_radius: 1.68 mm, P_construction: 200 plf, dsm_shape: trapezoid}
  values: {q_self: 38.222 psf, Vn_deck: 4478.9 plf}
  verdicts: {min_construction_loads: pass, min_yield_strength: pass, embossment_factor: not_applicable, embossment_geometry: not_applicable, profile_limits: pass, dsm_prequalified: fail}

- id: steel-deck-31
  origin: computed
  codes: [sdi-c-2011, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.608 mm, hr: 84.8 mm, pitch: 309 mm, wr_bottom: 124 mm, wr_top: 232 mm, I_pos: 0.6403 in^4/ft, I_neg: 0.5955 in^4/ft, S_pos: 0.3452 in^3/ft, S_neg: 0.3644 in^3/ft, fy_deck: 40 ksi, web_flat: 90.5 mm, h: 150 mm, wc: 108 pcf, fastened: false, bend_radius: 3.22 mm, q_construction: 19 psf, design_method: lrfd, q_ponding_allowance: 5.74 psf, bearing_end: 1.5 in, bearing_interior: 4 in, ln: 4.96 ft, cantilever_length: 5.17 in}
  values: {q_self: 41.683 psf, Vn_deck: 912.21 plf, R_ofe_capacity: 135.25 plf, R_ofi_capacity: 607.28 plf, R_tfe_capacity: 111 plf, R_tfi_capacity: 451.93 plf, V_capacity: 866.6 plf, M_pos_capacity: 12427 lbf*in/ft, M_neg_capacity: 13118 lbf*in/ft, span_pos_point: 8.0621 ft, span_pos_uniform: 9.0138 ft, span_shear: 16.998 ft, span_crippling_end: -2.6272 ft, span_deflection: 10.573 ft, max_unshored_span: 0, M_pos: 5906.1 lbf*in/ft, M_neg: 0, V: 396.91 plf, R_ofe: 252.88 plf, R_ofi: 0, R_tfe: 396.91 plf, delta_construction: 0.034135 in, delta_construction_limit: 0.33067 in, q_ponding: 0.16781 psf, cantilever_interaction: 0.29366, R_cantilever: 449.03 plf, R_cantilever_capacity: 445.5 plf, delta_cantilever: 0.00032847 in, M_cantilever: 1169.6 lbf*in/ft}
  verdicts: {min_construction_loads: fail, positive_flexure: pass, negative_flexure: not_applicable, web_shear: pass, flexure_shear_interaction: not_applicable, web_crippling_end: fail, web_crippling_interior: not_applicable, construction_deflection: pass, unshored_span: fail, ponding: pass, cantilever_strength: pass, cantilever_web_crippling: fail, cantilever_deflection: pass}

- id: steel-deck-32
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.981 mm, hr: 44.5 mm, pitch: 202 mm, wr_bottom: 36 mm, wr_top: 89 mm, I_pos: 0.2845 in^4/ft, I_neg: 0.2646 in^4/ft, S_pos: 0.2923 in^3/ft, S_neg: 0.3086 in^3/ft, fy_deck: 34 ksi, web_flat: 46.6 mm, h: 130 mm, wc: 146 pcf, fastened: true, bend_radius: 10.3 mm, q_construction: 19 psf, q_bare: 70 psf, embossment_type: 2, embossment_height: 0.05 in, embossment_spacing: 2 in, embossment_length: 0.851 in, dsm_shape: trapezoid}
  values: {q_self: 49.522 psf, Vn_deck: 3748 plf, ps: 5.106, ps_min: 7.0118}
  verdicts: {min_construction_loads: fail, min_yield_strength: pass, embossment_factor: fail, embossment_geometry: pass, profile_limits: fail, dsm_prequalified: pass}

- id: steel-deck-33
  origin: computed
  codes: [sdi-c-2011, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.689 mm, hr: 28.9 mm, pitch: 376 mm, wr_bottom: 146 mm, wr_top: 171 mm, I_pos: 0.08428 in^4/ft, I_neg: 0.07838 in^4/ft, S_pos: 0.1333 in^3/ft, S_neg: 0.1407 in^3/ft, fy_deck: 57 ksi, web_flat: 28.3 mm, h: 77 mm, wc: 152 pcf, fastened: false, bend_radius: 1.38 mm, embossment_type: 3, embossment_height: 0.12 in, embossment_spacing: 2 in, embossment_length: 3.18 in, embossment_spacing_2: 3 in, embossment_length_2: 0.39 in, dsm_shape: hat}
  values: {q_self: 31.282 psf, Vn_deck: 1349.2 plf, ps: 20.64, ps_min: 5.5}
  verdicts: {min_construction_loads: pass, min_yield_strength: pass, embossment_factor: pass, embossment_geometry: pass, profile_limits: pass, dsm_prequalified: pass}

- id: steel-deck-34
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.899 mm, hr: 87.9 mm, pitch: 287 mm, wr_bottom: 54 mm, wr_top: 190 mm, I_pos: 1.017 in^4/ft, I_neg: 0.9461 in^4/ft, S_pos: 0.5291 in^3/ft, S_neg: 0.5585 in^3/ft, fy_deck: 34 ksi, web_flat: 100 mm, h: 136 mm, wc: 118 pcf, fastened: true, bend_radius: 4.76 mm, q_construction: 30 psf, P_construction: 155 plf, embossment_type: 1, embossment_height: 0.05 in, embossment_spacing: 2 in, embossment_length: 0.647 in, dsm_shape: trapezoid}
  values: {q_self: 34.967 psf, Vn_deck: 2694.4 plf, ps: 3.882, ps_min: 18}
  verdicts: {min_construction_loads: pass, min_yield_strength: pass, embossment_factor: fail, embossment_geometry: fail, profile_limits: pass, dsm_prequalified: pass}

- id: steel-deck-35
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.991 mm, hr: 97.2 mm, pitch: 285 mm, wr_bottom: 48 mm, wr_top: 188 mm, I_pos: 1.371 in^4/ft, I_neg: 1.275 in^4/ft, S_pos: 0.645 in^3/ft, S_neg: 0.6808 in^3/ft, fy_deck: 90 ksi, web_flat: 107.8 mm, h: 182 mm, wc: 125 pcf, bend_radius: 4.76 mm, P_construction: 145 plf, dsm_shape: trapezoid}
  values: {q_self: 53.431 psf, Vn_deck: 3458.9 plf}
  verdicts: {min_construction_loads: fail, min_yield_strength: pass, embossment_factor: not_applicable, embossment_geometry: not_applicable, profile_limits: pass, dsm_prequalified: pass}

- id: steel-deck-36
  origin: computed
  codes: [sdi-c-2011, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.457 mm, hr: 32.1 mm, pitch: 282 mm, wr_bottom: 127 mm, wr_top: 164 mm, I_pos: 0.06897 in^4/ft, I_neg: 0.06414 in^4/ft, S_pos: 0.09823 in^3/ft, S_neg: 0.1037 in^3/ft, fy_deck: 32 ksi, web_flat: 33.3 mm, h: 117 mm, wc: 146 pcf, bend_radius: 4.8 mm, embossment_type: 1, embossment_height: 0.036 in, embossment_spacing: 2 in, embossment_length: 1.96 in, dsm_shape: hat}
  values: {q_self: 49.432 psf, Vn_deck: 816.76 plf, ps: 11.76, ps_min: 5.5}
  verdicts: {min_construction_loads: pass, min_yield_strength: fail, embossment_factor: pass, embossment_geometry: pass, profile_limits: fail, dsm_prequalified: pass}

- id: steel-deck-37
  origin: computed
  codes: [sdi-c-2011, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.789 mm, hr: 55.6 mm, pitch: 155 mm, wr_bottom: 15 mm, wr_top: 70 mm, I_pos: 0.3572 in^4/ft, I_neg: 0.3322 in^4/ft, S_pos: 0.2937 in^3/ft, S_neg: 0.3101 in^3/ft, fy_deck: 50 ksi, web_flat: 55.8 mm, h: 121 mm, wc: 125 pcf, fastened: false, bend_radius: 3.79 mm, q_construction: 19 psf, dsm_shape: hat}
  values: {q_self: 34.907 psf, Vn_deck: 5727.9 plf}
  verdicts: {min_construction_loads: fail, min_yield_strength: pass, embossment_factor: not_applicable, embossment_geometry: not_applicable, profile_limits: pass, dsm_prequalified: fail}

- id: steel-deck-38
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 1.5x6, gage: 16, web_flat: 36.1 mm, h: 98 mm, wc: 105 pcf, P_construction: 145 plf, design_method: lrfd, bearing_end: 2 in, bearing_interior: 6 in, ln: 6.33 ft, ln_second: 4.09 ft}
  values: {q_self: 28.879 psf, Vn_deck: 5125 plf, R_ofe_capacity: 3939.3 plf, R_ofi_capacity: 6907.2 plf, R_tfe_capacity: 4619.4 plf, R_tfi_capacity: 8899.8 plf, V_capacity: 4868.8 plf, M_pos_capacity: 13198 lbf*in/ft, M_neg_capacity: 13399 lbf*in/ft, M_pos: 4917 lbf*in/ft, M_neg: 3430.1 lbf*in/ft, V: 372.43 plf, R_ofe: 189.01 plf, R_ofi: 500.51 plf, R_tfe: 317.65 plf, delta_construction: 0.055999 in, delta_construction_limit: 0.422 in, q_ponding: 0.49675 psf, interaction: 0.26234, R_tfi: 506.59 plf}
  verdicts: {min_construction_loads: fail, positive_flexure: pass, negative_flexure: pass, web_shear: pass, flexure_shear_interaction: pass, web_crippling_end: pass, web_crippling_interior: pass, construction_deflection: pass, unshored_span: not_applicable, ponding: pass, cantilever_strength: not_applicable}

- id: steel-deck-39
  origin: computed
  codes: [sdi-c-2011, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.414 mm, hr: 92.4 mm, pitch: 286 mm, wr_bottom: 92 mm, wr_top: 158 mm, I_pos: 0.5177 in^4/ft, I_neg: 0.4814 in^4/ft, S_pos: 0.2561 in^3/ft, S_neg: 0.2704 in^3/ft, fy_deck: 40 ksi, web_flat: 88.3 mm, h: 212 mm, wc: 112 pcf, bend_radius: 2.19 mm, q_bare: 52 psf, dsm_shape: trapezoid}
  values: {q_self: 59.756 psf, Vn_deck: 356.05 plf}
  verdicts: {min_construction_loads: pass, min_yield_strength: pass, embossment_factor: not_applicable, embossment_geometry: not_applicable, profile_limits: fail, dsm_prequalified: fail}

- id: steel-deck-40
  origin: computed
  codes: [sdi-c-2011, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 0.524 mm, hr: 39.7 mm, pitch: 376 mm, wr_bottom: 96 mm, wr_top: 115 mm, I_pos: 0.121 in^4/ft, I_neg: 0.1125 in^4/ft, S_pos: 0.1393 in^3/ft, S_neg: 0.147 in^3/ft, fy_deck: 32 ksi, web_flat: 36.7 mm, h: 105 mm, wc: 105 pcf, bend_radius: 2.52 mm, embossment_type: 3, embossment_height: 0.033 in, embossment_spacing: 2 in, embossment_length: 0.597 in, embossment_spacing_2: 3 in, embossment_length_2: 0.275 in, dsm_shape: hat}
  values: {q_self: 27.315 psf, Vn_deck: 902.4 plf, ps: 4.682, ps_min: 6.0669}
  verdicts: {min_construction_loads: pass, min_yield_strength: fail, embossment_factor: fail, embossment_geometry: fail, profile_limits: pass, dsm_prequalified: fail}

- id: steel-deck-41
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, profile: 3x12, gage: 18, h: 176 mm, wc: 115 pcf, design_method: asd, bearing_end: 3 in, bearing_interior: 3 in, ln: 4.06 ft, n_spans: 4, cantilever_length: 71.97 in}
  values: {q_self: 54.61 psf, Vn_deck: 5299 plf, R_ofe_capacity: 867.87 plf, R_ofi_capacity: 1308.5 plf, R_tfe_capacity: 875.03 plf, R_tfi_capacity: 1576.4 plf, V_capacity: 3311.9 plf, M_pos_capacity: 18046 lbf*in/ft, M_neg_capacity: 18790 lbf*in/ft, span_pos_point: 14.441 ft, span_pos_uniform: 14.643 ft, span_shear: 71.944 ft, span_crippling_end: 29.08 ft, span_deflection: 14.34 ft, span_neg: 13.393 ft, span_crippling_interior: 15.944 ft, span_interaction: 13.278 ft, max_unshored_span: 13.278 ft, M_pos: 2477 lbf*in/ft, M_neg: 1726.7 lbf*in/ft, V: 286.8 plf, R_ofe: 121.17 plf, R_ofi: 333.21 plf, R_tfe: 238.69 plf, delta_construction: 0.0048197 in, delta_construction_limit: 0.27067 in, q_ponding: 0.019133 psf, interaction: 0.10784, R_tfi: 393.89 plf, cantilever_interaction: 1.2104, R_cantilever: 1051.9 plf, R_cantilever_capacity: 1308.5 plf, delta_cantilever: 0.7767 in, M_cantilever: 22581 lbf*in/ft}
  verdicts: {min_construction_loads: pass, positive_flexure: pass, negative_flexure: pass, web_shear: pass, flexure_shear_interaction: pass, web_crippling_end: pass, web_crippling_interior: pass, construction_deflection: pass, unshored_span: pass, ponding: pass, cantilever_strength: fail, cantilever_web_crippling: pass, cantilever_deflection: fail}

- id: steel-deck-42
  origin: computed
  codes: [sdi-c-2017, aisi-s100-07, practice]
  element: {kind: steel_deck, t: 1.21 mm, hr: 95.7 mm, pitch: 266 mm, wr_bottom: 93 mm, wr_top: 158 mm, I_pos: 1.623 in^4/ft, I_neg: 1.509 in^4/ft, S_pos: 0.7754 in^3/ft, S_neg: 0.8185 in^3/ft, fy_deck: 34 ksi, web_flat: 91 mm, h: 181 mm, wc: 125 pcf, fastened: false, bend_radius: 6.41 mm, dsm_shape: hat}
  values: {q_self: 56.447 psf, Vn_deck: 6838.1 plf}
  verdicts: {min_construction_loads: pass, min_yield_strength: pass, embossment_factor: not_applicable, embossment_geometry: not_applicable, profile_limits: fail, dsm_prequalified: fail}
