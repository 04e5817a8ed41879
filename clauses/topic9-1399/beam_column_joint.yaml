kind: beam_column_joint

quantities:
  gamma_other: {value: if confinement_count == 1 then 1.2 else joint_table(confinement_count).other}

checks:
  joint_shear:
    clauses:
      - {if: special, clause: 9-20-6-5, basis: recalled}
      - {if: intermediate, clause: 9-20-5-4, basis: recalled}
      - {clause: 9-16, basis: recalled}
  strong_column: {clause: 9-20-6-4, basis: source}
  joint_depth: {clause: 9-20-6-5, basis: recalled}
