kind: building

tables:
  system_table:
    clauses:
      - {if: has_walls or concrete_frame, clause: Table 12.2-1, basis: secondary}
      - {clause: Table 12.2-1, basis: recalled}
    add_rows:
      - [frame_coupled_wall, 8, 2.5, 8, unlimited, unlimited, 160, 160, 100, true]
      - [dual_special_coupled_wall, 8, 2.5, 8, unlimited, unlimited, unlimited, unlimited, unlimited, false]
