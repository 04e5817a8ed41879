kind: voided_slab

checks:
  voided_shear: {clause: Table 22.5.5.1, basis: secondary}
