# Walls, frames and footings. The passages covered here print no worked example, so every value is computed;
# a source line names the provision or table row that the case exercises.

- id: wall-special-displacement-topic9
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399, practice]
  element:
    kind: wall
    detailing: special
    lw: 5000 mm
    h: 350 mm
    hw: 28 m
    hu: 3100 mm
    ns: 8
    fc: 30 MPa
    fy: 400 MPa
    n_curtains: 2
    db_l: 14 mm
    s_l: 250 mm
    db_t: 14 mm
    s_t: 150 mm
    bar_depths: [200 mm, 600 mm, 1500 mm, 2500 mm, 3500 mm, 4400 mm, 4800 mm]
    bar_areas: [2945 mm^2, 2945 mm^2, 1230 mm^2, 1230 mm^2, 1230 mm^2, 2945 mm^2, 2945 mm^2]
    As_end: 5890 mm^2
    boundary_method: displacement
    delta_u: 280 mm
    special_boundary: true
    lbe: 800 mm
    h_be: 6500 mm
    cover: 40 mm
    db_be: 25 mm
    s_be: 100 mm
    hx: 200 mm
    Ash_across: 678 mm^2
    Ash_along: 339 mm^2
    s_web_ties: 300 mm
    rho_be: 0.021
    cases:
      - {name: U1, seismic: true, Pu: 6000 kN, Mu: 19000 kN*m, Vu: 1000 kN}
      - {name: U2, seismic: true, Pu: 3200 kN, Mu: -17000 kN*m, Vu: -950 kN}
  values: {rho_t: 0.0058643, Omega_v: 1.5, omega_v: 1.5667, Ve: 2350 kN, Vn: 5734.5 kN, Vn_max: 6326.2 kN, phi_shear: 0.75, phi_Mn: 23581 kN*m, Mn: 25162 kN*m, Mpr: 28027 kN*m, c_max: 1054.2 mm, c_limit: 555.56 mm, lbe_min: 554.2 mm, h_be_min: 5000 mm, b_be_min: 193.75 mm, b_drift: 363.01 mm, drift_capacity: 0.02768, Ash_across_min: 623.33 mm^2, Ash_along_min: 221.45 mm^2, s_be_max: 116.67 mm, hx_max: 233.33 mm, rho_end_min: 0.0068465}
  verdicts: {axial_flexure: pass, axial_strength: pass, max_bar_spacing: pass, boundary_confinement: pass, boundary_drift_capacity: pass, boundary_height: pass, boundary_hoop_spacing: pass, boundary_length: pass, boundary_required: pass, boundary_width: pass, end_reinforcement: pass, in_plane_shear: pass, min_horizontal_reinforcement: pass, min_thickness: pass, min_vertical_reinforcement: pass, practical_thickness: pass, seismic_materials: pass, supported_bar_spacing: pass, two_curtains: pass, wall_proportions: pass, web_ties: pass}

- id: wall-special-aci14-no-amplification
  origin: computed
  codes: [aci318m-14]
  element:
    kind: wall
    detailing: special
    lw: 5000 mm
    h: 350 mm
    hw: 28 m
    hu: 3100 mm
    ns: 8
    fc: 30 MPa
    fy: 400 MPa
    n_curtains: 2
    db_l: 14 mm
    s_l: 250 mm
    db_t: 14 mm
    s_t: 150 mm
    bar_depths: [200 mm, 600 mm, 1500 mm, 2500 mm, 3500 mm, 4400 mm, 4800 mm]
    bar_areas: [2945 mm^2, 2945 mm^2, 1230 mm^2, 1230 mm^2, 1230 mm^2, 2945 mm^2, 2945 mm^2]
    As_end: 5890 mm^2
    boundary_method: displacement
    delta_u: 280 mm
    special_boundary: true
    lbe: 800 mm
    h_be: 6500 mm
    cover: 40 mm
    db_be: 25 mm
    s_be: 100 mm
    hx: 200 mm
    Ash_across: 678 mm^2
    Ash_along: 339 mm^2
    s_web_ties: 300 mm
    rho_be: 0.021
    cases:
      - {name: U1, seismic: true, Pu: 6000 kN, Mu: 19000 kN*m, Vu: 1000 kN}
      - {name: U2, seismic: true, Pu: 3200 kN, Mu: -17000 kN*m, Vu: -950 kN}
  values: {Ve: 1000 kN, phi_shear: 0.75, phi_Vn: 4300.9 kN, c_limit: 555.56 mm, s_be_max: 116.67 mm}
  verdicts: {axial_flexure: pass, axial_strength: pass, max_bar_spacing: pass, boundary_confinement: pass, boundary_height: pass, boundary_hoop_spacing: pass, boundary_length: pass, boundary_required: pass, boundary_width: pass, in_plane_shear: pass, min_horizontal_reinforcement: pass, min_thickness: pass, min_vertical_reinforcement: pass, seismic_materials: pass, supported_bar_spacing: pass, two_curtains: pass, wall_proportions: pass, end_reinforcement: not_applicable, boundary_drift_capacity: not_applicable, web_ties: not_applicable}

- id: wall-dynamic-analysis-topic9
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: wall
    detailing: special
    lw: 5000 mm
    h: 350 mm
    hw: 40 m
    hu: 3100 mm
    ns: 12
    fc: 30 MPa
    fy: 400 MPa
    n_curtains: 2
    db_l: 14 mm
    s_l: 250 mm
    db_t: 14 mm
    s_t: 150 mm
    bar_depths: [200 mm, 600 mm, 1500 mm, 2500 mm, 3500 mm, 4400 mm, 4800 mm]
    bar_areas: [2945 mm^2, 2945 mm^2, 1230 mm^2, 1230 mm^2, 1230 mm^2, 2945 mm^2, 2945 mm^2]
    As_end: 5890 mm^2
    boundary_method: displacement
    delta_u: 280 mm
    special_boundary: true
    lbe: 800 mm
    h_be: 6500 mm
    cover: 40 mm
    db_be: 25 mm
    s_be: 100 mm
    hx: 200 mm
    Ash_across: 678 mm^2
    Ash_along: 339 mm^2
    s_web_ties: 300 mm
    rho_be: 0.021
    dynamic_analysis: true
    cases:
      - {name: U1, seismic: true, Pu: 6000 kN, Mu: 19000 kN*m, Vu: 1000 kN}
      - {name: U2, seismic: true, Pu: 3200 kN, Mu: -17000 kN*m, Vu: -950 kN}
  values: {omega_v: 1.44, Ve: 2160 kN}
  verdicts: {in_plane_shear: pass}

- id: wall-dynamic-analysis-aci19
  origin: computed
  codes: [aci318m-19]
  element:
    kind: wall
    detailing: special
    lw: 5000 mm
    h: 350 mm
    hw: 40 m
    hu: 3100 mm
    ns: 12
    fc: 30 MPa
    fy: 400 MPa
    n_curtains: 2
    db_l: 14 mm
    s_l: 250 mm
    db_t: 14 mm
    s_t: 150 mm
    bar_depths: [200 mm, 600 mm, 1500 mm, 2500 mm, 3500 mm, 4400 mm, 4800 mm]
    bar_areas: [2945 mm^2, 2945 mm^2, 1230 mm^2, 1230 mm^2, 1230 mm^2, 2945 mm^2, 2945 mm^2]
    As_end: 5890 mm^2
    boundary_method: displacement
    delta_u: 280 mm
    special_boundary: true
    lbe: 800 mm
    h_be: 6500 mm
    cover: 40 mm
    db_be: 25 mm
    s_be: 100 mm
    hx: 200 mm
    Ash_across: 678 mm^2
    Ash_along: 339 mm^2
    s_web_ties: 300 mm
    rho_be: 0.021
    dynamic_analysis: true
    cases:
      - {name: U1, seismic: true, Pu: 6000 kN, Mu: 19000 kN*m, Vu: 1000 kN}
      - {name: U2, seismic: true, Pu: 3200 kN, Mu: -17000 kN*m, Vu: -950 kN}
  values: {omega_v: 1.7, Ve: 2550 kN}
  verdicts: {in_plane_shear: pass}
  note: ACI 318-19 has no separate factor for dynamic analysis

- id: wall-special-deficient
  origin: computed
  codes: [aci318m-19, practice]
  element:
    kind: wall
    detailing: special
    lw: 5000 mm
    h: 180 mm
    hw: 28 m
    hu: 3100 mm
    ns: 8
    fc: 20 MPa
    fy: 400 MPa
    n_curtains: 1
    db_l: 10 mm
    s_l: 480 mm
    db_t: 10 mm
    s_t: 300 mm
    bar_depths: [200 mm, 600 mm, 1500 mm, 2500 mm, 3500 mm, 4400 mm, 4800 mm]
    bar_areas: [2945 mm^2, 2945 mm^2, 1230 mm^2, 1230 mm^2, 1230 mm^2, 2945 mm^2, 2945 mm^2]
    As_end: 700 mm^2
    boundary_method: displacement
    delta_u: 400 mm
    special_boundary: false
    lbe: 500 mm
    h_be: 3500 mm
    cover: 40 mm
    db_be: 25 mm
    s_be: 150 mm
    hx: 250 mm
    Ash_across: 236 mm^2
    Ash_along: 157 mm^2
    s_web_ties: 450 mm
    rho_be: 0.021
    cases:
      - {name: U1, seismic: true, Pu: 6000 kN, Mu: 24000 kN*m, Vu: 1100 kN}
  values: {c_max: 2391.8 mm, lbe_min: 1891.8 mm, b_be_min: 300 mm, drift_capacity: 0.015}
  verdicts: {axial_flexure: fail, axial_strength: pass, max_bar_spacing: fail, boundary_confinement: fail, boundary_drift_capacity: fail, boundary_height: fail, boundary_hoop_spacing: fail, boundary_length: fail, boundary_required: fail, boundary_width: fail, end_reinforcement: fail, in_plane_shear: fail, min_horizontal_reinforcement: fail, min_thickness: pass, min_vertical_reinforcement: fail, practical_thickness: fail, seismic_materials: fail, supported_bar_spacing: fail, two_curtains: fail, wall_proportions: pass, web_ties: fail}

- id: wall-no-section-data-triple-shear
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: wall
    detailing: special
    lw: 4000 mm
    h: 300 mm
    hw: 18 m
    hu: 3000 mm
    ns: 5
    fc: 25 MPa
    fy: 400 MPa
    n_curtains: 2
    db_l: 14 mm
    s_l: 400 mm
    db_t: 14 mm
    s_t: 200 mm
    cases:
      - {name: U1, seismic: true, Pu: 1500 kN, Mu: 5000 kN*m, Vu: 600 kN}
  values: {Omega_v: 3.0, omega_v: 1.404, Ve: 1800 kN, phi_shear: 0.75, phi_Vn: 2612.3 kN, sigma_max: 7.5 MPa, s_l_max: 350 mm}
  verdicts: {in_plane_shear: pass, boundary_required: fail, max_bar_spacing: fail}
  note: no bar layers, so Ve = 3 Vu; 400 mm spacing exceeds the Topic 9 limit

- id: wall-spacing-aci19
  origin: computed
  codes: [aci318m-19]
  element:
    kind: wall
    detailing: special
    lw: 4000 mm
    h: 300 mm
    hw: 18 m
    hu: 3000 mm
    ns: 5
    fc: 25 MPa
    fy: 400 MPa
    n_curtains: 2
    db_l: 14 mm
    s_l: 400 mm
    db_t: 14 mm
    s_t: 200 mm
    cases:
      - {name: U1, seismic: true, Pu: 1500 kN, Mu: 2500 kN*m, Vu: 400 kN}
  values: {s_l_max: 450 mm, sigma_max: 4.375 MPa}
  verdicts: {max_bar_spacing: pass, boundary_required: pass, boundary_width: not_applicable}

- id: wall-stress-method-continues-above
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: wall
    detailing: special
    lw: 4000 mm
    h: 300 mm
    hw: 18 m
    hu: 3000 mm
    ns: 5
    fc: 25 MPa
    fy: 400 MPa
    n_curtains: 2
    db_l: 14 mm
    s_l: 400 mm
    db_t: 14 mm
    s_t: 200 mm
    boundary_below: true
    hinge_zone: false
    cases:
      - {name: U1, seismic: true, Pu: 1500 kN, Mu: 2500 kN*m, Vu: 400 kN}
  values: {sigma_max: 4.375 MPa}
  verdicts: {boundary_required: fail}
  note: stress is between 0.15 fc and 0.2 fc

- id: wall-boundary-ties-hinge
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: wall
    detailing: special
    lw: 4000 mm
    h: 300 mm
    hw: 18 m
    hu: 3000 mm
    ns: 5
    fc: 25 MPa
    fy: 400 MPa
    n_curtains: 2
    db_l: 14 mm
    s_l: 400 mm
    db_t: 14 mm
    s_t: 200 mm
    hinge_zone: true
    rho_be: 0.012
    db_be: 20 mm
    s_be: 150 mm
    hx: 250 mm
    lbe: 600 mm
    cases:
      - {name: U1, seismic: true, Pu: 1200 kN, Mu: 2500 kN*m, Vu: 400 kN, c: 700 mm}
  values: {rho_be_limit: 0.007, s_tie_max: 120 mm, lbe_min: 350 mm}
  verdicts: {boundary_required: pass, boundary_ties: fail}

- id: wall-boundary-ties-upper
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: wall
    detailing: special
    lw: 4000 mm
    h: 300 mm
    hw: 18 m
    hu: 3000 mm
    ns: 5
    fc: 25 MPa
    fy: 400 MPa
    n_curtains: 2
    db_l: 14 mm
    s_l: 400 mm
    db_t: 14 mm
    s_t: 200 mm
    hinge_zone: false
    rho_be: 0.012
    db_be: 20 mm
    s_be: 150 mm
    hx: 250 mm
    lbe: 600 mm
    cases:
      - {name: U1, seismic: true, Pu: 1200 kN, Mu: 2500 kN*m, Vu: 400 kN, c: 700 mm}
  values: {rho_be_limit: 0.007, s_tie_max: 160 mm, lbe_min: 350 mm}
  verdicts: {boundary_required: pass, boundary_ties: pass}

- id: wall-tie-table-grade-550
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [aci318m-19]
  element:
    kind: wall
    detailing: special
    db_be: 25 mm
    fy: 550 MPa
  values: {s_tie_max: 125 mm}

- id: wall-tie-table-grade-690
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [aci318m-19]
  element:
    kind: wall
    detailing: special
    db_be: 25 mm
    fy: 690 MPa
  values: {s_tie_max: 100 mm}

- id: wall-squat-special
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [aci318m-19]
  element:
    kind: wall
    detailing: special
    lw: 4000 mm
    h: 300 mm
    hw: 5 m
    hu: 3000 mm
    ns: 2
    fc: 25 MPa
    fy: 400 MPa
    n_curtains: 2
    db_l: 14 mm
    s_l: 400 mm
    db_t: 14 mm
    s_t: 200 mm
    sw: 6 m
    cases:
      - {name: U1, seismic: true, Pu: 800 kN, Mu: 6000 kN*m, Vu: 2600 kN, Mn: 9000 kN*m}
  values: {alpha_c: 0.25, Omega_v: 1.0, omega_v: 1.0, Ve: 2600 kN, Vn: 3960 kN, phi_shear: 0.75, rho_l_min: 0.0051313, flange_overhang: 1250 mm}
  verdicts: {in_plane_shear: pass, min_vertical_reinforcement: fail, min_horizontal_reinforcement: pass}

- id: wall-pier
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: wall
    detailing: special
    lw: 1200 mm
    h: 300 mm
    hw: 18 m
    hu: 3000 mm
    ns: 5
    fc: 25 MPa
    fy: 400 MPa
    n_curtains: 2
    db_l: 14 mm
    s_l: 400 mm
    db_t: 14 mm
    s_t: 200 mm
    h_segment: 2600 mm
  verdicts: {wall_proportions: fail}

- id: wall-ordinary-aci19
  origin: computed
  codes: [aci318-19]
  element:
    kind: wall
    lw: 180 in
    h: 8 in
    hw: 315 in
    hu: 120 in
    fc: 4000 psi
    fy: 60 ksi
    n_curtains: 1
    db_l: 0.5 in
    Ab_l: 0.2 in^2
    s_l: 18 in
    db_t: 0.5 in
    Ab_t: 0.2 in^2
    s_t: 12 in
    cases:
      - {name: U1, Pu: 200 kip, Vu: 65 kip}
  values: {h_min: 4.8 in, alpha_c: 2.5, Vc: 227.68 kip, Vn: 407.68 kip, rho_t_min: 0.002, rho_l_min: 0.0012}
  verdicts: {min_thickness: pass, min_horizontal_reinforcement: pass, min_vertical_reinforcement: pass, max_bar_spacing: pass, in_plane_shear: pass, two_curtains: not_applicable, boundary_required: not_applicable}

- id: wall-ordinary-aci14
  origin: computed
  codes: [aci318-14]
  element:
    kind: wall
    lw: 180 in
    h: 8 in
    hw: 315 in
    hu: 120 in
    fc: 4000 psi
    fy: 60 ksi
    n_curtains: 1
    db_l: 0.5 in
    Ab_l: 0.2 in^2
    s_l: 18 in
    db_t: 0.5 in
    Ab_t: 0.2 in^2
    s_t: 12 in
    cases:
      - {name: U1, Pu: 200 kip, Vu: 65 kip}
  values: {Vc: 145.72 kip, Vn: 289.72 kip, Vn_max: 728.59 kip, rho_t_min: 0.0025, rho_l_min: 0.0025}
  verdicts: {min_horizontal_reinforcement: fail, min_vertical_reinforcement: fail, in_plane_shear: pass}

- id: wall-thin-overloaded
  origin: computed
  codes: [aci318mks-19]
  element:
    kind: wall
    lw: 200 cm
    h: 12 cm
    hu: 400 cm
    fc: 250 kgf/cm^2
    fy: 4000 kgf/cm^2
    Ast: 12 cm^2
    cases:
      - {name: U1, Pu: 300 tf}
  values: {h_min: 16 cm, phi_Pn_max: 288.83 tf}
  verdicts: {min_thickness: fail, axial_strength: fail}

- id: beam-special-edge-topic9
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399, practice]
  element:
    kind: beam
    detailing: special
    bw: 400 mm
    h: 600 mm
    d: 535 mm
    ln: 6000 mm
    span: 6500 mm
    support_condition: both_ends_continuous
    nonstructural: robust
    flange: one_side
    hf: 180 mm
    sw: 6000 mm
    slab_width: 3400 mm
    c1: 500 mm
    c2: 500 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top: 1885 mm^2
    As_bottom: 1257 mm^2
    db: 20 mm
    bar_spacing: 100 mm
    cover: 40 mm
    db_stirrup: 10 mm
    n_legs: 3
    Av: 236 mm^2
    s: 110 mm
    cases:
      - {name: U1, seismic: true, Mu: -320 kN*m, Vu: 190 kN, Vg: 110 kN}
      - {name: U2, seismic: true, Mu: 150 kN*m, Vu: 40 kN, Vg: 70 kN}
  values: {bf: 900 mm, Ib: 9939500000 mm^4, alpha_f: 6.0152, stiffness_modifier: 0.50213, phi_Mn: 338.32 kN*m, eps_t: 0.018168, As_min: 749 mm^2, V_sway: 131.39 kN, V_design: 241.39 kN, Vc: 0 kN, phi_Vn: 344.35 kN, s_hoop_max: 120 mm, h_min: 300.68 mm, bar_spacing_max_crack: 274 mm}
  verdicts: {axial_limit: pass, crack_control_spacing: pass, flexure: pass, hoop_spacing: pass, tensile_strain_limit: pass, min_thickness: pass, min_flexural_reinforcement: pass, min_shear_reinforcement: pass, one_way_shear: pass, seismic_dimensions: pass, seismic_materials: pass, seismic_moment_ratio: pass, seismic_reinforcement_ratio: pass, stirrup_leg_spacing: pass, stirrup_spacing: pass}

- id: beam-special-deficient
  origin: computed
  codes: [aci318m-19, practice]
  element:
    kind: beam
    detailing: special
    bw: 450 mm
    h: 260 mm
    d: 200 mm
    ln: 6000 mm
    span: 6500 mm
    support_condition: both_ends_continuous
    nonstructural: robust
    flange: one_side
    hf: 180 mm
    sw: 6000 mm
    slab_width: 3400 mm
    c1: 300 mm
    c2: 140 mm
    fc: 20 MPa
    fy: 400 MPa
    As_top: 2945 mm^2
    As_bottom: 226 mm^2
    db: 20 mm
    bar_spacing: 340 mm
    cover: 40 mm
    db_stirrup: 6 mm
    n_legs: 2
    Av: 57 mm^2
    s: 200 mm
    cases:
      - {name: U1, seismic: true, Mu: -150 kN*m, Vu: 120 kN, Vg: 80 kN}
      - {name: U2, seismic: true, Mu: 30 kN*m, Vu: 30 kN, Vg: 50 kN, Pu: 300 kN}
  values: {phi_Mn: 86.389 kN*m, eps_t: 0.0015685}
  verdicts: {axial_limit: fail, crack_control_spacing: fail, flexure: fail, hoop_spacing: fail, tensile_strain_limit: fail, min_thickness: fail, min_flexural_reinforcement: fail, min_shear_reinforcement: fail, one_way_shear: fail, seismic_dimensions: fail, seismic_materials: fail, seismic_moment_ratio: fail, seismic_reinforcement_ratio: fail, stirrup_leg_spacing: fail, stirrup_spacing: fail}

- id: beam-narrow-special-aci
  origin: computed
  codes: [aci318m-19]
  element:
    kind: beam
    detailing: special
    bw: 220 mm
    h: 500 mm
    d: 440 mm
    ln: 6000 mm
    span: 6500 mm
    support_condition: both_ends_continuous
    nonstructural: robust
    flange: one_side
    hf: 180 mm
    sw: 6000 mm
    slab_width: 3400 mm
    c1: 500 mm
    c2: 500 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top: 942 mm^2
    As_bottom: 628 mm^2
    db: 20 mm
    bar_spacing: 100 mm
    cover: 40 mm
    db_stirrup: 10 mm
    n_legs: 3
    Av: 236 mm^2
    s: 110 mm
    cases:
      - {name: U1, seismic: true, Mu: -320 kN*m, Vu: 190 kN, Vg: 110 kN}
      - {name: U2, seismic: true, Mu: 150 kN*m, Vu: 40 kN, Vg: 70 kN}
  verdicts: {seismic_dimensions: pass}
  note: ACI takes the lesser of 0.3 h and 250 mm

- id: beam-narrow-special-topic9
  origin: computed
  codes: [topic9-1399]
  element:
    kind: beam
    detailing: special
    bw: 220 mm
    h: 500 mm
    d: 440 mm
    ln: 6000 mm
    span: 6500 mm
    support_condition: both_ends_continuous
    nonstructural: robust
    flange: one_side
    hf: 180 mm
    sw: 6000 mm
    slab_width: 3400 mm
    c1: 500 mm
    c2: 500 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top: 942 mm^2
    As_bottom: 628 mm^2
    db: 20 mm
    bar_spacing: 100 mm
    cover: 40 mm
    db_stirrup: 10 mm
    n_legs: 3
    Av: 236 mm^2
    s: 110 mm
    cases:
      - {name: U1, seismic: true, Mu: -320 kN*m, Vu: 190 kN, Vg: 110 kN}
      - {name: U2, seismic: true, Mu: 150 kN*m, Vu: 40 kN, Vg: 70 kN}
  verdicts: {seismic_dimensions: fail}
  note: Topic 9 takes both limits

- id: beam-intermediate-topic9
  origin: computed
  codes: [topic9-1399]
  element:
    kind: beam
    detailing: intermediate
    bw: 400 mm
    h: 600 mm
    d: 535 mm
    ln: 6000 mm
    span: 6500 mm
    support_condition: both_ends_continuous
    nonstructural: robust
    flange: one_side
    hf: 180 mm
    sw: 6000 mm
    slab_width: 3400 mm
    c1: 500 mm
    c2: 500 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top: 1885 mm^2
    As_bottom: 1257 mm^2
    db: 20 mm
    bar_spacing: 100 mm
    cover: 40 mm
    db_stirrup: 10 mm
    n_legs: 3
    Av: 236 mm^2
    s: 130 mm
    beam_offset: 50 mm
    cases:
      - {name: U1, seismic: true, Mu: -300 kN*m, Vu: 160 kN, Vg: 110 kN, Vu_2E: 205 kN}
  values: {V_sway: 106.5 kN, V_design: 205 kN, Vc: 199.26 kN, s_hoop_max: 133.75 mm}
  verdicts: {one_way_shear: pass, hoop_spacing: pass, seismic_dimensions: pass, seismic_moment_ratio: pass, seismic_reinforcement_ratio: pass}

- id: beam-gravity-not-computed
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: beam
    detailing: gravity_only
    bw: 400 mm
    h: 600 mm
    d: 535 mm
    ln: 6000 mm
    span: 6500 mm
    support_condition: both_ends_continuous
    nonstructural: robust
    flange: one_side
    hf: 180 mm
    sw: 6000 mm
    slab_width: 3400 mm
    c1: 500 mm
    c2: 500 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top: 1885 mm^2
    As_bottom: 1257 mm^2
    db: 20 mm
    bar_spacing: 100 mm
    cover: 40 mm
    db_stirrup: 10 mm
    n_legs: 3
    Av: 236 mm^2
    s: 250 mm
    cases:
      - {name: U1, seismic: true, Mu: -320 kN*m, Vu: 190 kN, Vg: 110 kN}
      - {name: U2, seismic: true, Mu: 150 kN*m, Vu: 40 kN, Vg: 70 kN}
  values: {V_design: 241.39 kN, Vc: 0 kN, s_hoop_max: 267.5 mm, phi_Vn: 151.51 kN}
  verdicts: {hoop_spacing: pass, one_way_shear: fail, seismic_reinforcement_ratio: pass, seismic_dimensions: not_applicable}

- id: beam-compatibility-torsion
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: beam
    detailing: ordinary
    bw: 400 mm
    h: 600 mm
    d: 535 mm
    ln: 6000 mm
    span: 6500 mm
    support_condition: both_ends_continuous
    nonstructural: robust
    flange: one_side
    hf: 180 mm
    sw: 6000 mm
    slab_width: 3400 mm
    c1: 500 mm
    c2: 500 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top: 1885 mm^2
    As_bottom: 1257 mm^2
    db: 20 mm
    bar_spacing: 100 mm
    cover: 40 mm
    db_stirrup: 12 mm
    n_legs: 2
    Av: 226 mm^2
    s: 150 mm
    Al: 1000 mm^2
    torsion_type: compatibility
    cases:
      - {name: U1, Mu: -250 kN*m, Vu: 200 kN, Tu: 110 kN*m}
  values: {phi_Tth: 9.8196 kN*m, phi_Tcr: 39.042 kN*m, T_design: 39.042 kN*m, At_s: 0.48926 mm^2/mm, Avt_s_required: 1.2935 mm^2/mm, Al_required: 798.48 mm^2, v_combined: 1.7937 MPa, v_combined_max: 3.4096 MPa}
  verdicts: {torsion_section: pass, torsion_stirrups: pass, torsion_longitudinal: pass}

- id: beam-equilibrium-torsion
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: beam
    detailing: ordinary
    bw: 400 mm
    h: 600 mm
    d: 535 mm
    ln: 6000 mm
    span: 6500 mm
    support_condition: both_ends_continuous
    nonstructural: robust
    flange: one_side
    hf: 180 mm
    sw: 6000 mm
    slab_width: 3400 mm
    c1: 500 mm
    c2: 500 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top: 1885 mm^2
    As_bottom: 1257 mm^2
    db: 20 mm
    bar_spacing: 100 mm
    cover: 40 mm
    db_stirrup: 12 mm
    n_legs: 2
    Av: 226 mm^2
    s: 150 mm
    Al: 1000 mm^2
    cases:
      - {name: U1, Mu: -250 kN*m, Vu: 200 kN, Tu: 110 kN*m}
  values: {T_design: 110 kN*m, At_s: 1.3785 mm^2/mm, Al_required: 2249.7 mm^2, v_combined: 4.4136 MPa}
  verdicts: {torsion_section: fail, torsion_stirrups: fail, torsion_longitudinal: fail}

- id: beam-torsion-below-threshold
  origin: computed
  codes: [aci318m-14]
  element:
    kind: beam
    detailing: ordinary
    bw: 400 mm
    h: 600 mm
    d: 535 mm
    ln: 6000 mm
    span: 6500 mm
    support_condition: both_ends_continuous
    nonstructural: robust
    flange: one_side
    hf: 180 mm
    sw: 6000 mm
    slab_width: 3400 mm
    c1: 500 mm
    c2: 500 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top: 1885 mm^2
    As_bottom: 1257 mm^2
    db: 20 mm
    bar_spacing: 100 mm
    cover: 40 mm
    db_stirrup: 12 mm
    n_legs: 2
    Av: 226 mm^2
    s: 150 mm
    Al: 1000 mm^2
    cases:
      - {name: U1, Mu: -250 kN*m, Vu: 200 kN, Tu: 8 kN*m}
  values: {phi_Tth: 9.8196 kN*m, Vc: 199.26 kN}
  verdicts: {torsion_section: not_applicable, torsion_stirrups: not_applicable, torsion_longitudinal: not_applicable, stirrup_leg_spacing: not_applicable}

- id: beam-transition-strain-aci14
  origin: computed
  codes: [aci318-14]
  element:
    kind: beam
    bw: 12 in
    h: 24 in
    d: 21 in
    fc: 4000 psi
    fy: 60 ksi
    As_top: 0 in^2
    As_bottom: 4.7 in^2
    Av: 0 in^2
    cases:
      - {name: U1, Mu: 340 kip*ft, Vu: 15 kip}
  values: {c: 8.1315 in, eps_t: 0.0047477, phi_Mn: 362.18 kip*ft, Vc: 31.876 kip}
  verdicts: {flexure: pass, tensile_strain_limit: pass, min_flexural_reinforcement: pass, one_way_shear: pass, min_shear_reinforcement: fail}

- id: beam-transition-strain-aci19
  origin: computed
  codes: [aci318-19]
  element:
    kind: beam
    bw: 12 in
    h: 24 in
    d: 21 in
    fc: 4000 psi
    fy: 60 ksi
    As_top: 0 in^2
    As_bottom: 4.7 in^2
    Av: 0 in^2
    cases:
      - {name: U1, Mu: 340 kip*ft, Vu: 15 kip}
  values: {c: 8.1315 in, eps_t: 0.0047477, phi_Mn: 360.02 kip*ft, Vc: 27.159 kip}
  verdicts: {flexure: pass, tensile_strain_limit: fail, min_flexural_reinforcement: pass, one_way_shear: pass, min_shear_reinforcement: fail}

- id: beam-t-section-mks
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [aci318mks-14]
  element:
    kind: beam
    bw: 30 cm
    h: 55 cm
    d: 48 cm
    flange: both_sides
    hf: 7 cm
    sw: 60 cm
    ln: 700 cm
    fc: 210 kgf/cm^2
    fy: 4000 kgf/cm^2
    As_top: 0 cm^2
    As_bottom: 34 cm^2
    Av: 1.57 cm^2
    s: 20 cm
    cases:
      - {name: U1, Mu: 50 tf*m, Vu: 18 tf}
  values: {bf: 90 cm, c: 13.408 cm, phi_Mn: 53.26 tf*m, As_min: 5.04 cm^2, Vc: 11.06 tf, phi_Vn: 19.599 tf}
  verdicts: {flexure: pass, one_way_shear: pass, tensile_strain_limit: pass}

- id: beam-high-strength-block-topic9
  origin: computed
  codes: [topic9-1399]
  element:
    kind: beam
    bw: 400 mm
    h: 600 mm
    d: 530 mm
    fc: 70 MPa
    fy: 420 MPa
    As_top: 0 mm^2
    As_bottom: 4000 mm^2
    cases:
      - {name: U1, Mu: 600 kN*m}
  values: {alpha1: 0.79, c: 116.85 mm, Mn: 826.6 kN*m}
  verdicts: {flexure: pass}

- id: beam-high-strength-block-aci19
  origin: computed
  codes: [aci318m-19]
  element:
    kind: beam
    bw: 400 mm
    h: 600 mm
    d: 530 mm
    fc: 70 MPa
    fy: 420 MPa
    As_top: 0 mm^2
    As_bottom: 4000 mm^2
    cases:
      - {name: U1, Mu: 600 kN*m}
  values: {alpha1: 0.85, c: 108.6 mm, Mn: 831.11 kN*m}
  verdicts: {flexure: pass}

- id: column-special-topic9
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: column
    detailing: special
    b: 600 mm
    h: 600 mm
    lu: 2900 mm
    k_factor: 1.2
    sway: true
    fc: 30 MPa
    fy: 400 MPa
    bar_depths: [65 mm, 222 mm, 378 mm, 535 mm]
    bar_areas: [1963 mm^2, 982 mm^2, 982 mm^2, 1963 mm^2]
    db: 25 mm
    db_stirrup: 12 mm
    cover: 40 mm
    Av: 452 mm^2
    Av_b: 452 mm^2
    s: 100 mm
    s_mid: 150 mm
    lo: 600 mm
    hx: 157 mm
    nl: 12
    all_bars_supported: true
    Ve_beams: 380 kN
    cases:
      - {name: U1, seismic: true, Pu: 2400 kN, Mu: 450 kN*m, Vu: 250 kN}
      - {name: U2, seismic: true, Pu: 400 kN, Mu: -380 kN*m, Vu: -220 kN}
  values: {rho_g: 0.016361, phi_Pn_max: 5920.6 kN, phi_flexure: 0.71956, phi_Mn: 742.79 kN*m, Mn: 976.64 kN*m, Mpr: 1048.6 kN*m, V_sway: 723.16 kN, V_design: 380 kN, phi_Vn: 975.31 kN, so: 150 mm, s_hoop_max: 150 mm, lo_min: 600 mm, Ash_ratio: 0.0074556, Ash_min: 387.69 mm^2, slenderness_ratio: 19.333}
  verdicts: {axial_flexure: pass, axial_strength: pass, confinement: pass, confinement_length: pass, hoop_spacing: pass, hoop_spacing_mid: pass, min_shear_reinforcement: pass, one_way_shear: pass, seismic_dimensions: pass, seismic_materials: pass, slenderness: pass, reinforcement_ratio: pass, supported_bar_spacing: pass, tie_size: pass, tie_spacing: pass}

- id: column-special-high-axial
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: column
    detailing: special
    b: 600 mm
    h: 600 mm
    lu: 2900 mm
    k_factor: 1.2
    sway: true
    fc: 30 MPa
    fy: 400 MPa
    bar_depths: [65 mm, 222 mm, 378 mm, 535 mm]
    bar_areas: [1963 mm^2, 982 mm^2, 982 mm^2, 1963 mm^2]
    db: 25 mm
    db_stirrup: 12 mm
    cover: 40 mm
    Av: 452 mm^2
    Av_b: 452 mm^2
    s: 100 mm
    s_mid: 150 mm
    lo: 600 mm
    hx: 314 mm
    nl: 8
    all_bars_supported: false
    Ve_beams: 380 kN
    cases:
      - {name: U1, seismic: true, Pu: 4800 kN, Mu: 300 kN*m, Vu: 200 kN}
  values: {Ash_ratio: 0.011834, Ash_min: 615.38 mm^2, so: 112 mm, phi_Mn: 519.41 kN*m}
  verdicts: {confinement: fail, supported_bar_spacing: fail, axial_flexure: pass}

- id: column-special-deficient
  origin: computed
  codes: [aci318m-19]
  element:
    kind: column
    detailing: special
    b: 250 mm
    h: 700 mm
    lu: 4500 mm
    k_factor: 1.2
    sway: true
    fc: 20 MPa
    fy: 400 MPa
    bar_depths: [55 mm, 350 mm, 645 mm]
    bar_areas: [603 mm^2, 402 mm^2, 603 mm^2]
    db: 16 mm
    db_stirrup: 6 mm
    cover: 40 mm
    Av: 57 mm^2
    Av_b: 57 mm^2
    s: 200 mm
    s_mid: 300 mm
    lo: 450 mm
    hx: 590 mm
    nl: 4
    all_bars_supported: false
    Ve_beams: 380 kN
    cases:
      - {name: U1, seismic: true, Pu: 1950 kN, Mu: 300 kN*m, Vu: 300 kN}
  values: {phi_Pn_max: 1867.2 kN, phi_Mn: 109.24 kN*m, phi_Vn: 199.12 kN}
  verdicts: {axial_flexure: fail, axial_strength: fail, confinement: fail, confinement_length: fail, hoop_spacing: fail, hoop_spacing_mid: fail, min_shear_reinforcement: fail, one_way_shear: fail, seismic_dimensions: fail, seismic_materials: fail, slenderness: fail, reinforcement_ratio: fail, supported_bar_spacing: fail, tie_size: fail, tie_spacing: fail}

- id: column-gravity-not-computed
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: column
    detailing: gravity_only
    b: 600 mm
    h: 600 mm
    lu: 2900 mm
    k_factor: 1.2
    sway: true
    fc: 30 MPa
    fy: 400 MPa
    bar_depths: [65 mm, 222 mm, 378 mm, 535 mm]
    bar_areas: [1963 mm^2, 982 mm^2, 982 mm^2, 1963 mm^2]
    db: 25 mm
    db_stirrup: 10 mm
    cover: 40 mm
    Av: 314 mm^2
    Av_b: 314 mm^2
    s: 125 mm
    s_mid: 150 mm
    lo: 600 mm
    hx: 157 mm
    nl: 12
    all_bars_supported: true
    Ve_beams: 150 kN
    cases:
      - {name: U1, seismic: true, Pu: 4200 kN, Mu: 120 kN*m, Vu: 70 kN}
  values: {Ash_min: 605.77 mm^2, s_hoop_max: 150 mm, V_design: 150 kN}
  verdicts: {confinement: fail, hoop_spacing: pass, hoop_spacing_mid: pass, one_way_shear: pass, seismic_dimensions: not_applicable}

- id: column-gravity-within-strength
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: column
    detailing: gravity_only
    b: 600 mm
    h: 600 mm
    lu: 2900 mm
    k_factor: 1.2
    sway: true
    fc: 30 MPa
    fy: 400 MPa
    bar_depths: [65 mm, 222 mm, 378 mm, 535 mm]
    bar_areas: [1963 mm^2, 982 mm^2, 982 mm^2, 1963 mm^2]
    db: 25 mm
    db_stirrup: 10 mm
    cover: 40 mm
    Av: 314 mm^2
    Av_b: 314 mm^2
    s: 125 mm
    s_mid: 150 mm
    lo: 600 mm
    hx: 157 mm
    nl: 12
    all_bars_supported: true
    Ve_beams: 150 kN
    drift_forces: within_strength
    cases:
      - {name: U1, seismic: true, Pu: 4200 kN, Mu: 120 kN*m, Vu: 70 kN}
  values: {Po: 11386 kN, Ash_min: 242.31 mm^2, s_hoop_max: 150 mm}
  verdicts: {confinement: pass, hoop_spacing: pass, hoop_spacing_mid: pass, one_way_shear: pass, seismic_dimensions: not_applicable}

- id: column-intermediate-aci14
  origin: computed
  codes: [aci318m-14]
  element:
    kind: column
    detailing: intermediate
    b: 600 mm
    h: 600 mm
    lu: 2900 mm
    k_factor: 1.2
    sway: true
    fc: 30 MPa
    fy: 400 MPa
    bar_depths: [65 mm, 222 mm, 378 mm, 535 mm]
    bar_areas: [1963 mm^2, 982 mm^2, 982 mm^2, 1963 mm^2]
    db: 28 mm
    db_stirrup: 12 mm
    cover: 40 mm
    Av: 452 mm^2
    Av_b: 452 mm^2
    s: 220 mm
    s_mid: 250 mm
    lo: 600 mm
    hx: 157 mm
    nl: 12
    all_bars_supported: true
    Ve_beams: 380 kN
    cases:
      - {name: U1, seismic: true, Pu: 2400 kN, Mu: 400 kN*m, Vu: 200 kN, Vu_omega: 480 kN}
  values: {s_hoop_max: 224 mm, V_sway: 673.54 kN, V_design: 480 kN, Vc: 441.22 kN, phi_Vn: 621.1 kN}
  verdicts: {hoop_spacing: pass, one_way_shear: pass, seismic_dimensions: not_applicable, confinement: not_applicable}

- id: column-intermediate-aci19
  origin: computed
  codes: [aci318m-19]
  element:
    kind: column
    detailing: intermediate
    b: 600 mm
    h: 600 mm
    lu: 2900 mm
    k_factor: 1.2
    sway: true
    fc: 30 MPa
    fy: 400 MPa
    bar_depths: [65 mm, 222 mm, 378 mm, 535 mm]
    bar_areas: [1963 mm^2, 982 mm^2, 982 mm^2, 1963 mm^2]
    db: 28 mm
    db_stirrup: 12 mm
    cover: 40 mm
    Av: 452 mm^2
    Av_b: 452 mm^2
    s: 220 mm
    s_mid: 250 mm
    lo: 600 mm
    hx: 157 mm
    nl: 12
    all_bars_supported: true
    Ve_beams: 380 kN
    cases:
      - {name: U1, seismic: true, Pu: 2400 kN, Mu: 400 kN*m, Vu: 200 kN, Vu_omega: 480 kN}
  values: {s_hoop_max: 200 mm, V_sway: 673.54 kN, V_design: 480 kN, Vc: 655.56 kN, phi_Vn: 781.85 kN}
  verdicts: {hoop_spacing: fail, one_way_shear: pass, seismic_dimensions: not_applicable, confinement: not_applicable}

- id: column-intermediate-topic9
  origin: computed
  codes: [topic9-1399]
  element:
    kind: column
    detailing: intermediate
    b: 600 mm
    h: 600 mm
    lu: 2900 mm
    k_factor: 1.2
    sway: true
    fc: 30 MPa
    fy: 400 MPa
    bar_depths: [65 mm, 222 mm, 378 mm, 535 mm]
    bar_areas: [1963 mm^2, 982 mm^2, 982 mm^2, 1963 mm^2]
    db: 28 mm
    db_stirrup: 12 mm
    cover: 40 mm
    Av: 452 mm^2
    Av_b: 452 mm^2
    s: 220 mm
    s_mid: 250 mm
    lo: 600 mm
    hx: 157 mm
    nl: 12
    all_bars_supported: true
    Ve_beams: 380 kN
    cases:
      - {name: U1, seismic: true, Pu: 2400 kN, Mu: 400 kN*m, Vu: 200 kN, Vu_omega: 480 kN}
  values: {s_hoop_max: 200 mm, V_sway: 673.54 kN, V_design: 480 kN, Vc: 655.56 kN, phi_Vn: 781.85 kN}
  verdicts: {hoop_spacing: fail, one_way_shear: pass, seismic_dimensions: pass, confinement: not_applicable}

- id: column-biaxial-mks
  origin: computed
  codes: [aci318mks-19]
  element:
    kind: column
    b: 40 cm
    h: 50 cm
    fc: 250 kgf/cm^2
    fy: 4000 kgf/cm^2
    bar_depths: [6 cm, 25 cm, 44 cm]
    bar_areas: [9.42 cm^2, 6.28 cm^2, 9.42 cm^2]
    bar_depths_b: [6 cm, 20 cm, 34 cm]
    bar_areas_b: [9.42 cm^2, 6.28 cm^2, 9.42 cm^2]
    cases:
      - {name: U1, Pu: 150 tf, Mu: 11 tf*m, Mu_b: 6 tf*m}
  values: {phi_Mn: 24.982 tf*m, phi_Mn_b: 19.305 tf*m, interaction: 0.75113}
  verdicts: {axial_flexure: pass, axial_strength: pass, reinforcement_ratio: pass}

- id: joint-interior-topic9
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: beam_column_joint
    detailing: special
    c1: 600 mm
    c2: 600 mm
    bw: 400 mm
    hb: 600 mm
    db: 25 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top: 2454 mm^2
    As_bottom: 1473 mm^2
    column_continuous: true
    beam_continuous: true
    transverse_confined: false
    confined_faces: other
    cases:
      - {name: U1, Vcol: 230 kN, Pu: 2000 kN, Mnc_above: 780 kN*m, Mnc_below: 820 kN*m, Mnb_left: 520 kN*m, Mnb_right: 310 kN*m}
  values: {bj: 600 mm, Aj: 360000 mm^2, Vu: 1733.5 kN, gamma_j: 1.2, phi_Vn: 2011.2 kN, strength_ratio: 1.9277, c1_min: 500 mm}
  verdicts: {joint_depth: pass, joint_shear: pass, strong_column: pass}

- id: joint-interior-aci14
  origin: computed
  codes: [aci318m-14]
  element:
    kind: beam_column_joint
    detailing: special
    c1: 600 mm
    c2: 600 mm
    bw: 400 mm
    hb: 600 mm
    db: 25 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top: 2454 mm^2
    As_bottom: 1473 mm^2
    column_continuous: true
    beam_continuous: true
    transverse_confined: false
    confined_faces: other
    cases:
      - {name: U1, Vcol: 230 kN, Pu: 2000 kN, Mnc_above: 780 kN*m, Mnc_below: 820 kN*m, Mnb_left: 520 kN*m, Mnb_right: 310 kN*m}
  values: {gamma_j: 1.0, phi_Vn: 1676 kN}
  verdicts: {joint_shear: fail}

- id: joint-small-eccentric
  origin: computed
  codes: [aci318m-19]
  element:
    kind: beam_column_joint
    detailing: special
    c1: 450 mm
    c2: 500 mm
    bw: 400 mm
    hb: 600 mm
    db: 25 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top: 2454 mm^2
    As_bottom: 1473 mm^2
    column_continuous: true
    beam_continuous: true
    transverse_confined: false
    confined_faces: other
    beam_offset: 50 mm
    cases:
      - {name: U1, Vcol: 200 kN, Pu: 1500 kN, Mnc_above: 400 kN*m, Mnc_below: 430 kN*m, Mnb_left: 520 kN*m, Mnb_right: 310 kN*m}
  values: {bj: 400 mm, phi_Vn: 1005.6 kN, strength_ratio: 1.0, c1_min: 500 mm}
  verdicts: {joint_depth: fail, joint_shear: fail, strong_column: fail}

- id: joint-intermediate-topic9
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: beam_column_joint
    detailing: intermediate
    c1: 600 mm
    c2: 600 mm
    bw: 400 mm
    hb: 600 mm
    db: 25 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top: 2454 mm^2
    As_bottom: 1473 mm^2
    column_continuous: true
    beam_continuous: true
    transverse_confined: false
    confined_faces: other
    cases:
      - {name: U1, Vcol: 230 kN, Pu: 2000 kN, Mnc_above: 780 kN*m, Mnc_below: 820 kN*m, Mnb_left: 520 kN*m, Mnb_right: 310 kN*m}
  values: {Vu: 1340.8 kN, phi_Vn: 1774.6 kN}
  verdicts: {joint_shear: pass, strong_column: not_applicable, joint_depth: not_applicable}

- id: joint-intermediate-aci14
  origin: computed
  codes: [aci318m-14]
  element:
    kind: beam_column_joint
    detailing: intermediate
    c1: 600 mm
    c2: 600 mm
    bw: 400 mm
    hb: 600 mm
    db: 25 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top: 2454 mm^2
    As_bottom: 1473 mm^2
    column_continuous: true
    beam_continuous: true
    transverse_confined: false
    confined_faces: other
    cases:
      - {name: U1, Vcol: 230 kN, Pu: 2000 kN, Mnc_above: 780 kN*m, Mnc_below: 820 kN*m, Mnb_left: 520 kN*m, Mnb_right: 310 kN*m}
  verdicts: {joint_shear: not_applicable}

- id: joint-roof-corner
  origin: computed
  codes: [aci318m-19]
  element:
    kind: beam_column_joint
    detailing: special
    c1: 600 mm
    c2: 600 mm
    bw: 400 mm
    hb: 600 mm
    db: 25 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top: 2454 mm^2
    As_bottom: 0 mm^2
    column_continuous: false
    beam_continuous: false
    transverse_confined: false
    confined_faces: other
    cases:
      - {name: U1, Vcol: 0 kN, Pu: 300 kN, Mnc_below: 500 kN*m, Mnb_left: 520 kN*m}
  values: {gamma_j: 0.7, Vu: 1227 kN, phi_Vn: 1173.2 kN, c1_min: 300 mm}
  verdicts: {joint_shear: fail, strong_column: not_applicable, joint_depth: pass}

- id: footing-spread-topic9
  origin: computed
  codes: [topic9-1399, practice]
  element:
    kind: footing
    footing_type: spread
    L: 3000 mm
    B: 2500 mm
    h: 700 mm
    d: 610 mm
    c1: 500 mm
    c2: 500 mm
    fc: 25 MPa
    fy: 400 MPa
    As: 4084 mm^2
    bar_spacing: 195 mm
    q_allowable: 250 kN/m^2
    cases:
      - {name: U1, Pu: 2000 kN, Mu_base: 200 kN*m}
      - {name: S1, limit_state: service, Ps: 1550 kN, Ms: 140 kN*m}
  values: {Vu: 493.8 kN, Mu: 596.06 kN*m, phi_Vn: 524.14 kN, phi_Mn: 874.24 kN*m, As_min: 3150 mm^2, phi_Bn: 6906.2 kN}
  verdicts: {soil_pressure: pass, uplift: pass, one_way_shear: pass, flexure: pass, column_bearing: pass, min_flexural_reinforcement: pass, max_bar_spacing: pass, min_effective_depth: pass}

- id: footing-spread-aci14
  origin: computed
  codes: [aci318m-14, practice]
  element:
    kind: footing
    footing_type: spread
    L: 3000 mm
    B: 2500 mm
    h: 700 mm
    d: 610 mm
    c1: 500 mm
    c2: 500 mm
    fc: 25 MPa
    fy: 400 MPa
    As: 4084 mm^2
    bar_spacing: 195 mm
    q_allowable: 250 kN/m^2
    cases:
      - {name: U1, Pu: 2000 kN, Mu_base: 200 kN*m}
      - {name: S1, limit_state: service, Ps: 1550 kN, Ms: 140 kN*m}
  values: {Vu: 493.8 kN, Mu: 596.06 kN*m, phi_Vn: 972.19 kN, phi_Mn: 874.24 kN*m, As_min: 3500 mm^2, phi_Bn: 6906.2 kN}
  verdicts: {soil_pressure: pass, uplift: pass, one_way_shear: pass, flexure: pass, column_bearing: pass, min_flexural_reinforcement: pass, max_bar_spacing: pass, min_effective_depth: pass}

- id: footing-spread-deficient
  origin: computed
  codes: [aci318m-19, practice]
  element:
    kind: footing
    footing_type: spread
    L: 3000 mm
    B: 2500 mm
    h: 230 mm
    d: 140 mm
    c1: 250 mm
    c2: 250 mm
    fc: 25 MPa
    fy: 400 MPa
    As: 900 mm^2
    bar_spacing: 480 mm
    q_allowable: 250 kN/m^2
    cases:
      - {name: S1, limit_state: service, seismic: true, Ps: 1200 kN, Ms: 1080 kN*m}
      - {name: U2, Pu: 1900 kN}
  values: {e: 900 mm, q_max: 533.33 kN/m^2, uplift_fraction: 0.4}
  verdicts: {soil_pressure: fail, uplift: fail, one_way_shear: fail, flexure: fail, column_bearing: fail, min_flexural_reinforcement: fail, max_bar_spacing: fail, min_effective_depth: fail}

- id: footing-grid-on-clay
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: footing
    footing_type: grid
    B: 1500 mm
    h: 1000 mm
    d: 910 mm
    fc: 25 MPa
    fy: 400 MPa
    As: 3927 mm^2
    bar_spacing: 190 mm
    q_allowable: 200 kN/m^2
    column_spacing: 6 m
    bearing_soil: clay
    cases:
      - {name: S1, limit_state: service, q_avg: 170 kN/m^2, q_max: 240 kN/m^2, settlement_max: 62 mm, settlement_min: 30 mm, settlement_between: 15 mm}
      - {name: U2, Vu: 450 kN, Mu: 1100 kN*m, settlement_between: 30 mm}
  values: {settlement_limit: 100 mm, rotation: 0.0025, phi_Vn: 480.49 kN}
  verdicts: {soil_pressure: pass, settlement: pass, differential_settlement: pass, foundation_rotation: pass, one_way_shear: pass, flexure: pass, min_flexural_reinforcement: pass}
  note: one-way shear has no size factor

- id: footing-grid-on-sand
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: footing
    footing_type: grid
    B: 1500 mm
    h: 1000 mm
    d: 910 mm
    fc: 25 MPa
    fy: 400 MPa
    As: 3927 mm^2
    bar_spacing: 190 mm
    q_allowable: 200 kN/m^2
    column_spacing: 6 m
    bearing_soil: sand
    cases:
      - {name: S1, limit_state: service, q_avg: 170 kN/m^2, q_max: 240 kN/m^2, settlement_max: 62 mm, settlement_min: 30 mm, settlement_between: 24 mm}
      - {name: U2, Vu: 450 kN, Mu: 1100 kN*m, settlement_between: 30 mm}
  values: {settlement_limit: 50 mm, rotation: 0.004}
  verdicts: {soil_pressure: pass, settlement: fail, differential_settlement: fail, foundation_rotation: fail, one_way_shear: pass, flexure: pass, min_flexural_reinforcement: pass}

- id: footing-grid-aci-peak-pressure
  origin: computed
  codes: [aci318m-19]
  element:
    kind: footing
    footing_type: grid
    B: 1500 mm
    h: 1000 mm
    d: 910 mm
    fc: 25 MPa
    fy: 400 MPa
    As: 3927 mm^2
    bar_spacing: 190 mm
    q_allowable: 200 kN/m^2
    column_spacing: 6 m
    bearing_soil: clay
    cases:
      - {name: S1, limit_state: service, q_avg: 170 kN/m^2, q_max: 240 kN/m^2, settlement_max: 62 mm, settlement_min: 30 mm, settlement_between: 15 mm}
      - {name: U2, Vu: 450 kN, Mu: 1100 kN*m, settlement_between: 30 mm}
  verdicts: {soil_pressure: fail, settlement: not_applicable}

- id: footing-subgrade-zones
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: footing
    footing_type: mat
    ks_avg: 15000 kN/m^3
    area_center: 64 m^2
    area_middle: 192 m^2
    area_edge: 144 m^2
  values: {ks_center: 9375 kN/m^3, ks_middle: 14062 kN/m^3, ks_edge: 18750 kN/m^3}

- id: bar-straight-topic9
  origin: computed
  codes: [topic9-1399]
  element:
    kind: bar_anchorage
    db: 25 mm
    fc: 25 MPa
    fy: 400 MPa
    bar_cover: 50 mm
    bar_spacing: 100 mm
    top_bar: true
    anchorage_type: straight
    length_provided: 1200 mm
  values: {cb: 50 mm, ld: 1170 mm}
  verdicts: {development_length: pass, hook_length: not_applicable}

- id: bar-straight-s500-topic9
  origin: computed
  codes: [topic9-1399]
  element:
    kind: bar_anchorage
    db: 25 mm
    fc: 25 MPa
    fy: 500 MPa
    bar_cover: 50 mm
    bar_spacing: 100 mm
    top_bar: true
    anchorage_type: straight
    Atr: 157 mm^2
    s_tr: 150 mm
    n_bars: 4
    length_provided: 1300 mm
  values: {Ktr: 10.467 mm, ld: 1390.7 mm}
  verdicts: {development_length: fail}

- id: bar-straight-s500-aci14
  origin: computed
  codes: [aci318m-14]
  element:
    kind: bar_anchorage
    db: 25 mm
    fc: 25 MPa
    fy: 500 MPa
    bar_cover: 50 mm
    bar_spacing: 100 mm
    top_bar: true
    anchorage_type: straight
    Atr: 157 mm^2
    s_tr: 150 mm
    n_bars: 4
    length_provided: 1300 mm
  values: {Ktr: 10.467 mm, ld: 1221.6 mm}
  verdicts: {development_length: pass}

- id: bar-hook-topic9
  origin: computed
  codes: [topic9-1399]
  element:
    kind: bar_anchorage
    db: 25 mm
    fc: 25 MPa
    fy: 400 MPa
    bar_cover: 50 mm
    bar_spacing: 100 mm
    top_bar: true
    anchorage_type: hook
    in_column_core: true
    side_cover: 70 mm
    tail_cover: 50 mm
    length_provided: 450 mm
  values: {ldh: 576.61 mm}
  verdicts: {hook_length: fail}

- id: bar-hook-aci19
  origin: computed
  codes: [aci318m-19]
  element:
    kind: bar_anchorage
    db: 25 mm
    fc: 25 MPa
    fy: 400 MPa
    bar_cover: 50 mm
    bar_spacing: 100 mm
    top_bar: true
    anchorage_type: hook
    in_column_core: true
    side_cover: 70 mm
    tail_cover: 50 mm
    length_provided: 450 mm
  values: {ldh: 583.02 mm}
  verdicts: {hook_length: fail}

- id: bar-hook-aci14
  origin: computed
  codes: [aci318m-14]
  element:
    kind: bar_anchorage
    db: 25 mm
    fc: 25 MPa
    fy: 400 MPa
    bar_cover: 50 mm
    bar_spacing: 100 mm
    top_bar: true
    anchorage_type: hook
    in_column_core: true
    side_cover: 70 mm
    tail_cover: 50 mm
    length_provided: 450 mm
  values: {ldh: 336 mm}
  verdicts: {hook_length: pass}

- id: bar-hook-special-joint
  origin: computed
  codes: [topic9-1399]
  element:
    kind: bar_anchorage
    db: 25 mm
    fc: 25 MPa
    fy: 400 MPa
    bar_cover: 50 mm
    bar_spacing: 100 mm
    top_bar: true
    anchorage_type: hook
    anchorage_location: special_joint
    length_provided: 450 mm
  values: {ldh: 370.37 mm}
  verdicts: {hook_length: pass}

- id: bar-lap-wall-yield-zone
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: bar_anchorage
    db: 25 mm
    fc: 25 MPa
    fy: 400 MPa
    bar_cover: 50 mm
    bar_spacing: 100 mm
    top_bar: false
    anchorage_type: tension_lap
    anchorage_location: wall_yield_zone
    length_provided: 1200 mm
  values: {lst: 1462.5 mm}
  verdicts: {tension_lap: fail, lap_bar_size: pass}

- id: bar-lap-36mm-topic9
  origin: computed
  codes: [topic9-1399]
  element:
    kind: bar_anchorage
    db: 36 mm
    fc: 25 MPa
    fy: 400 MPa
    bar_cover: 50 mm
    bar_spacing: 150 mm
    top_bar: false
    anchorage_type: tension_lap
    length_provided: 2000 mm
  values: {lst: 1783.9 mm}
  verdicts: {tension_lap: pass, lap_bar_size: fail}

- id: bar-lap-36mm-aci19
  origin: computed
  codes: [aci318m-19]
  element:
    kind: bar_anchorage
    db: 36 mm
    fc: 25 MPa
    fy: 400 MPa
    bar_cover: 50 mm
    bar_spacing: 150 mm
    top_bar: false
    anchorage_type: tension_lap
    length_provided: 2000 mm
  values: {lst: 1801.9 mm}
  verdicts: {tension_lap: pass, lap_bar_size: pass}

- id: bar-compression
  origin: computed
  codes: [aci318-19]
  element:
    kind: bar_anchorage
    db: 1 in
    fc: 4000 psi
    fy: 60 ksi
    anchorage_type: compression
    length_provided: 20 in
  values: {ldc: 18.974 in}
  verdicts: {compression_development: pass}

- id: bar-compression-short
  origin: computed
  codes: [aci318mks-14]
  element:
    kind: bar_anchorage
    db: 2.5 cm
    fc: 210 kgf/cm^2
    fy: 4000 kgf/cm^2
    anchorage_type: compression
    length_provided: 45 cm
  values: {ldc: 51.755 cm}
  verdicts: {compression_development: fail}

- id: bar-compression-lap-c20-topic9
  origin: computed
  codes: [topic9-1399]
  element:
    kind: bar_anchorage
    db: 25 mm
    fc: 20 MPa
    fy: 400 MPa
    bar_cover: 50 mm
    bar_spacing: 100 mm
    top_bar: true
    anchorage_type: compression_lap
    length_provided: 800 mm
  values: {lsc: 710 mm}
  verdicts: {compression_lap: pass}

- id: bar-compression-lap-c20-aci19
  origin: computed
  codes: [aci318m-19]
  element:
    kind: bar_anchorage
    db: 25 mm
    fc: 20 MPa
    fy: 400 MPa
    bar_cover: 50 mm
    bar_spacing: 100 mm
    top_bar: true
    anchorage_type: compression_lap
    length_provided: 800 mm
  values: {lsc: 946.67 mm}
  verdicts: {compression_lap: fail}

- id: joist-thickness-grade-340
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element: {kind: beam, support_condition: simple, span: 5.4 m, h: 300 mm, fy: 340 MPa, nonstructural: none}
  values: {h_min: 298.9 mm}
  verdicts: {thickness_table_scope: pass, min_thickness: pass}

- id: beam-thickness-table-not-allowed
  origin: computed
  codes: [aci318-14]
  element: {kind: beam, support_condition: simple, span: 10 ft, h: 8 in, fy: 60000 psi, nonstructural: sensitive}
  verdicts: {thickness_table_scope: fail, min_thickness: not_applicable}
