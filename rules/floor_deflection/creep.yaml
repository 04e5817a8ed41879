# Creep and shrinkage of moist-cured concrete after ACI 209R-92, to enter in an analysis model. No check reads them.
kind: floor_deflection
outputs: [creep_coefficient, shrinkage_strain, Ec_adjusted]

inputs:
  humidity: {title: {en: Relative humidity, fa: رطوبت نسبی}, dimension: number, at_most: 1}
  fine_aggregate: {title: {en: Share of fine aggregate, fa: نسبت ریزدانه به کل سنگدانه}, dimension: number, at_most: 1}
  air_content: {title: {en: Air content, fa: درصد هوا}, dimension: number, at_most: 1, default: 0.06}
  volume_to_surface: {title: {en: Volume over surface, fa: نسبت حجم به سطح}, dimension: length}
  slump: {title: {en: Slump, fa: اسلامپ}, dimension: length, sign: non_negative}
  cement_content: {title: {en: Cement content, fa: عیار سیمان}, dimension: density}
  curing_days: {title: {en: Days of moist curing, fa: مدت عمل‌آوری مرطوب (روز)}, dimension: number, sign: positive}
  loading_days: {title: {en: Age at loading in days, fa: سن بارگذاری (روز)}, dimension: number, sign: positive}
  age_days: {title: {en: Age in days, fa: سن بتن (روز)}, dimension: number, sign: positive}
  aging_coefficient: {title: {en: Aging coefficient, fa: ضریب پیرشدگی}, dimension: number, default: 0.8}

quantities:
  creep_factors:
    title:
      en: "Creep factors: age, humidity, size, slump, fines, air"
      fa: "ضرایب خزش: سن، رطوبت، ابعاد، اسلامپ، ریزدانه، هوا"
    value: >-
      [if loading_days > 7 then 1.25 * loading_days^-0.118 else 1, if humidity > 0.4 then 1.27 - 0.67 * humidity else
      1, 2 / 3 * (1 + 1.13 * exp(-0.0213 * volume_to_surface / 1 mm)), 0.82 + 0.00264 * slump / 1 mm, 0.88 + 0.24 *
      fine_aggregate, max(1, 0.46 + 9 * air_content)]
  creep_ultimate: {title: {en: Ultimate creep coefficient, fa: ضریب خزش نهایی}, value: 2.35 * product(creep_factors)}
  creep_coefficient:
    title: {en: Creep coefficient, fa: ضریب خزش}
    value: creep_ultimate * (age_days - loading_days)^0.6 / (10 + (age_days - loading_days)^0.6)
  shrinkage_humidity:
    title: {en: Shrinkage factor for humidity, fa: ضریب رطوبت در جمع‌شدگی}
    value:
      - {if: humidity < 0.4, then: 1}
      - {if: humidity <= 0.8, then: 1.4 - 1.02 * humidity}
      - {else: 3 - 3 * humidity}
  shrinkage_factors:
    title:
      en: "Shrinkage factors: curing, humidity, size, slump, fines, cement, air"
      fa: "ضرایب جمع‌شدگی: عمل‌آوری، رطوبت، ابعاد، اسلامپ، ریزدانه، سیمان، هوا"
    value: >-
      [1.202 - 0.2337 * log10(curing_days), shrinkage_humidity, 1.2 * exp(-0.00472 * volume_to_surface / 1 mm), 0.89 +
      0.00161 * slump / 1 mm, if fine_aggregate <= 0.5 then 0.3 + 1.4 * fine_aggregate else 0.9 + 0.2 *
      fine_aggregate, 0.75 + 0.00061 * cement_content / 1 kgf/m^3, max(1, 0.95 + 0.8 * air_content)]
  shrinkage_ultimate:
    title: {en: Ultimate shrinkage, fa: کرنش جمع‌شدگی نهایی}
    value: 780e-6 * max(0.2, product(shrinkage_factors))
  shrinkage_strain:
    title: {en: Shrinkage strain, fa: کرنش جمع‌شدگی}
    value: shrinkage_ultimate * max(0, age_days - curing_days) / (35 + max(0, age_days - curing_days))
  Ec_adjusted:
    title: {en: Age-adjusted modulus, fa: مدول مؤثر اصلاح‌شده با سن}
    value: Ec / (1 + aging_coefficient * creep_coefficient)
