kind: collector

quantities:
  overstrength: {clause: 12.10.2.1, basis: source}
