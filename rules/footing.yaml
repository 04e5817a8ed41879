# One direction of a spread footing, or a design strip of width B. Other types give pressures and forces by case, from
# the analysis.
kind: footing
title: {en: Footing, fa: شالوده}
use: [section_analysis, one_way_shear]
needs: concrete

inputs:
  footing_type: {title: {en: Type of footing, fa: نوع شالوده}, one_of: [spread, strip, grid, mat]}
  L: {title: {en: Length along the bars, fa: طول شالوده در راستای میلگردها}, dimension: span}
  B: {title: {en: Width across the bars, fa: عرض شالوده}, dimension: span}
  h, d, c1, c2, fy, fyt, bar_spacing, s: {}
  As: {title: {en: Tension steel in the width B, fa: آرماتور کششی در عرض شالوده}, dimension: area}
  Av: {default: 0 mm^2}
  q_allowable:
    title: {en: Gross allowable pressure, fa: تنش مجاز ناخالص خاک}
    dimension: pressure
    sign: positive
    per_case: true
  bearing_soil: {title: {en: Soil under the footing, fa: نوع خاک زیر شالوده}, one_of: [sand, clay]}
  column_spacing: {title: {en: Distance between the two points compared, fa: فاصلهٔ دو نقطهٔ مقایسه}, dimension: span}
  ks_avg: {title: {en: Mean subgrade modulus, fa: مدول میانگین بستر}, dimension: force/length^3}
  area_center: {title: {en: Area of the central zone, fa: مساحت ناحیهٔ مرکزی}, dimension: floor_area}
  area_middle: {title: {en: Area of the middle zone, fa: مساحت ناحیهٔ میانی}, dimension: floor_area}
  area_edge: {title: {en: Area of the edge zone, fa: مساحت ناحیهٔ لبه}, dimension: floor_area}
  limit_state:
    title: {en: Limit state of the case, fa: حالت حدی}
    one_of: [strength, service]
    per_case: true
    default: strength
  seismic:
    title: {en: The combination includes the earthquake, fa: ترکیب شامل زلزله است}
    type: boolean
    per_case: true
    default: false
  Ps:
    title: {en: "Service force at the base, with the footing and soil", fa: نیروی بهره‌برداری زیر شالوده با وزن آن و خاک}
    dimension: force
    per_case: true
  Ms:
    title: {en: Service moment at the base, fa: لنگر بهره‌برداری زیر شالوده}
    dimension: moment
    per_case: true
    default: 0 kN*m
  Pu: {title: {en: Factored load of the column, fa: بار ضریب‌دار ستون}, default: required}
  Mu_base:
    title: {en: Factored moment of the column, fa: لنگر ضریب‌دار پای ستون}
    dimension: moment
    per_case: true
    default: 0 kN*m
  Mu: {default: if spread then overhang_moment((L - c1) / 2) else required}
  Vu: {default: if spread then overhang_shear((L - c1) / 2 - d) else required}
  settlement_max: {title: {en: Greatest settlement, fa: بیشترین نشست}, dimension: length, sign: any, per_case: true}
  settlement_min: {title: {en: Least settlement, fa: کمترین نشست}, dimension: length, sign: any, per_case: true}
  settlement_between:
    title: {en: Difference of settlement over column_spacing, fa: اختلاف نشست دو نقطه}
    dimension: length
    sign: any
    per_case: true

constraints:
  depth_within_footing:
    title: {en: d must be less than h, fa: عمق مؤثر باید از ضخامت شالوده کمتر باشد}
    at: [d, h]
    require: d < h
  column_within_footing:
    title: {en: the column must stand within the footing, fa: ستون باید درون شالوده باشد}
    at: [c1, c2]
    require: c1 <= L and c2 <= B

functions:
  contact_length:
    title: {en: Length in contact with the soil, fa: طول تماس با خاک}
    of: [P, M]
    value:
      - {if: P > 0 and abs(M) < P * L / 2, then: "min(L, 3 * (L / 2 - abs(M) / P))"}
      - {else: "fail('the footing lifts off or overturns', 'شالوده بلند یا واژگون می‌شود')"}
  peak_pressure:
    title: {en: Greatest pressure of a rigid footing, fa: بیشترین فشار زیر شالودهٔ صلب}
    of: [P, M]
    value: if contact_length(P, M) >= L then P / (B * L) + 6 * abs(M) / (B * L^2) else 2 * P / (B * contact_length(P, M))
  loaded_part:
    title: {en: Part of an overhang that the soil loads, fa: بخش بارگذاری‌شدهٔ طره}
    of: [a]
    value: clamp(a, 0, contact_length(Pu, Mu_base))
  overhang_shear:
    title: {en: Shear of an overhang, fa: برش طرهٔ شالوده}
    of: [a]
    value: B * loaded_part(a) * (qu_max - qu_slope * loaded_part(a) / 2)
  overhang_moment:
    title: {en: Moment of an overhang, fa: لنگر طرهٔ شالوده}
    of: [a]
    value: >-
      B * loaded_part(a) * (qu_max * (a - loaded_part(a) / 2) - qu_slope * loaded_part(a) * (a / 2 - loaded_part(a) /
      3))

quantities:
  spread: {title: {en: A spread footing, fa: شالودهٔ منفرد}, value: footing_type == 'spread'}
  strength_case: {title: {en: The case is at strength, fa: حالت در حد مقاومت است}, value: limit_state == 'strength'}
  e: {title: {en: Eccentricity in service, fa: خروج از مرکزیت بهره‌برداری}, dimension: length, value: abs(Ms) / Ps}
  q_avg:
    title: {en: Mean soil pressure, fa: فشار میانگین خاک}
    dimension: pressure
    value: if spread then Ps / (B * L) else required
  q_max:
    title: {en: Greatest soil pressure, fa: بیشترین فشار خاک}
    dimension: pressure
    sign: non_negative
    value: if spread then peak_pressure(Ps, Ms) else required
  uplift_fraction:
    title: {en: Share of the base that lifts, fa: سهم بلندشدهٔ سطح شالوده}
    dimension: number
    sign: non_negative
    value: if spread then 1 - contact_length(Ps, Ms) / L else required
  qu_max:
    title: {en: Greatest factored soil pressure, fa: بیشترین فشار ضریب‌دار خاک}
    dimension: pressure
    value: peak_pressure(Pu, Mu_base)
  qu_slope:
    title: {en: Slope of that pressure, fa: شیب فشار ضریب‌دار}
    value: if contact_length(Pu, Mu_base) >= L then 12 * abs(Mu_base) / (B * L^3) else qu_max / contact_length(Pu, Mu_base)
  rotation:
    title: {en: Rotation between the two points, fa: چرخش میان دو نقطه}
    value: abs(settlement_between) / column_spacing
  ks_center:
    title: {en: Subgrade modulus of the central zone, fa: مدول بستر ناحیهٔ مرکزی}
    value: ks_avg * (area_center + area_middle + area_edge) / (area_center + 1.5 * area_middle + 2 * area_edge)
  ks_middle: {title: {en: Subgrade modulus of the middle zone, fa: مدول بستر ناحیهٔ میانی}, value: 1.5 * ks_center}
  ks_edge: {title: {en: Subgrade modulus of the edge zone, fa: مدول بستر ناحیهٔ لبه}, value: 2 * ks_center}
  bw_shear: {value: B}
  axial_stress: {value: 0 MPa}
  section_width: {title: {en: Width of the section, fa: عرض مقطع}, value: B}
  section_depth: {title: {en: Depth of the section, fa: ارتفاع مقطع}, value: h}
  layer_depths: {title: {en: Layers from the face in compression, fa: عمق لایه‌ها از وجه فشاری}, value: "[d]"}
  layer_areas: {title: {en: Areas of the layers, fa: سطح مقطع لایه‌ها}, value: "[As]"}
  P_design, P_nominal: {value: 0 kN}
