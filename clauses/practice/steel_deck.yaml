kind: steel_deck

quantities:
  ponding_depth:
    title: {en: Mean depth that ponding adds, fa: میانگین ضخامت افزوده از انباشتگی بتن}
    dimension: length
    value: >-
      (if continuous and not unequal then 0.003 else 1 / 120) * q_concrete * (if unequal then max(spans) else ln)^4 /
      (Es_deck * I_construction)
  q_ponding:
    title: {en: Weight that ponding adds, fa: وزن افزوده از انباشتگی بتن}
    dimension: pressure
    value: wc * ponding_depth

checks:
  ponding:
    title: {en: Ponding of the wet concrete, fa: انباشتگی بتن تازه}
    clause: EN 1994-1-1 9.3.2
    basis: recalled
    require: delta_construction <= h / 10 or q_ponding <= q_ponding_allowance
