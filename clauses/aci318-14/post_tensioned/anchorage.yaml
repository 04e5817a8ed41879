kind: pt_anchorage

quantities:
  Ppu: {clause: 25.9.2.1, basis: recalled}

checks:
  bursting_reinforcement: {clause: 25.9.4.3, basis: recalled}
  anchor_edge_bars, anchor_hairpins: {clause: 25.9.4.4.6, basis: recalled}
