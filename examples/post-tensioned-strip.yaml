# The three-span strip of the Persian text on post-tensioned floors (its Example 2). The tendon's losses set the
# force in the frame, and the frame's moments feed the sections and the joint. Bar lengths are assumed.
#
# The joint fails punching shear: no relief is taken from the tendons that cross it, so it needs studs or a cap.
name: Post-tensioned strip
codes: [aci318mks-14]
units: mks

defaults:
  member: two_way_slab
  h: 20 cm
  c1: 50 cm
  c2: 50 cm
  fc: 340 kgf/cm2
  fci: 240 kgf/cm2
  fpu: 18600 kgf/cm2
  fy: 4000 kgf/cm2
  bonded: false
  sustained_fraction: 0.5

elements:
  - {id: T, kind: tendon, Aps_tendon: 1 cm2, fpj: 14880 kgf/cm2, loss_method: lump_sum}

  - id: F
    kind: equivalent_frame
    l1: [4.5 m, 9 m, 4.5 m]
    l2: 9 m
    lc_below: 3.1 m
    lc_above: 3.1 m
    stiffness_method: approximate
    uniform_gravity_load: true
    q_superimposed: 100 kgf/m2
    q_live: 200 kgf/m2
    Pe: =23 * T.Pe
    y_support: [10 cm, 16.365 cm, 16.365 cm, 10 cm]
    y_mid: [6 cm, 3.635 cm, 6 cm]

  - id: midspan
    kind: pt_section
    moment_region: positive
    bw: =F.l2
    ln: 8.5 m
    Aps: =23 * T.Aps_tendon
    dp: =h - F.y_mid[2]
    fse: =T.fse
    fpi: =T.fpi
    As: 12Φ12
    d: 17 cm
    bar_length: 3 m
    Vu: 0 tf
    M_self: =F.M_self_pos[2]
    M_dead: =F.M_dead_pos[2]
    M_live: =F.M_live_pos[2]
    M_balanced: =F.M_balanced_pos[2]

  - id: support
    kind: pt_section
    moment_region: negative
    bw: =F.l2
    b_orthogonal: 6.75 m
    ln: 8.5 m
    Aps: =23 * T.Aps_tendon
    dp: =F.y_support[2]
    fse: =T.fse
    fpi: =T.fpi
    As: 9Φ14
    n_bars: 9
    bar_spacing: 13 cm
    bar_extension: 1.5 m
    Vu: =F.V_face_left[2]
    d: 17 cm
    M_self: =F.M_self_face_left[2]
    M_dead: =F.M_dead_face_left[2]
    M_live: =F.M_live_face_left[2]
    M_balanced: =F.M_balanced_face_left[2]

  - id: joint
    kind: slab_column_joint
    position: interior
    d: 16 cm
    fpc1: =support.fpc
    fpc2: =support.fpc
    min_bonded_steel: true
    As_top_1: =support.As
    As_top_2: =support.As
    n_integrity_tendons_1: 2
    n_integrity_tendons_2: 2
    Vu: =F.Ru[2]
    Mu1: =F.Msc_at_Ru[2]
