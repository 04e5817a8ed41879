# A flat plate of three 6 m bays each way, from spans and loads to bars. The frames feed the sections and the joints,
# so changing h under defaults changes everything. The floor is square, so one pair of frames serves both directions.
#
# Under --codes topic9-1399 the one-way shear strength of S_shear is about 60% of that under ACI 318M-14.
name: Flat plate floor
codes: [aci318m-14]

defaults:
  h: 270 mm
  d: =h - 36 mm
  fc: 30 MPa
  fy: 400 MPa
  c1: 600 mm
  c2: 600 mm
  l2: 6 m
  lc_below: 3.2 m
  lc_above: 3.2 m
  q_superimposed: 2 kPa
  q_live: 2 kPa
  uniform_gravity_load: true
  cover: 20 mm
  db: Φ16
  spanning: two_way
  exposure: interior
  As_top_1: 12Φ16
  As_top_2: 12Φ16
  n_integrity_bars_1: 2
  n_integrity_bars_2: 2

elements:
  - {id: P_corner, kind: slab_panel, l1: 6 m, exterior_edges_1: 1, exterior_edges_2: 1}

  - {id: F1, kind: equivalent_frame, l1: [6 m, 6 m, 6 m]}
  - {id: F2, kind: equivalent_frame, l1: [6 m, 6 m, 6 m], strip_position: edge}

  - id: S_column_top
    kind: slab_section
    b: =F1.column_strip_width[1]
    bar_spacing: 150 mm
    Mu: =F1.M_cs_face_right[1]
    Vu: =F1.V_face_right[1] * F1.share_face_right[1]
  - id: S_column_bottom
    kind: slab_section
    b: =F1.column_strip_width[1]
    bar_spacing: 250 mm
    Mu: =F1.M_cs_pos[1]
    Vu: 0 kN
  - id: S_middle_bottom
    kind: slab_section
    b: =F1.middle_strip_width[1]
    bar_spacing: 300 mm
    Mu: =F1.M_ms_pos[1]
    Vu: 0 kN
  - id: S_shear
    kind: slab_section
    b: =F1.strip_width
    bar_spacing: 250 mm
    Mu: =F1.M_face_right[1]
    Vu: =F1.V_face_right[1]

  - id: J_interior
    kind: slab_column_joint
    position: interior
    Vu: =F1.Ru[2]
    Mu1: =F1.Msc_at_Ru[2]
    Mu2: =F1.Msc_at_Ru[2]
  - id: J_edge
    kind: slab_column_joint
    position: edge
    Vu: =max(F1.Ru[1], F2.Ru[2])
    Mu1: =F1.Msc_at_Ru[1]
    Mu2: =F2.Msc_at_Ru[2]
  - id: J_corner
    kind: slab_column_joint
    position: corner
    Vu: =F2.Ru[1]
    Mu1: =F2.Msc_at_Ru[1]
    Mu2: =F2.Msc_at_Ru[1]
