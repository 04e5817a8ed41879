# One section. Positive Mu puts the bottom in tension.
kind: beam
title: {en: Beam, fa: تیر}
use: [section_analysis, one_way_shear, serviceability, seismic_member, confinement]
needs: concrete

each:
  f: {top: {en: Top, fa: فوقانی}, bottom: {en: Bottom, fa: تحتانی}}
  e: {i: {een: first, efa: نخست}, j: {een: second, efa: دوم}}

inputs:
  bw, h, d, ln, span, support_condition, nonstructural, deflections_computed, hf, db, bar_spacing, s, db_stirrup, cover, c1, c2, Mu, Vu: {}
  hx: {remove: true}
  d_comp: {title: {en: Depth of the compression steel, fa: عمق آرماتور فشاری}, dimension: length, default: h - d}
  flange: {title: {en: Slab beside the beam, fa: وضعیت بال تیر}, one_of: [none, one_side, both_sides], default: none}
  sw: {title: {en: Clear distance to the next web, fa: فاصلهٔ آزاد تا جان مجاور}, dimension: span}
  slab_width: {title: {en: Slab between the panels' centerlines, fa: عرض دال میان محور چشمه‌ها}, dimension: span}
  beam_region: {title: {en: Where the section lies, fa: محل مقطع در طول تیر}, one_of: [end, span], default: end}
  As_<f>: {title: {en: <en> bars at this section, fa: آرماتور <fa> این مقطع}, dimension: area, basic: true}
  As_<f>_<e>:
    title: {en: <en> bars at the <een> joint face, fa: آرماتور <fa> بر تکیه‌گاه <efa>}
    dimension: area
    default: if beam_region == 'end' then As_<f> else required
  Av: {basic: true, default: 0 mm^2}
  n_legs: {title: {en: Legs of a stirrup, fa: تعداد ساق‌های خاموت}, dimension: count, sign: positive, default: 2}
  Al: {title: {en: Longitudinal steel for torsion, fa: آرماتور طولی پیچشی}, dimension: area}
  torsion_type: {title: {en: Sort of torsion, fa: نوع پیچش}, one_of: [equilibrium, compatibility], default: equilibrium}
  beam_offset:
    title: {en: Offset of the beam's axis from the column's, fa: خروج محور تیر از محور ستون}
    dimension: length
    sign: any
    default: 0 mm
  Tu: {title: {en: Factored torque, fa: لنگر پیچشی ضریب‌دار}, dimension: moment, per_case: true, default: 0 kN*m}
  Vg: {title: {en: Gravity part of the shear, fa: سهم ثقلی برش}, dimension: force, per_case: true}
  Vu_2E:
    title: {en: Shear with the earthquake doubled, fa: برش با دو برابر زلزله}
    dimension: force
    per_case: true
    optional: true

constraints:
  depth_within_section:
    title: {en: d must be less than h, fa: عمق مؤثر باید از ارتفاع مقطع کمتر باشد}
    at: [d, h]
    require: d < h

functions:
  flanged_inertia:
    title: {en: Gross inertia with a flange, fa: لنگر اینرسی مقطع با بال}
    of: [width]
    value:
      - {if: flange == 'none', then: bw * h^3 / 12}
      - else: (bw * h^3 + (width - bw) * hf^3) / 3 - (bw * h^2 + (width - bw) * hf^2)^2 / (4 * (bw * h + (width - bw) * hf))

quantities:
  is_beam: {value: true}
  is_slab: {value: false}
  is_flanged: {value: flange != 'none'}
  Ag: {title: {en: Gross area, fa: سطح مقطع کل}, dimension: area, sign: positive, value: bw * h}
  bar_cover: {title: {en: Cover to the main bars, fa: پوشش میلگردهای طولی}, value: cover + db_stirrup}
  As:
    title: {en: Steel on the tension face, fa: آرماتور وجه کششی}
    dimension: area
    sign: non_negative
    value: if Mu >= 0 then As_bottom else As_top
  section_width: {title: {en: Width of the section, fa: عرض مقطع}, value: bw}
  section_depth: {title: {en: Depth of the section, fa: ارتفاع مقطع}, value: h}
  flange_width: {value: if Mu >= 0 then bf else bw}
  flange_depth: {value: if is_flanged and Mu >= 0 then hf else 0 mm}
  layer_depths: {title: {en: Layers from the face in compression, fa: عمق لایه‌ها از وجه فشاری}, value: "[d_comp, d]"}
  layer_areas:
    title: {en: Areas of the layers, fa: سطح مقطع لایه‌ها}
    value: "[if Mu >= 0 then As_top else As_bottom, As]"
  P_design: {value: "min(Pu, 0)"}
  P_nominal: {value: 0 kN}
  stirrup_width:
    title: {en: Width of a stirrup between centers, fa: عرض خاموت محور تا محور}
    value: bw - 2 * cover - db_stirrup
  stirrup_height:
    title: {en: Height of a stirrup between centers, fa: ارتفاع خاموت محور تا محور}
    value: h - 2 * cover - db_stirrup
  Acp: {title: {en: Area within the outline, fa: سطح محصور در محیط مقطع}, dimension: area, sign: positive, value: bw * h}
  pcp: {title: {en: Length of the outline, fa: محیط مقطع}, dimension: length, sign: positive, value: 2 * (bw + h)}
  Aoh: {title: {en: Area within the stirrup, fa: سطح محصور در خاموت}, value: stirrup_width * stirrup_height}
  ph: {title: {en: Length of the stirrup, fa: محیط خاموت}, value: 2 * (stirrup_width + stirrup_height)}
