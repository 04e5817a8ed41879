kind: beam_column_joint

quantities:
  confinement_count: {value: "sum(if [column_continuous, beam_continuous, transverse_confined] then 1 else 0)"}
  gamma_other:
    title: {en: Shear coefficient outside the seismic frames, fa: ضریب برشی اتصال غیرلرزه‌ای}
    value: joint_table(confinement_count).other
  gamma_j: {value: if special or intermediate then joint_table(confinement_count).seismic else gamma_other}
  bar_diameters: {value: if fy <= G60 then 20 / lambda_joint else 26}

checks:
  joint_shear:
    clauses:
      - {if: special, clause: 18.8.4, basis: secondary}
      - {if: intermediate, clause: 18.4.4, basis: secondary}
      - {clause: 15.4.2, basis: secondary}
    when: true
  strong_column: {clause: 18.7.3, basis: secondary, when: special and (column_continuous or Pu >= 0.1 * c1 * c2 * fc)}
  joint_depth: {clause: 18.8.2.3, basis: secondary}
