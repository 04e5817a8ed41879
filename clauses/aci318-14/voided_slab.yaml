kind: voided_slab

checks:
  voided_shear: {clause: 22.5.5.1, basis: secondary}
