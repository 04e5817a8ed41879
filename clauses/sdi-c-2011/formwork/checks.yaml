kind: steel_deck

tables:
  least_embossment:
    title: {en: Least embossment factor, fa: حداقل ضریب آج}
    keys: {type: number, hr: in linear}
    columns: {ps: number}
    rows:
      - [1, 1.5, 5.5]
      - [1, 2, 12]
      - [1, 3, 18]
      - [2, 1.5, 5.5]
      - [2, 2, 8.5]
      - [2, 3, 8.5]
      - [3, 1.5, 5.5]
      - [3, 2, 10]
      - [3, 3, 12]

quantities:
  ps_min: {title: {en: Least embossment factor, fa: حداقل ضریب آج}, value: "least_embossment(embossment_type, hr)"}

checks:
  positive_flexure:
    title: {en: Sagging, fa: خمش مثبت}
    clause: Appendix 1
    basis: source
    require: M_pos <= M_pos_capacity
  negative_flexure:
    title: {en: Hogging, fa: خمش منفی}
    clause: Appendix 1
    basis: source
    when: continuous
    require: M_neg <= M_neg_capacity
  web_shear:
    title: {en: Shear in the webs, fa: برش جان}
    clause: AISI S100-07 C3.2.1
    basis: recalled
    require: V <= V_capacity
  flexure_shear_interaction:
    title: {en: Bending with shear, fa: اندرکنش خمش و برش}
    clauses:
      - {if: design_method == 'asd', clause: AISI S100-07 C3.3.1, basis: source}
      - {clause: AISI S100-07 C3.3.2, basis: recalled}
    when: continuous
    require: interaction <= 1
  web_crippling_end:
    title: {en: Web crippling at an end, fa: لهیدگی جان در تکیه‌گاه انتهایی}
    clause: 2.4.A.5, AISI S100-07 C3.4.1
    basis: recalled
    require: [R_ofe <= R_ofe_capacity, R_tfe <= R_tfe_capacity]
  web_crippling_interior:
    title: {en: Web crippling at an interior support, fa: لهیدگی جان در تکیه‌گاه میانی}
    clause: 2.4.A.5, AISI S100-07 C3.4.1
    basis: recalled
    when: continuous
    require: [R_ofi <= R_ofi_capacity, R_tfi <= R_tfi_capacity]
  construction_deflection:
    title: {en: Deflection under the wet slab, fa: خیز مرحلهٔ اجرا}
    clause: 2.4.A.4
    basis: recalled
    require: delta_construction <= delta_construction_limit
  unshored_span:
    title: {en: Span without shores, fa: دهانهٔ بدون شمع}
    clause: Appendix 1
    basis: source
    when: not unequal
    require: ln <= max_unshored_span
  cantilever_strength:
    title: {en: Strength of the overhang, fa: مقاومت طره}
    clause: 2.4.A.3
    basis: recalled
    when: has_cantilever
    require: cantilever_interaction <= 1
  cantilever_web_crippling:
    title: {en: Web crippling under the overhang, fa: لهیدگی جان زیر طره}
    clause: AISI S100-07 C3.4.1
    basis: source
    when: has_cantilever
    require: R_cantilever <= R_cantilever_capacity
  cantilever_deflection:
    title: {en: Deflection of the overhang, fa: خیز طره}
    clause: 2.4.A.4
    basis: recalled
    when: has_cantilever
    require: delta_cantilever <= min(cantilever_length / 90, 0.75 in)
  min_construction_loads:
    title: {en: Least construction loads, fa: حداقل بارهای اجرا}
    clause: 2.4.A.2
    basis: recalled
    require: holds(q_construction >= q_construction_min and P_construction >= P_construction_min and q_bare >= q_bare_min)
  min_yield_strength:
    title: {en: Grade of the sheet, fa: ردهٔ ورق}
    clause: 2.1.A
    basis: recalled
    require: fy_deck >= 33 ksi
  embossment_factor:
    title: {en: Amount of embossment, fa: مقدار آج}
    clause: Table A2-1
    basis: source
    when: given(embossment_type)
    require: ps >= ps_min
  embossment_geometry:
    title: {en: Shape of an embossed sheet, fa: هندسهٔ ورق آج‌دار}
    clause: A2.1
    basis: recalled
    when: given(embossment_type)
    require: [embossment_height >= 0.035 in, 55 deg <= theta <= 90 deg, hr <= 3 in]

manual:
  delivered_sheet:
    title:
      en: >-
        The sheet delivered is at least 95% of t, and steel of low ductility is designed at three quarters of its
        yield strength.
      fa: ضخامت ورق تحویلی دست‌کم ۹۵ درصد ضخامت طراحی است و فولاد کم‌شکل‌پذیر با سه‌چهارم تنش تسلیم طرح می‌شود.
  heavy_construction:
    title:
      en: Buggies, power screeds and heaped concrete are allowed for, and shores are shown on the drawings.
      fa: چرخ‌دستی، شمشهٔ موتوری و انباشت بتن منظور شده و شمع‌ها در نقشه آمده‌اند.
  deck_fastening:
    title:
      en: Fastening, side laps, openings and diaphragm strength are designed.
      fa: اتصال به تکیه‌گاه، هم‌پوشانی کناری، بازشوها و مقاومت دیافراگم طراحی شده‌اند.
