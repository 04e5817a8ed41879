# Cases for slab_column_joint.

- id: flat-plate-interior-punching
  origin: printed
  source: "Design of two-way slabs, lecture notes on ACI 318"
  codes: [aci318mks-08]
  element:
    kind: slab_column_joint
    position: interior
    c1: 40 cm
    c2: 30 cm
    h: 19 cm
    d: 15.9 cm
    fc: 210 kgf/cm^2
    cases: [{name: U1, Vu: 37106 kgf}]
  values: {b0: 203.8 cm, vu: 11.451 kgf/cm^2, phi_vc: 11.521 kgf/cm^2}
  verdicts: {punching_shear: pass}
  note: Stresses are the printed forces 37106 and 37332 kgf over b0*d.

- id: flat-plate-load-inside-perimeter
  origin: printed
  source: "Design of two-way slabs, lecture notes on ACI 318"
  codes: [aci318mks-08]
  element:
    kind: slab_column_joint
    position: interior
    c1: 40 cm
    c2: 30 cm
    h: 19 cm
    d: 15.9 cm
    fc: 210 kgf/cm^2
    cases: [{name: U1, Vu: 37440 kgf, qu: 1300 kgf/m^2}]
  values: {b0: 203.8 cm, Vu_net: 37106 kgf}
  verdicts: {punching_shear: pass}
  tolerance: 0.001
  note: Vu is the whole 6.0 x 4.8 m tributary load.

- id: flat-plate-under-topic9
  origin: computed
  source: "Design of two-way slabs, lecture notes on ACI 318"
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: interior
    c1: 40 cm
    c2: 30 cm
    h: 19 cm
    d: 15.9 cm
    fc: 210 kgf/cm^2
    cases: [{name: U1, Vu: 37106 kgf}]
  values: {b0: 2036 mm, vu: 1.1241 MPa, vc: 1.4976 MPa, phi_vc: 1.1232 MPa}
  verdicts: {punching_shear: fail}
  tolerance: 0.001
  note: The same joint fails with the SI constant 0.33, which is 0.6% below the kgf-cm 1.06.

- id: pt-corner-column-capacity
  origin: corrected
  source: "Alavi, Design of post-tensioned floors with ETABS and SAFE 2016"
  codes: [aci318mks-14]
  element:
    kind: slab_column_joint
    position: corner
    c1: 50 cm
    c2: 50 cm
    h: 22 cm
    d: 19 cm
    fc: 300 kgf/cm^2
    fpc1: 16.48 kgf/cm^2
    fpc2: 16.48 kgf/cm^2
    min_bonded_steel: true
  values: {b0: 119 cm, beta: 1, alpha_s: 20, vc: 18.36 kgf/cm^2}
  note: Printed b0 = 116 cm takes the cover off the column instead of the slab; printed vc = 17 rounds 1.06 down to 1. d = h - cover.

- id: pt-interior-gamma-v
  origin: printed
  source: "Alavi, Design of post-tensioned floors with ETABS and SAFE 2016"
  codes: [aci318mks-14]
  element:
    kind: slab_column_joint
    position: interior
    c1: 50 cm
    c2: 50 cm
    h: 20 cm
    d: 16.5 cm
    fc: 340 kgf/cm^2
    fpc1: 15.45 kgf/cm^2
    fpc2: 15.45 kgf/cm^2
    min_bonded_steel: true
    cases: [{name: U1, Vu: 66 tf, Mu1: 12 tf*m}]
  values: {gamma_v1: 0.4}

- id: pt-interior-with-vp
  origin: corrected
  source: "Alavi, Design of post-tensioned floors with ETABS and SAFE 2016"
  codes: [aci318mks-14]
  element:
    kind: slab_column_joint
    position: interior
    c1: 50 cm
    c2: 50 cm
    h: 20 cm
    d: 16.5 cm
    fc: 340 kgf/cm^2
    fpc1: 15.45 kgf/cm^2
    fpc2: 15.45 kgf/cm^2
    min_bonded_steel: true
    Vp: 24235 kgf
    cases: [{name: U1, Vu: 66 tf, Mu1: 12 tf*m}]
  values: {b0: 266 cm, Ac: 4389 cm^2, Jc1: 3284700 cm^4, vu: 19.897 kgf/cm^2, phi_vc: 20.479 kgf/cm^2}
  verdicts: {punching_shear: pass}
  note: Printed vu = 23 and a failure come from 65.5 for 66.5 cm, Jc = 2396383 and 5.6 for 4.8 tf*m. Vp is as printed, though it counts tendons that miss the section.

- id: pt-interior-without-vp
  origin: computed
  source: "Alavi, Design of post-tensioned floors with ETABS and SAFE 2016"
  codes: [aci318mks-14]
  element:
    kind: slab_column_joint
    position: interior
    c1: 50 cm
    c2: 50 cm
    h: 20 cm
    d: 16.5 cm
    fc: 340 kgf/cm^2
    fpc1: 15.45 kgf/cm^2
    fpc2: 15.45 kgf/cm^2
    min_bonded_steel: true
    cases: [{name: U1, Vu: 66 tf, Mu1: 12 tf*m}]
  values: {vu: 19.897 kgf/cm^2, vc: 21.783 kgf/cm^2, phi_vc: 16.338 kgf/cm^2}
  verdicts: {punching_shear: fail}

- id: pt-interior-stirrups
  origin: corrected
  source: "Alavi, Design of post-tensioned floors with ETABS and SAFE 2016"
  codes: [aci318mks-08]
  element:
    kind: slab_column_joint
    position: interior
    c1: 50 cm
    c2: 50 cm
    h: 20 cm
    d: 16.5 cm
    fc: 340 kgf/cm^2
    fpc1: 15.45 kgf/cm^2
    fpc2: 15.45 kgf/cm^2
    min_bonded_steel: true
    shear_reinforcement: stirrups
    Av: 12.57 cm^2
    fyt: 3000 kgf/cm^2
    db_stirrup: 10 mm
    s0: 4.125 cm
    s: 8.25 cm
    n_lines: 12
    s_peripheral: 15 cm
    cases: [{name: U1, Vu: 66 tf, Mu1: 12 tf*m}]
  values: {vc: 9.7727 kgf/cm^2, vs: 17.184 kgf/cm^2, phi_vn: 20.217 kgf/cm^2, phi_vn_max: 22.127 kgf/cm^2, b0_outer: 783.36 cm, vu_outer: 5.7719 kgf/cm^2, phi_vc_outer: 7.3295 kgf/cm^2}
  verdicts: {punching_shear: pass, punching_max_stress: pass, punching_shear_outer: pass, shear_reinforcement_spacing: pass, stirrup_min_depth: pass}
  note: The 16 legs of 10 mm are below the printed need of 15 cm^2 but carry the corrected vu. s_peripheral is assumed.

- id: pt-interior-studs
  origin: corrected
  source: "Alavi, Design of post-tensioned floors with ETABS and SAFE 2016"
  codes: [aci318mks-14, practice]
  element:
    kind: slab_column_joint
    position: interior
    c1: 50 cm
    c2: 50 cm
    h: 20 cm
    d: 16.5 cm
    fc: 340 kgf/cm^2
    fpc1: 15.45 kgf/cm^2
    fpc2: 15.45 kgf/cm^2
    min_bonded_steel: true
    shear_reinforcement: studs
    Av: 14.73 cm^2
    fyt: 3500 kgf/cm^2
    s0: 4.125 cm
    s: 12.375 cm
    n_lines: 9
    s_peripheral: 23.4 cm
    cases: [{name: U1, Vu: 66 tf, Mu1: 12 tf*m}]
  values: {vc: 14.751 kgf/cm^2, vs: 15.662 kgf/cm^2, phi_vn: 22.81 kgf/cm^2, s_max: 12.375 cm, b0_outer: 830.03 cm, vu_outer: 5.4171 kgf/cm^2}
  verdicts: {punching_shear: pass, punching_max_stress: pass, punching_shear_outer: pass, shear_reinforcement_spacing: pass, stud_min_reinforcement: pass, stud_capacity_reduced: fail}
  note: Twelve 12.5 mm studs per peripheral line (one per rail), not per rail as printed; nine per rail.

- id: pt-drift-unreinforced
  origin: corrected
  source: "Alavi, Design of post-tensioned floors with ETABS and SAFE 2016"
  codes: [aci318mks-08]
  element:
    kind: slab_column_joint
    position: interior
    c1: 30 cm
    c2: 50 cm
    h: 18 cm
    d: 15.5 cm
    fc: 340 kgf/cm^2
    fpc1: 15 kgf/cm^2
    fpc2: 15 kgf/cm^2
    min_bonded_steel: true
    seismic_role: gravity_only
    design_drift_ratio: 0.033
    Vug: 49348 kgf
  values: {b0: 222 cm, vc: 21.648 kgf/cm^2, gravity_shear_ratio: 0.88328, drift_limit: 0.005, vs_seismic: 17.148 kgf/cm^2}
  verdicts: {seismic_drift_punching: fail}
  note: Printed Vug = 46767 kgf, phi = 0.6 and a floor of 0.015; the conclusion stands.

- id: pt-drift-stirrups-too-short
  origin: corrected
  source: "Alavi, Design of post-tensioned floors with ETABS and SAFE 2016"
  codes: [aci318mks-08]
  element:
    kind: slab_column_joint
    position: interior
    c1: 30 cm
    c2: 50 cm
    h: 18 cm
    d: 15.5 cm
    fc: 340 kgf/cm^2
    fpc1: 15 kgf/cm^2
    fpc2: 15 kgf/cm^2
    min_bonded_steel: true
    seismic_role: gravity_only
    design_drift_ratio: 0.033
    Vug: 49348 kgf
    shear_reinforcement: stirrups
    Av: 12.57 cm^2
    fyt: 3000 kgf/cm^2
    db_stirrup: 10 mm
    s0: 3.875 cm
    s: 7.75 cm
    n_lines: 8
  values: {vs: 21.918 kgf/cm^2, vs_seismic: 17.148 kgf/cm^2, reinforced_length: 58.125 cm}
  verdicts: {seismic_drift_punching: fail, stirrup_min_depth: fail}
  note: The printed layout stops near 3h (ACI 318 needs 4h), and d is below 16 stirrup diameters.

- id: pt-drift-stirrups-extended
  origin: computed
  source: "Alavi, Design of post-tensioned floors with ETABS and SAFE 2016"
  codes: [aci318mks-08]
  element:
    kind: slab_column_joint
    position: interior
    c1: 30 cm
    c2: 50 cm
    h: 18 cm
    d: 15.5 cm
    fc: 340 kgf/cm^2
    fpc1: 15 kgf/cm^2
    fpc2: 15 kgf/cm^2
    min_bonded_steel: true
    seismic_role: gravity_only
    design_drift_ratio: 0.033
    Vug: 49348 kgf
    shear_reinforcement: stirrups
    Av: 12.57 cm^2
    fyt: 3000 kgf/cm^2
    db_stirrup: 10 mm
    s0: 3.875 cm
    s: 7.75 cm
    n_lines: 10
  values: {reinforced_length: 73.625 cm}
  verdicts: {seismic_drift_punching: pass}

- id: interior-biaxial-pass
  origin: computed
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    cases: [{name: U1, Vu: 600 kN, Mu1: 60 kN*m, Mu2: -35 kN*m}]
  values: {b0: 2840 mm, vu: 1.2695 MPa, vc: 1.8075 MPa, phi_vc: 1.3556 MPa, Jc1: 5120300 cm^4, gamma_v1: 0.4}
  verdicts: {punching_shear: pass, punching_max_stress: not_applicable, punching_shear_outer: not_applicable, punching_shear_drop: not_applicable}

- id: interior-second-case-governs
  origin: computed
  codes: [aci318-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 20 in
    c2: 20 in
    h: 9 in
    d: 7.5 in
    fc: 5000 psi
    cases: [{name: U1, Vu: 140 kip, Mu1: 20 kip*ft}, {name: U2, Vu: 115 kip, Mu1: 170 kip*ft, Mu2: 40 kip*ft}]
  values: {b0: 110 in, vu: 182.16 psi, vc: 282.84 psi, phi_vc: 212.13 psi}
  verdicts: {punching_shear: fail}

- id: elongated-column
  origin: computed
  codes: [aci318m-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 1200 mm
    c2: 300 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    cases: [{name: U1, Vu: 750 kN, Mu1: 90 kN*m}]
  values: {b0: 3840 mm, vu: 1.0914 MPa, vc: 1.3967 MPa, phi_vc: 1.0475 MPa, beta: 4, gamma_v1: 0.52573, gamma_v2: 0.2862}
  verdicts: {punching_shear: fail}

- id: large-column
  origin: computed
  codes: [aci318-14]
  element:
    kind: slab_column_joint
    position: interior
    c1: 42 in
    c2: 42 in
    h: 9 in
    d: 7.5 in
    fc: 5000 psi
    cases: [{name: U1, Vu: 260 kip}]
  values: {b0: 198 in, vu: 175.08 psi, vc: 248.56 psi, phi_vc: 186.42 psi, alpha_s: 40}
  verdicts: {punching_shear: pass}

- id: thick-slab-aci318m-14
  origin: computed
  codes: [aci318m-14]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 500 mm
    d: 450 mm
    fc: 30 MPa
    cases: [{name: U1, Vu: 2150 kN}]
  values: {b0: 3800 mm, vu: 1.2573 MPa, vc: 1.8075 MPa, phi_vc: 1.3556 MPa, lambda_s: 1}
  verdicts: {punching_shear: pass}

- id: thick-slab-aci318m-19
  origin: computed
  codes: [aci318m-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 500 mm
    d: 450 mm
    fc: 30 MPa
    cases: [{name: U1, Vu: 2150 kN}]
  values: {b0: 3800 mm, vu: 1.2573 MPa, vc: 1.5276 MPa, phi_vc: 1.1457 MPa, lambda_s: 0.84515}
  verdicts: {punching_shear: fail}

- id: thick-slab-topic9-1399
  origin: computed
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 500 mm
    d: 450 mm
    fc: 30 MPa
    cases: [{name: U1, Vu: 2150 kN}]
  values: {b0: 3800 mm, vu: 1.2573 MPa, vc: 1.5276 MPa, phi_vc: 1.1457 MPa, lambda_s: 0.84515}
  verdicts: {punching_shear: fail}

- id: high-strength-lightweight
  origin: computed
  codes: [aci318-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 20 in
    c2: 20 in
    h: 9 in
    d: 7.5 in
    fc: 12000 psi
    lambda: 0.85
    cases: [{name: U1, Vu: 200 kip}]
  values: {b0: 110 in, vu: 242.42 psi, vc: 340 psi, phi_vc: 255 psi}
  verdicts: {punching_shear: pass}

- id: edge-gravity
  origin: computed
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: edge
    c1: 400 mm
    c2: 600 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    cases: [{name: U1, Vu: 300 kN, Mu1: 110 kN*m, Mu2: 25 kN*m}]
  values: {b0: 1820 mm, vu: 1.1473 MPa, vc: 1.8075 MPa, phi_vc: 1.3556 MPa, e1: 164.88 mm, Jc1: 1130500 cm^4, Jc2: 4471500 cm^4, Msc1: 60.537 kN*m, gamma_v1: 0.34486}
  verdicts: {punching_shear: pass}

- id: edge-reversed-moment
  origin: computed
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: edge
    c1: 400 mm
    c2: 600 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    cases: [{name: U1, Vu: 300 kN, Mu1: -110 kN*m, Mu2: 25 kN*m}]
  values: {Msc1: -159.46 kN*m, vu: 2.6635 MPa}
  verdicts: {punching_shear: fail}

- id: edge-moment-at-section
  origin: computed
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: edge
    c1: 400 mm
    c2: 600 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    moment_at: section
    cases: [{name: U1, Vu: 300 kN, Mu1: 110 kN*m, Mu2: 25 kN*m}]
  values: {Msc1: 110 kN*m, vu: 1.3588 MPa}
  verdicts: {punching_shear: fail}

- id: edge-overhang-open
  origin: computed
  codes: [aci318m-19]
  element:
    kind: slab_column_joint
    position: edge
    c1: 400 mm
    c2: 600 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    overhang_1: 400 mm
    cases: [{name: U1, Vu: 480 kN, Mu1: 80 kN*m, qu: 14 kN/m^2}]
  values: {b0: 2620 mm, vu: 1.0677 MPa, vc: 1.8075 MPa, phi_vc: 1.3556 MPa, alpha_s: 30, Vu_net: 469.74 kN, Msc1: 85.086 kN*m}
  verdicts: {punching_shear: pass}

- id: edge-overhang-closed
  origin: computed
  codes: [aci318m-19]
  element:
    kind: slab_column_joint
    position: edge
    c1: 400 mm
    c2: 600 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    overhang_1: 600 mm
    cases: [{name: U1, Vu: 480 kN, Mu1: 80 kN*m}]
  values: {b0: 2840 mm, vu: 1.0255 MPa, vc: 1.8075 MPa, phi_vc: 1.3556 MPa, alpha_s: 40, e1: 0 mm}
  verdicts: {punching_shear: pass}

- id: corner-commentary
  origin: computed
  codes: [aci318-19]
  element:
    kind: slab_column_joint
    position: corner
    c1: 24 in
    c2: 18 in
    h: 9 in
    d: 7.5 in
    fc: 5000 psi
    cases: [{name: U1, Vu: 42 kip, Mu1: 62 kip*ft, Mu2: 48 kip*ft}]
  values: {b0: 49.5 in, e1: 7.9716 in, e2: 7.9716 in, Jc1: 31937 in^4, Jc2: 18011 in^4, Jc12: -13799 in^4, vu: 267.72 psi, phi_vc: 212.13 psi}
  verdicts: {punching_shear: fail}

- id: corner-uncoupled
  origin: computed
  codes: [aci318-19]
  element:
    kind: slab_column_joint
    position: corner
    c1: 24 in
    c2: 18 in
    h: 9 in
    d: 7.5 in
    fc: 5000 psi
    jc_method: uncoupled
    cases: [{name: U1, Vu: 42 kip, Mu1: 62 kip*ft, Mu2: 48 kip*ft}]
  values: {b0: 49.5 in, e1: 7.9716 in, e2: 7.9716 in, Jc1: 31937 in^4, Jc2: 18011 in^4, Jc12: 0 in^4, vu: 179.69 psi, phi_vc: 212.13 psi}
  verdicts: {punching_shear: pass}

- id: corner-aci421
  origin: computed
  codes: [aci318-19]
  element:
    kind: slab_column_joint
    position: corner
    c1: 24 in
    c2: 18 in
    h: 9 in
    d: 7.5 in
    fc: 5000 psi
    jc_method: aci421
    cases: [{name: U1, Vu: 42 kip, Mu1: 62 kip*ft, Mu2: 48 kip*ft}]
  values: {b0: 49.5 in, e1: 7.9716 in, e2: 7.9716 in, Jc1: 30961 in^4, Jc2: 17246 in^4, Jc12: -13799 in^4, vu: 282.02 psi, phi_vc: 212.13 psi}
  verdicts: {punching_shear: fail}

- id: circular-equal-area-square
  origin: computed
  codes: [aci318m-19]
  element:
    kind: slab_column_joint
    position: interior
    column_diameter: 600 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    cases: [{name: U1, Vu: 700 kN, Mu1: 40 kN*m}]
  values: {b0: 2966.9 mm, vu: 1.2253 MPa, vc: 1.8075 MPa, phi_vc: 1.3556 MPa}
  verdicts: {punching_shear: pass}

- id: circular-true-circle
  origin: computed
  codes: [aci318m-19]
  element:
    kind: slab_column_joint
    position: interior
    column_diameter: 600 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    circular_perimeter: circle
    cases: [{name: U1, Vu: 700 kN, Mu1: 40 kN*m}]
  values: {b0: 2544.7 mm, vu: 1.4545 MPa, vc: 1.8075 MPa, phi_vc: 1.3556 MPa, Jc1: 4480800 cm^4}
  verdicts: {punching_shear: fail}

- id: opening-near
  origin: computed
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    opening_x: [800 mm]
    opening_y: [0 mm]
    opening_size_1: [400 mm]
    opening_size_2: [600 mm]
    cases: [{name: U1, Vu: 720 kN}]
  values: {b0: 2485 mm, vu: 1.5261 MPa, vc: 1.8075 MPa, phi_vc: 1.3556 MPa, e1: -50.714 mm, Msc1: 36.514 kN*m}
  verdicts: {punching_shear: fail}

- id: opening-at-6h-aci318m-14
  origin: computed
  codes: [aci318m-14]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    opening_x: [-2000 mm]
    opening_y: [0 mm]
    opening_size_1: [500 mm]
    opening_size_2: [1200 mm]
    cases: [{name: U1, Vu: 780 kN}]
  values: {b0: 2596.6 mm, vu: 1.5218 MPa, vc: 1.8075 MPa, phi_vc: 1.3556 MPa}
  verdicts: {punching_shear: fail}

- id: opening-at-6h-aci318m-19
  origin: computed
  codes: [aci318m-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    opening_x: [-2000 mm]
    opening_y: [0 mm]
    opening_size_1: [500 mm]
    opening_size_2: [1200 mm]
    cases: [{name: U1, Vu: 780 kN}]
  values: {b0: 2840 mm, vu: 1.3078 MPa, vc: 1.8075 MPa, phi_vc: 1.3556 MPa}
  verdicts: {punching_shear: pass}

- id: two-openings
  origin: computed
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    opening_x: [700 mm, -300 mm]
    opening_y: [600 mm, -900 mm]
    opening_size_1: [300 mm, 500 mm]
    opening_size_2: [300 mm, 400 mm]
    cases: [{name: U1, Vu: 480 kN, Mu1: 30 kN*m}]
  values: {b0: 2315.5 mm, e1: -21.447 mm, e2: 6.1901 mm, Jc12: -837810 cm^4, vu: 1.1421 MPa}
  verdicts: {punching_shear: pass}

- id: drop-panel
  origin: computed
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    thickening: drop_panel
    drop_depth: 100 mm
    drop_d: 310 mm
    drop_size_1: 2600 mm
    drop_size_2: 2600 mm
    l1: 7.5 m
    l2: 7.5 m
    cases: [{name: U1, Vu: 1100 kN, Mu1: 70 kN*m, qu: 18 kN/m^2}]
  values: {b0: 3240 mm, vu: 1.183 MPa, vc: 1.7079 MPa, phi_vc: 1.2809 MPa, lambda_s: 0.94491, b0_drop: 11240 mm, vu_drop: 0.41846 MPa, phi_vc_drop: 0.93672 MPa, b_slab_1: 1550 mm}
  verdicts: {punching_shear: pass, punching_shear_drop: pass, drop_panel_extent: pass, drop_panel_depth: pass, shear_cap_size: not_applicable}

- id: drop-panel-too-small
  origin: computed
  codes: [aci318m-14]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    thickening: drop_panel
    drop_depth: 100 mm
    drop_d: 310 mm
    drop_size_1: 2000 mm
    drop_size_2: 2000 mm
    l1: 7.5 m
    l2: 7.5 m
    cases: [{name: U1, Vu: 1100 kN}]
  values: {b0_drop: 8840 mm}
  verdicts: {punching_shear: pass, punching_shear_drop: pass, drop_panel_extent: fail, drop_panel_depth: pass}

- id: shear-cap
  origin: computed
  codes: [aci318m-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    thickening: shear_cap
    drop_depth: 200 mm
    drop_d: 410 mm
    drop_size_1: 1400 mm
    drop_size_2: 1400 mm
    cases: [{name: U1, Vu: 1250 kN}]
  values: {vu: 0.83758 MPa, vu_drop: 0.92428 MPa, phi_vc_drop: 1.1266 MPa}
  verdicts: {punching_shear: pass, punching_shear_drop: pass, shear_cap_size: pass}

- id: shear-cap-too-small
  origin: computed
  codes: [aci318m-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    thickening: shear_cap
    drop_depth: 250 mm
    drop_d: 460 mm
    drop_size_1: 900 mm
    drop_size_2: 900 mm
    cases: [{name: U1, Vu: 1350 kN}]
  values: {vu: 0.76427 MPa, vu_drop: 1.4479 MPa, phi_vc_drop: 1.327 MPa}
  verdicts: {punching_shear: pass, punching_shear_drop: fail, shear_cap_size: fail}

- id: waffle-solid-head
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399, practice]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 350 mm
    d: 310 mm
    fc: 25 MPa
    thickening: solid_head
    k_shear: 0.2
    seismic_role: gravity_only
    design_drift_ratio: 0.008
    drop_size_1: 3400 mm
    drop_size_2: 3400 mm
    cases: [{name: U1, Vu: 720 kN, qu: 15 kN/m^2}]
  values: {vu: 0.70705 MPa, b0_drop: 14840 mm, vu_drop: 0.11163 MPa, phi_vc_drop: 0.16679 MPa}
  verdicts: {punching_shear: pass, punching_shear_drop: pass, solid_head_extent: pass}

- id: waffle-solid-head-too-small
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399, practice]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 350 mm
    d: 310 mm
    fc: 25 MPa
    thickening: solid_head
    k_shear: 0.2
    seismic_role: gravity_only
    design_drift_ratio: 0.008
    drop_size_1: 1600 mm
    drop_size_2: 1600 mm
    cases: [{name: U1, Vu: 720 kN, qu: 15 kN/m^2}]
  values: {vu_drop: 0.2809 MPa, phi_vc_drop: 0.21311 MPa}
  verdicts: {punching_shear: pass, punching_shear_drop: fail, solid_head_extent: fail}

- id: stirrups-pass
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    shear_reinforcement: stirrups
    Av: 1257 mm^2
    fyt: 400 MPa
    db_stirrup: 10 mm
    s0: 100 mm
    s: 100 mm
    n_lines: 12
    s_peripheral: 200 mm
    cases: [{name: U1, Vu: 950 kN, Mu1: 50 kN*m}]
  values: {vu: 1.7316 MPa, vc: 0.93113 MPa, vs: 1.7704 MPa, phi_vn: 2.0262 MPa, phi_vn_max: 2.054 MPa, b0_outer: 9382.2 mm, vu_outer: 0.49776 MPa, phi_vc_outer: 0.69835 MPa}
  verdicts: {punching_shear: pass, punching_max_stress: pass, punching_shear_outer: pass, shear_reinforcement_spacing: pass, stirrup_min_depth: pass}

- id: stirrups-over-max-stress
  origin: computed
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    shear_reinforcement: stirrups
    Av: 2500 mm^2
    fyt: 500 MPa
    db_stirrup: 10 mm
    s0: 100 mm
    s: 130 mm
    n_lines: 6
    s_peripheral: 200 mm
    cases: [{name: U1, Vu: 1300 kN}]
  values: {vu: 2.1797 MPa, vc: 0.93113 MPa, vs: 2.844 MPa, phi_vn: 2.054 MPa, phi_vn_max: 2.054 MPa, b0_outer: 6836.6 mm, vu_outer: 0.90549 MPa, phi_vc_outer: 0.69835 MPa}
  verdicts: {punching_shear: fail, punching_max_stress: fail, punching_shear_outer: fail, shear_reinforcement_spacing: fail}

- id: stirrups-not-needed
  origin: computed
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    shear_reinforcement: stirrups
    Av: 402 mm^2
    fyt: 400 MPa
    db_stirrup: 10 mm
    s0: 100 mm
    s: 100 mm
    n_lines: 3
    s_peripheral: 200 mm
    cases: [{name: U1, Vu: 760 kN}]
  values: {vu: 1.2743 MPa, vc0: 1.8075 MPa, vs: 0.5662 MPa, phi_vn: 1.3556 MPa}
  verdicts: {punching_shear: pass, punching_max_stress: not_applicable, punching_shear_outer: not_applicable}
  note: The unreinforced strength suffices and is larger than the reinforced one.

- id: stirrups-waive-size-factor
  origin: computed
  codes: [aci318m-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 450 mm
    d: 400 mm
    fc: 30 MPa
    shear_reinforcement: stirrups
    Av: 2714 mm^2
    fyt: 400 MPa
    db_stirrup: 12 mm
    s0: 150 mm
    s: 180 mm
    n_lines: 12
    s_peripheral: 200 mm
    cases: [{name: U1, Vu: 2400 kN}]
  values: {lambda_s: 0.87706, vc0: 1.5853 MPa, vu: 1.6667 MPa, vc: 0.93113 MPa, vs: 1.6753 MPa, phi_vn: 1.9548 MPa, phi_vn_max: 2.054 MPa, b0_outer: 15180 mm, vu_outer: 0.39524 MPa, phi_vc_outer: 0.61249 MPa}
  verdicts: {punching_shear: pass, punching_shear_outer: pass}

- id: edge-stirrups
  origin: computed
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: edge
    c1: 400 mm
    c2: 600 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    shear_reinforcement: stirrups
    Av: 1257 mm^2
    fyt: 400 MPa
    db_stirrup: 10 mm
    s0: 100 mm
    s: 100 mm
    n_lines: 12
    s_peripheral: 200 mm
    cases: [{name: U1, Vu: 420 kN, Mu1: 150 kN*m}]
  values: {vu: 1.4441 MPa, vc: 0.93113 MPa, vs: 2.7626 MPa, phi_vn: 2.054 MPa, phi_vn_max: 2.054 MPa, b0_outer: 5091.1 mm, vu_outer: 0.57143 MPa, phi_vc_outer: 0.69835 MPa}
  verdicts: {punching_shear: pass, punching_shear_outer: pass}

- id: studs-pass
  origin: computed
  codes: [aci318-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 20 in
    c2: 20 in
    h: 9 in
    d: 7.5 in
    fc: 5000 psi
    shear_reinforcement: studs
    Av: 2.36 in^2
    fyt: 51000 psi
    s0: 3.5 in
    s: 5.5 in
    n_lines: 8
    s_peripheral: 10 in
    stud_height: 7.25 in
    cover: 0.75 in
    rail_cover: 0.75 in
    db: 0.75 in
    cases: [{name: U1, Vu: 215 kip, Mu1: 30 kip*ft}]
  values: {vu: 279.3 psi, vc: 212.13 psi, vs: 198.94 psi, phi_vn: 308.31 psi, phi_vn_max: 424.26 psi, b0_outer: 338.8 in, vu_outer: 86.988 psi, phi_vc_outer: 106.07 psi, s_max: 5.625 in}
  verdicts: {punching_shear: pass, punching_max_stress: pass, punching_shear_outer: pass, shear_reinforcement_spacing: pass, stud_min_reinforcement: pass, stud_assembly_height: pass}

- id: studs-high-stress
  origin: computed
  codes: [aci318-19, practice]
  element:
    kind: slab_column_joint
    position: interior
    c1: 20 in
    c2: 20 in
    h: 9 in
    d: 7.5 in
    fc: 5000 psi
    shear_reinforcement: studs
    Av: 3.68 in^2
    fyt: 51000 psi
    s0: 3.5 in
    s: 5.5 in
    n_lines: 12
    s_peripheral: 10 in
    stud_height: 7.25 in
    cover: 0.75 in
    rail_cover: 0.75 in
    db: 0.75 in
    cases: [{name: U1, Vu: 300 kip}]
  values: {vu: 363.64 psi, vc: 212.13 psi, vs: 310.21 psi, phi_vn: 391.76 psi, phi_vn_max: 424.26 psi, b0_outer: 463.25 in, vu_outer: 86.346 psi, phi_vc_outer: 106.07 psi, s_max: 3.75 in}
  verdicts: {punching_shear: pass, punching_max_stress: pass, punching_shear_outer: pass, shear_reinforcement_spacing: fail, stud_capacity_reduced: fail}

- id: studs-reduced-limits-met
  origin: computed
  codes: [aci318-19, practice]
  element:
    kind: slab_column_joint
    position: interior
    c1: 20 in
    c2: 20 in
    h: 9 in
    d: 7.5 in
    fc: 5000 psi
    shear_reinforcement: studs
    Av: 3.68 in^2
    fyt: 51000 psi
    s0: 3.5 in
    s: 5.5 in
    n_lines: 8
    s_peripheral: 10 in
    stud_height: 7.25 in
    cover: 0.75 in
    rail_cover: 0.75 in
    db: 0.75 in
    cases: [{name: U1, Vu: 215 kip}]
  values: {vs: 310.21 psi}
  verdicts: {punching_shear: pass, stud_capacity_reduced: pass}

- id: corner-studs
  origin: computed
  codes: [aci318-19]
  element:
    kind: slab_column_joint
    position: corner
    c1: 20 in
    c2: 20 in
    h: 9 in
    d: 7.5 in
    fc: 5000 psi
    shear_reinforcement: studs
    Av: 0.8 in^2
    fyt: 51000 psi
    s0: 3.5 in
    s: 5.5 in
    n_lines: 5
    s_peripheral: 10 in
    stud_height: 7.25 in
    cover: 0.75 in
    rail_cover: 0.75 in
    db: 0.75 in
    cases: [{name: U1, Vu: 42 kip, Mu1: 62 kip*ft, Mu2: 55 kip*ft}]
  values: {vu: 310.77 psi, vc: 212.13 psi, vs: 156.17 psi, phi_vn: 276.23 psi, phi_vn_max: 424.26 psi, b0_outer: 81.366 in, vu_outer: 81.486 psi, phi_vc_outer: 106.07 psi}
  verdicts: {punching_shear: fail, punching_shear_outer: pass}

- id: studs-too-light
  origin: computed
  codes: [aci318-14]
  element:
    kind: slab_column_joint
    position: interior
    c1: 20 in
    c2: 20 in
    h: 9 in
    d: 7.5 in
    fc: 5000 psi
    shear_reinforcement: studs
    Av: 0.88 in^2
    fyt: 51000 psi
    s0: 3.5 in
    s: 5.5 in
    n_lines: 8
    s_peripheral: 10 in
    stud_height: 6.5 in
    cover: 0.75 in
    rail_cover: 0.75 in
    db: 0.75 in
    cases: [{name: U1, Vu: 215 kip}]
  values: {vs: 74.182 psi, phi_vn: 214.74 psi}
  verdicts: {punching_shear: fail, stud_min_reinforcement: fail, stud_assembly_height: fail}

- id: shearhead-pass
  origin: computed
  codes: [aci318-08]
  element:
    kind: slab_column_joint
    position: interior
    c1: 20 in
    c2: 20 in
    h: 9 in
    d: 7.5 in
    fc: 5000 psi
    shear_reinforcement: shearhead
    lv: 44 in
    hv: 5 in
    tw: 0.25 in
    alpha_v: 0.25
    flange_offset: 1 in
    Mp: 450 kip*in
    cases: [{name: U1, Vu: 210 kip, Mu1: 15 kip*ft}]
  values: {vu: 263.89 psi, phi_vn: 371.23 psi, b0_outer: 200.82 in, vu_outer: 148.78 psi, phi_vc_outer: 212.13 psi, Mp_required: 393.75 kip*in}
  verdicts: {punching_shear: pass, punching_shear_outer: pass, shearhead_proportions: pass, shearhead_moment: pass}

- id: shearhead-fail
  origin: computed
  codes: [aci318-14]
  element:
    kind: slab_column_joint
    position: interior
    c1: 20 in
    c2: 20 in
    h: 9 in
    d: 7.5 in
    fc: 5000 psi
    shear_reinforcement: shearhead
    lv: 26 in
    hv: 5 in
    tw: 0.25 in
    alpha_v: 0.12
    flange_offset: 1 in
    Mp: 150 kip*in
    cases: [{name: U1, Vu: 210 kip}]
  values: {b0_outer: 128.28 in, vu_outer: 218.27 psi, Mp_required: 201.83 kip*in}
  verdicts: {punching_shear: pass, punching_shear_outer: fail, shearhead_proportions: fail, shearhead_moment: fail}

- id: prestressed-root-cap
  origin: computed
  codes: [aci318-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 20 in
    c2: 20 in
    h: 9 in
    d: 7.5 in
    fc: 6000 psi
    fpc1: 175 psi
    fpc2: 225 psi
    min_bonded_steel: true
    bonded: false
    cases: [{name: U1, Vu: 180 kip}]
  values: {b0: 110 in, vu: 218.18 psi, vc: 305 psi, phi_vc: 228.75 psi}
  verdicts: {punching_shear: pass, punching_min_flexural_reinforcement: not_applicable}

- id: prestressed-low-precompression
  origin: computed
  codes: [aci318-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 20 in
    c2: 20 in
    h: 9 in
    d: 7.5 in
    fc: 6000 psi
    fpc1: 100 psi
    fpc2: 225 psi
    min_bonded_steel: true
    bonded: false
    cases: [{name: U1, Vu: 185 kip}]
  values: {b0: 110 in, vu: 224.24 psi, vc: 309.84 psi, phi_vc: 232.38 psi}
  verdicts: {punching_shear: pass}

- id: prestress-credit-aci318m-19
  origin: computed
  codes: [aci318m-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    fpc1: 2 MPa
    fpc2: 2 MPa
    min_bonded_steel: true
    cases: [{name: U1, Vu: 900 kN}]
  values: {b0: 2840 mm, vu: 1.5091 MPa, vc: 2.1884 MPa, phi_vc: 1.6413 MPa}
  verdicts: {punching_shear: pass}

- id: prestress-credit-topic9-1399
  origin: computed
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    fpc1: 2 MPa
    fpc2: 2 MPa
    min_bonded_steel: true
    cases: [{name: U1, Vu: 900 kN}]
  values: {b0: 2840 mm, vu: 1.5091 MPa, vc: 1.8075 MPa, phi_vc: 1.3556 MPa}
  verdicts: {punching_shear: fail}
  note: Topic 9 gives no credit for prestress.

- id: moment-transfer-pass
  origin: computed
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top_1: 2200 mm^2
    As_top_2: 2200 mm^2
    cases: [{name: U1, Vu: 560 kN, Mu1: 90 kN*m}]
  values: {b_slab_1: 1250 mm, Mf1: 54 kN*m, phi_Mn1: 155.39 kN*m, eps_t1: 0.016071, vuv: 0.93897 MPa, As_min_1: 1388.9 mm^2}
  verdicts: {moment_transfer_flexure: pass, punching_min_flexural_reinforcement: pass}

- id: moment-transfer-fail
  origin: computed
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top_1: 900 mm^2
    As_top_2: 2200 mm^2
    cases: [{name: U1, Vu: 560 kN, Mu1: 130 kN*m}]
  values: {Mf1: 78 kN*m, phi_Mn1: 66.21 kN*m, As_min_1: 1388.9 mm^2}
  verdicts: {moment_transfer_flexure: fail, punching_min_flexural_reinforcement: fail}

- id: min-steel-not-in-2014
  origin: computed
  codes: [aci318m-14]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top_1: 900 mm^2
    As_top_2: 2200 mm^2
    cases: [{name: U1, Vu: 560 kN}]
  values: {vuv: 0.93897 MPa}
  verdicts: {punching_min_flexural_reinforcement: not_applicable}

- id: min-steel-low-shear
  origin: computed
  codes: [aci318m-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top_1: 2200 mm^2
    As_top_2: 2200 mm^2
    cases: [{name: U1, Vu: 380 kN}]
  values: {vuv: 0.63716 MPa}
  verdicts: {punching_min_flexural_reinforcement: not_applicable}

- id: edge-reversal-bottom-steel
  origin: computed
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: edge
    c1: 400 mm
    c2: 600 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top_1: 2200 mm^2
    As_top_2: 2200 mm^2
    As_bottom_1: 800 mm^2
    cases: [{name: U1, Vu: 150 kN, Mu1: -90 kN*m}]
  values: {Mf1: 75.165 kN*m, phi_Mn1: 59.141 kN*m}
  verdicts: {moment_transfer_flexure: fail}

- id: increased-gamma-f
  origin: computed
  codes: [aci318m-19]
  element:
    kind: slab_column_joint
    position: edge
    c1: 400 mm
    c2: 600 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    fy: 400 MPa
    As_top_1: 2200 mm^2
    As_top_2: 2200 mm^2
    increase_gamma_f: true
    cases: [{name: U1, Vu: 300 kN, Mu1: 140 kN*m, Mu2: 25 kN*m}]
  values: {gamma_f1: 1, gamma_f2: 0.54221, vu: 0.88859 MPa, Mf1: 140 kN*m}
  verdicts: {punching_shear: pass, moment_transfer_flexure: pass}

- id: integrity-pass
  origin: computed
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    n_integrity_bars_1: 2
    n_integrity_bars_2: 3
  verdicts: {integrity_reinforcement: pass}

- id: integrity-fail
  origin: computed
  codes: [aci318-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 20 in
    c2: 20 in
    h: 9 in
    d: 7.5 in
    fc: 5000 psi
    n_integrity_bars_1: 2
    n_integrity_bars_2: 1
  verdicts: {integrity_reinforcement: fail}

- id: integrity-prestressed
  origin: computed
  codes: [aci318-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 20 in
    c2: 20 in
    h: 9 in
    d: 7.5 in
    fc: 6000 psi
    fpc1: 175 psi
    fpc2: 225 psi
    min_bonded_steel: true
    bonded: false
    fy: 60000 psi
    n_integrity_tendons_1: 2
    As_integrity_2: 0.93 in^2
  values: {As_integrity_min_2: 0.87142 in^2}
  verdicts: {integrity_reinforcement: pass}

- id: drift-below-line
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399, practice]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    seismic_role: gravity_only
    Vug: 330 kN
    design_drift_ratio: 0.012
  values: {vug: 0.55332 MPa, gravity_shear_ratio: 0.40817, drift_limit: 0.014592}
  verdicts: {seismic_drift_punching: pass, intermediate_frame_gravity_shear: not_applicable, ductility_reinforcement: fail}

- id: drift-above-line
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    seismic_role: gravity_only
    Vug: 420 kN
    design_drift_ratio: 0.012
  values: {vug: 0.70423 MPa, gravity_shear_ratio: 0.51949, drift_limit: 0.0090256}
  verdicts: {seismic_drift_punching: fail}

- id: drift-below-floor
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    seismic_role: gravity_only
    Vug: 650 kN
    design_drift_ratio: 0.0045
  values: {vug: 1.0899 MPa, gravity_shear_ratio: 0.80397, drift_limit: 0.005}
  verdicts: {seismic_drift_punching: pass}

- id: drift-with-stirrups
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399, practice]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    shear_reinforcement: stirrups
    Av: 1257 mm^2
    fyt: 400 MPa
    db_stirrup: 10 mm
    s0: 100 mm
    s: 100 mm
    n_lines: 12
    s_peripheral: 200 mm
    seismic_role: gravity_only
    Vug: 420 kN
    design_drift_ratio: 0.012
  values: {vs: 1.7704 MPa, vs_seismic: 1.5884 MPa, reinforced_length: 1200 mm}
  verdicts: {seismic_drift_punching: pass, ductility_reinforcement: pass}

- id: drift-unbonded-aci318-14
  origin: computed
  codes: [aci318-14]
  element:
    kind: slab_column_joint
    position: interior
    c1: 20 in
    c2: 20 in
    h: 9 in
    d: 7.5 in
    fc: 6000 psi
    fpc1: 175 psi
    fpc2: 225 psi
    min_bonded_steel: true
    bonded: false
    seismic_role: gravity_only
    Vug: 95 kip
    design_drift_ratio: 0.013
  values: {vug: 115.15 psi, gravity_shear_ratio: 0.50339, drift_limit: 0.0098303}
  verdicts: {seismic_drift_punching: fail}

- id: drift-unbonded-aci318-19
  origin: computed
  codes: [aci318-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 20 in
    c2: 20 in
    h: 9 in
    d: 7.5 in
    fc: 6000 psi
    fpc1: 175 psi
    fpc2: 225 psi
    min_bonded_steel: true
    bonded: false
    seismic_role: gravity_only
    Vug: 95 kip
    design_drift_ratio: 0.013
  values: {vug: 115.15 psi, gravity_shear_ratio: 0.50339, drift_limit: 0.01483}
  verdicts: {seismic_drift_punching: pass}

- id: intermediate-frame-pass
  origin: computed
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    seismic_role: intermediate_frame
    design_drift_ratio: 0.02
    Vug: 300 kN
  values: {vug: 0.50302 MPa, gravity_shear_ratio: 0.37106, drift_limit: 0.016447}
  verdicts: {intermediate_frame_gravity_shear: pass, seismic_drift_punching: not_applicable}

- id: intermediate-frame-fail
  origin: computed
  codes: [aci318m-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    seismic_role: intermediate_frame
    design_drift_ratio: 0.02
    Vug: 380 kN
  values: {vug: 0.63716 MPa, gravity_shear_ratio: 0.47001, drift_limit: 0.011499}
  verdicts: {intermediate_frame_gravity_shear: fail}

- id: intermediate-frame-waived
  origin: computed
  codes: [aci318m-19]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    seismic_role: intermediate_frame
    design_drift_ratio: 0.008
    Vug: 380 kN
  values: {vug: 0.63716 MPa, gravity_shear_ratio: 0.47001, drift_limit: 0.011499}
  verdicts: {intermediate_frame_gravity_shear: pass}

- id: stiff-beams
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    beam_stiffness_ratio: 1.4
    cases: [{name: U1, Vu: 1500 kN}]
  verdicts: {punching_shear: not_applicable}

- id: unbalanced-moment-upper-bound
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [aci318m-19, practice]
  element:
    kind: slab_column_joint
    position: interior
    c1: 500 mm
    c2: 500 mm
    h: 250 mm
    d: 210 mm
    fc: 30 MPa
    Mpr_slab: 160 kN*m
  values: {alpha_m: 0.4, Mu_upper_bound: 400 kN*m}

- id: integrity-by-bottom-bars
  origin: computed
  codes: [aci318m-19]
  element: {kind: slab_column_joint, position: interior, c1: 500 mm, c2: 500 mm, h: 220 mm, d: 180 mm, fc: 35 MPa, fy: 420 MPa, fpc1: 1.2 MPa, fpc2: 1.2 MPa, As_integrity_1: 500 mm^2, As_integrity_2: 500 mm^2}
  values: {As_integrity_min_1: 469.06 mm^2}
  verdicts: {integrity_reinforcement: pass}

- id: integrity-bonded-2008
  origin: computed
  source: "Alavi, Design of post-tensioned floors with ETABS and SAFE 2016"
  codes: [aci318m-08]
  element: {kind: slab_column_joint, position: interior, c1: 500 mm, c2: 500 mm, h: 220 mm, d: 180 mm, fc: 35 MPa, fy: 420 MPa, fpc1: 1.2 MPa, fpc2: 1.2 MPa, bonded: true}
  verdicts: {integrity_reinforcement: not_applicable}

- id: drop-panel-too-shallow
  origin: computed
  codes: [aci318m-19]
  element: {kind: slab_column_joint, position: interior, c1: 500 mm, c2: 500 mm, h: 250 mm, d: 210 mm, fc: 30 MPa, thickening: drop_panel, drop_depth: 50 mm, drop_size_1: 2600 mm, drop_size_2: 2600 mm, l1: 7.5 m, l2: 7.5 m}
  values: {b0: 3040 mm}
  verdicts: {drop_panel_depth: fail, drop_panel_extent: pass}

- id: unbalanced-moment-upper-bound-edge
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [aci318m-19, practice]
  element: {kind: slab_column_joint, position: edge, c1: 400 mm, c2: 425 mm, h: 240 mm, d: 200 mm, fc: 30 MPa, Mpr_slab: 60 kN*m, rho_tension: 0.01}
  values: {alpha_m: 0.25645, Mu_upper_bound: 233.96 kN*m}

- id: waffle-solid-head-low-drift
  origin: computed
  source: "Abbasi, Design guide for waffle slabs, 3rd edition"
  codes: [topic9-1399, practice]
  element: {kind: slab_column_joint, position: interior, c1: 500 mm, c2: 500 mm, h: 350 mm, d: 310 mm, fc: 25 MPa, thickening: solid_head, k_shear: 0.2, seismic_role: gravity_only, design_drift_ratio: 0.004, drop_size_1: 2100 mm, drop_size_2: 2100 mm}
  verdicts: {solid_head_extent: pass}
