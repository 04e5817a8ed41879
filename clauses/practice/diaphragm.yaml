kind: diaphragm

checks:
  dowel_spacing:
    title: {en: Spacing of the dowels, fa: فاصلهٔ میلگردهای دوخت}
    clause: Abbasi, waffle slab guide
    basis: source
    require: s_dowel <= 350 mm
