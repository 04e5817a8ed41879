# Columns and beams of a two-way slab, and the properties of a beam cast with it.
group: slab_beams
use: materials
as_needed: true

each:
  b: {hb: {w: bw}, hb2: {w: bw2}, hb_edge: {w: bw_edge}}

inputs:
  c1, c2:
    replaced_by: column_diameter
    default: if given(column_diameter) then sqrt(pi) / 2 * column_diameter else required
  column_diameter, h, drop_depth: {}
  bw: {title: {en: Web width of the beam along l1, fa: عرض جان تیر راستای ۱}, sign: non_negative}
  hb: {title: {en: "Depth of the beam along l1, if there is one", fa: ارتفاع تیر راستای ۱}, default: 0 mm}
  bw2:
    title: {en: Web width of the beam along l2, fa: عرض جان تیر راستای ۲}
    dimension: length
    sign: non_negative
    default: bw
  hb2:
    title: {en: Depth of the beam along l2, fa: ارتفاع تیر راستای ۲}
    dimension: length
    sign: non_negative
    default: hb
  bw_edge: {title: {en: Web width of the edge beam, fa: عرض جان تیر لبه}, dimension: length, sign: non_negative}
  hb_edge: {title: {en: "Depth of the edge beam, if there is one", fa: ارتفاع تیر لبه}, dimension: length, default: 0 mm}
  fc_beam:
    title: {en: "Strength of the beams' concrete, if it differs", fa: مقاومت بتن تیرها}
    dimension: stress
    optional: true

constraints:
  <b>_below_slab:
    title: {en: a beam must be deeper than the slab and have a width, fa: تیر باید از دال عمیق‌تر باشد و عرض داشته باشد}
    at: <b>
    when: <b> > 0
    require: <b> > h and <w> > 0

functions:
  tee_inertia:
    title: {en: Gross inertia of a flanged section, fa: لنگر اینرسی مقطع بال‌دار}
    of: [flange, web, depth]
    value: >-
      flange * h^3 / 12 + web * (depth - h)^3 / 12 + flange * h * web * (depth - h) / (flange * h + web * (depth - h))
      * (depth / 2)^2
  tee_centroid:
    title: {en: Centroid of a flanged section from its top, fa: فاصلهٔ مرکز سطح مقطع بال‌دار از بالا}
    of: [flange, web, depth]
    value: (flange * h^2 + web * (depth^2 - h^2)) / (2 * (flange * h + web * (depth - h)))

quantities:
  modular_ratio:
    title: {en: Modulus of the beams over that of the slab, fa: نسبت مدول بتن تیر به دال}
    value: if given(fc_beam) then Ec_at(fc_beam) / Ec else 1
  Ib2:
    title: {en: Inertia of the beam along l2, fa: لنگر اینرسی تیر راستای ۲}
    value: tee_inertia(bw2 + 2 * flange_overhang(hb2), bw2, hb2)
