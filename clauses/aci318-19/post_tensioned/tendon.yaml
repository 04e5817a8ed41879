kind: tendon

quantities:
  fpi: {clause: 20.3.2.6, basis: secondary}

checks:
  jacking_stress, anchorage_stress: {clause: 20.3.2.5.1, basis: secondary}
  elongation_tolerance, stressing_strength: {clause: 26.10.2, basis: recalled}
  strand_grade: {clause: 20.3.2.2, basis: secondary}
