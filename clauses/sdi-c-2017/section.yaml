group: deck_section

quantities:
  fy_deck_design: {clause: 2.1.A, basis: recalled}
