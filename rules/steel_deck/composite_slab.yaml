# A simple span under all its loads, its own weight included.
kind: composite_slab
title: {en: Composite slab on steel deck, fa: دال مرکب عرشهٔ فولادی}
use: [deck_section, fire]
needs: deck
outputs: [M_capacity, V_capacity, q_live_max]

inputs:
  design_method: {title: {en: Design method, fa: روش طراحی}, one_of: [asd, lrfd], default: lrfd}
  fc, span, q_live, fy: {}
  q_superimposed: {default: 0 psf}
  P_live: {title: {en: Movable point load, fa: بار متمرکز متحرک}, dimension: force, sign: non_negative, default: 0 kN}
  b2: {title: {en: Its footprint across the ribs, fa: عرض بار عمود بر کنگره}, dimension: length}
  b3: {title: {en: Its footprint along the ribs, fa: طول بار در راستای کنگره}, dimension: length}
  t_finish: {title: {en: Rigid finish over the slab, fa: ضخامت کف‌سازی صلب}, dimension: length, default: 0 mm}
  w_parallel:
    title: {en: Dead line load along the ribs, fa: بار مردهٔ خطی موازی کنگره}
    dimension: line_load
    default: 0 plf
  b_parallel: {title: {en: Its width, fa: عرض بار خطی}, dimension: length}
  w_across_dead:
    title: {en: Dead line load across the ribs, fa: بار مردهٔ خطی عمود بر کنگره}
    dimension: line_load
    default: 0 plf
  w_across_live:
    title: {en: Live line load across the ribs, fa: بار زندهٔ خطی عمود بر کنگره}
    dimension: line_load
    default: 0 plf
  x_across:
    title: {en: Its distance from a support, fa: فاصلهٔ بار خطی از تکیه‌گاه}
    dimension: span
    sign: non_negative
  As_topping: {title: {en: Steel across the ribs, fa: آرماتور عمود بر کنگره}, dimension: area_per_width}
  d_topping: {title: {en: Its depth from the top, fa: عمق آن از بالا}, dimension: length, default: tc / 2}
  fiber: {title: {en: Fibers in the concrete, fa: الیاف بتن}, one_of: [none, steel, macrosynthetic], default: none}
  fiber_dosage: {title: {en: Dosage of the fibers, fa: مقدار الیاف}, dimension: density, sign: non_negative}
  continuous:
    title: {en: The slab is reinforced for continuity, fa: دال برای پیوستگی مسلح شده است}
    type: boolean
    default: false
  Mu_neg: {title: {en: Factored hogging moment, fa: لنگر منفی ضریب‌دار}, dimension: moment_per_width}
  As_neg_per_width: {title: {en: Top steel, fa: آرماتور فوقانی}, dimension: area_per_width}
  d_neg: {title: {en: Its height above the soffit, fa: ارتفاع آرماتور فوقانی از زیر دال}, dimension: length}
  shored: {title: {en: The deck was shored, fa: عرشه شمع‌بندی شده است}, type: boolean, default: false}
  nonstructural: {default: sensitive}
  fire_rating_hours: {optional: true}
  deck_fireproofed: {title: {en: The soffit is sprayed, fa: زیر عرشه پوشش ضدآتش دارد}, type: boolean, default: false}
  composite_beams:
    title: {en: The beams act with the slab through studs, fa: تیرها با گل‌میخ مرکب شده‌اند}
    type: boolean
    default: false

constraints:
  line_within_span:
    title: {en: the line load must lie within the span, fa: بار خطی باید درون دهانه باشد}
    at: x_across
    require: x_across <= span
  steel_within_slab:
    title: {en: the bars must lie within the slab, fa: میلگردها باید درون دال باشند}
    at: [d_neg, d_topping]
    require: d_neg < h and d_topping < h

quantities:
  d:
    title: {en: Top of the slab to the sheet's centroid, fa: عمق مؤثر ورق}
    dimension: length
    sign: positive
    value: h - y_deck
  rho: {title: {en: Ratio of the sheet, fa: نسبت فولاد ورق}, dimension: number, value: As_deck / d}
  rib_area: {title: {en: Concrete in the ribs, fa: سطح بتن کنگره‌ها}, dimension: area_per_width, value: wr * hr / pitch}
  q_dead:
    title: {en: All dead load, fa: کل بار مرده}
    dimension: pressure
    sign: non_negative
    value: q_self + q_superimposed
