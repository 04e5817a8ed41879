# Kind equivalent_frame. A list agrees when every element is within the tolerance times the
# largest magnitude in the expected list. Lists run by span, by support, or [left, right].

- id: pt-ex2-equivalent-column
  origin: printed
  source: "Alavi, Design of post-tensioned floors with ETABS and SAFE 2016"
  codes: [aci318mks-14]
  element:
    kind: equivalent_frame
    l1: [4.5 m, 9 m, 4.5 m]
    l2: 9 m
    h: 20 cm
    c1: 50 cm
    c2: 50 cm
    lc_below: 3.1 m
    lc_above: 3.1 m
    stiffness_method: approximate
    Ec: 100000 kgf/cm^2
  values:
    Is: 600000 cm^4
    Kc_below: [7716 tf*m, 7716 tf*m, 7716 tf*m, 7716 tf*m]
    Kc: [15432 tf*m, 15432 tf*m, 15432 tf*m, 15432 tf*m]
    C: [99733 cm^4, 99733 cm^4, 99733 cm^4, 99733 cm^4]
    Kt: [2365 tf*m, 2365 tf*m, 2365 tf*m, 2365 tf*m]
    Kec: [2050 tf*m, 2050 tf*m, 2050 tf*m, 2050 tf*m]
  note: "The text gives K/E in cm^3; with this Ec the same digits are tf*m."

- id: pt-ex2-distribution-factors
  origin: corrected
  source: "Alavi, Design of post-tensioned floors with ETABS and SAFE 2016"
  codes: [aci318mks-14]
  element:
    kind: equivalent_frame
    l1: [4.5 m, 9 m, 4.5 m]
    l2: 9 m
    h: 20 cm
    c1: 50 cm
    c2: 50 cm
    lc_below: 3.1 m
    lc_above: 3.1 m
    stiffness_method: approximate
    Ec: 100000 kgf/cm^2
  values:
    Ks_left: [5647.1 tf*m, 2742.9 tf*m, 5647.1 tf*m]
    Ks_right: [5647.1 tf*m, 2742.9 tf*m, 5647.1 tf*m]
    DF_left: [0.7334, 0.26266, 0.54076]
    DF_right: [0.54076, 0.26266, 0.7334]
    COF_left: [0.5, 0.5, 0.5]
    fem_coef_left: [0.083333, 0.083333, 0.083333]
  tolerance: 0.001
  note: "Printed Ks = 6400 is 5647; the factors 0.78, 0.57 and 0.24 change with it."

- id: pt-ex2-self-weight-moments
  origin: corrected
  source: "Alavi, Design of post-tensioned floors with ETABS and SAFE 2016"
  codes: [aci318mks-14]
  element:
    kind: equivalent_frame
    l1: [4.5 m, 9 m, 4.5 m]
    l2: 9 m
    h: 20 cm
    c1: 50 cm
    c2: 50 cm
    lc_below: 3.1 m
    lc_above: 3.1 m
    stiffness_method: approximate
    fc: 340 kgf/cm^2
    q_superimposed: 100 kgf/m^2
    q_live: 200 kgf/m^2
  values:
    w_self: [4500 kgf/m, 4500 kgf/m, 4500 kgf/m]
    M_self_center_left: [-0.151 tf*m, -26.962 tf*m, -21.854 tf*m]
    M_self_center_right: [-21.854 tf*m, -26.962 tf*m, -0.151 tf*m]
  tolerance: 0.001
  note: "Printed -0.3, -23.4, -27.8 tf*m come from the wrong factors and two cycles."

- id: pt-ex2-prestress
  origin: computed
  source: "Alavi, Design of post-tensioned floors with ETABS and SAFE 2016"
  codes: [aci318mks-14, practice]
  element:
    kind: equivalent_frame
    l1: [4.5 m, 9 m, 4.5 m]
    l2: 9 m
    h: 20 cm
    c1: 50 cm
    c2: 50 cm
    lc_below: 3.1 m
    lc_above: 3.1 m
    stiffness_method: approximate
    fc: 340 kgf/cm^2
    q_superimposed: 100 kgf/m^2
    q_live: 200 kgf/m^2
    Pe: 278070 kgf
    y_support: [10 cm, 16.365 cm, 16.365 cm, 10 cm]
    y_mid: [9.2 cm, 3.635 cm, 9.2 cm]
    uniform_gravity_load: true
  values:
    patterned: false
    drape: [3.982 cm, 12.73 cm, 3.982 cm]
    w_balanced: [4375 kgf/m, 3496.1 kgf/m, 4375 kgf/m]
    balance_ratio: [0.97222, 0.77692, 0.97222]
    x_pos: [116.5 cm, 450 cm, 333.5 cm]
    M_balanced_face_left: [-0.669 tf*m, 17.47 tf*m, 14.566 tf*m]
    M_secondary_face_left: [0.6717 tf*m, 3.5943 tf*m, 0.1744 tf*m]
    dp_face_left: [9.518 cm, 14.99 cm, 15.176 cm]
    M_balanced_pos: [-3.359 tf*m, -14.105 tf*m, -3.359 tf*m]
    M_secondary_pos: [0.558 tf*m, 3.5943 tf*m, 0.558 tf*m]
    dp_pos: [11.409 cm, 16.365 cm, 11.409 cm]
    M_balanced_face_right: [14.566 tf*m, 17.47 tf*m, -0.669 tf*m]
    M_secondary_face_right: [0.1744 tf*m, 3.5943 tf*m, 0.6717 tf*m]
    dp_face_right: [15.176 cm, 14.99 cm, 9.518 cm]
    M_self_face_left: [1.034 tf*m, -22.04 tf*m, -18.258 tf*m]
    M_dead_face_left: [1.24 tf*m, -26.449 tf*m, -21.909 tf*m]
    M_live_face_left: [0.4134 tf*m, -8.8162 tf*m, -7.3031 tf*m]
    M_self_pos: [2.972 tf*m, 18.6 tf*m, 2.972 tf*m]
    M_dead_pos: [3.566 tf*m, 22.32 tf*m, 3.566 tf*m]
    M_live_pos: [1.1888 tf*m, 7.4401 tf*m, 1.1888 tf*m]
    M_dead_center_left: [-0.182 tf*m, -32.355 tf*m, -26.225 tf*m]
    M_live_center_left: [-0.061 tf*m, -10.785 tf*m, -8.742 tf*m]
    M_balanced_center_left: [0.703 tf*m, 21.293 tf*m, 17.843 tf*m]
    M_secondary_center_left: [0.7028 tf*m, 3.5943 tf*m, 0.1434 tf*m]
    M_center_left: [0 tf*m, -52.487 tf*m, -45.313 tf*m]
    M_center_right: [-45.313 tf*m, -52.487 tf*m, 0 tf*m]
    M_face_left: [0 tf*m, -42.25 tf*m, -37.802 tf*m]
    M_pos: [6.74 tf*m, 42.283 tf*m, 6.74 tf*m]
    M_face_right: [-37.802 tf*m, -42.25 tf*m, 0 tf*m]
    M_mid_min: [1.075 tf*m, 34.843 tf*m, 1.075 tf*m]
    V_face_left: [8.564 tf, 39.78 tf, 28.876 tf]
    V_face_right: [28.876 tf, 39.78 tf, 8.564 tf]
    Ru: [10.904 tf, 73.336 tf, 73.336 tf, 10.904 tf]
    Msc_at_Ru: [-0.388 tf*m, 7.1742 tf*m, -7.1742 tf*m, -0.388 tf*m]
    Msc: [-0.4486 tf*m, 7.1742 tf*m, -7.1742 tf*m, -0.4486 tf*m]
    Ru_at_Msc: [8.783 tf, 73.336 tf, 73.336 tf, 8.783 tf]
    Ru_min: [8.783 tf, 59.257 tf, 59.257 tf, 8.783 tf]
  verdicts: {efm_loading: pass, efm_panel_ratio: pass, efm_approximate_stiffness: pass, efm_uplift: pass, efm_beam_stiffness: not_applicable, efm_moment_reduction: not_applicable}
  tolerance: 0.001
  note: "End spans keep the 4 cm drape. At the inner supports the text reads 43.1 (dead + live) and 20 (balanced) tf*m from ETABS."

- id: pt-ex2-nonprismatic
  origin: computed
  source: "Alavi, Design of post-tensioned floors with ETABS and SAFE 2016"
  codes: [aci318mks-19]
  element:
    kind: equivalent_frame
    l1: [4.5 m, 9 m, 4.5 m]
    l2: 9 m
    h: 20 cm
    c1: 50 cm
    c2: 50 cm
    lc_below: 3.1 m
    lc_above: 3.1 m
    fc: 340 kgf/cm^2
    q_superimposed: 100 kgf/m^2
    q_live: 200 kgf/m^2
    Pe: 278070 kgf
    y_support: [10 cm, 16.365 cm, 16.365 cm, 10 cm]
    y_mid: [9.2 cm, 3.635 cm, 9.2 cm]
    uniform_gravity_load: true
  values:
    Ks_left: [15265 tf*m, 7532 tf*m, 15265 tf*m]
    Ks_right: [15265 tf*m, 7532 tf*m, 15265 tf*m]
    COF_left: [0.50769, 0.50417, 0.50769]
    COF_right: [0.50769, 0.50417, 0.50769]
    fem_coef_left: [0.084183, 0.083795, 0.084183]
    fem_coef_right: [0.084183, 0.083795, 0.084183]
    Kc_below: [22143 tf*m, 22143 tf*m, 22143 tf*m, 22143 tf*m]
    Kt: [6592.6 tf*m, 6592.6 tf*m, 6592.6 tf*m, 6592.6 tf*m]
    Kec: [5738.4 tf*m, 5738.4 tf*m, 5738.4 tf*m, 5738.4 tf*m]
    M_self_center_left: [-0.156 tf*m, -27.122 tf*m, -21.866 tf*m]
    M_secondary_center_left: [0.7292 tf*m, 3.7226 tf*m, 0.1766 tf*m]
    M_face_left: [0 tf*m, -42.454 tf*m, -37.792 tf*m]
    M_pos: [6.754 tf*m, 42.079 tf*m, 6.754 tf*m]
    Msc: [-0.4667 tf*m, 7.3877 tf*m, -7.3877 tf*m, -0.4667 tf*m]
  tolerance: 0.001

- id: pt-ex2-end-span-as-printed
  origin: corrected
  source: "Alavi, Design of post-tensioned floors with ETABS and SAFE 2016"
  codes: [aci318mks-14]
  element:
    kind: equivalent_frame
    l1: [4.5 m, 9 m, 4.5 m]
    l2: 9 m
    h: 20 cm
    c1: 50 cm
    c2: 50 cm
    lc_below: 3.1 m
    lc_above: 3.1 m
    stiffness_method: approximate
    fc: 340 kgf/cm^2
    q_superimposed: 100 kgf/m^2
    q_live: 200 kgf/m^2
    Pe: 278070 kgf
    y_support: [10 cm, 16.365 cm, 16.365 cm, 10 cm]
    y_mid: [6 cm, 3.635 cm, 6 cm]
    uniform_gravity_load: true
  values:
    drape: [7.183 cm, 12.73 cm, 7.183 cm]
    w_balanced: [7890.3 kgf/m, 3496.1 kgf/m, 7890.3 kgf/m]
    balance_ratio: [1.7534, 0.7769, 1.7534]
    M_balanced_center_left: [3.044 tf*m, 22.677 tf*m, 21.297 tf*m]
  tolerance: 0.001
  note: "A tendon 6 cm above the soffit has a drape of 7.2 cm, not 4, when it is anchored at mid-depth."

- id: share-table-no-beams
  origin: printed
  source: "Design of two-way slabs, lecture notes on ACI 318"
  codes: [aci318m-08]
  element:
    kind: equivalent_frame
    l1: [6 m, 6 m, 6 m]
    l2: 5 m
    h: 220 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: 3.2 m
    lc_above: 3.2 m
    fc: 30 MPa
    q_superimposed: 2 kN/m^2
    q_live: 2 kN/m^2
  values:
    share_face_left: [1, 0.75, 0.75]
    share_pos: [0.6, 0.6, 0.6]
    share_face_right: [0.75, 0.75, 1]

- id: share-table-stiff-beams
  origin: printed
  source: "Design of two-way slabs, lecture notes on ACI 318"
  codes: [aci318m-08]
  element:
    kind: equivalent_frame
    l1: [10 m, 5 m, 2.5 m]
    l2: 5 m
    h: 150 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: 3.2 m
    lc_above: 3.2 m
    fc: 30 MPa
    q_superimposed: 2 kN/m^2
    q_live: 2 kN/m^2
    bw: 400 mm
    hb: 700 mm
    bw_edge: 500 mm
    hb_edge: 800 mm
  values:
    share_face_left: [0.9, 0.75, 0.45]
    share_pos: [0.9, 0.75, 0.45]
    share_face_right: [0.9, 0.75, 0.45]
    share_beam: [0.85, 0.85, 0.85]
  note: "The three spans have l2/l1 = 0.5, 1 and 2."

- id: single-span-pinned
  origin: computed
  codes: [aci318m-19]
  element:
    kind: equivalent_frame
    l1: [6 m]
    l2: 5 m
    h: 220 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: 0 m
    fc: 30 MPa
    q_superimposed: 2 kN/m^2
    q_live: 2 kN/m^2
  values:
    w_dead: [36.968 kN/m]
    w_live: [10 kN/m]
    M_pos: [271.63 kN*m]
    x_pos: [3000 mm]
    V_face_left: [167.5 kN]
    Ru: [181.09 kN, 181.09 kN]
    M0: [232.41 kN*m]
  tolerance: 0.001
  note: "No columns, so M_pos is wu l1^2/8."

- id: flat-plate-full-live
  origin: computed
  codes: [aci318m-19, practice]
  element:
    kind: equivalent_frame
    l1: [6 m, 6 m, 6 m]
    l2: 5 m
    h: 220 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: 3.2 m
    lc_above: 3.2 m
    fc: 30 MPa
    q_superimposed: 2 kN/m^2
    q_live: 2 kN/m^2
    uniform_gravity_load: true
  values:
    patterned: false
    Ks_left: [78514 kN*m, 78514 kN*m, 78514 kN*m]
    Ks_right: [78514 kN*m, 78514 kN*m, 78514 kN*m]
    COF_left: [0.50877, 0.50877, 0.50877]
    COF_right: [0.50877, 0.50877, 0.50877]
    fem_coef_left: [0.084302, 0.084302, 0.084302]
    fem_coef_right: [0.084302, 0.084302, 0.084302]
    Kc_below: [131637 kN*m, 131637 kN*m, 131637 kN*m, 131637 kN*m]
    Kt: [135926 kN*m, 135926 kN*m, 135926 kN*m, 135926 kN*m]
    Kec: [89644 kN*m, 89644 kN*m, 89644 kN*m, 89644 kN*m]
    Kc_above: [131637 kN*m, 131637 kN*m, 131637 kN*m, 131637 kN*m]
    DF_left: [0.46691, 0.31829, 0.31829]
    DF_right: [0.31829, 0.31829, 0.46691]
    M_center_left: [-102.36 kN*m, -191.7 kN*m, -211.48 kN*m]
    M_center_right: [-211.48 kN*m, -191.7 kN*m, -102.36 kN*m]
    M_face_left: [-67.23 kN*m, -152.48 kN*m, -168.17 kN*m]
    M_pos: [117.45 kN*m, 79.93 kN*m, 117.45 kN*m]
    M_face_right: [-168.17 kN*m, -152.48 kN*m, -67.23 kN*m]
    M_mid_min: [98.355 kN*m, 68.532 kN*m, 98.355 kN*m]
    V_face_left: [149.32 kN, 167.5 kN, 185.69 kN]
    V_face_right: [185.69 kN, 167.5 kN, 149.32 kN]
    Ru: [162.9 kN, 380.36 kN, 380.36 kN, 162.9 kN]
    Msc_at_Ru: [102.36 kN*m, -19.78 kN*m, 19.78 kN*m, 102.36 kN*m]
    Msc: [102.36 kN*m, -19.78 kN*m, 19.78 kN*m, 102.36 kN*m]
    Ru_at_Msc: [162.9 kN, 380.36 kN, 380.36 kN, 162.9 kN]
    Ru_min: [139.67 kN, 326.13 kN, 326.13 kN, 139.67 kN]
    M_cs_face_left: [-67.23 kN*m, -114.36 kN*m, -126.13 kN*m]
    M_cs_pos: [70.47 kN*m, 47.957 kN*m, 70.47 kN*m]
    M_cs_face_right: [-126.13 kN*m, -114.36 kN*m, -67.23 kN*m]
    M_ms_face_left: [0 kN*m, -38.121 kN*m, -42.043 kN*m]
    M_ms_pos: [46.98 kN*m, 31.971 kN*m, 46.98 kN*m]
    M_ms_face_right: [-42.043 kN*m, -38.121 kN*m, 0 kN*m]
    M0: [232.41 kN*m, 232.41 kN*m, 232.41 kN*m]
    M0_factor: [1, 1, 1]
    column_strip_width: [2500 mm, 2500 mm, 2500 mm]
    middle_strip_width: [2500 mm, 2500 mm, 2500 mm]
  verdicts: {efm_loading: pass, efm_panel_ratio: pass, efm_approximate_stiffness: not_applicable, efm_uplift: pass}
  tolerance: 0.001

- id: flat-plate-patterned
  origin: computed
  codes: [aci318m-14]
  element:
    kind: equivalent_frame
    l1: [5 m, 7 m, 6 m, 4.5 m]
    l2: 5 m
    h: 220 mm
    c1: [400 mm, 600 mm, 600 mm, 500 mm, 400 mm]
    c2: [400 mm, 500 mm, 500 mm, 500 mm, 400 mm]
    lc_below: 3.2 m
    lc_above: 3.2 m
    fc: 30 MPa
    q_superimposed: 2 kN/m^2
    q_live: 7.5 kN/m^2
    l2_other: 6 m
    fc_column: 40 MPa
  values:
    patterned: true
    strip_width: 5500 mm
    Ks_left: [103617 kN*m, 74359 kN*m, 87124 kN*m, 116445 kN*m]
    Ks_right: [105028 kN*m, 74359 kN*m, 86773 kN*m, 115323 kN*m]
    COF_left: [0.51389, 0.50998, 0.50954, 0.50792]
    COF_right: [0.50698, 0.50998, 0.5116, 0.51286]
    fem_coef_left: [0.08359, 0.084435, 0.084758, 0.085139]
    fem_coef_right: [0.085383, 0.084435, 0.084242, 0.083821]
    Kc_below: [94894 kN*m, 400333 kN*m, 400333 kN*m, 231674 kN*m, 94894 kN*m]
    Kt: [99275 kN*m, 186194 kN*m, 186194 kN*m, 145840 kN*m, 99275 kN*m]
    Kec: [65180 kN*m, 151064 kN*m, 151064 kN*m, 110926 kN*m, 65180 kN*m]
    M_center_left: [-85.2 kN*m, -450.9 kN*m, -398.08 kN*m, -283.89 kN*m]
    M_center_right: [-368.72 kN*m, -463.42 kN*m, -309.17 kN*m, -68.99 kN*m]
    M_face_left: [-44.59 kN*m, -336.07 kN*m, -295.49 kN*m, -210.77 kN*m]
    M_pos: [148.04 kN*m, 245.99 kN*m, 167.92 kN*m, 126.15 kN*m]
    M_face_right: [-270.55 kN*m, -347.51 kN*m, -230.36 kN*m, -31.85 kN*m]
    M_mid_min: [31.376 kN*m, 83.623 kN*m, 41.062 kN*m, 26.382 kN*m]
    V_face_left: [206.58 kN, 365.57 kN, 324.77 kN, 278.13 kN]
    V_face_right: [310.01 kN, 369.14 kN, 300.88 kN, 186.8 kN]
    Ru: [229.54 kN, 744.45 kN, 762.8 kN, 636.4 kN, 209.76 kN]
    Msc_at_Ru: [81.45 kN*m, 82.182 kN*m, -65.339 kN*m, -25.282 kN*m, 65.496 kN*m]
    Msc: [85.2 kN*m, 148.52 kN*m, -151.4 kN*m, -77.8 kN*m, 68.99 kN*m]
    Ru_at_Msc: [212.91 kN, 507.13 kN, 503.3 kN, 435.41 kN, 195.52 kN]
    Ru_min: [81.21 kN, 307.75 kN, 316.13 kN, 254.56 kN, 73.26 kN]
    M_self_face_left: [-9.778 kN*m, -86.843 kN*m, -76.357 kN*m, -54.465 kN*m]
    M_dead_face_left: [-13.4 kN*m, -119.05 kN*m, -104.67 kN*m, -74.66 kN*m]
    M_live_face_left: [-17.81 kN*m, -120.76 kN*m, -106.18 kN*m, -75.74 kN*m]
    M_self_pos: [38.254 kN*m, 63.567 kN*m, 42.359 kN*m, 32.598 kN*m]
    M_dead_pos: [52.439 kN*m, 87.138 kN*m, 58.066 kN*m, 44.686 kN*m]
    M_live_pos: [53.193 kN*m, 88.391 kN*m, 61.253 kN*m, 45.329 kN*m]
    M_cs_face_left: [-44.59 kN*m, -252.05 kN*m, -221.61 kN*m, -158.08 kN*m]
    M_cs_pos: [88.82 kN*m, 147.59 kN*m, 100.75 kN*m, 75.69 kN*m]
    M_cs_face_right: [-202.91 kN*m, -260.63 kN*m, -172.77 kN*m, -31.85 kN*m]
    M_ms_face_left: [0 kN*m, -84.017 kN*m, -73.871 kN*m, -52.692 kN*m]
    M_ms_pos: [59.214 kN*m, 98.396 kN*m, 67.17 kN*m, 50.46 kN*m]
    M_ms_face_right: [-67.638 kN*m, -86.878 kN*m, -57.591 kN*m, 0 kN*m]
  tolerance: 0.001

- id: live-exactly-three-quarters
  origin: computed
  codes: [aci318m-19]
  element:
    kind: equivalent_frame
    l1: [6 m, 6 m, 6 m]
    l2: 5 m
    h: 220 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: 3.2 m
    lc_above: 3.2 m
    fc: 30 MPa
    q_live: 6 kN/m^2
    q_dead: 8 kN/m^2
  values:
    patterned: false
    M_pos: [186.79 kN*m, 127.12 kN*m, 186.79 kN*m]
    Msc: [162.79 kN*m, -31.46 kN*m, 31.46 kN*m, 162.79 kN*m]
  tolerance: 0.001

- id: live-just-over-three-quarters
  origin: computed
  codes: [aci318m-19]
  element:
    kind: equivalent_frame
    l1: [6 m, 6 m, 6 m]
    l2: 5 m
    h: 220 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: 3.2 m
    lc_above: 3.2 m
    fc: 30 MPa
    q_live: 6.05 kN/m^2
    q_dead: 8 kN/m^2
  values:
    patterned: true
    M_pos: [187.57 kN*m, 138.28 kN*m, 187.57 kN*m]
    Msc: [163.47 kN*m, -77.69 kN*m, 77.69 kN*m, 163.47 kN*m]
    Ru_at_Msc: [260.15 kN, 413.89 kN, 413.89 kN, 260.15 kN]
  tolerance: 0.001

- id: live-5-kpa-aci
  origin: computed
  codes: [aci318m-19]
  element:
    kind: equivalent_frame
    l1: [6 m, 6 m, 6 m]
    l2: 5 m
    h: 220 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: 3.2 m
    lc_above: 3.2 m
    fc: 30 MPa
    q_live: 5 kN/m^2
    q_dead: 8 kN/m^2
  values:
    patterned: false
    M_pos: [171.23 kN*m, 116.52 kN*m, 171.23 kN*m]
    Msc: [149.22 kN*m, -28.83 kN*m, 28.83 kN*m, 149.22 kN*m]
  tolerance: 0.001

- id: live-5-kpa-iran
  origin: computed
  codes: [topic9-1399, topic6-1398]
  element:
    kind: equivalent_frame
    l1: [6 m, 6 m, 6 m]
    l2: 5 m
    h: 220 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: 3.2 m
    lc_above: 3.2 m
    fc: 30 MPa
    q_live: 5 kN/m^2
    q_dead: 8 kN/m^2
    uniform_gravity_load: true
  values:
    patterned: true
    M_pos: [171.23 kN*m, 125.32 kN*m, 171.23 kN*m]
    Msc: [149.22 kN*m, -66.94 kN*m, 66.94 kN*m, 149.22 kN*m]
  verdicts: {efm_loading: pass}
  tolerance: 0.001
  note: "Topic 6 patterns any live load above 4 kN/m^2."

- id: full-pattern-override
  origin: computed
  codes: [aci318m-19]
  element:
    kind: equivalent_frame
    l1: [6 m, 6 m, 6 m]
    l2: 5 m
    h: 220 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: 3.2 m
    lc_above: 3.2 m
    fc: 30 MPa
    q_live: 5 kN/m^2
    q_dead: 8 kN/m^2
    patterned: true
    pattern_factor: 1
  values:
    M_pos: [183.61 kN*m, 145.9 kN*m, 183.61 kN*m]
    M_face_left: [-109.04 kN*m, -237.32 kN*m, -252.38 kN*m]
    M_mid_min: [76.53 kN*m, 34.182 kN*m, 76.53 kN*m]
    Msc: [162.33 kN*m, -84.01 kN*m, 84.01 kN*m, 162.33 kN*m]
  tolerance: 0.001

- id: roof-dead-load-governs
  origin: computed
  codes: [aci318m-08]
  element:
    kind: equivalent_frame
    l1: [6 m, 6 m, 6 m]
    l2: 5 m
    h: 220 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: 3.2 m
    fc: 30 MPa
    q_superimposed: 2 kN/m^2
    q_live: 0.5 kN/m^2
  values:
    Kc: [131637 kN*m, 131637 kN*m, 131637 kN*m, 131637 kN*m]
    Kec: [66874 kN*m, 66874 kN*m, 66874 kN*m, 66874 kN*m]
    M_face_left: [-47.2 kN*m, -133.07 kN*m, -145.76 kN*m]
    M_pos: [105.84 kN*m, 66.21 kN*m, 105.84 kN*m]
    Ru: [137.51 kN, 328.29 kN, 328.29 kN, 137.51 kN]
    Msc: [76.832 kN*m, -16.684 kN*m, 16.684 kN*m, 76.832 kN*m]
    M0: [199.28 kN*m, 199.28 kN*m, 199.28 kN*m]
  tolerance: 0.001

- id: cantilevers-with-facade
  origin: computed
  codes: [topic9-1399, topic6-1398]
  element:
    kind: equivalent_frame
    l1: [6 m, 6 m, 6 m]
    l2: 5 m
    h: 220 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: 3.2 m
    lc_above: 3.2 m
    fc: 30 MPa
    q_superimposed: 2 kN/m^2
    q_live: 3 kN/m^2
    cantilever_length: [1.8 m, 0.6 m]
    w_end: [6 kN/m, 6 kN/m]
    q_live_cantilever: [5 kN/m^2, 3 kN/m^2]
  values:
    patterned: true
    M_center_left: [-205.44 kN*m, -203.13 kN*m, -236.28 kN*m]
    M_center_right: [-206.39 kN*m, -220.15 kN*m, -130.26 kN*m]
    M_face_left: [-161.06 kN*m, -159.36 kN*m, -187.89 kN*m]
    M_pos: [105.97 kN*m, 100.91 kN*m, 126.64 kN*m]
    M_face_right: [-161.94 kN*m, -175.1 kN*m, -89.83 kN*m]
    M_mid_min: [51.755 kN*m, 49.383 kN*m, 72.355 kN*m]
    V_face_left: [189.55 kN, 186.87 kN, 207.37 kN]
    V_face_right: [189.86 kN, 192.54 kN, 172.04 kN]
    M_cantilever: [-161.34 kN*m, -19.39 kN*m]
    V_cantilever: [168.87 kN, 61.64 kN]
    Ru: [392.78 kN, 407.49 kN, 430.68 kN, 264.43 kN]
    Msc_at_Ru: [3.974 kN*m, -3.256 kN*m, 16.131 kN*m, 96.359 kN*m]
    Msc: [35.681 kN*m, -32.173 kN*m, 40.401 kN*m, 96.359 kN*m]
    Ru_at_Msc: [302.16 kN, 319.13 kN, 333.95 kN, 264.43 kN]
    Ru_min: [245.99 kN, 258.38 kN, 274.08 kN, 181.57 kN]
    share_face_left: [0.75, 0.75, 0.75]
    share_pos: [0.6, 0.6, 0.6]
    share_face_right: [0.75, 0.75, 1]
    M_self_cantilever: [-33.449 kN*m, -1.896 kN*m]
    M_dead_cantilever: [-93.102 kN*m, -13.849 kN*m]
    M_live_cantilever: [-31.008 kN*m, -1.055 kN*m]
  tolerance: 0.001
  note: "The left balcony triggers the patterns and is long enough to take the interior share."

- id: flat-slab-drop-panels
  origin: computed
  codes: [aci318-19]
  element:
    kind: equivalent_frame
    l1: [24 ft, 28 ft, 24 ft]
    l2: 24 ft
    h: 9 in
    c1: 20 in
    c2: 20 in
    lc_below: 12 ft
    lc_above: 11 ft
    fc: 4000 psi
    q_superimposed: 25 psf
    q_live: 125 psf
    drop_depth: 4.25 in
    drop_size_1: [8 ft, 10 ft, 8 ft]
    drop_size_2: 8 ft
  values:
    patterned: true
    w_dead: [3441.7 plf, 3451.8 plf, 3441.7 plf]
    I_face: [33582 in^4, 33582 in^4, 33582 in^4, 33582 in^4]
    C: [9035.4 in^4, 9035.4 in^4, 9035.4 in^4, 9035.4 in^4]
    Kc_above: [150844 kip*ft, 150844 kip*ft, 150844 kip*ft, 150844 kip*ft]
    Ks_left: [106160 kip*ft, 92696 kip*ft, 106160 kip*ft]
    Ks_right: [106160 kip*ft, 92696 kip*ft, 106160 kip*ft]
    COF_left: [0.58847, 0.59078, 0.58847]
    COF_right: [0.58847, 0.59078, 0.58847]
    fem_coef_left: [0.092616, 0.092844, 0.092616]
    fem_coef_right: [0.092616, 0.092844, 0.092616]
    Kc_below: [148789 kip*ft, 148789 kip*ft, 148789 kip*ft, 148789 kip*ft]
    Kt: [210534 kip*ft, 210534 kip*ft, 210534 kip*ft, 210534 kip*ft]
    Kec: [123652 kip*ft, 123652 kip*ft, 123652 kip*ft, 123652 kip*ft]
    M_center_left: [-251.76 kip*ft, -644.09 kip*ft, -621.89 kip*ft]
    M_center_right: [-621.89 kip*ft, -644.09 kip*ft, -251.76 kip*ft]
    M_face_left: [-183.86 kip*ft, -542.87 kip*ft, -522.79 kip*ft]
    M_pos: [220.29 kip*ft, 238.04 kip*ft, 220.29 kip*ft]
    M_face_right: [-522.79 kip*ft, -542.87 kip*ft, -183.86 kip*ft]
    M_mid_min: [66.59 kip*ft, 70.696 kip*ft, 66.59 kip*ft]
    V_face_left: [84.23 kip, 117.74 kip, 115.2 kip]
    V_face_right: [115.2 kip, 117.74 kip, 84.23 kip]
    Ru: [91.68 kip, 247.83 kip, 247.83 kip, 91.68 kip]
    Msc_at_Ru: [250.29 kip*ft, 22.2 kip*ft, -22.2 kip*ft, 250.29 kip*ft]
    Msc: [251.76 kip*ft, 139.71 kip*ft, -139.71 kip*ft, 251.76 kip*ft]
    Ru_at_Msc: [84.7 kip, 170.47 kip, 170.47 kip, 84.7 kip]
    Ru_min: [37.04 kip, 110.39 kip, 110.39 kip, 37.04 kip]
    M_cs_face_left: [-183.86 kip*ft, -407.15 kip*ft, -392.09 kip*ft]
    M_cs_pos: [132.18 kip*ft, 142.82 kip*ft, 132.18 kip*ft]
    M_cs_face_right: [-392.09 kip*ft, -407.15 kip*ft, -183.86 kip*ft]
    M_ms_face_left: [0 kip*ft, -135.72 kip*ft, -130.7 kip*ft]
    M_ms_pos: [88.117 kip*ft, 95.216 kip*ft, 88.117 kip*ft]
    M_ms_face_right: [-130.7 kip*ft, -135.72 kip*ft, 0 kip*ft]
  tolerance: 0.001

- id: slab-with-beams
  origin: computed
  codes: [aci318m-14]
  element:
    kind: equivalent_frame
    l1: [6 m, 7 m, 6 m]
    l2: 6.5 m
    h: 160 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: 3.2 m
    lc_above: 3.2 m
    fc: 30 MPa
    q_superimposed: 2 kN/m^2
    q_live: 5 kN/m^2
    bw: 350 mm
    hb: 550 mm
    bw_edge: 350 mm
    hb_edge: 600 mm
  values:
    w_dead: [41.844 kN/m, 41.844 kN/m, 41.844 kN/m]
    Isb: 1307394 cm^4
    C: [588681 cm^4, 549881 cm^4, 549881 cm^4, 588681 cm^4]
    alpha_f1: 3.6048
    beta_t: [1.3267, 1.3267]
    stiffness_ratio: [1.0833, 0.9286, 1.0833]
    Kc_above: [148213 kN*m, 145171 kN*m, 145171 kN*m, 148213 kN*m]
    Ks_left: [229768 kN*m, 196309 kN*m, 229768 kN*m]
    Ks_right: [229768 kN*m, 196309 kN*m, 229768 kN*m]
    COF_left: [0.50679, 0.50591, 0.50679]
    COF_right: [0.50679, 0.50591, 0.50679]
    fem_coef_left: [0.084085, 0.083987, 0.084085]
    fem_coef_right: [0.084085, 0.083987, 0.084085]
    Kc_below: [232778 kN*m, 215964 kN*m, 215964 kN*m, 232778 kN*m]
    Kt: [3066804 kN*m, 2864673 kN*m, 2864673 kN*m, 3066804 kN*m]
    Kec: [338891 kN*m, 320705 kN*m, 320705 kN*m, 338891 kN*m]
    M_center_left: [-179.06 kN*m, -413.2 kN*m, -388.57 kN*m]
    M_center_right: [-388.57 kN*m, -413.2 kN*m, -179.06 kN*m]
    M_face_left: [-120.51 kN*m, -335.29 kN*m, -314.31 kN*m]
    M_pos: [182.11 kN*m, 212.86 kN*m, 182.11 kN*m]
    M_face_right: [-314.31 kN*m, -335.29 kN*m, -120.51 kN*m]
    M_mid_min: [68.962 kN*m, 82.445 kN*m, 68.962 kN*m]
    V_face_left: [248.72 kN, 334.75 kN, 318.56 kN]
    V_face_right: [318.56 kN, 334.75 kN, 248.72 kN]
    share_face_left: [0.85407, 0.77143, 0.725]
    share_pos: [0.725, 0.77143, 0.725]
    share_face_right: [0.725, 0.77143, 0.85407]
    M_beam_face_left: [-87.48 kN*m, -219.86 kN*m, -193.69 kN*m]
    M_beam_pos: [112.22 kN*m, 139.57 kN*m, 112.22 kN*m]
    M_beam_face_right: [-193.69 kN*m, -219.86 kN*m, -87.48 kN*m]
    M_cs_face_left: [-15.438 kN*m, -38.798 kN*m, -34.181 kN*m]
    M_cs_pos: [19.804 kN*m, 24.63 kN*m, 19.804 kN*m]
    M_cs_face_right: [-34.181 kN*m, -38.798 kN*m, -15.438 kN*m]
    M_ms_face_left: [-17.586 kN*m, -76.638 kN*m, -86.435 kN*m]
    M_ms_pos: [50.079 kN*m, 48.653 kN*m, 50.079 kN*m]
    M_ms_face_right: [-86.435 kN*m, -76.638 kN*m, -17.586 kN*m]
  verdicts: {efm_beam_stiffness: pass}
  tolerance: 0.001

- id: beams-too-unequal
  origin: computed
  codes: [topic9-1399, topic6-1398]
  element:
    kind: equivalent_frame
    l1: [6 m, 7 m, 6 m]
    l2: 6.5 m
    h: 160 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: 3.2 m
    lc_above: 3.2 m
    fc: 30 MPa
    q_superimposed: 2 kN/m^2
    q_live: 5 kN/m^2
    bw: 350 mm
    hb: 550 mm
    bw_edge: 350 mm
    hb_edge: 600 mm
    bw2: 250 mm
    hb2: 300 mm
  values:
    stiffness_ratio: [10.892, 9.336, 10.892]
    C: [588681 cm^4, 87353 cm^4, 87353 cm^4, 588681 cm^4]
  verdicts: {efm_beam_stiffness: fail}
  tolerance: 0.001

- id: edge-frame-with-spandrels
  origin: computed
  codes: [aci318m-19]
  element:
    kind: equivalent_frame
    l1: [6 m, 6 m, 6 m]
    l2: 5 m
    h: 220 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: 3.2 m
    lc_above: 3.2 m
    fc: 30 MPa
    q_superimposed: 2 kN/m^2
    q_live: 2 kN/m^2
    strip_position: edge
    edge_distance: 225 mm
    bw: 300 mm
    hb: 450 mm
    hb2: 0 mm
    bw_edge: 300 mm
    hb_edge: 450 mm
  values:
    strip_width: 2725 mm
    Isb: 585474 cm^4
    alpha_f1: 1.2279
    beta_t: [0.30129, 0.30129]
    C: [267341 cm^4, 110526 cm^4, 110526 cm^4, 267341 cm^4]
    Ks_left: [106146 kN*m, 106146 kN*m, 106146 kN*m]
    Ks_right: [106146 kN*m, 106146 kN*m, 106146 kN*m]
    COF_left: [0.51569, 0.51569, 0.51569]
    COF_right: [0.51569, 0.51569, 0.51569]
    fem_coef_left: [0.085059, 0.085059, 0.085059]
    fem_coef_right: [0.085059, 0.085059, 0.085059]
    Kc_below: [181281 kN*m, 181281 kN*m, 181281 kN*m, 181281 kN*m]
    Kt: [398040 kN*m, 164561 kN*m, 164561 kN*m, 398040 kN*m]
    Kec: [178977 kN*m, 109268 kN*m, 109268 kN*m, 178977 kN*m]
    M_face_left: [-49.068 kN*m, -88.377 kN*m, -95.258 kN*m]
    M_pos: [63.309 kN*m, 46.103 kN*m, 63.309 kN*m]
    column_strip_width: [1475 mm, 1475 mm, 1475 mm]
    share_beam: [0.85, 0.85, 0.85]
    share_face_left: [0.9759, 0.8, 0.8]
    share_pos: [0.8, 0.8, 0.8]
    share_face_right: [0.8, 0.8, 0.9759]
  verdicts: {efm_beam_stiffness: not_applicable}
  tolerance: 0.001

- id: long-wall-column-face-cap
  origin: computed
  codes: [aci318m-19]
  element:
    kind: equivalent_frame
    l1: [5 m, 4 m, 5 m]
    l2: 5 m
    h: 220 mm
    c1: [400 mm, 2000 mm, 400 mm, 400 mm]
    c2: [400 mm, 300 mm, 400 mm, 400 mm]
    lc_below: 3.2 m
    lc_above: 3.2 m
    fc: 30 MPa
    q_superimposed: 2 kN/m^2
    q_live: 2 kN/m^2
  values:
    Ks_left: [94775 kN*m, 124795 kN*m, 94066 kN*m]
    Ks_right: [98611 kN*m, 119224 kN*m, 94066 kN*m]
    COF_left: [0.52332, 0.50227, 0.50829]
    COF_right: [0.50296, 0.52574, 0.50829]
    fem_coef_left: [0.083525, 0.085818, 0.084249]
    fem_coef_right: [0.086025, 0.083902, 0.084249]
    Kc_below: [82180 kN*m, 7704408 kN*m, 82180 kN*m, 82180 kN*m]
    Kt: [110421 kN*m, 737164 kN*m, 110421 kN*m, 110421 kN*m]
    Kec: [66048 kN*m, 703508 kN*m, 66048 kN*m, 66048 kN*m]
    M_face_left: [-29.38 kN*m, -13.04 kN*m, -105.46 kN*m]
    M_face_right: [-31.611 kN*m, -89.903 kN*m, -33.409 kN*m]
    V_face_left: [117.89 kN, 68.77 kN, 154.5 kN]
    ln: [3800 mm, 2800 mm, 4600 mm]
  tolerance: 0.001
  note: "The critical sections at support 2 lie at 0.175 l1, inside the column."

- id: reduction-to-m0
  origin: computed
  codes: [aci318m-14]
  element:
    kind: equivalent_frame
    l1: [6 m, 6 m, 6 m]
    l2: 5 m
    h: 220 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: 3.2 m
    lc_above: 3.2 m
    fc: 30 MPa
    q_superimposed: 2 kN/m^2
    q_live: 8 kN/m^2
    reduce_to_M0: true
    n_spans_2: 4
  values:
    M0: [417.23 kN*m, 417.23 kN*m, 417.23 kN*m]
    M0_factor: [0.98835, 0.96739, 0.98835]
    M_pos: [210.85 kN*m, 157.55 kN*m, 210.85 kN*m]
    M_cs_face_left: [-119.29 kN*m, -198.61 kN*m, -223.79 kN*m]
    M_cs_pos: [125.03 kN*m, 91.45 kN*m, 125.03 kN*m]
    M_cs_face_right: [-223.79 kN*m, -198.61 kN*m, -119.29 kN*m]
    M_ms_face_left: [0 kN*m, -66.203 kN*m, -74.596 kN*m]
    M_ms_pos: [83.356 kN*m, 60.966 kN*m, 83.356 kN*m]
    M_ms_face_right: [-74.596 kN*m, -66.203 kN*m, 0 kN*m]
  verdicts: {efm_moment_reduction: pass}
  tolerance: 0.001

- id: reduction-refused-two-spans
  origin: computed
  codes: [aci318m-14]
  element:
    kind: equivalent_frame
    l1: [6 m, 6 m]
    l2: 5 m
    h: 220 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: 3.2 m
    lc_above: 3.2 m
    fc: 30 MPa
    q_superimposed: 2 kN/m^2
    q_live: 8 kN/m^2
    reduce_to_M0: true
    n_spans_2: 4
  values:
    M0_factor: [1, 1]
    M_cs_pos: [122.01 kN*m, 122.01 kN*m]
  verdicts: {efm_moment_reduction: fail}
  tolerance: 0.001

- id: reduction-needs-span-count
  origin: computed
  codes: [topic9-1399, topic6-1398]
  element:
    kind: equivalent_frame
    l1: [6 m, 6 m, 6 m]
    l2: 5 m
    h: 220 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: 3.2 m
    lc_above: 3.2 m
    fc: 30 MPa
    q_superimposed: 2 kN/m^2
    q_live: 8 kN/m^2
    reduce_to_M0: true
  values:
    M0_factor: [1, 1, 1]
  verdicts: {efm_moment_reduction: incomplete, efm_loading: incomplete}
  tolerance: 0.001

- id: pt-drops-and-cantilever
  origin: computed
  codes: [aci318-14]
  element:
    kind: equivalent_frame
    l1: [30 ft, 32 ft, 26 ft]
    cantilever_length: [7 ft, 0 ft]
    l2: 28 ft
    h: 8.5 in
    c1: 24 in
    c2: 24 in
    lc_below: 10 ft
    lc_above: 10 ft
    fc: 5000 psi
    q_superimposed: 20 psf
    q_live: 50 psf
    drop_depth: [4 in, 4 in, 4 in, 0 in]
    drop_size_1: 10 ft
    drop_size_2: 10 ft
    Pe: [560 kip, 560 kip, 480 kip]
    y_support: [6.5 in, 7.25 in, 7.25 in, 4.25 in]
    y_mid: [1.5 in, 1.25 in, 1.75 in]
    reduce_to_M0: true
    n_spans_2: 3
  values:
    drape: [5.375 in, 6 in, 4 in]
    w_balanced: [2229.6 plf, 2187.5 plf, 1893.5 plf]
    balance_ratio: [0.7097, 0.6986, 0.61654]
    x_pos: [167.64 in, 192.85 in, 186.57 in]
    M_balanced_face_left: [163.14 kip*ft, 209.23 kip*ft, 165.33 kip*ft]
    M_secondary_face_left: [47.332 kip*ft, 61.169 kip*ft, 37.646 kip*ft]
    dp_face_left: [9.832 in, 10.523 in, 10.543 in]
    M_balanced_pos: [-77.363 kip*ft, -82.521 kip*ft, -61.826 kip*ft]
    M_secondary_pos: [50.989 kip*ft, 57.473 kip*ft, 43.787 kip*ft]
    dp_pos: [7.0004 in, 7.2499 in, 6.8903 in]
    M_balanced_face_right: [203.7 kip*ft, 201.87 kip*ft, 28.72 kip*ft]
    M_secondary_face_right: [55.228 kip*ft, 53.812 kip*ft, 47.777 kip*ft]
    dp_face_right: [10.532 in, 10.523 in, 3.774 in]
    M_self_face_left: [-157.17 kip*ft, -252.09 kip*ft, -227.13 kip*ft]
    M_dead_face_left: [-185.18 kip*ft, -297.05 kip*ft, -268.31 kip*ft]
    M_live_face_left: [-70.03 kip*ft, -112.39 kip*ft, -102.93 kip*ft]
    M_self_pos: [105.39 kip*ft, 105.65 kip*ft, 95.44 kip*ft]
    M_dead_pos: [124.17 kip*ft, 124.5 kip*ft, 112.9 kip*ft]
    M_live_pos: [46.957 kip*ft, 47.127 kip*ft, 43.655 kip*ft]
    M_dead_cantilever: [-66.63 kip*ft, 0 kip*ft]
    M_live_cantilever: [-25.2 kip*ft, 0 kip*ft]
    M_balanced_cantilever: [119.11 kip*ft, 0 kip*ft]
    dp_cantilever: [9.9031 in, 0 in]
    M_face_left: [-286.93 kip*ft, -475.11 kip*ft, -449.02 kip*ft]
    M_pos: [275.13 kip*ft, 282.28 kip*ft, 249.11 kip*ft]
    M_face_right: [-479.57 kip*ft, -461 kip*ft, -45.61 kip*ft]
    M_cantilever: [-120.28 kip*ft, 0 kip*ft]
    V_cantilever: [40.092 kip, 0 kip]
    Ru: [140.12 kip, 214.29 kip, 208.82 kip, 68.96 kip]
    Msc_at_Ru: [213.23 kip*ft, -4.38 kip*ft, -15.62 kip*ft, 111.27 kip*ft]
    Msc: [213.23 kip*ft, -4.79 kip*ft, -15.62 kip*ft, 111.27 kip*ft]
    Ru_at_Msc: [140.12 kip, 166.03 kip, 208.82 kip, 68.96 kip]
    Ru_min: [108.74 kip, 166.03 kip, 161.51 kip, 53.01 kip]
  verdicts: {efm_moment_reduction: fail}
  tolerance: 0.001
  note: "Pe changes at support 3, and the centroid steps at every drop edge."

- id: pt-straight-tendon-two-spans
  origin: computed
  codes: [aci318m-19]
  element:
    kind: equivalent_frame
    l1: [6 m, 6 m]
    l2: 5 m
    h: 220 mm
    c1: 1 mm
    c2: 1 mm
    lc_below: 0 m
    fc: 30 MPa
    q_superimposed: 2 kN/m^2
    q_live: 2 kN/m^2
    stiffness_method: nonprismatic
    Pe: 1000 kN
    y_support: 60 mm
    y_mid: 60 mm
  values:
    M_secondary_center_right: [75 kN*m, 0 kN*m]
    M_balanced_center_right: [25 kN*m, -50 kN*m]
  tolerance: 0.001
  note: "Classical result: the secondary moment at the middle support is 1.5 Pe e."

- id: outside-the-limits
  origin: computed
  codes: [aci318m-19, practice]
  element:
    kind: equivalent_frame
    l1: [2.4 m, 9 m]
    l2: 5 m
    h: 220 mm
    c1: 450 mm
    c2: 450 mm
    lc_below: [0 m, 3.2 m, 3.2 m]
    fc: 30 MPa
    q_superimposed: 1 kN/m^2
    q_live: 2 kN/m^2
    stiffness_method: approximate
    bw_edge: 300 mm
    hb_edge: 500 mm
    uniform_gravity_load: false
  values:
    Ru_min: [-46.05 kN, 355.78 kN, 192.35 kN]
    M_pos: [0 kN*m, 238.74 kN*m]
    M_mid_min: [-94.4 kN*m, 195.64 kN*m]
  verdicts: {efm_loading: fail, efm_panel_ratio: fail, efm_approximate_stiffness: fail, efm_uplift: fail}
  tolerance: 0.001
