kind: diaphragm

checks:
  diaphragm_model: {clause: 12.3.1, basis: source}
