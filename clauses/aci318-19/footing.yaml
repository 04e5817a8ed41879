kind: footing

checks:
  soil_pressure: {clause: 13.3.1.1, basis: recalled}
  one_way_shear: {clause: 22.5, basis: secondary}
  flexure: {clause: 13.2.6, basis: secondary}
  column_bearing: {clause: 22.8.3.2, basis: recalled}
  min_flexural_reinforcement: {clause: 8.6.1.1, basis: recalled}
  max_bar_spacing: {clause: 8.7.2.2, basis: recalled}
  min_effective_depth: {clause: 13.3.1.2, basis: recalled}
