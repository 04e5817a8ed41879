kind: voided_slab

checks:
  voided_shear: {clause: 9-8-4-4-2, basis: source}
