kind: slab_section

quantities:
  As_required: {title: {en: Steel that the moment needs, fa: آرماتور لازم برای لنگر}, value: "steel_required(Mu, b)"}
  As_min: {title: {en: Least steel, fa: حداقل آرماتور}, value: rho_min * b * h}
  bar_spacing_max:
    title: {en: Greatest bar spacing, fa: حداکثر فاصلهٔ میلگردها}
    value: min((if spanning == 'two_way' and critical_section then 2 else 3) * h, s_cap)
  db_thin_cover:
    title: {en: Largest bar with the thin interior cover, fa: بزرگ‌ترین میلگرد با پوشش کمینهٔ داخلی}
    value: "{1.41 in | 36 mm}"
  cover_exposure:
    title: {en: Least cover for the exposure, fa: حداقل پوشش برای شرایط محیطی}
    value:
      - {if: exposure == 'ground', then: "{3 in | 75 mm}"}
      - {if: exposure == 'weather', then: "if db <= {0.625 in | 16 mm} then {1.5 in | 40 mm} else {2 in | 50 mm}"}
      - {else: "if db <= db_thin_cover then {0.75 in | 20 mm} else {1.5 in | 40 mm}"}
  cover_min: {title: {en: Least cover, fa: حداقل پوشش بتن}, value: cover_exposure}
  fy_max: {title: {en: Greatest yield strength, fa: حداکثر تنش تسلیم}, value: G80}

checks:
  flexure: {title: {en: Flexure, fa: خمش}, clause: "9.1.1, 10.2", basis: recalled, require: abs(Mu) <= phi_Mn}
  tensile_strain_limit: {clause: 10.3.5, basis: recalled}
  min_flexural_reinforcement:
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    clause: 7.12.2.1
    basis: source
    require: As >= As_min
  max_bar_spacing:
    title: {en: Greatest bar spacing, fa: حداکثر فاصلهٔ میلگردها}
    clause: 7.6.5, 13.3.2
    basis: recalled
    require: bar_spacing <= bar_spacing_max
  min_bar_spacing:
    title: {en: Least clear spacing, fa: حداقل فاصلهٔ آزاد میلگردها}
    clause: 7.6.1, 3.3.2
    basis: recalled
    require: bar_spacing - db >= max({1 in | 25 mm}, db, 4 * dagg / 3)
  crack_control_spacing: {clause: 10.6.4, basis: recalled, when: spanning == 'one_way'}
  temperature_reinforcement:
    title: {en: Shrinkage and temperature steel, fa: آرماتور افت و حرارت}
    clause: 7.12.2.1
    basis: source
    when: spanning == 'one_way'
    require: As_transverse >= As_min
  temperature_bar_spacing:
    title: {en: Spacing of the shrinkage and temperature steel, fa: فاصلهٔ آرماتور افت و حرارت}
    clause: 7.12.2.2
    basis: recalled
    when: spanning == 'one_way'
    require: s_transverse <= min(5 * h, s_cap)
  min_cover: {title: {en: Cover, fa: پوشش بتن}, clause: 7.7.1, basis: source, require: cover >= cover_min}
  one_way_shear: {clause: 11.2.1.1, basis: recalled}
  shear_section_limit: {clause: 11.4.7.9, basis: recalled}
  concrete_strength:
    title: {en: Concrete strength, fa: مقاومت بتن}
    clause: 1.1.1
    basis: recalled
    require: fc >= {2500 psi | 17 MPa | 175 kgf/cm^2}
  max_yield_strength:
    title: {en: Grade of the bars, fa: ردهٔ میلگردها}
    clause: 9.4
    basis: recalled
    require: fy <= fy_max

manual:
  shear_at_d:
    title:
      en: Vu is taken at d from the face only with load on top, a compressive reaction and no point load nearer.
      fa: برش تنها با بار از بالا، واکنش فشاری و نبود بار متمرکز نزدیک‌تر، به فاصلهٔ عمق مؤثر از بر گرفته می‌شود.
  durability:
    title:
      en: >-
        Fire and durability may need more cover, thickness or strength; bars are developed, spliced and cut off as the
        code asks.
      fa: آتش و دوام ممکن است پوشش، ضخامت یا مقاومت بیشتری بخواهند؛ مهار، وصله و قطع میلگردها مطابق آیین‌نامه است.
