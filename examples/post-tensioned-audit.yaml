# Example 1 of the Persian text on post-tensioned floors, with its printed figures as claims.
# `compliance audit` finds two unsafe slips: the drape, and the balanced moment taken off Mu.
name: Post-tensioned slab, as printed
codes: [aci318mks-14, practice]
units: mks

defaults: {member: two_way_slab, h: 22 cm, fc: 300 kgf/cm2, fci: 240 kgf/cm2, fpu: 18600 kgf/cm2, fy: 4000 kgf/cm2}

elements:
  - id: T
    kind: tendon
    Aps_tendon: 1 cm2
    fpj: 14880 kgf/cm2
    loss_method: lump_sum
    claims: {fse: 12090 kgf/cm2}

  - id: span
    kind: pt_span
    support_condition: simple
    l1: 8 m
    strip_width: 4 m
    q_dead: 778 kgf/m2
    q_superimposed: 250 kgf/m2
    q_live: 200 kgf/m2
    n_strands: 12
    strand_area: =T.Aps_tendon
    fse: =T.fse
    balance_target: 0.8
    y_left: 11 cm
    y_mid: 3.6 cm
    y_right: 11 cm
    claims: {drape: 9 cm, Pe_required: 150222 kgf, n_strands_required: 12.42, M_dead: 24896 kgf*m}

  - id: midspan
    kind: pt_section
    moment_region: positive
    determinate: true
    bw: =span.strip_width
    ln: 7.5 m
    Aps: =span.n_strands * T.Aps_tendon
    dp: =h - span.y_mid
    fse: =T.fse
    fpi: =T.fpi
    As: 16Φ16
    d: 18 cm
    sustained_fraction: 0.5
    M_self: =span.M_self
    M_dead: =span.M_dead
    M_live: =span.M_live
    M_balanced: =span.M_balanced
    claims: {Mu: 26595 kgf*m}
