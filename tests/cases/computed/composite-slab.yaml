# Composite slabs. The expected values were computed from the formulas by a separate script.

- id: composite-slab-1
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 2x12, gage: 22, web_flat: 51.1 mm, h: 103 mm, wc: 105 pcf, fc: 5000 psi, design_method: asd, span: 13.7 ft, q_superimposed: 18.8 psf, q_live: 5 psf, continuous: true, shored: false, nonstructural: robust, fy: 60 ksi, As_neg_per_width: 0.328 in^2/ft, d_neg: 78 mm, Mu_neg: 44800 lbf*in/ft}
  values: {q_self: 28.238 psf, Vn_deck: 1986 plf, Icr: 2.3743 in^4/ft, Iu: 4.7535 in^4/ft, c_over_d: 0.142, c_over_d_balanced: 0.46329, M_capacity: 28989 lbf*in/ft, V_capacity: 3955.1 plf, q_live_max: 29.077 psf, phi_Mn_neg: 46189 lbf*in/ft, M: 18540 lbf*in/ft, V: 451.09 plf, delta_live: 0.037695 in, delta_long_term: 0.32116 in, delta_live_limit: 0.45667 in, delta_long_term_limit: 0.685 in}
  verdicts: {punching_shear: not_applicable, weak_axis_flexure: not_applicable, negative_flexure: fail, positive_flexure: pass, one_way_shear: pass, live_load_deflection: pass, long_term_deflection: pass}

- id: composite-slab-2
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 2x12, gage: 20, h: 103 mm, wc: 146 pcf, fc: 3200 psi, design_method: lrfd, span: 15.3 ft, q_superimposed: 36.1 psf, q_live: 40 psf, continuous: false, shored: true, nonstructural: none, t_finish: 1.5 in, w_parallel: 335 plf, b_parallel: 7.31 in, P_live: 3620 lbf, b2: 4.5 in, b3: 12 in, fy: 60 ksi, As_topping: 0.109 in^2/ft}
  values: {q_self: 38.998 psf, Vn_deck: 2394 plf, Icr: 2.9615 in^4/ft, Iu: 6.1615 in^4/ft, c_over_d: 0.25342, c_over_d_balanced: 0.46329, M_capacity: 35695 lbf*in/ft, V_capacity: 4453 plf, q_live_max: 7.2121 psf, phi_Vc_punching: 12579 lbf, Vu_punching: 5792 lbf, Mu_weak: 3866.7 lbf*in/ft, phi_Mn_weak: 5458.5 lbf*in/ft, M: 121880 lbf*in/ft, V: 5907.2 plf, delta_live: 0.76901 in, delta_long_term: 3.5062 in, delta_live_limit: 0.51 in}
  verdicts: {punching_shear: pass, weak_axis_flexure: pass, negative_flexure: not_applicable, positive_flexure: fail, one_way_shear: fail, live_load_deflection: fail, long_term_deflection: not_applicable}

- id: composite-slab-3
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 3x12, gage: 16, web_flat: 74.3 mm, h: 161 mm, wc: 125 pcf, fc: 3000 psi, fire_rating_hours: 2, aggregate: siliceous, composite_beams: true, As_topping: 0.018 in^2/ft, fiber: steel, fiber_dosage: 14.4 kg/m^3}
  values: {q_self: 53.658 psf, Vn_deck: 6576 plf, h_fire: 3.5079 in, h_fire_min: 5 in, As_topping_min: 0.030047 in^2/ft}
  verdicts: {fire_thickness: fail, fire_topping: fail, rib_geometry: fail, min_topping_thickness: pass, concrete_strength: pass, temperature_reinforcement: fail}

- id: composite-slab-4
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, t: 1.08 mm, hr: 59.1 mm, pitch: 212 mm, wr_bottom: 89 mm, wr_top: 146 mm, I_pos: 0.5525 in^4/ft, I_neg: 0.5138 in^4/ft, S_pos: 0.4274 in^3/ft, S_neg: 0.4511 in^3/ft, fy_deck: 34 ksi, web_flat: 59.1 mm, h: 139 mm, wc: 118 pcf, fc: 6500 psi, fire_rating_hours: 1.5, composite_beams: true, As_topping: 0.0275 in^2/ft, fiber: macrosynthetic, fiber_dosage: 2.44 kg/m^3}
  values: {q_self: 45.958 psf, Vn_deck: 5227.3 plf, h_fire: 3.8002 in, h_fire_min: 4.3 in, tc_fire_min: 3.5 in, As_topping_min: 0.028311 in^2/ft}
  verdicts: {fire_thickness: fail, fire_topping: fail, rib_geometry: pass, min_topping_thickness: pass, concrete_strength: pass, temperature_reinforcement: pass}

- id: composite-slab-5
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 1.5x6, gage: 16, web_flat: 36.1 mm, h: 118 mm, wc: 150 pcf, fc: 6500 psi, span: 9.85 ft, q_live: 5 psf, continuous: true, shored: false, nonstructural: none, w_parallel: 623 plf, b_parallel: 4.43 in, P_live: 2610 lbf, b2: 12 in, b3: 3 in, fy: 60 ksi, As_topping: 0.0644 in^2/ft, As_neg_per_width: 0.0828 in^2/ft, d_neg: 93 mm, Mu_neg: 15300 lbf*in/ft}
  values: {q_self: 49.674 psf, Vn_deck: 5125 plf, Icr: 7.3831 in^4/ft, Iu: 12.873 in^4/ft, c_over_d: 0.22639, c_over_d_balanced: 0.57652, M_capacity: 80790 lbf*in/ft, V_capacity: 7122 plf, q_live_max: 309.7 psf, phi_Vc_punching: 23346 lbf, Vu_punching: 4176 lbf, Mu_weak: 5110.8 lbf*in/ft, phi_Mn_weak: 5359.9 lbf*in/ft, phi_Mn_neg: 15749 lbf*in/ft, M: 66763 lbf*in/ft, V: 3839.5 plf, delta_live: 0.062512 in, delta_long_term: 0.32571 in, delta_live_limit: 0.32833 in}
  verdicts: {punching_shear: pass, weak_axis_flexure: pass, negative_flexure: pass, positive_flexure: pass, one_way_shear: pass, live_load_deflection: pass, long_term_deflection: not_applicable}

- id: composite-slab-6
  origin: computed
  codes: [sdi-c-2017, practice]
  element: {kind: composite_slab, profile: 2x12, gage: 16, web_flat: 51.1 mm, h: 121 mm, wc: 150 pcf, fc: 3200 psi, design_method: asd, span: 11.5 ft, q_superimposed: 80 psf, q_live: 40 psf, w_parallel: 833 plf, b_parallel: 5.02 in, P_live: 4950 lbf, b2: 4.5 in, b3: 4.5 in, fy: 60 ksi, As_topping: 0.0523 in^2/ft}
  values: {q_self: 50.1 psf, Vn_deck: 3899 plf, Icr: 6.6392 in^4/ft, Iu: 11.327 in^4/ft, c_over_d: 0.3436, c_over_d_balanced: 0.50573, M_capacity: 49122 lbf*in/ft, V_capacity: 3978.5 plf, q_live_max: 117.52 psf, phi_Vc_punching: 13628 lbf, Vu_punching: 7920 lbf, Mu_weak: 9470.5 lbf*in/ft, phi_Mn_weak: 3767 lbf*in/ft, M: 90885 lbf*in/ft, V: 6387.1 plf, delta_live: 0.19807 in, delta_long_term: 0.9148 in, delta_live_limit: 0.38333 in, delta_long_term_limit: 0.2875 in}
  verdicts: {punching_shear: pass, weak_axis_flexure: fail, negative_flexure: not_applicable, positive_flexure: fail, one_way_shear: fail, live_load_deflection: pass, long_term_deflection: fail}

- id: composite-slab-7
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, t: 0.907 mm, hr: 54.2 mm, pitch: 251 mm, wr_bottom: 54 mm, wr_top: 123 mm, I_pos: 0.3902 in^4/ft, I_neg: 0.3629 in^4/ft, S_pos: 0.3292 in^3/ft, S_neg: 0.3475 in^3/ft, fy_deck: 50 ksi, web_flat: 57.8 mm, h: 134 mm, wc: 112 pcf, fc: 3000 psi, design_method: lrfd, embossment_type: 1, embossment_height: 0.11 in, embossment_spacing: 2 in, embossment_length: 3.13 in, span: 13.4 ft, q_superimposed: 54.7 psf, q_live: 40 psf, shored: true, t_finish: 1.5 in, w_parallel: 669 plf, b_parallel: 6.42 in, w_across_dead: 307 plf, w_across_live: 873 plf, x_across: 4.56 ft, fy: 60 ksi, As_topping: 0.0502 in^2/ft}
  values: {q_self: 38.149 psf, Vn_deck: 4399.2 plf, K1: 1.0057, Icr: 4.4518 in^4/ft, Iu: 7.9143 in^4/ft, c_over_d: 0.25769, c_over_d_balanced: 0.50767, M_capacity: 52825 lbf*in/ft, V_capacity: 4329.7 plf, q_live_max: 52.943 psf, Mu_weak: 3971.3 lbf*in/ft, phi_Mn_weak: 4124.9 lbf*in/ft, M: 142960 lbf*in/ft, V: 3747.4 plf, delta_live: 0.51698 in, delta_long_term: 2.5113 in, delta_live_limit: 0.44667 in, delta_long_term_limit: 0.335 in}
  verdicts: {punching_shear: not_applicable, weak_axis_flexure: pass, negative_flexure: not_applicable, positive_flexure: fail, one_way_shear: pass, live_load_deflection: fail, long_term_deflection: fail}

- id: composite-slab-8
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 2x12, gage: 18, h: 161 mm, wc: 135 pcf, fc: 5000 psi, design_method: lrfd, span: 5.09 ft, q_superimposed: 41.9 psf, q_live: 400 psf, shored: false, nonstructural: sensitive, w_parallel: 813 plf, b_parallel: 6.69 in, P_live: 8490 lbf, b2: 12 in, b3: 4.5 in, fy: 60 ksi, As_topping: 0.125 in^2/ft}
  values: {q_self: 62.478 psf, Vn_deck: 3157 plf, Icr: 12.164 in^4/ft, Iu: 26.646 in^4/ft, c_over_d: 0.13057, c_over_d_balanced: 0.55971, M_capacity: 92376 lbf*in/ft, V_capacity: 8175.7 plf, q_live_max: 1407.4 psf, phi_Vc_punching: 40551 lbf, Vu_punching: 13584 lbf, Mu_weak: 18374 lbf*in/ft, phi_Mn_weak: 14146 lbf*in/ft, M: 65355 lbf*in/ft, V: 7614.1 plf, delta_live: 0.016497 in, delta_long_term: 0.032158 in, delta_live_limit: 0.16967 in, delta_long_term_limit: 0.12725 in}
  verdicts: {punching_shear: pass, weak_axis_flexure: fail, negative_flexure: not_applicable, positive_flexure: pass, one_way_shear: pass, live_load_deflection: pass, long_term_deflection: pass}

- id: composite-slab-9
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 3x12, gage: 22, web_flat: 74.3 mm, h: 161 mm, wc: 115 pcf, fc: 2900 psi, design_method: lrfd, span: 12.1 ft, q_superimposed: 25.5 psf, q_live: 200 psf, continuous: false, nonstructural: sensitive, w_parallel: 143 plf, b_parallel: 9.74 in, P_live: 4700 lbf, b2: 2 in, b3: 40 in, fy: 60 ksi, As_topping: 0.0933 in^2/ft}
  values: {q_self: 47.976 psf, Vn_deck: 2416 plf, Icr: 6.7458 in^4/ft, Iu: 15.245 in^4/ft, c_over_d: 0.15519, c_over_d_balanced: 0.47521, M_capacity: 50813 lbf*in/ft, V_capacity: 4891.9 plf, q_live_max: 89.502 psf, phi_Vc_punching: 21660 lbf, Vu_punching: 7520 lbf, Mu_weak: 3649 lbf*in/ft, phi_Mn_weak: 7933.5 lbf*in/ft, M: 97680 lbf*in/ft, V: 6941.4 plf, delta_live: 0.29738 in, delta_long_term: 0.46393 in, delta_live_limit: 0.40333 in, delta_long_term_limit: 0.3025 in}
  verdicts: {punching_shear: pass, weak_axis_flexure: pass, negative_flexure: not_applicable, positive_flexure: fail, one_way_shear: fail, live_load_deflection: pass, long_term_deflection: fail}

- id: composite-slab-10
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 1.5x6_inverted, gage: 16, h: 118 mm, wc: 125 pcf, fc: 3000 psi, design_method: asd, span: 6.99 ft, q_superimposed: 50.6 psf, q_live: 100 psf, shored: false, nonstructural: none, t_finish: 1.5 in, P_live: 8810 lbf, b2: 2 in, b3: 4.5 in, fy: 60 ksi, As_topping: 0.179 in^2/ft, As_neg_per_width: 0.421 in^2/ft, d_neg: 93 mm, Mu_neg: 39500 lbf*in/ft}
  values: {q_self: 45.855 psf, Vn_deck: 5125 plf, Icr: 7.0152 in^4/ft, Iu: 9.835 in^4/ft, c_over_d: 0.3722, c_over_d_balanced: 0.53712, M_capacity: 90337 lbf*in/ft, V_capacity: 5360 plf, q_live_max: 698.03 psf, phi_Vc_punching: 9366.5 lbf, Vu_punching: 14096 lbf, Mu_weak: 12926 lbf*in/ft, phi_Mn_weak: 13507 lbf*in/ft, phi_Mn_neg: 65916 lbf*in/ft, M: 75119 lbf*in/ft, V: 11192 plf, delta_live: 0.098249 in, delta_long_term: 0.12012 in, delta_live_limit: 0.233 in}
  verdicts: {punching_shear: fail, weak_axis_flexure: pass, negative_flexure: fail, positive_flexure: pass, one_way_shear: fail, live_load_deflection: pass, long_term_deflection: not_applicable}

- id: composite-slab-11
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, t: 0.997 mm, hr: 60.2 mm, pitch: 278 mm, wr_bottom: 111 mm, wr_top: 132 mm, I_pos: 0.5292 in^4/ft, I_neg: 0.4921 in^4/ft, S_pos: 0.4019 in^3/ft, S_neg: 0.4242 in^3/ft, fy_deck: 32 ksi, web_flat: 55 mm, h: 108 mm, wc: 115 pcf, fc: 5000 psi, fire_rating_hours: 1, aggregate: all_lightweight, As_topping: 0.0272 in^2/ft, fiber: macrosynthetic, fiber_dosage: 3.56 kg/m^3}
  values: {q_self: 30.148 psf, Vn_deck: 3525.2 plf, h_fire: 1.8819 in, h_fire_min: 2.5 in, tc_fire_min: 2.625 in, As_topping_min: 0.028 in^2/ft}
  verdicts: {fire_thickness: fail, fire_topping: fail, rib_geometry: not_applicable, min_topping_thickness: fail, concrete_strength: pass, temperature_reinforcement: pass}

- id: composite-slab-12
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 1.5x6, gage: 20, web_flat: 36.1 mm, h: 128 mm, wc: 135 pcf, fc: 3200 psi, design_method: asd, embossment_type: 3, embossment_height: 0.08 in, embossment_spacing: 2 in, embossment_length: 1.83 in, embossment_spacing_2: 3 in, embossment_length_2: 0.598 in, span: 8.74 ft, q_superimposed: 7.96 psf, q_live: 5 psf, continuous: true, w_across_dead: 1370 plf, w_across_live: 168 plf, x_across: 7.42 ft, fy: 60 ksi, As_neg_per_width: 0.178 in^2/ft, d_neg: 103 mm, Mu_neg: 50400 lbf*in/ft}
  values: {q_self: 48.135 psf, Vn_deck: 3205 plf, K1: 1.0955, Icr: 5.5478 in^4/ft, Iu: 10.194 in^4/ft, c_over_d: 0.20296, c_over_d_balanced: 0.58716, M_capacity: 55043 lbf*in/ft, V_capacity: 5657.4 plf, q_live_max: 258.17 psf, phi_Mn_neg: 33586 lbf*in/ft, M: 30408 lbf*in/ft, V: 1971.5 plf, delta_live: 0.010467 in, delta_long_term: 0.14406 in, delta_live_limit: 0.29133 in, delta_long_term_limit: 0.2185 in}
  verdicts: {punching_shear: not_applicable, weak_axis_flexure: not_applicable, negative_flexure: fail, positive_flexure: pass, one_way_shear: pass, live_load_deflection: pass, long_term_deflection: pass}

- id: composite-slab-13
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, t: 0.771 mm, hr: 70 mm, pitch: 267 mm, wr_bottom: 100 mm, wr_top: 214 mm, I_pos: 0.5533 in^4/ft, I_neg: 0.5146 in^4/ft, S_pos: 0.3614 in^3/ft, S_neg: 0.3815 in^3/ft, fy_deck: 60 ksi, web_flat: 81.2 mm, h: 180 mm, wc: 105 pcf, fc: 6500 psi, fire_rating_hours: 3, aggregate: all_lightweight, composite_beams: false, As_topping: 0.0234 in^2/ft}
  values: {q_self: 53.622 psf, Vn_deck: 2205.7 plf, h_fire: 5.3807 in, h_fire_min: 4.4 in, As_topping_min: 0.038976 in^2/ft}
  verdicts: {fire_thickness: pass, fire_topping: fail, rib_geometry: not_applicable, min_topping_thickness: pass, concrete_strength: pass, temperature_reinforcement: fail}

- id: composite-slab-14
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 2x12, gage: 16, fy_deck: 50 ksi, web_flat: 51.1 mm, h: 103 mm, wc: 125 pcf, fc: 3200 psi, design_method: asd, embossment_type: 3, embossment_height: 0.11 in, embossment_spacing: 2 in, embossment_length: 1.27 in, embossment_spacing_2: 3 in, embossment_length_2: 0.97 in, span: 7.02 ft, q_superimposed: 78.1 psf, q_live: 40 psf, continuous: true, nonstructural: none, w_across_dead: 1040 plf, w_across_live: 156 plf, x_across: 5.57 ft, P_live: 2040 lbf, b2: 2 in, b3: 12 in, fy: 60 ksi, As_topping: 0.135 in^2/ft, As_neg_per_width: 0.208 in^2/ft, d_neg: 78 mm, Mu_neg: 44000 lbf*in/ft}
  values: {q_self: 34.876 psf, Vn_deck: 3899 plf, K1: 1.0908, Icr: 3.9192 in^4/ft, Iu: 5.8131 in^4/ft, c_over_d: 0.52913, c_over_d_balanced: 0.42984, M_capacity: 67884 lbf*in/ft, V_capacity: 3627.2 plf, q_live_max: 489.23 psf, phi_Vc_punching: 6316.2 lbf, Vu_punching: 3264 lbf, Mu_weak: 1649.6 lbf*in/ft, phi_Mn_weak: 6586.4 lbf*in/ft, phi_Mn_neg: 29338 lbf*in/ft, M: 47946 lbf*in/ft, V: 5394.6 plf, delta_live: 0.062117 in, delta_long_term: 0.22703 in, delta_live_limit: 0.234 in}
  verdicts: {punching_shear: pass, weak_axis_flexure: pass, negative_flexure: fail, positive_flexure: pass, one_way_shear: fail, live_load_deflection: pass, long_term_deflection: not_applicable}

- id: composite-slab-15
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, t: 0.778 mm, hr: 45.2 mm, pitch: 278 mm, wr_bottom: 109 mm, wr_top: 134 mm, I_pos: 0.2328 in^4/ft, I_neg: 0.2165 in^4/ft, S_pos: 0.2355 in^3/ft, S_neg: 0.2486 in^3/ft, fy_deck: 32 ksi, web_flat: 42.2 mm, h: 155 mm, wc: 105 pcf, fc: 3000 psi, fire_rating_hours: 2, aggregate: all_lightweight, deck_fireproofed: true, composite_beams: true, As_topping: 0.0362 in^2/ft}
  values: {q_self: 46.19 psf, Vn_deck: 2065 plf, h_fire: 4.7738 in, h_fire_min: 3.6 in, tc_fire_min: 2.5 in, As_topping_min: 0.038906 in^2/ft}
  verdicts: {fire_thickness: pass, fire_topping: pass, rib_geometry: pass, min_topping_thickness: pass, concrete_strength: pass, temperature_reinforcement: fail}

- id: composite-slab-16
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 1.5x6_inverted, gage: 20, web_flat: 36.1 mm, h: 148 mm, wc: 108 pcf, fc: 3200 psi, design_method: lrfd, embossment_type: 2, embossment_height: 0.05 in, embossment_spacing: 2 in, embossment_length: 1.16 in, span: 15.6 ft, q_superimposed: 24.7 psf, q_live: 5 psf, nonstructural: sensitive, t_finish: 1.5 in, fy: 60 ksi}
  values: {q_self: 49.367 psf, Vn_deck: 3205 plf, K1: 1.6897, Icr: 8.4007 in^4/ft, Iu: 14.508 in^4/ft, c_over_d: 0.16158, c_over_d_balanced: 0.57146, M_capacity: 63644 lbf*in/ft, V_capacity: 6262.6 plf, q_live_max: 53.417 psf, M: 37852 lbf*in/ft, V: 808.81 plf, delta_live: 0.019718 in, delta_long_term: 0.21453 in, delta_live_limit: 0.52 in, delta_long_term_limit: 0.39 in}
  verdicts: {punching_shear: not_applicable, weak_axis_flexure: not_applicable, negative_flexure: not_applicable, positive_flexure: pass, one_way_shear: pass, live_load_deflection: pass, long_term_deflection: pass}

- id: composite-slab-17
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 1.5x6_inverted, gage: 22, web_flat: 36.1 mm, h: 128 mm, wc: 125 pcf, fc: 2900 psi, fire_rating_hours: 1, aggregate: siliceous, As_topping: 0.0478 in^2/ft, fiber: steel, fiber_dosage: 22.2 kg/m^3}
  values: {q_self: 48.273 psf, Vn_deck: 2671 plf, h_fire: 4.4769 in, h_fire_min: 3.5 in, As_topping_min: 0.031854 in^2/ft}
  verdicts: {fire_thickness: pass, fire_topping: fail, rib_geometry: not_applicable, min_topping_thickness: pass, concrete_strength: fail, temperature_reinforcement: pass}

- id: composite-slab-18
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 1.5x6_inverted, gage: 16, fy_deck: 50 ksi, web_flat: 36.1 mm, h: 103 mm, wc: 108 pcf, fc: 6500 psi, design_method: lrfd, span: 5.2 ft, q_live: 40 psf, shored: false, nonstructural: none, fy: 60 ksi, As_neg_per_width: 0.18 in^2/ft, d_neg: 78 mm, Mu_neg: 27400 lbf*in/ft}
  values: {q_self: 34.755 psf, Vn_deck: 5125 plf, Icr: 5.1473 in^4/ft, Iu: 7.3098 in^4/ft, c_over_d: 0.30887, c_over_d_balanced: 0.47421, M_capacity: 94067 lbf*in/ft, V_capacity: 6504.4 plf, q_live_max: 1423.4 psf, phi_Mn_neg: 28265 lbf*in/ft, M: 4287.5 lbf*in/ft, V: 274.84 plf, delta_live: 0.0035814 in, delta_long_term: 0.0035814 in, delta_live_limit: 0.17333 in}
  verdicts: {punching_shear: not_applicable, weak_axis_flexure: not_applicable, negative_flexure: pass, positive_flexure: pass, one_way_shear: pass, live_load_deflection: pass, long_term_deflection: not_applicable}

- id: composite-slab-19
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 1.5x6_inverted, gage: 18, h: 90 mm, wc: 108 pcf, fc: 4000 psi, design_method: lrfd, span: 13.9 ft, q_superimposed: 37.4 psf, q_live: 5 psf, continuous: false, P_live: 3810 lbf, b2: 4.5 in, b3: 40 in, fy: 60 ksi, As_topping: 0.13 in^2/ft}
  values: {q_self: 29.46 psf, Vn_deck: 4187 plf, Icr: 2.8882 in^4/ft, Iu: 4.0324 in^4/ft, c_over_d: 0.30448, c_over_d_balanced: 0.48011, M_capacity: 48947 lbf*in/ft, V_capacity: 4468.5 plf, q_live_max: 55.412 psf, phi_Vc_punching: 17306 lbf, Vu_punching: 6096 lbf, Mu_weak: 2434 lbf*in/ft, phi_Mn_weak: 6501 lbf*in/ft, M: 72782 lbf*in/ft, V: 6626 plf, delta_live: 0.70311 in, delta_long_term: 1.3186 in, delta_live_limit: 0.46333 in, delta_long_term_limit: 0.3475 in}
  verdicts: {punching_shear: pass, weak_axis_flexure: pass, negative_flexure: not_applicable, positive_flexure: fail, one_way_shear: fail, live_load_deflection: fail, long_term_deflection: fail}

- id: composite-slab-20
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 2x12, gage: 16, web_flat: 51.1 mm, h: 131 mm, wc: 146 pcf, fc: 6500 psi, fire_rating_hours: 0.75, aggregate: carbonate, deck_fireproofed: true, composite_beams: true, As_topping: 0.0293 in^2/ft, fiber: steel, fiber_dosage: 8.88 kg/m^3}
  values: {q_self: 53.635 psf, Vn_deck: 3899 plf, h_fire: 3.21 in, h_fire_min: 3.2 in, tc_fire_min: 2.5 in, As_topping_min: 0.028417 in^2/ft}
  verdicts: {fire_thickness: pass, fire_topping: pass, rib_geometry: pass, min_topping_thickness: pass, concrete_strength: pass, temperature_reinforcement: pass}

- id: composite-slab-21
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 3x12, gage: 20, web_flat: 74.3 mm, h: 176 mm, wc: 125 pcf, fc: 2900 psi, fire_rating_hours: 1.5, aggregate: all_lightweight, As_topping: 0.0212 in^2/ft}
  values: {q_self: 58.503 psf, Vn_deck: 3558 plf, h_fire: 4.3937 in, h_fire_min: 3.1 in, As_topping_min: 0.035362 in^2/ft}
  verdicts: {fire_thickness: pass, fire_topping: fail, rib_geometry: not_applicable, min_topping_thickness: pass, concrete_strength: fail, temperature_reinforcement: fail}

- id: composite-slab-22
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, t: 0.817 mm, hr: 47 mm, pitch: 263 mm, wr_bottom: 82 mm, wr_top: 99 mm, I_pos: 0.2643 in^4/ft, I_neg: 0.2458 in^4/ft, S_pos: 0.2571 in^3/ft, S_neg: 0.2714 in^3/ft, fy_deck: 50 ksi, web_flat: 43 mm, h: 167 mm, wc: 108 pcf, fc: 3200 psi, fire_rating_hours: 3, deck_fireproofed: true, composite_beams: false, As_topping: 0.0438 in^2/ft, fiber: macrosynthetic, fiber_dosage: 2.44 kg/m^3}
  values: {q_self: 49.956 psf, Vn_deck: 3726 plf, h_fire: 5.2498 in, h_fire_min: 6.2 in, tc_fire_min: 2.5 in, As_topping_min: 0.04252 in^2/ft}
  verdicts: {fire_thickness: fail, fire_topping: pass, rib_geometry: not_applicable, min_topping_thickness: pass, concrete_strength: pass, temperature_reinforcement: pass}

- id: composite-slab-23
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, t: 0.65 mm, hr: 58.1 mm, pitch: 320 mm, wr_bottom: 121 mm, wr_top: 234 mm, I_pos: 0.3213 in^4/ft, I_neg: 0.2989 in^4/ft, S_pos: 0.2529 in^3/ft, S_neg: 0.2669 in^3/ft, fy_deck: 32 ksi, web_flat: 72.9 mm, h: 168 mm, wc: 156 pcf, fc: 6500 psi, fire_rating_hours: 0.75, aggregate: carbonate, composite_beams: false, As_topping: 0.0584 in^2/ft, fiber: steel, fiber_dosage: 15.2 kg/m^3}
  values: {q_self: 73.948 psf, Vn_deck: 1135.6 plf, h_fire: 4.801 in, h_fire_min: 3.2 in, As_topping_min: 0.038941 in^2/ft}
  verdicts: {fire_thickness: pass, fire_topping: fail, rib_geometry: not_applicable, min_topping_thickness: pass, concrete_strength: pass, temperature_reinforcement: pass}

- id: composite-slab-24
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 1.5x6_inverted, gage: 22, fy_deck: 32 ksi, web_flat: 36.1 mm, h: 108 mm, wc: 146 pcf, fc: 6500 psi, design_method: asd, span: 11.3 ft, q_live: 200 psf, nonstructural: robust, w_parallel: 305 plf, b_parallel: 7.2 in, w_across_dead: 1470 plf, x_across: 9.79 ft, P_live: 6880 lbf, b2: 2 in, b3: 40 in, fy: 60 ksi, As_topping: 0.18 in^2/ft}
  values: {q_self: 46.527 psf, Vn_deck: 2136.8 plf, Icr: 4.0491 in^4/ft, Iu: 10.423 in^4/ft, c_over_d: 0.092241, c_over_d_balanced: 0.55529, M_capacity: 35673 lbf*in/ft, V_capacity: 6400.8 plf, q_live_max: 81.509 psf, phi_Vc_punching: 33417 lbf, Vu_punching: 11008 lbf, Mu_weak: 7197.5 lbf*in/ft, phi_Mn_weak: 12517 lbf*in/ft, M: 107360 lbf*in/ft, V: 13860 plf, delta_live: 0.34373 in, delta_long_term: 0.82166 in, delta_live_limit: 0.37667 in, delta_long_term_limit: 0.565 in}
  verdicts: {punching_shear: pass, weak_axis_flexure: pass, negative_flexure: not_applicable, positive_flexure: fail, one_way_shear: fail, live_load_deflection: pass, long_term_deflection: fail}

- id: composite-slab-25
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 3x12, gage: 22, h: 211 mm, wc: 115 pcf, fc: 4000 psi, fire_rating_hours: 2, aggregate: sand_lightweight, composite_beams: true, As_topping: 0.0444 in^2/ft, fiber: steel, fiber_dosage: 14.4 kg/m^3}
  values: {q_self: 66.841 psf, Vn_deck: 2416 plf, h_fire: 6.4606 in, h_fire_min: 3.8 in, tc_fire_min: 3.25 in, As_topping_min: 0.047764 in^2/ft}
  verdicts: {fire_thickness: pass, fire_topping: pass, rib_geometry: fail, min_topping_thickness: pass, concrete_strength: pass, temperature_reinforcement: fail}

- id: composite-slab-26
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 1.5x6, gage: 18, fy_deck: 60 ksi, h: 118 mm, wc: 125 pcf, fc: 4000 psi, span: 13.5 ft, q_superimposed: 37.3 psf, q_live: 40 psf, nonstructural: robust, w_parallel: 155 plf, b_parallel: 7.8 in, w_across_dead: 361 plf, w_across_live: 887 plf, x_across: 4.77 ft, P_live: 8740 lbf, b2: 12 in, b3: 3 in, fy: 60 ksi, As_topping: 0.105 in^2/ft}
  values: {q_self: 41.26 psf, Vn_deck: 4187 plf, Icr: 5.4053 in^4/ft, Iu: 8.4598 in^4/ft, c_over_d: 0.29687, c_over_d_balanced: 0.53489, M_capacity: 77494 lbf*in/ft, V_capacity: 4361.3 plf, q_live_max: 118.25 psf, phi_Vc_punching: 14296 lbf, Vu_punching: 13984 lbf, Mu_weak: 10528 lbf*in/ft, phi_Mn_weak: 8480.2 lbf*in/ft, M: 141710 lbf*in/ft, V: 8614.1 plf, delta_live: 0.62812 in, delta_long_term: 1.365 in, delta_live_limit: 0.45 in, delta_long_term_limit: 0.675 in}
  verdicts: {punching_shear: pass, weak_axis_flexure: fail, negative_flexure: not_applicable, positive_flexure: fail, one_way_shear: fail, live_load_deflection: fail, long_term_deflection: fail}

- id: composite-slab-27
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, t: 1.31 mm, hr: 63.3 mm, pitch: 295 mm, wr_bottom: 65 mm, wr_top: 146 mm, I_pos: 0.7688 in^4/ft, I_neg: 0.7149 in^4/ft, S_pos: 0.5553 in^3/ft, S_neg: 0.5861 in^3/ft, fy_deck: 32 ksi, web_flat: 67.6 mm, h: 148 mm, wc: 112 pcf, fc: 2900 psi, fire_rating_hours: 1, aggregate: sand_lightweight, composite_beams: true, As_topping: 0.018 in^2/ft, fiber: steel, fiber_dosage: 15.8 kg/m^3}
  values: {q_self: 42.042 psf, Vn_deck: 4587.4 plf, h_fire: 3.467 in, h_fire_min: 2.7 in, tc_fire_min: 2.5 in, As_topping_min: 0.030012 in^2/ft}
  verdicts: {fire_thickness: pass, fire_topping: pass, rib_geometry: pass, min_topping_thickness: pass, concrete_strength: fail, temperature_reinforcement: pass}

- id: composite-slab-28
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 1.5x6_inverted, gage: 20, web_flat: 36.1 mm, h: 103 mm, wc: 118 pcf, fc: 2900 psi, fire_rating_hours: 4, aggregate: sand_lightweight, composite_beams: false, As_topping: 0.0168 in^2/ft}
  values: {q_self: 36.333 psf, Vn_deck: 3205 plf, h_fire: 3.2146 in, h_fire_min: 5.4 in, As_topping_min: 0.028 in^2/ft}
  verdicts: {fire_thickness: fail, fire_topping: fail, rib_geometry: not_applicable, min_topping_thickness: pass, concrete_strength: fail, temperature_reinforcement: fail}

- id: composite-slab-29
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 1.5x6_inverted, gage: 20, h: 148 mm, wc: 152 pcf, fc: 2900 psi, fire_rating_hours: 4, aggregate: carbonate, deck_fireproofed: true, composite_beams: true, As_topping: 0.0417 in^2/ft, fiber: steel, fiber_dosage: 15.2 kg/m^3}
  values: {q_self: 68.669 psf, Vn_deck: 3205 plf, h_fire: 5.2643 in, h_fire_min: 6.6 in, tc_fire_min: 2.5 in, As_topping_min: 0.038941 in^2/ft}
  verdicts: {fire_thickness: fail, fire_topping: pass, rib_geometry: pass, min_topping_thickness: pass, concrete_strength: fail, temperature_reinforcement: pass}

- id: composite-slab-30
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 3x12, gage: 18, web_flat: 74.3 mm, h: 136 mm, wc: 150 pcf, fc: 3200 psi, fire_rating_hours: 1.5, aggregate: sand_lightweight, As_topping: 0.0272 in^2/ft}
  values: {q_self: 50.76 psf, Vn_deck: 5299 plf, h_fire: 2.3543 in, h_fire_min: 3.3 in, tc_fire_min: 4 in, As_topping_min: 0.028 in^2/ft}
  verdicts: {fire_thickness: fail, fire_topping: fail, rib_geometry: not_applicable, min_topping_thickness: pass, concrete_strength: pass, temperature_reinforcement: fail}

- id: composite-slab-31
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 1.5x6, gage: 22, h: 103 mm, wc: 115 pcf, fc: 5000 psi, design_method: lrfd, span: 10.2 ft, q_live: 100 psf, nonstructural: sensitive, w_across_dead: 921 plf, x_across: 2.72 ft, P_live: 6020 lbf, b2: 2 in, b3: 12 in, fy: 60 ksi, As_topping: 0.0592 in^2/ft}
  values: {q_self: 31.516 psf, Vn_deck: 2671 plf, Icr: 2.6418 in^4/ft, Iu: 4.929 in^4/ft, c_over_d: 0.14906, c_over_d_balanced: 0.5556, M_capacity: 32305 lbf*in/ft, V_capacity: 4002.2 plf, q_live_max: 105.74 psf, phi_Vc_punching: 10358 lbf, Vu_punching: 9632 lbf, Mu_weak: 7083.9 lbf*in/ft, phi_Mn_weak: 3972.8 lbf*in/ft, M: 83629 lbf*in/ft, V: 11481 plf, delta_live: 0.36726 in, delta_long_term: 0.8236 in, delta_live_limit: 0.34 in, delta_long_term_limit: 0.255 in}
  verdicts: {punching_shear: pass, weak_axis_flexure: fail, negative_flexure: not_applicable, positive_flexure: fail, one_way_shear: fail, live_load_deflection: fail, long_term_deflection: fail}

- id: composite-slab-32
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 2x12, gage: 16, web_flat: 51.1 mm, h: 161 mm, wc: 156 pcf, fc: 2900 psi, fire_rating_hours: 3, aggregate: carbonate, As_topping: 0.0379 in^2/ft, fiber: steel, fiber_dosage: 22.2 kg/m^3}
  values: {q_self: 72.454 psf, Vn_deck: 3899 plf, h_fire: 4.7848 in, h_fire_min: 5.7 in, As_topping_min: 0.039047 in^2/ft}
  verdicts: {fire_thickness: fail, fire_topping: fail, rib_geometry: not_applicable, min_topping_thickness: pass, concrete_strength: fail, temperature_reinforcement: pass}

- id: composite-slab-33
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 1.5x6, gage: 20, web_flat: 36.1 mm, h: 108 mm, wc: 112 pcf, fc: 3200 psi, design_method: asd, embossment_type: 2, embossment_height: 0.033 in, embossment_spacing: 2 in, embossment_length: 2.4 in, span: 12.1 ft, q_live: 100 psf, nonstructural: sensitive, P_live: 7030 lbf, b2: 4.5 in, b3: 12 in, fy: 60 ksi, As_topping: 0.151 in^2/ft}
  values: {q_self: 32.924 psf, Vn_deck: 3205 plf, K1: 2.0799, Icr: 3.1787 in^4/ft, Iu: 4.8796 in^4/ft, c_over_d: 0.25046, c_over_d_balanced: 0.56339, M_capacity: 27049 lbf*in/ft, V_capacity: 3428.2 plf, q_live_max: 52.286 psf, phi_Vc_punching: 13488 lbf, Vu_punching: 11248 lbf, Mu_weak: 7352.2 lbf*in/ft, phi_Mn_weak: 10088 lbf*in/ft, M: 79559 lbf*in/ft, V: 9790.5 plf, delta_live: 0.65484 in, delta_long_term: 0.65484 in, delta_live_limit: 0.40333 in, delta_long_term_limit: 0.3025 in}
  verdicts: {punching_shear: pass, weak_axis_flexure: pass, negative_flexure: not_applicable, positive_flexure: fail, one_way_shear: fail, live_load_deflection: fail, long_term_deflection: fail}

- id: composite-slab-34
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, t: 1.17 mm, hr: 42.6 mm, pitch: 226 mm, wr_bottom: 49 mm, wr_top: 65 mm, I_pos: 0.311 in^4/ft, I_neg: 0.2892 in^4/ft, S_pos: 0.3337 in^3/ft, S_neg: 0.3523 in^3/ft, fy_deck: 32 ksi, web_flat: 39 mm, h: 123 mm, wc: 135 pcf, fc: 2900 psi, fire_rating_hours: 4, aggregate: all_lightweight, deck_fireproofed: true, As_topping: 0.0427 in^2/ft}
  values: {q_self: 42.838 psf, Vn_deck: 3599.9 plf, h_fire: 3.3443 in, h_fire_min: 5.1 in, tc_fire_min: 2.5 in, As_topping_min: 0.028488 in^2/ft}
  verdicts: {fire_thickness: fail, fire_topping: pass, rib_geometry: not_applicable, min_topping_thickness: pass, concrete_strength: fail, temperature_reinforcement: pass}

- id: composite-slab-35
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, profile: 1.5x6, gage: 16, web_flat: 36.1 mm, h: 108 mm, wc: 150 pcf, fc: 6500 psi, fire_rating_hours: 1.5, aggregate: carbonate, composite_beams: false, As_topping: 0.0288 in^2/ft}
  values: {q_self: 44.753 psf, Vn_deck: 5125 plf, h_fire: 3.2215 in, h_fire_min: 4 in, tc_fire_min: 4 in, As_topping_min: 0.028 in^2/ft}
  verdicts: {fire_thickness: fail, fire_topping: fail, rib_geometry: not_applicable, min_topping_thickness: pass, concrete_strength: pass, temperature_reinforcement: pass}

- id: composite-slab-36
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, t: 0.901 mm, hr: 75 mm, pitch: 297 mm, wr_bottom: 66 mm, wr_top: 161 mm, I_pos: 0.7423 in^4/ft, I_neg: 0.6903 in^4/ft, S_pos: 0.4525 in^3/ft, S_neg: 0.4776 in^3/ft, fy_deck: 40 ksi, web_flat: 79.9 mm, h: 195 mm, wc: 112 pcf, fc: 5000 psi, fire_rating_hours: 4, deck_fireproofed: true, composite_beams: true, As_topping: 0.0455 in^2/ft}
  values: {q_self: 56.477 psf, Vn_deck: 3286.2 plf, h_fire: 5.4197 in, h_fire_min: 7 in, tc_fire_min: 3.25 in, As_topping_min: 0.04252 in^2/ft}
  verdicts: {fire_thickness: fail, fire_topping: pass, rib_geometry: pass, min_topping_thickness: pass, concrete_strength: pass, temperature_reinforcement: pass}

- id: composite-slab-37
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, t: 0.885 mm, hr: 48.4 mm, pitch: 266 mm, wr_bottom: 70 mm, wr_top: 132 mm, I_pos: 0.3036 in^4/ft, I_neg: 0.2824 in^4/ft, S_pos: 0.2868 in^3/ft, S_neg: 0.3028 in^3/ft, fy_deck: 60 ksi, web_flat: 51.7 mm, h: 100 mm, wc: 105 pcf, fc: 3200 psi, fire_rating_hours: 3, aggregate: sand_lightweight, deck_fireproofed: true, composite_beams: true, As_topping: 0.0288 in^2/ft, fiber: steel, fiber_dosage: 15.2 kg/m^3}
  values: {q_self: 25.812 psf, Vn_deck: 3945.1 plf, h_fire: 2.0315 in, h_fire_min: 4.6 in, tc_fire_min: 2.5 in, As_topping_min: 0.028 in^2/ft}
  verdicts: {fire_thickness: fail, fire_topping: fail, rib_geometry: pass, min_topping_thickness: pass, concrete_strength: pass, temperature_reinforcement: pass}

- id: composite-slab-38
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, t: 1.39 mm, hr: 54.5 mm, pitch: 253 mm, wr_bottom: 113 mm, wr_top: 156 mm, I_pos: 0.6047 in^4/ft, I_neg: 0.5623 in^4/ft, S_pos: 0.5073 in^3/ft, S_neg: 0.5354 in^3/ft, fy_deck: 40 ksi, web_flat: 52.7 mm, h: 140 mm, wc: 115 pcf, fc: 3200 psi, fire_rating_hours: 1.5, composite_beams: true, As_topping: 0.0282 in^2/ft, fiber: steel, fiber_dosage: 8.88 kg/m^3}
  values: {q_self: 46.08 psf, Vn_deck: 6107.8 plf, h_fire: 3.7674 in, h_fire_min: 4.3 in, tc_fire_min: 3.25 in, As_topping_min: 0.030295 in^2/ft}
  verdicts: {fire_thickness: fail, fire_topping: pass, rib_geometry: pass, min_topping_thickness: pass, concrete_strength: pass, temperature_reinforcement: fail}

- id: composite-slab-39
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, t: 1.05 mm, hr: 48.3 mm, pitch: 189 mm, wr_bottom: 47 mm, wr_top: 53 mm, I_pos: 0.3588 in^4/ft, I_neg: 0.3336 in^4/ft, S_pos: 0.3396 in^3/ft, S_neg: 0.3585 in^3/ft, fy_deck: 32 ksi, web_flat: 43.6 mm, h: 168 mm, wc: 108 pcf, fc: 2900 psi, fire_rating_hours: 0.75, aggregate: sand_lightweight, composite_beams: true, As_topping: 0.0437 in^2/ft, fiber: steel, fiber_dosage: 13.8 kg/m^3}
  values: {q_self: 49.44 psf, Vn_deck: 4385.9 plf, h_fire: 5.2157 in, h_fire_min: 2.7 in, tc_fire_min: 2.5 in, As_topping_min: 0.042413 in^2/ft}
  verdicts: {fire_thickness: pass, fire_topping: pass, rib_geometry: pass, min_topping_thickness: pass, concrete_strength: fail, temperature_reinforcement: pass}

- id: composite-slab-40
  origin: computed
  codes: [sdi-c-2011, practice]
  element: {kind: composite_slab, t: 4.82 mm, hr: 58.6 mm, pitch: 231 mm, wr_bottom: 50 mm, wr_top: 87 mm, I_pos: 2.424 in^4/ft, I_neg: 2.254 in^4/ft, S_pos: 1.891 in^3/ft, S_neg: 1.996 in^3/ft, fy_deck: 60 ksi, web_flat: 55.3 mm, h: 179 mm, wc: 118 pcf, fc: 2900 psi, design_method: asd, embossment_type: 3, embossment_height: 0.12 in, embossment_spacing: 2 in, embossment_length: 3.09 in, embossment_spacing_2: 3 in, embossment_length_2: 0.348 in, span: 5.49 ft, q_superimposed: 61.8 psf, q_live: 100 psf, t_finish: 1.5 in, fy: 60 ksi}
  values: {q_self: 63.969 psf, Vn_deck: 31191 plf, K1: 1.1968, Icr: 28.112 in^4/ft, Iu: 31.361 in^4/ft, c_over_d: 1.119, c_over_d_balanced: 0.5456, M_capacity: 292560 lbf*in/ft, V_capacity: 4724.6 plf, q_live_max: 3950.1 psf, M: 14057 lbf*in/ft, V: 853.48 plf, delta_live: 0.00233 in, delta_long_term: 0.0052099 in, delta_live_limit: 0.183 in, delta_long_term_limit: 0.13725 in}
  verdicts: {punching_shear: not_applicable, weak_axis_flexure: not_applicable, negative_flexure: not_applicable, positive_flexure: pass, one_way_shear: pass, live_load_deflection: pass, long_term_deflection: pass}

- id: composite-slab-41
  origin: computed
  codes: [sdi-c-2017, practice]
  element: {kind: composite_slab, t: 4.65 mm, hr: 77.7 mm, pitch: 321 mm, wr_bottom: 109 mm, wr_top: 174 mm, I_pos: 4.112 in^4/ft, I_neg: 3.824 in^4/ft, S_pos: 2.419 in^3/ft, S_neg: 2.554 in^3/ft, fy_deck: 60 ksi, web_flat: 75.8 mm, h: 143 mm, wc: 108 pcf, fc: 3200 psi, design_method: asd, embossment_type: 3, embossment_height: 0.11 in, embossment_spacing: 2 in, embossment_length: 1.27 in, embossment_spacing_2: 3 in, embossment_length_2: 0.913 in, span: 7.5 ft, q_superimposed: 73 psf, q_live: 200 psf, continuous: false, nonstructural: sensitive, P_live: 8950 lbf, b2: 4.5 in, b3: 4.5 in, fy: 60 ksi, As_topping: 0.0579 in^2/ft}
  values: {q_self: 45.158 psf, Vn_deck: 28715 plf, K1: 1.6986, Icr: 14.371 in^4/ft, Iu: 16.302 in^4/ft, c_over_d: 1.3208, c_over_d_balanced: 0.41448, M_capacity: 110630 lbf*in/ft, V_capacity: 4019.7 plf, q_live_max: 1193 psf, phi_Vc_punching: 9254.9 lbf, Vu_punching: 14320 lbf, Mu_weak: 11287 lbf*in/ft, phi_Mn_weak: 3852.6 lbf*in/ft, M: 59519 lbf*in/ft, V: 7641.7 plf, delta_live: 0.073925 in, delta_long_term: 0.096899 in, delta_live_limit: 0.25 in, delta_long_term_limit: 0.1875 in}
  verdicts: {punching_shear: fail, weak_axis_flexure: fail, negative_flexure: not_applicable, positive_flexure: pass, one_way_shear: fail, live_load_deflection: pass, long_term_deflection: pass}
