# Fire resistance of slabs. The expected values were computed from the formulas by a separate script.

- id: slab-fire-table-01
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 5 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: siliceous}
  values: {h_fire_min: 3.5 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: pass, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-02
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1, aggregate: siliceous, prestressed: true, h: 4 in, cover: 1.5 in}
  values: {h_fire_min: 3.5 in, cover_fire_min: 1.125 in}
  verdicts: {fire_thickness: pass, fire_cover: pass}

- id: slab-fire-table-03
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1.05, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 6 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: siliceous}
  values: {h_fire_min: 4.3 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.875 in}
  verdicts: {fire_thickness: pass, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-04
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1.5, aggregate: siliceous, prestressed: true, h: 3 in, cover: 2.5 in}
  values: {h_fire_min: 4.3 in, cover_fire_min: 1.5 in}
  verdicts: {fire_thickness: fail, fire_cover: pass}

- id: slab-fire-table-05
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1.6, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 6 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: siliceous}
  values: {h_fire_min: 5 in, cover_fire_min: 1 in, h_fire: 4.5 in, rib_cover_min: 1 in}
  verdicts: {fire_thickness: fail, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-06
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 2.1, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 10.5 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: siliceous}
  values: {h_fire_min: 6.2 in, cover_fire_min: 1.25 in, h_fire: 4.5 in, rib_cover_min: 1 in}
  verdicts: {fire_thickness: fail, fire_cover: fail, fire_rib_cover: pass}

- id: slab-fire-table-07
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 3, aggregate: siliceous, prestressed: true, h: 6 in, cover: 1 in}
  values: {h_fire_min: 6.2 in, cover_fire_min: 2.375 in}
  verdicts: {fire_thickness: fail, fire_cover: fail}

- id: slab-fire-table-08
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 3.25, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 7 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: siliceous}
  values: {h_fire_min: 7 in, cover_fire_min: 1.625 in, h_fire: 4.5 in, rib_cover_min: 3 in}
  verdicts: {fire_thickness: fail, fire_cover: fail, fire_rib_cover: fail}

- id: slab-fire-table-09
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 4, aggregate: siliceous, prestressed: true, h: 6 in, cover: 1.5 in}
  values: {h_fire_min: 7 in, cover_fire_min: 2.75 in}
  verdicts: {fire_thickness: fail, fire_cover: fail}

- id: slab-fire-table-10
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 4.25, aggregate: siliceous, h: 8 in, cover: 2 in}
  verdicts: {fire_thickness: incomplete, fire_cover: incomplete}

- id: slab-fire-table-11
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 8.5 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: carbonate}
  values: {h_fire_min: 3.2 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: pass, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-12
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1, aggregate: carbonate, prestressed: true, h: 3 in, cover: 1.5 in}
  values: {h_fire_min: 3.2 in, cover_fire_min: 1 in}
  verdicts: {fire_thickness: fail, fire_cover: pass}

- id: slab-fire-table-13
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1.05, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 5 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: carbonate}
  values: {h_fire_min: 4 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 1 in}
  verdicts: {fire_thickness: pass, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-14
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1.5, aggregate: carbonate, prestressed: true, h: 5 in, cover: 2 in}
  values: {h_fire_min: 4 in, cover_fire_min: 1.375 in}
  verdicts: {fire_thickness: pass, fire_cover: pass}

- id: slab-fire-table-15
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1.6, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 7 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: carbonate}
  values: {h_fire_min: 4.6 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: fail, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-16
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 2, aggregate: carbonate, prestressed: true, h: 5 in, cover: 1 in}
  values: {h_fire_min: 4.6 in, cover_fire_min: 1.625 in}
  verdicts: {fire_thickness: pass, fire_cover: fail}

- id: slab-fire-table-17
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 2.1, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 8.5 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: carbonate}
  values: {h_fire_min: 5.7 in, cover_fire_min: 1.25 in, h_fire: 4.5 in, rib_cover_min: 1.375 in}
  verdicts: {fire_thickness: fail, fire_cover: fail, fire_rib_cover: fail}

- id: slab-fire-table-18
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 3.25, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 10.5 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: carbonate}
  values: {h_fire_min: 6.6 in, cover_fire_min: 1.25 in, h_fire: 4.5 in, rib_cover_min: 1.75 in}
  verdicts: {fire_thickness: fail, fire_cover: fail, fire_rib_cover: fail}

- id: slab-fire-table-19
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 4, aggregate: carbonate, prestressed: true, h: 3 in, cover: 1.5 in}
  values: {h_fire_min: 6.6 in, cover_fire_min: 2.25 in}
  verdicts: {fire_thickness: fail, fire_cover: fail}

- id: slab-fire-table-20
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 4.25, aggregate: carbonate, h: 8 in, cover: 2 in}
  verdicts: {fire_thickness: incomplete, fire_cover: incomplete}

- id: slab-fire-table-21
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 7.5 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: sand_lightweight}
  values: {h_fire_min: 2.7 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: pass, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-22
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1, aggregate: sand_lightweight, prestressed: true, h: 6 in, cover: 1 in}
  values: {h_fire_min: 2.7 in, cover_fire_min: 1 in}
  verdicts: {fire_thickness: pass, fire_cover: pass}

- id: slab-fire-table-23
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1.05, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 7.5 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: sand_lightweight}
  values: {h_fire_min: 3.3 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: pass, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-24
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1.6, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 5 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: sand_lightweight}
  values: {h_fire_min: 3.8 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 1.25 in}
  verdicts: {fire_thickness: pass, fire_cover: pass, fire_rib_cover: fail}

- id: slab-fire-table-25
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 2, aggregate: sand_lightweight, prestressed: true, h: 5 in, cover: 1 in}
  values: {h_fire_min: 3.8 in, cover_fire_min: 1.5 in}
  verdicts: {fire_thickness: pass, fire_cover: fail}

- id: slab-fire-table-26
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 2.1, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 7.5 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: sand_lightweight}
  values: {h_fire_min: 4.6 in, cover_fire_min: 1.25 in, h_fire: 4.5 in, rib_cover_min: 1.625 in}
  verdicts: {fire_thickness: fail, fire_cover: fail, fire_rib_cover: fail}

- id: slab-fire-table-27
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 3, aggregate: sand_lightweight, prestressed: true, h: 4 in, cover: 2 in}
  values: {h_fire_min: 4.6 in, cover_fire_min: 2 in}
  verdicts: {fire_thickness: fail, fire_cover: pass}

- id: slab-fire-table-28
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 3.25, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 7.5 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: sand_lightweight}
  values: {h_fire_min: 5.4 in, cover_fire_min: 1.25 in, h_fire: 4.5 in, rib_cover_min: 2.7917 in}
  verdicts: {fire_thickness: fail, fire_cover: fail, fire_rib_cover: fail}

- id: slab-fire-table-29
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 4, aggregate: sand_lightweight, prestressed: true, h: 3 in, cover: 1 in}
  values: {h_fire_min: 5.4 in, cover_fire_min: 2.25 in}
  verdicts: {fire_thickness: fail, fire_cover: fail}

- id: slab-fire-table-30
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 4.25, aggregate: sand_lightweight, h: 8 in, cover: 2 in}
  verdicts: {fire_thickness: incomplete, fire_cover: incomplete}

- id: slab-fire-table-31
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 10.5 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: all_lightweight}
  values: {h_fire_min: 2.5 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: pass, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-32
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1, aggregate: all_lightweight, prestressed: true, h: 4 in, cover: 1.5 in}
  values: {h_fire_min: 2.5 in, cover_fire_min: 1 in}
  verdicts: {fire_thickness: pass, fire_cover: pass}

- id: slab-fire-table-33
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1.05, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 7 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: all_lightweight}
  values: {h_fire_min: 3.1 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: pass, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-34
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1.5, aggregate: all_lightweight, prestressed: true, h: 3 in, cover: 2 in}
  values: {h_fire_min: 3.1 in, cover_fire_min: 1.375 in}
  verdicts: {fire_thickness: fail, fire_cover: pass}

- id: slab-fire-table-35
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1.6, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 7.5 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: all_lightweight}
  values: {h_fire_min: 3.6 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: pass, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-36
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 2, aggregate: all_lightweight, prestressed: true, h: 5 in, cover: 1 in}
  values: {h_fire_min: 3.6 in, cover_fire_min: 1.5 in}
  verdicts: {fire_thickness: pass, fire_cover: fail}

- id: slab-fire-table-37
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 2.1, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 7 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: all_lightweight}
  values: {h_fire_min: 4.4 in, cover_fire_min: 1.25 in, h_fire: 4.5 in, rib_cover_min: 1.75 in}
  verdicts: {fire_thickness: pass, fire_cover: fail, fire_rib_cover: fail}

- id: slab-fire-table-38
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 3, aggregate: all_lightweight, prestressed: true, h: 4 in, cover: 1 in}
  values: {h_fire_min: 4.4 in, cover_fire_min: 2 in}
  verdicts: {fire_thickness: fail, fire_cover: fail}

- id: slab-fire-table-39
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 3.25, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 8.5 in, rib_spacing: 36 in, cover: 1 in, rib_cover: 1 in, aggregate: all_lightweight}
  values: {h_fire_min: 5.1 in, cover_fire_min: 1.25 in, h_fire: 4.5 in, rib_cover_min: 2.375 in}
  verdicts: {fire_thickness: fail, fire_cover: fail, fire_rib_cover: fail}

- id: slab-fire-table-40
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 4.25, aggregate: all_lightweight, h: 8 in, cover: 2 in}
  verdicts: {fire_thickness: incomplete, fire_cover: incomplete}

- id: slab-fire-table-41
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 5 in, rib_spacing: 50 in, cover: 1 in, rib_cover: 1 in, fire_restrained: true}
  values: {h_fire_min: 3.5 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: pass, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-42
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 6 in, rib_spacing: 50 in, cover: 1 in, rib_cover: 1 in, fire_restrained: true}
  values: {h_fire_min: 3.5 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: pass, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-43
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 7.5 in, rib_spacing: 50 in, cover: 1 in, rib_cover: 1 in, fire_restrained: true}
  values: {h_fire_min: 3.5 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: pass, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-44
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1.5, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 5 in, rib_spacing: 50 in, cover: 1 in, rib_cover: 1 in, fire_restrained: true}
  values: {h_fire_min: 4.3 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: pass, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-45
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1.5, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 6 in, rib_spacing: 50 in, cover: 1 in, rib_cover: 1 in, fire_restrained: true}
  values: {h_fire_min: 4.3 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: pass, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-46
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1.5, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 7.5 in, rib_spacing: 50 in, cover: 1 in, rib_cover: 1 in, fire_restrained: true}
  values: {h_fire_min: 4.3 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: pass, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-47
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 2, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 5 in, rib_spacing: 50 in, cover: 1 in, rib_cover: 1 in, fire_restrained: true}
  values: {h_fire_min: 5 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: fail, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-48
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 2, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 6 in, rib_spacing: 50 in, cover: 1 in, rib_cover: 1 in, fire_restrained: true}
  values: {h_fire_min: 5 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: fail, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-49
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 2, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 7.5 in, rib_spacing: 50 in, cover: 1 in, rib_cover: 1 in, fire_restrained: true}
  values: {h_fire_min: 5 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: fail, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-50
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 3, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 5 in, rib_spacing: 50 in, cover: 1 in, rib_cover: 1 in, fire_restrained: true}
  values: {h_fire_min: 6.2 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 1 in}
  verdicts: {fire_thickness: fail, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-51
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 3, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 6 in, rib_spacing: 50 in, cover: 1 in, rib_cover: 1 in, fire_restrained: true}
  values: {h_fire_min: 6.2 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.875 in}
  verdicts: {fire_thickness: fail, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-52
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 3, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 7.5 in, rib_spacing: 50 in, cover: 1 in, rib_cover: 1 in, fire_restrained: true}
  values: {h_fire_min: 6.2 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: fail, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-53
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 4, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 5 in, rib_spacing: 50 in, cover: 1 in, rib_cover: 1 in, fire_restrained: true}
  values: {h_fire_min: 7 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 1.25 in}
  verdicts: {fire_thickness: fail, fire_cover: pass, fire_rib_cover: fail}

- id: slab-fire-table-54
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 4, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 6 in, rib_spacing: 50 in, cover: 1 in, rib_cover: 1 in, fire_restrained: true}
  values: {h_fire_min: 7 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 1 in}
  verdicts: {fire_thickness: fail, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-55
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 4, slab_type: ribbed, h: 16 in, hf: 4.5 in, bw: 7.5 in, rib_spacing: 50 in, cover: 1 in, rib_cover: 1 in, fire_restrained: true}
  values: {h_fire_min: 7 in, cover_fire_min: 0.75 in, h_fire: 4.5 in, rib_cover_min: 0.75 in}
  verdicts: {fire_thickness: fail, fire_cover: pass, fire_rib_cover: pass}

- id: slab-fire-table-56
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 2, slab_type: ribbed, h: 7 in, hf: 4.5 in, bw: 5 in, rib_spacing: 8 in, cover: 1 in, rib_cover: 1 in}
  values: {h_fire_min: 5 in, cover_fire_min: 1 in, h_fire: 6.0625 in, rib_cover_min: 1.25 in}
  verdicts: {fire_thickness: pass, fire_cover: pass, fire_rib_cover: fail}

- id: slab-fire-table-57
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1, slab_type: voided, h_weight: 180 mm, cover: 30 mm}
  values: {h_fire_min: 3.5 in, cover_fire_min: 0.75 in}
  verdicts: {fire_thickness: pass, fire_cover: pass}

- id: slab-fire-table-58
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 3, slab_type: voided, h_weight: 180 mm, cover: 30 mm}
  values: {h_fire_min: 6.2 in, cover_fire_min: 1.25 in}
  verdicts: {fire_thickness: incomplete, fire_cover: fail}

- id: slab-fire-restrained-prestressed-one-hour
  origin: computed
  codes: [practice]
  element: {kind: slab_fire, fire_rating_hours: 1, fire_restrained: true, prestressed: true, h: 6 in, cover: 0.75 in}
  values: {h_fire_min: 3.5 in, cover_fire_min: 0.75 in}
  verdicts: {fire_thickness: pass, fire_cover: pass}
