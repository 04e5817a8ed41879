group: prestress
as_needed: true

quantities:
  fp_jacking:
    title: {en: Greatest stress at the jack for this strand, fa: حداکثر تنش جک برای این کابل}
    value: min(0.94 * fpy, 0.80 * fpu)
