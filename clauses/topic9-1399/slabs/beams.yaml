group: slab_beams
as_needed: true

functions:
  flange_overhang: {clause: 9-10-2, basis: recalled}
