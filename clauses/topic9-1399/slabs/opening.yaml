kind: slab_opening

checks:
  opening_analysis, opening_size, opening_replacement_reinforcement: {clause: 9-10, basis: recalled}
  opening_near_column: {clause: 9-8-5-2, basis: recalled}
