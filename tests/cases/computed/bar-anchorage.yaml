# Anchorage and laps. The expected values were computed from the formulas by a separate script.

- id: bar-anchorage-1
  origin: computed
  codes: [aci318-19]
  element: {kind: bar_anchorage, anchorage_type: compression_lap, fc: 38 MPa, fy: 600 MPa, db: 21 mm, epoxy: true, bar_spacing: 160 mm, bar_cover: 71 mm, As_ratio: 2.1, length_provided: 1830 mm}
  values: {lsc: 1946.9 mm, length_required: 1946.9 mm}
  verdicts: {lap_bar_size: pass, compression_lap: fail}

- id: bar-anchorage-2
  origin: computed
  codes: [aci318mks-19]
  element: {kind: bar_anchorage, anchorage_type: compression_lap, fc: 20 MPa, concrete_type: sand_lightweight, fy: 600 MPa, db: 21 mm, epoxy: true, bar_spacing: 185 mm, bar_cover: 64 mm, top_bar: true, length_provided: 4950 mm}
  values: {lsc: 4819.2 mm, length_required: 4819.2 mm}
  verdicts: {lap_bar_size: pass, compression_lap: pass}

- id: bar-anchorage-8
  origin: computed
  codes: [aci318mks-14]
  element: {kind: bar_anchorage, anchorage_type: compression_lap, fc: 21 MPa, fy: 410 MPa, db: 40 mm, epoxy: true, bar_spacing: 250 mm, bar_cover: 171 mm, top_bar: false, As_ratio: 2.5, length_provided: 1060 mm}
  values: {lsc: 1220.8 mm, length_required: 1220.8 mm}
  verdicts: {lap_bar_size: fail, compression_lap: fail}

- id: bar-anchorage-12
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: compression_lap, fc: 18 MPa, concrete_type: sand_lightweight, fy: 410 MPa, db: 6 mm, epoxy: false, bar_spacing: 20 mm, bar_cover: 22 mm, top_bar: true, As_ratio: 2, length_provided: 416 mm}
  values: {lsc: 406.4 mm, length_required: 406.4 mm}
  verdicts: {lap_bar_size: pass, compression_lap: pass}

- id: bar-anchorage-14
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: compression_lap, fc: 22 MPa, concrete_type: all_lightweight, fy: 440 MPa, db: 38 mm, bar_spacing: 375 mm, bar_cover: 55 mm, fraction_spliced: 0.4, length_provided: 1430 mm}
  values: {lsc: 1270.5 mm, length_required: 1270.5 mm}
  verdicts: {lap_bar_size: fail, compression_lap: pass}

- id: bar-anchorage-15
  origin: computed
  codes: [aci318-19]
  element: {kind: bar_anchorage, anchorage_type: hook, fc: 81 MPa, fy: 420 MPa, db: 35 mm, bar_spacing: 320 mm, in_column_core: true, length_provided: 489 mm}
  values: {ldh: 568.8 mm, length_required: 568.8 mm}
  verdicts: {hook_length: fail}

- id: bar-anchorage-17
  origin: computed
  codes: [aci318mks-14]
  element: {kind: bar_anchorage, anchorage_type: hook, anchorage_location: wall_yield_zone, fc: 41 MPa, concrete_type: all_lightweight, fy: 560 MPa, db: 36 mm, epoxy: true, bar_spacing: 315 mm, side_cover: 66 mm, length_provided: 1480 mm}
  values: {ldh: 1508.1 mm, length_required: 1508.1 mm}
  verdicts: {hook_length: fail}

- id: bar-anchorage-26
  origin: computed
  codes: [aci318m-14]
  element: {kind: bar_anchorage, anchorage_type: compression_lap, fc: 40 MPa, fy: 440 MPa, db: 19 mm, epoxy: true, bar_spacing: 140 mm, bar_cover: 72 mm, top_bar: false, Atr: 230 mm^2, s_tr: 100 mm, n_bars: 2, As_ratio: 2.1, fraction_spliced: 0.5, length_provided: 576 mm}
  values: {lsc: 630.8 mm, length_required: 630.8 mm}
  verdicts: {lap_bar_size: pass, compression_lap: fail}

- id: bar-anchorage-28
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: hook, anchorage_location: special_joint, fc: 74 MPa, fy: 600 MPa, db: 21 mm, epoxy: true, bar_spacing: 80 mm, side_cover: 132 mm, confined: true, length_provided: 325 mm}
  values: {ldh: 337.38 mm, length_required: 337.38 mm}
  verdicts: {hook_length: fail}

- id: bar-anchorage-32
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: hook, anchorage_location: wall_yield_zone, fc: 71 MPa, fy: 410 MPa, db: 36 mm, bar_spacing: 240 mm, side_cover: 227 mm, confined: true, tail_cover: 52 mm, length_provided: 296 mm}
  values: {ldh: 299.71 mm, length_required: 299.71 mm}
  verdicts: {hook_length: fail}

- id: bar-anchorage-43
  origin: computed
  codes: [aci318m-14]
  element: {kind: bar_anchorage, anchorage_type: compression_lap, fc: 77 MPa, concrete_type: sand_lightweight, fy: 500 MPa, db: 6 mm, epoxy: true, bar_spacing: 55 mm, bar_cover: 23 mm, top_bar: true, Atr: 160 mm^2, s_tr: 100 mm, n_bars: 4, As_ratio: 2, fraction_spliced: 0.53, length_provided: 305 mm}
  values: {lsc: 300 mm, length_required: 300 mm}
  verdicts: {lap_bar_size: pass, compression_lap: pass}

- id: bar-anchorage-45
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: straight, fc: 82 MPa, fy: 350 MPa, db: 20 mm, epoxy: true, bar_spacing: 190 mm, bar_cover: 55 mm, length_provided: 561 mm}
  values: {ld: 517.78 mm, cb: 65 mm, Ktr: 0, length_required: 517.78 mm}
  verdicts: {development_length: pass}

- id: bar-anchorage-55
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: tension_lap, fc: 17 MPa, fy: 530 MPa, db: 21 mm, epoxy: true, bar_spacing: 200 mm, bar_cover: 36 mm, top_bar: true, Atr: 230 mm^2, s_tr: 200 mm, n_bars: 4, As_ratio: 2.1, fraction_spliced: 0.5, length_provided: 1550 mm}
  values: {lst: 1658 mm, length_required: 1658 mm}
  verdicts: {lap_bar_size: pass, tension_lap: fail}

- id: bar-anchorage-65
  origin: computed
  codes: [aci318mks-19]
  element: {kind: bar_anchorage, anchorage_type: hook, fc: 40 MPa, concrete_type: all_lightweight, fy: 530 MPa, db: 19 mm, epoxy: false, bar_spacing: 95 mm, side_cover: 66 mm, in_column_core: true, length_provided: 646 mm}
  values: {ldh: 642.55 mm, length_required: 642.55 mm}
  verdicts: {hook_length: pass}

- id: bar-anchorage-69
  origin: computed
  codes: [aci318m-14]
  element: {kind: bar_anchorage, anchorage_type: hook, anchorage_location: wall_yield_zone, fc: 71 MPa, fy: 440 MPa, db: 25 mm, epoxy: false, bar_spacing: 85 mm, side_cover: 140 mm, confined: true, length_provided: 291 mm}
  values: {ldh: 318.07 mm, length_required: 318.07 mm}
  verdicts: {hook_length: fail}

- id: bar-anchorage-70
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: hook, anchorage_location: special_joint, fc: 49 MPa, concrete_type: sand_lightweight, fy: 300 MPa, db: 16 mm, epoxy: true, bar_spacing: 160 mm, confined: true, tail_cover: 70 mm, length_provided: 249 mm}
  values: {ldh: 228.6 mm, length_required: 228.6 mm}
  verdicts: {hook_length: pass}

- id: bar-anchorage-72
  origin: computed
  codes: [aci318mks-14]
  element: {kind: bar_anchorage, anchorage_type: straight, anchorage_location: special_joint, fc: 17 MPa, concrete_type: sand_lightweight, fy: 300 MPa, db: 20 mm, epoxy: true, bar_spacing: 70 mm, bar_cover: 63 mm, top_bar: false, length_provided: 1320 mm}
  values: {ld: 1350.9 mm, cb: 35 mm, Ktr: 0, length_required: 1350.9 mm}
  verdicts: {development_length: fail}

- id: bar-anchorage-80
  origin: computed
  codes: [aci318m-14]
  element: {kind: bar_anchorage, anchorage_type: hook, fc: 33 MPa, concrete_type: all_lightweight, fy: 300 MPa, db: 12 mm, bar_spacing: 75 mm, side_cover: 66 mm, tail_cover: 54 mm, length_provided: 163 mm}
  values: {ldh: 150 mm, length_required: 150 mm}
  verdicts: {hook_length: pass}

- id: bar-anchorage-81
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: tension_lap, fc: 84 MPa, fy: 560 MPa, db: 6 mm, epoxy: true, bar_spacing: 45 mm, bar_cover: 27 mm, Atr: 230 mm^2, s_tr: 200 mm, n_bars: 4, As_ratio: 1.9, fraction_spliced: 0.53, length_provided: 314 mm}
  values: {lst: 304.8 mm, length_required: 304.8 mm}
  verdicts: {lap_bar_size: pass, tension_lap: pass}

- id: bar-anchorage-97
  origin: computed
  codes: [aci318m-14]
  element: {kind: bar_anchorage, anchorage_type: compression, fc: 16 MPa, fy: 400 MPa, db: 38 mm, epoxy: false, bar_spacing: 255 mm, confined: true, length_provided: 703 mm}
  values: {ldc: 684 mm, length_required: 684 mm}
  verdicts: {compression_development: pass}

- id: bar-anchorage-100
  origin: computed
  codes: [aci318m-14]
  element: {kind: bar_anchorage, anchorage_type: compression, fc: 38 MPa, fy: 440 MPa, db: 12 mm, epoxy: true, bar_spacing: 130 mm, confined: false, length_provided: 219 mm}
  values: {ldc: 227.04 mm, length_required: 227.04 mm}
  verdicts: {compression_development: fail}

- id: bar-anchorage-102
  origin: computed
  codes: [aci318m-14]
  element: {kind: bar_anchorage, anchorage_type: compression, fc: 24 MPa, fy: 410 MPa, db: 8 mm, bar_spacing: 50 mm, length_provided: 215 mm}
  values: {ldc: 200 mm, length_required: 200 mm}
  verdicts: {compression_development: pass}

- id: bar-anchorage-103
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: compression, fc: 60 MPa, concrete_type: all_lightweight, fy: 400 MPa, db: 10 mm, epoxy: true, bar_spacing: 95 mm, confined: false, length_provided: 217 mm}
  values: {ldc: 203.2 mm, length_required: 203.2 mm}
  verdicts: {compression_development: pass}

- id: bar-anchorage-104
  origin: computed
  codes: [aci318mks-14]
  element: {kind: bar_anchorage, anchorage_type: compression, fc: 70 MPa, fy: 440 MPa, db: 43 mm, epoxy: true, bar_spacing: 380 mm, confined: true, length_provided: 629 mm}
  values: {ldc: 636.67 mm, length_required: 636.67 mm}
  verdicts: {compression_development: fail}

- id: bar-anchorage-106
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: hook, anchorage_location: special_joint, fc: 81 MPa, fy: 300 MPa, db: 8 mm, bar_spacing: 45 mm, confined: false, tail_cover: 48 mm, length_provided: 171 mm}
  values: {ldh: 152.4 mm, length_required: 152.4 mm}
  verdicts: {hook_length: pass}

- id: bar-anchorage-121
  origin: computed
  codes: [aci318m-19]
  element: {kind: bar_anchorage, anchorage_type: compression_lap, fc: 20 MPa, fy: 560 MPa, db: 38 mm, bar_spacing: 250 mm, bar_cover: 122 mm, top_bar: false, Atr: 100 mm^2, s_tr: 200 mm, n_bars: 4, As_ratio: 1.5, fraction_spliced: 0.53, length_provided: 4320 mm}
  values: {lsc: 3899 mm, length_required: 3899 mm}
  verdicts: {lap_bar_size: fail, compression_lap: pass}

- id: bar-anchorage-135
  origin: computed
  codes: [aci318m-14]
  element: {kind: bar_anchorage, anchorage_type: straight, anchorage_location: special_joint, fc: 24 MPa, fy: 420 MPa, db: 6 mm, bar_spacing: 15 mm, bar_cover: 23 mm, top_bar: true, length_provided: 468 mm}
  values: {ld: 487.5 mm, cb: 7.5 mm, Ktr: 0, length_required: 487.5 mm}
  verdicts: {development_length: fail}

- id: bar-anchorage-137
  origin: computed
  codes: [aci318m-14]
  element: {kind: bar_anchorage, anchorage_type: straight, anchorage_location: wall_yield_zone, fc: 35 MPa, fy: 400 MPa, db: 8 mm, bar_spacing: 70 mm, bar_cover: 17 mm, top_bar: false, Atr: 100 mm^2, s_tr: 100 mm, n_bars: 4, length_provided: 309 mm}
  values: {ld: 300 mm, cb: 21 mm, Ktr: 10 mm, length_required: 300 mm}
  verdicts: {development_length: pass}

- id: bar-anchorage-138
  origin: computed
  codes: [aci318m-14]
  element: {kind: bar_anchorage, anchorage_type: hook, anchorage_location: special_joint, fc: 44 MPa, concrete_type: sand_lightweight, fy: 420 MPa, db: 12 mm, epoxy: true, bar_spacing: 35 mm, side_cover: 66 mm, tail_cover: 48 mm, length_provided: 254 mm}
  values: {ldh: 228 mm, length_required: 228 mm}
  verdicts: {hook_length: pass}

- id: bar-anchorage-143
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: tension_lap, fc: 21 MPa, fy: 420 MPa, db: 43 mm, epoxy: true, bar_spacing: 440 mm, bar_cover: 110 mm, top_bar: false, length_provided: 3040 mm}
  values: {lst: 2776.5 mm, length_required: 2776.5 mm}
  verdicts: {lap_bar_size: fail, tension_lap: pass}

- id: bar-anchorage-147
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: hook, fc: 29 MPa, fy: 400 MPa, db: 12 mm, epoxy: false, bar_spacing: 110 mm, side_cover: 90 mm, confined: false, tail_cover: 52 mm, length_provided: 169 mm}
  values: {ldh: 152.4 mm, length_required: 152.4 mm}
  verdicts: {hook_length: pass}

- id: bar-anchorage-154
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: straight, anchorage_location: special_joint, fc: 73 MPa, fy: 350 MPa, db: 25 mm, epoxy: false, bar_spacing: 170 mm, bar_cover: 73 mm, Atr: 100 mm^2, s_tr: 100 mm, n_bars: 4, length_provided: 606 mm}
  values: {ld: 650 mm, cb: 85 mm, Ktr: 10 mm, length_required: 650 mm}
  verdicts: {development_length: fail}

- id: bar-anchorage-155
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: straight, anchorage_location: wall_yield_zone, fc: 44 MPa, fy: 560 MPa, db: 6 mm, epoxy: false, bar_spacing: 55 mm, bar_cover: 25 mm, length_provided: 292 mm}
  values: {ld: 304.8 mm, cb: 27.5 mm, Ktr: 0, length_required: 304.8 mm}
  verdicts: {development_length: fail}

- id: bar-anchorage-160
  origin: computed
  codes: [aci318-19]
  element: {kind: bar_anchorage, anchorage_type: hook, anchorage_location: wall_yield_zone, fc: 26 MPa, fy: 500 MPa, db: 10 mm, epoxy: true, bar_spacing: 65 mm, side_cover: 63 mm, in_column_core: false, length_provided: 195 mm}
  values: {ldh: 172.06 mm, length_required: 172.06 mm}
  verdicts: {hook_length: pass}

- id: bar-anchorage-179
  origin: computed
  codes: [aci318-19]
  element: {kind: bar_anchorage, anchorage_type: hook, anchorage_location: wall_yield_zone, fc: 45 MPa, fy: 420 MPa, db: 19 mm, epoxy: false, bar_spacing: 175 mm, side_cover: 66 mm, in_column_core: true, length_provided: 272 mm}
  values: {ldh: 281.61 mm, length_required: 281.61 mm}
  verdicts: {hook_length: fail}

- id: bar-anchorage-191
  origin: computed
  codes: [aci318m-14]
  element: {kind: bar_anchorage, anchorage_type: tension_lap, fc: 33 MPa, fy: 560 MPa, db: 38 mm, epoxy: false, bar_spacing: 360 mm, bar_cover: 151 mm, top_bar: true, fraction_spliced: 0.4, length_provided: 2100 mm}
  values: {lst: 2276.5 mm, length_required: 2276.5 mm}
  verdicts: {lap_bar_size: fail, tension_lap: fail}

- id: bar-anchorage-200
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: compression_lap, fc: 47 MPa, concrete_type: all_lightweight, fy: 410 MPa, db: 20 mm, epoxy: false, bar_spacing: 55 mm, bar_cover: 43 mm, top_bar: false, Atr: 100 mm^2, s_tr: 100 mm, n_bars: 2, As_ratio: 2, fraction_spliced: 0.4, length_provided: 619 mm}
  values: {lsc: 594.65 mm, length_required: 594.65 mm}
  verdicts: {lap_bar_size: pass, compression_lap: pass}

- id: bar-anchorage-220
  origin: computed
  codes: [aci318m-14]
  element: {kind: bar_anchorage, anchorage_type: compression_lap, fc: 22 MPa, fy: 410 MPa, db: 32 mm, epoxy: true, bar_spacing: 285 mm, bar_cover: 140 mm, fraction_spliced: 0.5, length_provided: 972 mm}
  values: {lsc: 931.52 mm, length_required: 931.52 mm}
  verdicts: {lap_bar_size: pass, compression_lap: pass}

- id: bar-anchorage-226
  origin: computed
  codes: [aci318mks-14]
  element: {kind: bar_anchorage, anchorage_type: straight, fc: 73 MPa, concrete_type: all_lightweight, fy: 560 MPa, db: 10 mm, epoxy: true, bar_spacing: 70 mm, bar_cover: 42 mm, Atr: 230 mm^2, s_tr: 200 mm, n_bars: 2, length_provided: 433 mm}
  values: {ld: 409.8 mm, cb: 35 mm, Ktr: 23 mm, length_required: 409.8 mm}
  verdicts: {development_length: pass}

- id: bar-anchorage-354
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: tension_lap, fc: 63 MPa, fy: 300 MPa, db: 25 mm, epoxy: false, bar_spacing: 145 mm, bar_cover: 101 mm, Atr: 230 mm^2, s_tr: 200 mm, n_bars: 4, As_ratio: 2.5, fraction_spliced: 0.53, length_provided: 617 mm}
  values: {lst: 576.95 mm, length_required: 576.95 mm}
  verdicts: {lap_bar_size: pass, tension_lap: pass}

- id: bar-anchorage-383
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: hook, fc: 30 MPa, fy: 350 MPa, db: 40 mm, epoxy: true, bar_spacing: 115 mm, side_cover: 70 mm, confined: false, tail_cover: 52 mm, length_provided: 775 mm}
  values: {ldh: 738.79 mm, length_required: 738.79 mm}
  verdicts: {hook_length: pass}

- id: bar-anchorage-414
  origin: computed
  codes: [aci318-14]
  element: {kind: bar_anchorage, anchorage_type: hook, fc: 32 MPa, concrete_type: sand_lightweight, fy: 300 MPa, db: 19 mm, bar_spacing: 175 mm, side_cover: 64 mm, tail_cover: 52 mm, length_provided: 216 mm}
  values: {ldh: 226.52 mm, length_required: 226.52 mm}
  verdicts: {hook_length: fail}

- id: bar-anchorage-536
  origin: computed
  codes: [aci318m-14]
  element: {kind: bar_anchorage, anchorage_type: tension_lap, fc: 31 MPa, concrete_type: all_lightweight, fy: 420 MPa, db: 6 mm, epoxy: false, bar_spacing: 50 mm, bar_cover: 17 mm, Atr: 160 mm^2, s_tr: 200 mm, n_bars: 2, As_ratio: 2.1, length_provided: 284 mm}
  values: {lst: 300 mm, length_required: 300 mm}
  verdicts: {lap_bar_size: pass, tension_lap: fail}

- id: bar-anchorage-649
  origin: computed
  codes: [aci318mks-14]
  element: {kind: bar_anchorage, anchorage_type: compression_lap, fc: 31 MPa, concrete_type: sand_lightweight, fy: 440 MPa, db: 38 mm, bar_spacing: 155 mm, bar_cover: 103 mm, top_bar: false, As_ratio: 2.1, length_provided: 1150 mm}
  values: {lsc: 1304.5 mm, length_required: 1304.5 mm}
  verdicts: {lap_bar_size: fail, compression_lap: fail}
