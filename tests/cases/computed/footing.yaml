# Footings. The expected values were computed from the formulas by a separate script.

- id: footing-1
  origin: computed
  codes: [topic9-1399, practice]
  element: {kind: footing, footing_type: spread, fc: 54 MPa, fy: 500 MPa, L: 3.8 m, B: 1.8 m, h: 190 mm, d: 140 mm, c1: 1050 mm, c2: 700 mm, As: 657 mm^2, bar_spacing: 330 mm, settlement_between: 41 mm, column_spacing: 6 m, Pu: 390 kN}
  values: {As_min: 615.6 mm^2, bar_spacing_max: 350 mm, phi_Mn: 40.803 kN*m, phi_Vn: 126.16 kN, Vu: 126.75 kN, phi_Bn: 37801 kN, Mu: 97.019 kN*m}
  verdicts: {min_flexural_reinforcement: pass, max_bar_spacing: pass, min_effective_depth: fail, foundation_rotation: fail, column_bearing: pass, flexure: fail, one_way_shear: fail}

- id: footing-2
  origin: computed
  codes: [aci318-14, practice]
  element: {kind: footing, footing_type: spread, fc: 44 MPa, fy: 600 MPa, L: 1.7 m, B: 1.5 m, h: 210 mm, d: 160 mm, c1: 400 mm, c2: 450 mm, As: 1120 mm^2, bar_spacing: 440 mm, Pu: 300 kN, Mu_base: 137 kN*m}
  values: {As_min: 441 mm^2, bar_spacing_max: 420 mm, phi_Mn: 93.146 kN*m, phi_Vn: 198.28 kN, Vu: 197.42 kN, phi_Bn: 8751.6 kN, Mu: 87.692 kN*m}
  verdicts: {min_flexural_reinforcement: pass, max_bar_spacing: fail, min_effective_depth: pass, column_bearing: pass, flexure: pass, one_way_shear: pass}

- id: footing-3
  origin: computed
  codes: [aci318mks-19, practice]
  element: {kind: footing, footing_type: spread, fc: 19 MPa, fy: 600 MPa, L: 1.7 m, B: 3.2 m, h: 800 mm, d: 750 mm, c1: 400 mm, c2: 650 mm, As: 4940 mm^2, bar_spacing: 490 mm, Pu: 1400 kN}
  values: {As_min: 4608 mm^2, bar_spacing_max: 450 mm, phi_Mn: 1924.2 kN*m, phi_Vn: 656.35 kN, Vu: 0, phi_Bn: 5458.7 kN, Mu: 173.97 kN*m}
  verdicts: {min_flexural_reinforcement: pass, max_bar_spacing: fail, min_effective_depth: pass, column_bearing: pass, flexure: pass, one_way_shear: pass}

- id: footing-5
  origin: computed
  codes: [aci318mks-14, practice]
  element: {kind: footing, footing_type: spread, fc: 47 MPa, fy: 440 MPa, L: 3.5 m, B: 3.1 m, h: 600 mm, d: 540 mm, c1: 1050 mm, c2: 600 mm, As: 5100 mm^2, bar_spacing: 340 mm, Pu: 1580 kN, Mu_base: 2300 kN*m}
  values: {As_min: 3134 mm^2, bar_spacing_max: 450 mm, phi_Mn: 1072.3 kN*m, phi_Vn: 1428.6 kN, Vu: 1500.6 kN, phi_Bn: 32719 kN, Mu: 1470.5 kN*m}
  verdicts: {min_flexural_reinforcement: pass, max_bar_spacing: pass, min_effective_depth: pass, column_bearing: pass, flexure: fail, one_way_shear: fail}

- id: footing-6
  origin: computed
  codes: [aci318m-14, practice]
  element: {kind: footing, footing_type: spread, fc: 84 MPa, fy: 530 MPa, L: 3.1 m, B: 1.9 m, h: 800 mm, d: 740 mm, c1: 750 mm, c2: 850 mm, As: 5280 mm^2, bar_spacing: 280 mm, Pu: 1320 kN, Mu_base: 1770 kN*m}
  values: {As_min: 2168.2 mm^2, bar_spacing_max: 450 mm, phi_Mn: 1837.8 kN*m, phi_Vn: 1487.9 kN, Vu: 1196 kN, phi_Bn: 59173 kN, Mu: 1275 kN*m}
  verdicts: {min_flexural_reinforcement: pass, max_bar_spacing: pass, min_effective_depth: pass, column_bearing: pass, flexure: pass, one_way_shear: pass}

- id: footing-7
  origin: computed
  codes: [aci318-19, practice]
  element: {kind: footing, footing_type: spread, fc: 21 MPa, fy: 530 MPa, L: 2.5 m, B: 3 m, h: 210 mm, d: 150 mm, c1: 750 mm, c2: 500 mm, As: 1160 mm^2, bar_spacing: 180 mm, Pu: 620 kN, Mu_base: 79.2 kN*m}
  values: {As_min: 1134 mm^2, bar_spacing_max: 420 mm, phi_Mn: 79.822 kN*m, phi_Vn: 140.87 kN, Vu: 218.94 kN, phi_Bn: 8701.9 kN, Mu: 117.25 kN*m}
  verdicts: {min_flexural_reinforcement: pass, max_bar_spacing: pass, min_effective_depth: fail, column_bearing: pass, flexure: fail, one_way_shear: fail}

- id: footing-8
  origin: computed
  codes: [topic9-1399, practice]
  element: {kind: footing, footing_type: spread, fc: 42 MPa, fy: 300 MPa, L: 2.1 m, B: 1.8 m, h: 400 mm, d: 340 mm, c1: 400 mm, c2: 800 mm, As: 1190 mm^2, bar_spacing: 390 mm, limit_state: service, settlement_between: 11 mm, column_spacing: 5 m, Ps: 260 kN, Ms: 67.5 kN*m, q_allowable: 127 kPa, seismic: false, bearing_soil: sand, settlement_max: 26 mm, settlement_min: 14.3 mm}
  values: {As_min: 1296 mm^2, bar_spacing_max: 350 mm, q_max: 119.8 kPa, q_avg: 68.783 kPa, uplift_fraction: 0, settlement_limit: 25 mm}
  verdicts: {min_flexural_reinforcement: fail, max_bar_spacing: fail, min_effective_depth: pass, foundation_rotation: pass, soil_pressure: pass, uplift: pass, settlement: fail, differential_settlement: pass}

- id: footing-17
  origin: computed
  codes: [aci318-14, practice]
  element: {kind: footing, footing_type: spread, fc: 79 MPa, fy: 350 MPa, L: 3.5 m, B: 3.1 m, h: 210 mm, d: 135 mm, c1: 300 mm, c2: 300 mm, As: 1320 mm^2, bar_spacing: 300 mm, Pu: 2400 kN, Mu_base: 1300 kN*m}
  values: {As_min: 1302 mm^2, bar_spacing_max: 420 mm, phi_Mn: 55.672 kN*m, phi_Vn: 432.82 kN, Vu: 1546.9 kN, phi_Bn: 7856.6 kN, Mu: 1444.3 kN*m}
  verdicts: {min_flexural_reinforcement: pass, max_bar_spacing: pass, min_effective_depth: fail, column_bearing: pass, flexure: fail, one_way_shear: fail}

- id: footing-25
  origin: computed
  codes: [aci318-14, practice]
  element: {kind: footing, footing_type: spread, fc: 36 MPa, fy: 440 MPa, L: 3 m, B: 3.1 m, h: 230 mm, d: 155 mm, c1: 450 mm, c2: 800 mm, As: 2150 mm^2, bar_spacing: 370 mm, limit_state: service, Ps: 360 kN, Ms: 42.8 kN*m, q_allowable: 48.9 kPa, seismic: false}
  values: {As_min: 1206.6 mm^2, bar_spacing_max: 457.2 mm, q_max: 47.914 kPa, q_avg: 38.71 kPa, uplift_fraction: 0}
  verdicts: {min_flexural_reinforcement: pass, max_bar_spacing: pass, min_effective_depth: pass, soil_pressure: pass, uplift: pass}

- id: footing-31
  origin: computed
  codes: [topic9-1399, practice]
  element: {kind: footing, footing_type: spread, fc: 76 MPa, fy: 300 MPa, L: 1.4 m, B: 2.9 m, h: 600 mm, d: 550 mm, c1: 850 mm, c2: 600 mm, As: 5590 mm^2, bar_spacing: 180 mm, settlement_between: 42 mm, column_spacing: 5 m, Pu: 700 kN, Mu_base: 169 kN*m}
  values: {As_min: 3132 mm^2, bar_spacing_max: 350 mm, phi_Mn: 822.62 kN*m, phi_Vn: 995.39 kN, Vu: 0, phi_Bn: 35272 kN, Mu: 35.916 kN*m}
  verdicts: {min_flexural_reinforcement: pass, max_bar_spacing: pass, min_effective_depth: pass, foundation_rotation: fail, column_bearing: pass, flexure: pass, one_way_shear: pass}

- id: footing-32
  origin: computed
  codes: [topic9-1399, practice]
  element: {kind: footing, footing_type: spread, fc: 19 MPa, fy: 400 MPa, L: 2.2 m, B: 1.8 m, h: 600 mm, d: 540 mm, c1: 850 mm, c2: 400 mm, As: 3530 mm^2, bar_spacing: 270 mm, limit_state: service, settlement_between: 28 mm, column_spacing: 5 m, Ps: 340 kN, q_allowable: 54.7 kPa, bearing_soil: clay, settlement_max: 56.6 mm, settlement_min: 27.9 mm}
  values: {As_min: 1944 mm^2, bar_spacing_max: 350 mm, q_max: 85.859 kPa, q_avg: 85.859 kPa, uplift_fraction: 0, settlement_limit: 65 mm}
  verdicts: {min_flexural_reinforcement: pass, max_bar_spacing: pass, min_effective_depth: pass, foundation_rotation: fail, soil_pressure: fail, uplift: pass, settlement: pass, differential_settlement: pass}

- id: footing-44
  origin: computed
  codes: [aci318mks-14, practice]
  element: {kind: footing, footing_type: spread, fc: 71 MPa, fy: 560 MPa, L: 1.7 m, B: 1.7 m, h: 230 mm, d: 170 mm, c1: 1050 mm, c2: 550 mm, As: 1540 mm^2, bar_spacing: 210 mm, Pu: 2450 kN, Mu_base: 713 kN*m}
  values: {As_min: 547.4 mm^2, bar_spacing_max: 450 mm, phi_Mn: 128.69 kN*m, phi_Vn: 298.54 kN, Vu: 431.98 kN, phi_Bn: 36678 kN, Mu: 144.35 kN*m}
  verdicts: {min_flexural_reinforcement: pass, max_bar_spacing: pass, min_effective_depth: pass, column_bearing: pass, flexure: fail, one_way_shear: fail}

- id: footing-48
  origin: computed
  codes: [aci318mks-14, practice]
  element: {kind: footing, footing_type: grid, fc: 18 MPa, fy: 400 MPa, L: 4 m, B: 2.4 m, h: 800 mm, d: 725 mm, c1: 500 mm, c2: 300 mm, As: 3850 mm^2, bar_spacing: 380 mm, limit_state: service, q_max: 235 kPa, q_avg: 150 kPa, uplift_fraction: 0.26, q_allowable: 207 kPa, seismic: true}
  values: {As_min: 3840 mm^2, bar_spacing_max: 450 mm}
  verdicts: {min_flexural_reinforcement: pass, max_bar_spacing: pass, min_effective_depth: pass, soil_pressure: fail, uplift: fail}

- id: footing-52
  origin: computed
  codes: [aci318mks-14, practice]
  element: {kind: footing, footing_type: grid, fc: 68 MPa, fy: 400 MPa, L: 2.1 m, B: 1.6 m, h: 190 mm, d: 130 mm, c1: 450 mm, c2: 700 mm, As: 753 mm^2, bar_spacing: 440 mm, limit_state: service, q_max: 250 kPa, q_avg: 135 kPa, uplift_fraction: 0.26, q_allowable: 296 kPa}
  values: {As_min: 608 mm^2, bar_spacing_max: 380 mm}
  verdicts: {min_flexural_reinforcement: pass, max_bar_spacing: fail, min_effective_depth: fail, soil_pressure: pass, uplift: fail}

- id: footing-65
  origin: computed
  codes: [aci318mks-14, practice]
  element: {kind: footing, footing_type: spread, fc: 37 MPa, fy: 300 MPa, L: 2.4 m, B: 2.8 m, h: 210 mm, d: 160 mm, c1: 950 mm, c2: 850 mm, As: 953 mm^2, bar_spacing: 200 mm, Pu: 360 kN, Mu_base: 58.1 kN*m}
  values: {As_min: 1176 mm^2, bar_spacing_max: 420 mm, phi_Mn: 40.752 kN*m, phi_Vn: 339.22 kN, Vu: 110.89 kN, phi_Bn: 31103 kN, Mu: 52.124 kN*m}
  verdicts: {min_flexural_reinforcement: fail, max_bar_spacing: pass, min_effective_depth: pass, column_bearing: pass, flexure: fail, one_way_shear: pass}

- id: footing-70
  origin: computed
  codes: [aci318mks-14, practice]
  element: {kind: footing, footing_type: grid, fc: 26 MPa, fy: 300 MPa, L: 2 m, B: 1.2 m, h: 210 mm, d: 135 mm, c1: 600 mm, c2: 450 mm, As: 542 mm^2, bar_spacing: 160 mm, Mu: 14.7 kN*m, Vu: 74.6 kN}
  values: {As_min: 504 mm^2, bar_spacing_max: 420 mm, phi_Mn: 19.307 kN*m, phi_Vn: 102.83 kN}
  verdicts: {min_flexural_reinforcement: pass, max_bar_spacing: pass, min_effective_depth: fail, flexure: pass, one_way_shear: pass}

- id: footing-92
  origin: computed
  codes: [aci318m-19, practice]
  element: {kind: footing, footing_type: spread, fc: 22 MPa, fy: 680 MPa, L: 2.7 m, B: 1.3 m, h: 210 mm, d: 150 mm, c1: 500 mm, c2: 800 mm, As: 628 mm^2, bar_spacing: 490 mm, Pu: 350 kN, Mu_base: 282 kN*m}
  values: {As_min: 491.4 mm^2, bar_spacing_max: 420 mm, phi_Mn: 54.275 kN*m, phi_Vn: 66.859 kN, Vu: 288.79 kN, phi_Bn: 7900.8 kN, Mu: 201.12 kN*m}
  verdicts: {min_flexural_reinforcement: pass, max_bar_spacing: fail, min_effective_depth: pass, column_bearing: pass, flexure: fail, one_way_shear: fail}

- id: footing-100
  origin: computed
  codes: [topic9-1399, practice]
  element: {kind: footing, footing_type: grid, fc: 23 MPa, fy: 350 MPa, L: 2.1 m, B: 2.6 m, h: 190 mm, d: 115 mm, c1: 1050 mm, c2: 900 mm, As: 1370 mm^2, bar_spacing: 180 mm, limit_state: service, settlement_between: 18 mm, column_spacing: 5 m, q_max: 180 kPa, q_avg: 115 kPa, uplift_fraction: 0, q_allowable: 131 kPa, bearing_soil: clay, settlement_max: 108 mm, settlement_min: 51.2 mm}
  values: {As_min: 889.2 mm^2, bar_spacing_max: 350 mm, settlement_limit: 100 mm}
  verdicts: {min_flexural_reinforcement: pass, max_bar_spacing: pass, min_effective_depth: fail, foundation_rotation: fail, soil_pressure: pass, uplift: pass, settlement: fail, differential_settlement: fail}
