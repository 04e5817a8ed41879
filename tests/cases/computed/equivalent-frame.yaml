# Kind equivalent_frame. The expected values were computed from the formulas by a separate script.

- id: frame-plate-3
  origin: computed
  codes: [aci318m-08]
  element: {kind: equivalent_frame, l1: [5.5 m, 5.4 m], l2: 5.2 m, h: 220 mm, fc: 44 MPa, c1: 820 mm, c2: 550 mm,
    lc_below: 3.2 m, fc_column: 42 MPa, q_live: 3.3 kPa}
  values: {Ks_left: [111960 kN*m, 114160 kN*m], Kec: [277170 kN*m, 277170 kN*m, 277170 kN*m],
    DF_left: [0.28772, 0.22683], DF_right: [0.22246, 0.29173], M_face_left: [-54.148 kN*m, -108.74 kN*m],
    M_pos: [85.834 kN*m, 82.228 kN*m], M_face_right: [-111.25 kN*m, -49.981 kN*m],
    Ru: [155.86 kN, 358.09 kN, 152.18 kN], Msc: [112.91 kN*m, -3.5079 kN*m, 107.24 kN*m]}

- id: frame-edge-drops-1
  origin: computed
  codes: [aci318m-19]
  element: {kind: equivalent_frame, l1: [5.3 m, 5.9 m], l2: 5.2 m, h: 190 mm, fc: 29 MPa, c1: 510 mm,
    c2: [400 mm, 700 mm, 500 mm], lc_below: 3.3 m, lc_above: 3 m, strip_position: edge, fc_column: 52 MPa,
    drop_depth: [0 mm, 60 mm, 60 mm], drop_size_1: 2700 mm, drop_size_2: 2600 mm, bw_edge: 290 mm, hb_edge: 480 mm,
    cantilever_length: [2 m, 0 m], q_superimposed: 2.3 kPa, q_live: 2.3 kPa}
  values: {strip_width: 2.8 m, I_face: [160040 cm^4, 283020 cm^4, 283020 cm^4], w_dead: [20.045 kN/m, 20.493 kN/m],
    Ks_left: [35021 kN*m, 44307 kN*m], M_face_left: [-49.664 kN*m, -99.042 kN*m], M_pos: [32.102 kN*m, 45.374 kN*m],
    M_face_right: [-84.772 kN*m, -64.809 kN*m]}

- id: frame-edge-drops-3
  origin: computed
  codes: [aci318mks-19]
  element: {kind: equivalent_frame, l1: [5.9 m, 5.6 m], l2: 4.8 m, h: 20 cm, fc: 330 kgf/cm^2, c1: 63 cm,
    c2: [77 cm, 72 cm, 39 cm], lc_below: 3.6 m, lc_above: 3 m, strip_position: edge, drop_depth: 14 cm,
    drop_size_1: [270 cm, 270 cm], drop_size_2: 200 cm, q_superimposed: 230 kgf/m^2, q_live: 290 kgf/m^2,
    edge_distance: 160 cm}
  values: {strip_width: 4 m, I_face: [911810 cm^4, 911810 cm^4, 911810 cm^4], w_dead: [3.2403 tf/m, 3.2575 tf/m],
    Ks_left: [11738 tf*m, 12726 tf*m], M_face_left: [-10.733 tf*m, -17.608 tf*m], M_pos: [5.7216 tf*m, 5.5523 tf*m],
    M_face_right: [-18.043 tf*m, -7.5918 tf*m]}

- id: frame-drop-at-one-end-2
  origin: computed
  codes: [aci318mks-14]
  tolerance: 0.001
  element: {kind: equivalent_frame, l1: [7.3 m, 7.3 m], l2: 6 m, h: 17 cm, fc: 280 kgf/cm^2, c1: 90 cm, c2: 66 cm,
    lc_below: 4.2 m, lc_above: 3.7 m, wc: 2080 kgf/m^3, drop_depth: [0 cm, 10 cm, 0 cm], drop_size_1: 190 cm,
    drop_size_2: 230 cm, cantilever_length: [1.1 m, 1.9 m], q_superimposed: 290 kgf/m^2, q_live: 480 kgf/m^2}
  values: {Ks_left: [3387.9 tf*m, 4170.7 tf*m], Ks_right: [4170.7 tf*m, 3387.9 tf*m],
    fem_coef_left: [0.076177, 0.10427], M_pos: [20.446 tf*m, 19.668 tf*m]}

- id: frame-spandrel-2
  origin: computed
  codes: [aci318-08]
  element: {kind: equivalent_frame, l1: [24 ft, 27 ft], l2: 19 ft, h: 9.1 in, c1: [16 in, 20 in, 35 in], c2: 19 in,
    bw_edge: 12 in, hb_edge: 22 in, cantilever_length: [0.98 ft, 0 ft]}
  values: {C: [10466 in^4, 3583.7 in^4, 11215 in^4], beta_t: [0.3655, 0.39163], share_face_left: [0.96345, 0.75],
    share_pos: [0.6, 0.6], share_face_right: [0.75, 0.96084]}

- id: frame-deep-cross-beam-1
  origin: computed
  codes: [aci318mks-19]
  element: {kind: equivalent_frame, l1: [7.5 m, 7.2 m], l2: 9.3 m, h: 17 cm, c1: 72 cm, c2: 69 cm, bw: 30 cm, hb: 41 cm,
    hb2: 130 cm, bw2: 39 cm}
  values: {C: [100370 cm^4, 2272300 cm^4, 100370 cm^4], stiffness_ratio: [0.026549, 0.027655]}

- id: frame-cantilever-share-1
  origin: computed
  codes: [aci318mks-19]
  element: {kind: equivalent_frame, l1: [7.2 m, 6.4 m], l2: 6.4 m, h: 22 cm, c1: 79 cm, c2: 39 cm,
    cantilever_length: [1.18 m, 0 m]}
  values: {share_face_left: [1, 0.75], share_face_right: [0.75, 1]}

- id: frame-cantilever-share-3
  origin: computed
  codes: [aci318mks-14]
  element: {kind: equivalent_frame, l1: [6.9 m, 6.9 m], l2: 7.3 m, h: 26 cm, c1: 43 cm, c2: 49 cm, strip_position: edge,
    cantilever_length: [0 m, 1.13 m]}
  values: {share_face_left: [1, 0.75], share_face_right: [0.75, 1]}

- id: frame-wide-support-2
  origin: computed
  codes: [aci318mks-14]
  element: {kind: equivalent_frame, l1: [5.7 m], l2: 4.2 m, h: 22 cm, c1: 57 cm, c2: 320 cm}
  values: {share_face_left: [0.5], share_pos: [0.6], share_face_right: [0.5]}

- id: frame-wide-panel-1
  origin: computed
  codes: [aci318m-08, practice]
  element: {kind: equivalent_frame, l1: [3.5 m, 4 m], l2: 9 m, h: 240 mm, c1: [890 mm, 580 mm, 890 mm],
    c2: [480 mm, 780 mm, 730 mm], bw: 570 mm, hb: 470 mm, cantilever_length: [2.3 m, 1.3 m]}
  values: {share_face_left: [0.45, 0.45], share_pos: [0.45, 0.45], share_face_right: [0.45, 0.45]}
  verdicts: {efm_panel_ratio: fail}

- id: frame-cantilevers-1
  origin: computed
  codes: [aci318-08]
  element: {kind: equivalent_frame, l1: [20 ft, 21 ft], l2: 25 ft, h: 7.8 in, fc: 3800 psi, c1: [16 in, 24 in, 35 in],
    c2: 29 in, lc_below: 11 ft, lc_above: 11 ft, strip_position: edge, cantilever_length: [3.8 ft, 4.5 ft],
    w_end: [0.6 kip/ft, 0.39 kip/ft], q_superimposed: 48 psf, q_live: 60 psf}
  values: {M_cantilever: [-49.788 kip*ft, -36.673 kip*ft], V_cantilever: [21.493 kip, 17.698 kip],
    M_live_cantilever: [-4.0376 kip*ft, -3.8048 kip*ft], M_dead_cantilever: [-35.563 kip*ft, -25.488 kip*ft],
    Ru: [57.85 kip, 81.037 kip, 60.276 kip], Msc: [21.575 kip*ft, 2.5218 kip*ft, 48.174 kip*ft]}

- id: frame-cantilevers-3
  origin: computed
  codes: [aci318m-14]
  element: {kind: equivalent_frame, l1: [8.7 m, 8.7 m], l2: 7.7 m, h: 220 mm, fc: 32 MPa, c1: [400 mm, 600 mm, 900 mm],
    c2: 710 mm, lc_below: 4.4 m, lc_above: 3.5 m, strip_position: edge, edge_distance: 1100 mm, wc: 1980 kgf/m^3,
    cantilever_length: [1.6 m, 1.7 m], w_end: 6 kN/m, q_superimposed: 2.2 kPa, q_live: 2.7 kPa}
  values: {M_cantilever: [-115.06 kN*m, -96.496 kN*m], V_cantilever: [128.73 kN, 118.75 kN],
    M_live_cantilever: [-13.098 kN*m, -10.441 kN*m], M_dead_cantilever: [-78.417 kN*m, -66.491 kN*m],
    Ru: [401.94 kN, 625.67 kN, 420.02 kN], Msc: [107.88 kN*m, -17.927 kN*m, 174.79 kN*m]}

- id: frame-patterned-1
  origin: computed
  codes: [aci318m-08]
  element: {kind: equivalent_frame, l1: [7.9 m, 8.3 m], l2: 7.8 m, h: 220 mm, fc: 41 MPa, c1: 320 mm, c2: 560 mm,
    lc_below: 3.6 m, lc_above: 3.5 m, bw_edge: 240 mm, hb_edge: 570 mm, cantilever_length: [1.4 m, 1.9 m],
    q_superimposed: 2.2 kPa, q_live: 9 kPa}
  values: {patterned: true, M_face_left: [-461.5 kN*m, -1073.5 kN*m], M_pos: [577.54 kN*m, 629.26 kN*m],
    M_face_right: [-1061.9 kN*m, -606.32 kN*m], M_mid_min: [111.36 kN*m, 138.59 kN*m],
    Ru: [901.96 kN, 1623.3 kN, 1051 kN], Ru_min: [310.36 kN, 733.96 kN, 373.9 kN],
    Msc: [442.49 kN*m, 113.92 kN*m, 475.25 kN*m], Ru_at_Msc: [681.31 kN, 1017.2 kN, 753.76 kN]}

- id: frame-patterned-by-cantilever-2
  origin: computed
  codes: [aci318-14]
  element: {kind: equivalent_frame, l1: [19 ft, 17 ft], l2: 21 ft, h: 10 in, fc: 5200 psi, c1: 23 in, c2: 18 in,
    lc_below: 14 ft, lc_above: 13 ft, l2_other: 25 ft, cantilever_length: [6.3 ft, 7.6 ft],
    q_live_cantilever: [139 psf, 68.6 psf], q_superimposed: 58 psf, q_live: 42 psf, stiffness_method: approximate}
  values: {patterned: true, M_pos: [120.44 kip*ft, 76.165 kip*ft]}

- id: frame-heavy-live-load-2
  origin: computed
  codes: [topic9-1399, topic6-1398]
  element: {kind: equivalent_frame, l1: [7.7 m, 6.6 m], l2: 6.3 m, h: 260 mm, fc: 28 MPa, c1: 720 mm, c2: 400 mm,
    lc_below: 3.4 m, lc_above: 3.3 m, q_superimposed: [1.8 kPa, 1.1 kPa], q_live: 4.06 kPa}
  values: {patterned: true, M_pos: [312.37 kN*m, 200.91 kN*m]}

- id: frame-centers-1
  origin: computed
  codes: [aci318m-19]
  tolerance: 0.0002
  element: {kind: equivalent_frame, l1: [4.5 m, 6 m], l2: 4.9 m, h: 230 mm, fc: 26 MPa, c1: 340 mm, c2: 760 mm,
    lc_below: 4.1 m, lc_above: 3.2 m, strip_position: edge, q_superimposed: 2.1 kPa, q_live: 10 kPa, Pe: 900 kN,
    y_support: [140 mm, 180 mm, 150 mm], y_mid: 45 mm}
  values: {M_center_left: [-25.119 kN*m, -218.84 kN*m], M_self_center_left: [-8.2586 kN*m, -54.923 kN*m],
    M_live_center_left: [-19.096 kN*m, -97.401 kN*m], M_secondary_center_left: [19.037 kN*m, 27.457 kN*m],
    M_balanced_center_left: [41.537 kN*m, 85.957 kN*m], dp_center_left: [140 mm, 180 mm]}

- id: frame-prestressed-6
  origin: computed
  codes: [aci318-19]
  element: {kind: equivalent_frame, l1: [17 ft, 19 ft], l2: 22 ft, h: 8.2 in, fc: 5200 psi, c1: 21 in, c2: 24 in,
    lc_below: 10 ft, lc_above: 12 ft, bw: 19 in, hb: 27 in, cantilever_length: [3 ft, 6.9 ft], q_superimposed: 37 psf,
    q_live: 98 psf, Pe: 450 kip, y_support: [16 in, 20 in, 20 in], y_mid: [2.6 in, 1.9 in]}
  values: {M_balanced_face_left: [-56.006 kip*ft, 461.49 kip*ft], M_secondary_pos: [467.25 kip*ft, 482.84 kip*ft],
    M_balanced_pos: [-171.9 kip*ft, -176.66 kip*ft], dp_pos: [23.056 in, 23.599 in],
    M_balanced_cantilever: [-93.849 kip*ft, -28.248 kip*ft], M_secondary_cantilever: [0 kip*ft, 0 kip*ft],
    dp_cantilever: [18.485 in, 20.235 in], M_pos: [544.31 kip*ft, 567.99 kip*ft]}

- id: frame-beam-stiffness-1
  origin: computed
  codes: [aci318m-14]
  element: {kind: equivalent_frame, l1: [3.7 m, 5 m], l2: 6.2 m, h: 240 mm, c1: 530 mm, c2: 450 mm, bw: 360 mm,
    hb: 530 mm, hb2: 820 mm, bw2: 564 mm}
  values: {stiffness_ratio: [0.27323, 0.20219]}
  verdicts: {efm_beam_stiffness: pass}

- id: frame-beam-stiffness-3
  origin: computed
  codes: [aci318-19]
  element: {kind: equivalent_frame, l1: [18 ft, 18 ft], l2: 22 ft, h: 8.3 in, c1: 21 in, c2: 30 in, l2_other: 30 ft,
    bw: 17 in, hb: 20 in, hb2: 15 in, bw2: 11.9 in}
  values: {stiffness_ratio: [5.0672, 5.0672]}
  verdicts: {efm_beam_stiffness: fail}

- id: frame-reduction-spans-1
  origin: computed
  codes: [aci318m-14]
  element: {kind: equivalent_frame, l1: [6 m, 6 m, 4.1 m], l2: 6 m, h: 190 mm, c1: 400 mm, c2: 360 mm,
    q_superimposed: 2.7 kPa, q_live: 3 kPa, reduce_to_M0: true, n_spans_2: 3}
  verdicts: {efm_moment_reduction: pass}

- id: frame-reduction-spans-2
  origin: computed
  codes: [aci318m-14]
  element: {kind: equivalent_frame, l1: [6 m, 6 m, 3.9 m], l2: 6 m, h: 260 mm, c1: 440 mm, c2: 720 mm,
    q_superimposed: 1.4 kPa, q_live: 3 kPa, reduce_to_M0: true, n_spans_2: 3}
  verdicts: {efm_moment_reduction: fail}

- id: frame-reduction-sides-1
  origin: computed
  codes: [aci318-08]
  element: {kind: equivalent_frame, l1: [19 ft, 20 ft, 25 ft], l2: 21 ft, h: 8.5 in, c1: 31 in, c2: 18 in,
    l2_other: 13.8 ft, q_live: 170 psf, reduce_to_M0: true, n_spans_2: 3}
  verdicts: {efm_moment_reduction: fail}

- id: frame-reduction-sides-2
  origin: computed
  codes: [aci318-08]
  element: {kind: equivalent_frame, l1: [19 ft, 20 ft, 25 ft], l2: 21 ft, h: 8.5 in, c1: 31 in, c2: 18 in,
    l2_other: 14.2 ft, q_live: 170 psf, reduce_to_M0: true, n_spans_2: 3}
  verdicts: {efm_moment_reduction: pass}

- id: frame-reduction-panel-3
  origin: computed
  codes: [aci318m-08, practice]
  element: {kind: equivalent_frame, l1: [6.6 m, 6.3 m, 6.3 m], l2: 3.25 m, h: 190 mm, c1: 530 mm, c2: 390 mm,
    q_superimposed: 1.3 kPa, q_live: 3.4 kPa, reduce_to_M0: true, n_spans_2: 3}
  verdicts: {efm_moment_reduction: fail, efm_panel_ratio: fail}

- id: frame-reduction-live-load-2
  origin: computed
  codes: [aci318mks-08]
  element: {kind: equivalent_frame, l1: [8.1 m, 6.6 m, 8.1 m], l2: 6.2 m, h: 19 cm, c1: 58 cm, c2: 36 cm,
    q_superimposed: [290 kgf/m^2, 170 kgf/m^2, 270 kgf/m^2], q_live: [1550 kgf/m^2, 660 kgf/m^2, 660 kgf/m^2],
    reduce_to_M0: true, n_spans_2: 3}
  verdicts: {efm_moment_reduction: fail}

- id: frame-panel-ratio-3
  origin: computed
  codes: [aci318m-08, practice]
  element: {kind: equivalent_frame, l1: [4 m, 5 m], l2: 7 m, h: 220 mm, c1: [530 mm, 390 mm, 310 mm], c2: 420 mm,
    l2_other: 8.6 m}
  verdicts: {efm_panel_ratio: fail}

- id: frame-approximate-1
  origin: computed
  codes: [aci318-14, practice]
  element: {kind: equivalent_frame, l1: [17 ft, 20 ft], l2: 18 ft, h: 11 in, fc: 3900 psi, c1: 22 in, c2: 13 in,
    lc_below: 14 ft, lc_above: 12 ft, fc_column: 6300 psi, drop_depth: [0 in, 3.9 in, 0 in],
    stiffness_method: approximate}
  values: {Ks_left: [147290 kip*ft, 124140 kip*ft], Kc: [261740 kip*ft, 261740 kip*ft, 261740 kip*ft]}
  verdicts: {efm_approximate_stiffness: fail}

- id: frame-too-dense-1
  origin: computed
  codes: [aci318-19, practice]
  element: {kind: equivalent_frame, l1: [26 ft], l2: 24 ft, h: 11 in, fc: 4600 psi, c1: 29 in, c2: 13 in,
    lc_below: 11 ft, lc_above: 12 ft, q_superimposed: 60 psf, q_live: [51 psf], uniform_gravity_load: true, wc: 165 pcf}
  verdicts: {efm_uplift: incomplete}

- id: frame-too-dense-2
  origin: computed
  codes: [aci318m-19, practice]
  element: {kind: equivalent_frame, l1: [4.9 m], l2: 6.2 m, h: 270 mm, fc: 39 MPa, c1: 400 mm, c2: 480 mm,
    lc_below: 3.7 m, cantilever_length: [0.41 m, 1.6 m], q_live: 7.2 kPa, uniform_gravity_load: true, wc: 2650 kgf/m^3}
  verdicts: {efm_uplift: incomplete}

- id: frame-unequal-ends-2
  origin: computed
  codes: [aci318-08]
  element: {kind: equivalent_frame, l1: [20 ft, 24 ft], l2: 28 ft, h: 7.1 in, c1: [12 in, 20 in, 47 in],
    c2: [17 in, 22 in, 15 in], bw_edge: 12 in, hb_edge: 16 in}
  values: {C: [5389.6 in^4, 1852.4 in^4, 7969.8 in^4], beta_t: [0.2689, 0.39763], share_face_left: [0.97311, 0.75],
    share_face_right: [0.75, 0.96024]}

- id: frame-one-cantilever-1
  origin: computed
  codes: [aci318mks-08]
  element: {kind: equivalent_frame, l1: [7.2 m, 6.5 m], l2: 4.9 m, h: 23 cm, fc: 460 kgf/cm^2, c1: 86 cm, c2: 78 cm,
    lc_below: 4 m, lc_above: 3.3 m, w_end: 0.56 tf/m, q_superimposed: 260 kgf/m^2, q_live: 490 kgf/m^2,
    cantilever_length: [1.5 m, 0 m]}
  values: {w_live_cantilever: [2.401 tf/m, 0 tf/m], M_cantilever: [-8.533 tf*m, 0 tf*m]}

- id: frame-roof-plate-1
  origin: computed
  codes: [aci318m-19]
  element: {kind: equivalent_frame, l1: [6.7 m, 5.5 m], l2: 5.7 m, h: 230 mm, fc: 35 MPa, c1: 650 mm, c2: 750 mm,
    lc_below: 3.9 m, fc_column: 46 MPa, q_superimposed: 2.6 kPa, q_live: 2.2 kPa}
  values: {cantilever_length: [0 m, 0 m], edge_strip_width: 0 mm, alpha_f2: [0, 0], Kc_above: [0 kN*m, 0 kN*m, 0 kN*m],
    Kec: [193430 kN*m, 193430 kN*m, 193430 kN*m], M_pos: [171.01 kN*m, 105.93 kN*m]}

- id: frame-round-columns-1
  origin: computed
  codes: [topic9-1399]
  element: {kind: equivalent_frame, l1: [5.2 m, 6.1 m], l2: 6.9 m, h: 220 mm, fc: 33 MPa, lc_below: 3 m,
    lc_above: 3.5 m, bw: 380 mm, hb: 480 mm, bw_edge: 470 mm, hb_edge: 420 mm, q_superimposed: 1.1 kPa, q_live: 4 kPa,
    column_diameter: 600 mm}
  values: {Kec: [398910 kN*m, 396960 kN*m, 398910 kN*m], M_pos: [129.41 kN*m, 190.3 kN*m]}

- id: frame-centers-2
  origin: computed
  codes: [aci318m-19]
  tolerance: 0.0001
  element: {kind: equivalent_frame, l1: [3.5 m, 4 m], l2: 6.3 m, h: 200 mm, fc: 28 MPa, c1: 580 mm, c2: 720 mm,
    lc_below: 4.2 m, lc_above: 3.3 m, Pe: 900 kN, y_support: [100 mm, 140 mm, 100 mm], y_mid: 69 mm}
  values: {M_secondary_center_left: [14.226 kN*m, 3.9964 kN*m]}

- id: frame-near-uplift-1
  origin: computed
  codes: [aci318m-19, practice]
  element: {kind: equivalent_frame, l1: [3.1 m, 7 m], l2: 6.7 m, h: 190 mm, fc: 35 MPa, c1: 730 mm, c2: 640 mm,
    lc_below: 0 m, q_live: 2.9 kPa}
  values: {Ru_min: [0.49823 kN, 317.65 kN, 123.16 kN]}
  verdicts: {efm_uplift: pass}
