kind: slab_section

tables:
  chloride_cover:
    title: {en: Least cover against chlorides, fa: حداقل پوشش در محیط کلریدی}
    clause: Table 9-P1-5
    basis: source
    keys: {class: word}
    columns: {cover: mm}
    rows:
      - [XCS1, 35]
      - [XCD1, 35]
      - [XCS2, 40]
      - [XCD2, 40]
      - [XCD3, 40]
      - [XCS3, 50]
      - [XCD4, 50]
      - [XCS4, 60]

quantities:
  db_thin_cover: {value: 34 mm}
  cover_min:
    value: if chloride_class == 'none' then cover_exposure else max(cover_exposure, chloride_cover(chloride_class))
  fy_max: {value: G80}

checks:
  flexure: {clause: 9-8-2, basis: recalled}
  tensile_strain_limit:
    clauses:
      - {if: spanning == 'one_way', clause: 9-9-3, basis: recalled}
      - {clause: 9-10-6, basis: recalled}
  min_flexural_reinforcement:
    clauses:
      - {if: spanning == 'one_way', clause: 9-9-6, basis: recalled}
      - {clause: 9-10-7-2, basis: recalled}
  max_bar_spacing:
    clauses:
      - {if: spanning == 'one_way', clause: 9-9-6, basis: recalled}
      - {clause: 9-10-7-3, basis: recalled}
  min_bar_spacing: {clause: 9-21-2, basis: recalled}
  crack_control_spacing: {clause: 9-19-3, basis: recalled}
  temperature_reinforcement: {clause: 9-19-4-3, basis: source}
  temperature_bar_spacing: {clause: 9-19-4, basis: recalled}
  min_cover: {clause: Table 9-4-6, basis: source}
  one_way_shear: {clause: 9-8-4-4-2, basis: source}
  shear_section_limit: {clause: 9-8-4-1-3, basis: source}
  concrete_strength: {clause: 9-3-3, basis: recalled, require: 20 MPa <= fc <= 70 MPa}
  max_yield_strength: {clause: 9-4-8, basis: recalled}
