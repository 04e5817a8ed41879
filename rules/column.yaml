# Rectangular and tied. Mu and Vu act in the plane of h. Give the bars as a layout, or as lists.
kind: column
title: {en: Column, fa: ستون}
use: [axial_member, one_way_shear]
needs: concrete

inputs:
  b: {title: {en: Width of the section, fa: عرض مقطع}, dimension: length}
  h, db, db_stirrup, s: {}
  lu: {title: {en: Clear height, fa: ارتفاع آزاد}, dimension: span}
  n_bars_b:
    title: {en: "Bars on each face of width b, with the corners", fa: تعداد میلگردهای هر وجه به عرض b}
    dimension: count
    at_least: 2
    plausible: [2, 20]
    basic: true
  n_bars_h:
    title: {en: "Bars on each face of depth h, with the corners", fa: تعداد میلگردهای هر وجه به ارتفاع h}
    dimension: count
    at_least: 2
    plausible: [2, 20]
    basic: true
  Ab: {title: {en: Area of one main bar, fa: سطح مقطع یک میلگرد طولی}, dimension: area, default: pi * db^2 / 4}
  bar_depths: {default: "if has_layout then rows_across(h, sequence(n_bars_h)) else required"}
  bar_areas:
    default: if has_layout and not given(bar_depths) then row_areas(n_bars_b, sequence(n_bars_h)) else required
  bar_depths_b:
    title: {en: Layers of bars across b, fa: عمق لایه‌های میلگرد در عرض b}
    dimension: length
    list: true
    default: if has_layout then rows_across(b, sequence(n_bars_b)) else required
  bar_areas_b:
    title: {en: Area of each layer across b, fa: سطح مقطع هر لایه در عرض b}
    dimension: area
    length: count(bar_depths_b)
    default: if has_layout and not given(bar_depths_b) then row_areas(n_bars_h, sequence(n_bars_b)) else required
  k_factor: {title: {en: Effective length factor, fa: ضریب طول مؤثر}, dimension: number, sign: positive}
  sway: {title: {en: The story is unbraced, fa: طبقه مهارنشده است}, type: boolean}
  M1_M2:
    title:
      en: Ratio of the end moments, negative in single curvature
      fa: نسبت لنگرهای دو انتها، منفی در انحنای یک‌طرفه
    dimension: number
    sign: any
    at_least: -1
    at_most: 1
    default: -1
  second_order:
    title: {en: Mu includes the second-order effects, fa: لنگر شامل اثر مرتبهٔ دوم است}
    type: boolean
    default: false
  db_max: {title: {en: Largest main bar, fa: قطر بزرگ‌ترین میلگرد طولی}, dimension: diameter, default: db}
  Av: {title: {en: Tie legs parallel to h, fa: ساق‌های تنگ موازی h}, basic: true, default: 0 mm^2}
  Av_b: {title: {en: Tie legs parallel to b, fa: ساق‌های تنگ موازی b}, dimension: area}
  s_mid:
    title: {en: Tie spacing between the end zones, fa: فاصلهٔ تنگ‌ها میان نواحی انتهایی}
    dimension: length
    default: s
  lo: {title: {en: Length of the end zones, fa: طول ناحیهٔ بحرانی}, dimension: length}
  nl: {title: {en: Laterally supported bars, fa: تعداد میلگردهای مهارشدهٔ جانبی}, dimension: count, at_least: 4}
  all_bars_supported:
    title: {en: Every bar is supported, fa: همهٔ میلگردها مهار جانبی دارند}
    type: boolean
    default: false
  Ve_beams:
    title: {en: Shear when the beams or slab reach Mpr, fa: برش ستون هنگام رسیدن تیرها یا دال به لنگر محتمل}
    dimension: force
    sign: non_negative
    optional: true
  Mu_b:
    title: {en: Factored moment in the plane of b, fa: لنگر ضریب‌دار در صفحهٔ b}
    dimension: moment
    per_case: true
    default: 0 kN*m
  Vu_omega:
    title: {en: Shear with the overstrength earthquake, fa: برش با زلزلهٔ تشدیدیافته}
    dimension: force
    per_case: true
    optional: true

constraints:
  bars_inside_b:
    title: {en: the bars must lie inside the section, fa: میلگردها باید درون مقطع باشند}
    at: [bar_depths_b, cover]
    require: bar_depths_b < b
  core_exists:
    title: {en: the cover leaves no core, fa: پوشش جایی برای هسته نمی‌گذارد}
    at: cover
    require: 2 * cover < min(b, h)

functions:
  rows_across:
    title: {en: Evenly spaced rows across a side, fa: ردیف‌های هم‌فاصله در یک بعد}
    of: [side, rows]
    value: bar_inset + (rows - 1) * (side - 2 * bar_inset) / (count(rows) - 1)
  row_areas:
    title:
      en: A full face in the outer rows, and two bars in the others
      fa: یک وجه کامل در ردیف‌های بیرونی و دو میلگرد در بقیه
    of: [face, rows]
    value: Ab * (if rows in [1, count(rows)] then face else 2)

quantities:
  has_layout:
    title: {en: The bars are given as a layout, fa: میلگردها با چیدمان داده شده‌اند}
    value: given(n_bars_b) or given(n_bars_h)
  bar_inset: {title: {en: Face to the center of a bar, fa: فاصلهٔ وجه تا مرکز میلگرد}, value: cover + db_stirrup + db / 2}
  Ag: {title: {en: Gross area, fa: سطح مقطع کل}, dimension: area, sign: positive, value: b * h}
  Ach: {title: {en: Area of the core, fa: سطح هسته}, value: (b - 2 * cover) * (h - 2 * cover)}
  rho_g: {title: {en: Steel ratio, fa: نسبت آرماتور طولی}, value: Ast / Ag}
  section_width: {title: {en: Width of the section, fa: عرض مقطع}, value: b}
  section_depth: {title: {en: Depth of the section, fa: ارتفاع مقطع}, value: h}
  d: {title: {en: Effective depth, fa: عمق مؤثر}, dimension: length, sign: positive, value: max(layer_depths)}
  As:
    title: {en: Steel in the outer third, fa: آرماتور یک‌سوم بیرونی}
    dimension: area
    sign: non_negative
    value: sum(if layer_depths > 2 * h / 3 then bar_areas else 0)
  bw_shear: {value: b}
  Av_s_mid:
    title: {en: Tie area for each length between the end zones, fa: سطح مقطع تنگ در واحد طول میان نواحی انتهایی}
    dimension: area_per_width
    value: if Av > 0 then Av / s_mid else 0
  ductile:
    title: {en: The column is detailed for ductility, fa: ستون برای شکل‌پذیری جزئیات دارد}
    value: special or gravity
  light:
    title: {en: A gravity column that stays within its strength, fa: ستون ثقلی در حد مقاومت خود می‌ماند}
    value: gravity and drift_forces == 'within_strength'
