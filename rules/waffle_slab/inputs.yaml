# One rib module in one direction. Forces are per rib.
kind: waffle_slab
title: {en: Waffle or joist slab, fa: دال وافل یا تیرچه‌ای}
use: one_way_shear
needs: concrete
outputs: [h_eq, q_self, k_flexure, k_axial, k_shear, k_weight, k_bending_model, phi_Vc_per_width]

inputs:
  spanning: {default: two_way}
  joist_provisions:
    title: {en: The ribs are designed as joists, fa: تیرچه‌ها با ضوابط تیرچه طرح می‌شوند}
    type: boolean
    default: true
  filler: {title: {en: Permanent fillers, fa: پرکنندهٔ ماندگار}, one_of: [none, structural], default: none}
  h, hf, unit_weight, fy, fyt, d, s, l1, l2, Vu, Mu: {}
  bw: {title: {en: Least width of a rib, fa: کمترین عرض تیرچه}}
  bw_top: {title: {en: Width of a rib under the topping, fa: عرض تیرچه زیر دال رویه}, dimension: length, default: bw}
  rib_spacing:
    title: {en: Spacing of the ribs, fa: فاصلهٔ محور تا محور تیرچه‌ها}
    dimension: length
    plausible: [250 mm, 3 m]
  As: {title: {en: Bottom bars of one rib, fa: آرماتور تحتانی یک تیرچه}, dimension: area}
  As_neg: {title: {en: Top bars of one module, fa: آرماتور فوقانی یک مدول}, dimension: area}
  d_neg: {title: {en: Effective depth of the top bars, fa: عمق مؤثر آرماتور فوقانی}, dimension: length, default: d}
  Av: {default: 0 mm^2}
  As_topping:
    title: {en: Mesh of the topping in its lighter direction, fa: شبکهٔ دال رویه در راستای ضعیف‌تر}
    dimension: area_per_width
  s_topping: {title: {en: Spacing of that mesh, fa: فاصلهٔ میلگردهای دال رویه}, dimension: length}
  model_purpose:
    title: {en: What the analysis model is for, fa: هدف مدل تحلیلی}
    one_of: [lateral, strength, service, cracked_analysis]
  k_weight_model:
    title: {en: Weight modifier in the model, fa: ضریب اصلاح وزن در مدل}
    dimension: number
    optional: true
  solid_width:
    title: {en: Beam face to the first void, fa: فاصلهٔ بر تیر تا نخستین حفره}
    dimension: length
    sign: non_negative
    optional: true
  d_beam: {title: {en: Effective depth of the beam, fa: عمق مؤثر تیر}, dimension: length}
  bw_beam: {title: {en: Width of the supporting beam, fa: عرض تیر تکیه‌گاهی}, dimension: length}
  hb: {optional: true}
  beam_position: {title: {en: Position of that beam, fa: موقعیت تیر}, one_of: [edge, interior], default: interior}
  hb_edge:
    title: {en: Depth of the edge beam, fa: ارتفاع تیر لبه}
    dimension: length
    sign: non_negative
    default: if beam_position == 'edge' then hb else required

constraints:
  depth_within_slab:
    title: {en: the bars must lie within the slab's depth h, fa: میلگردها باید درون ضخامت دال باشند}
    at: [d_neg, d, h]
    require: d < h and d_neg < h
  topping_within_slab:
    title: {en: hf must be less than h, fa: ضخامت رویه باید از ضخامت کل کمتر باشد}
    at: [hf, h]
    require: hf < h
  ribs_apart:
    title:
      en: a rib must be narrower than the spacing, and no narrower at its top
      fa: عرض تیرچه باید از فاصلهٔ آن‌ها کمتر باشد و در بالا باریک‌تر نشود
    at: [bw_top, bw]
    require: bw <= bw_top < rib_spacing
