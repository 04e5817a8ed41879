kind: beam

functions:
  singly:
    title: {en: Moment of one face's bars alone, fa: لنگر میلگردهای یک وجه}
    of: [steel, stress, width]
    value: stress * steel * (d - stress * steel / (2 * alpha1 * fc * width))

quantities:
  bf:
    title: {en: Effective flange width, fa: عرض مؤثر بال}
    clause: 6.3.2.1
    basis: recalled
    dimension: length
    sign: positive
    value:
      - {if: flange == 'both_sides', then: "bw + 2 * min(8 * hf, sw / 2, ln / 8)"}
      - {if: flange == 'one_side', then: "bw + min(6 * hf, sw / 2, ln / 12)"}
      - {else: bw}
  stiffness_modifier:
    title: {en: Bending modifier for a rectangle in the model, fa: ضریب اصلاح سختی مقطع مستطیلی مدل}
    value: 0.35 * flanged_inertia(bf) / (bw * h^3 / 12)
  Ib:
    title: {en: Inertia as part of a two-way slab, fa: لنگر اینرسی تیر دال دوطرفه}
    value: flanged_inertia(bw + (if flange == 'both_sides' then 2 else 1) * min(h - hf, 4 * hf))
  alpha_f: {title: {en: Beam over slab stiffness, fa: نسبت سختی تیر به دال}, value: Ib / (slab_width * hf^3 / 12)}
  eps_t: {value: nominal_state.strain}
  phi_Mn, phi_flexure, c, Mn: {per_case: true}
  As_min: {title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}, value: As_min_beam}

checks:
  thickness_table_scope: {clause: 9.3.1.1, basis: recalled}
  min_thickness: {clause: 9.3.1.1, basis: secondary}
  axial_limit:
    title: {en: Axial force of a beam, fa: حد نیروی محوری تیر}
    note: {en: "Above this, check it as a column too.", fa: بیش از این حد، عضو مانند ستون نیز کنترل شود.}
    clause: 9.5.2
    basis: recalled
    require: Pu < 0.1 * fc * Ag
  flexure: {title: {en: Flexure, fa: خمش}, clause: 9.5.1.1, basis: recalled, require: abs(Mu) <= phi_Mn}
  min_flexural_reinforcement:
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    clause: 9.6.1.2, 9.6.1.3
    basis: recalled
    require: As >= As_min or abs(Mu) <= 0.9 * singly(0.75 * As, fy, flange_width)
  tensile_strain_limit: {clause: 9.3.3.1, basis: recalled}
  crack_control_spacing: {clause: 24.3.2, basis: recalled}
  one_way_shear: {clause: 22.5.1, basis: recalled}
  min_shear_reinforcement: {clause: 9.6.3, basis: recalled}
  stirrup_spacing: {clause: 9.7.6.2.2, basis: recalled}

manual:
  beam_details:
    title:
      en: Integrity steel, cut-offs, side-face bars, clear spacing, cover and deflection are checked separately.
      fa: آرماتور یکپارچگی، قطع میلگردها، آرماتور گونه، فاصلهٔ آزاد، پوشش و خیز جداگانه کنترل می‌شوند.
