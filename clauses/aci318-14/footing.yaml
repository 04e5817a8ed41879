kind: footing

quantities:
  lambda_s: {value: 1}
  phi_flexure, eps_t, Mn: {per_case: false}
  phi_Bn:
    title: {en: Design bearing strength, fa: مقاومت لهیدگی طراحی}
    value: 0.65 * 0.85 * fc * c1 * c2 * min(2, L / c1, B / c2, 1 + 4 * h / max(c1, c2))
  As_min: {title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}, value: rho_min * B * h}
  bar_spacing_max: {title: {en: Greatest bar spacing, fa: حداکثر فاصلهٔ میلگردها}, value: "min(2 * h, s_cap)"}

checks:
  soil_pressure:
    title: {en: Soil pressure, fa: فشار خاک}
    clause: 13.3.1.1
    basis: recalled
    when: not strength_case
    require: q_max <= q_allowable
  one_way_shear: {clause: 22.5, basis: secondary, when: strength_case}
  flexure:
    title: {en: Flexure, fa: خمش}
    clause: 13.2.6
    basis: secondary
    when: strength_case
    require: abs(Mu) <= phi_Mn
  column_bearing:
    title: {en: Bearing under the column, fa: لهیدگی زیر ستون}
    note: {en: Dowels may carry any excess., fa: میلگردهای انتظار می‌توانند مازاد را ببرند.}
    clause: 22.8.3.2
    basis: recalled
    when: strength_case and spread
    require: Pu <= phi_Bn
  min_flexural_reinforcement:
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    clause: 8.6.1.1
    basis: recalled
    require: As >= As_min
  max_bar_spacing:
    title: {en: Greatest bar spacing, fa: حداکثر فاصلهٔ میلگردها}
    clause: 8.7.2.2
    basis: recalled
    require: bar_spacing <= bar_spacing_max
  min_effective_depth:
    title: {en: Least effective depth, fa: حداقل عمق مؤثر}
    clause: 13.3.1.2
    basis: recalled
    require: d >= {6 in | 150 mm}

manual:
  footing_cases:
    title:
      en: There are both service and strength cases, and punching is checked as a slab_column_joint.
      fa: هم حالت بهره‌برداری و هم حالت مقاومت وارد شده و برش پانچ با اتصال دال به ستون کنترل می‌شود.
  footing_details:
    title:
      en: >-
        Sliding, overturning, dowels, top steel under uplift, tie beams, the central band and cover against soil are
        checked separately.
      fa: >-
        لغزش، واژگونی، میلگرد انتظار، آرماتور فوقانی در بلندشدگی، کلاف‌ها، نوار میانی و پوشش در تماس با خاک جداگانه
        کنترل می‌شوند.
