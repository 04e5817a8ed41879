group: axial_member

quantities:
  phi_Mn, phi_flexure, eps_t, c, Mn, Mpr: {per_case: true}
  Po: {title: {en: Nominal axial strength, fa: مقاومت محوری اسمی}, value: "0.85 * fc * (Ag - Ast) + min(fy, G80) * Ast"}
  phi_Pn_max: {title: {en: Greatest design compression, fa: حداکثر مقاومت فشاری طراحی}, value: 0.65 * 0.80 * Po}
  phi_Pnt: {title: {en: Design strength in tension, fa: مقاومت کششی طراحی}, value: 0.9 * fy * Ast}

checks:
  axial_strength:
    title: {en: Axial strength, fa: مقاومت محوری}
    require: if Pu >= 0 then Pu <= phi_Pn_max else -Pu <= phi_Pnt
