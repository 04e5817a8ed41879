# One-way shear without prestress. A kind that uses this changes whichever of these do not fit it, and cites the
# checks that it has. One with no stirrups sets `has_min_stirrups` to false and `Vs` to zero.
group: one_way_shear
use: materials
as_needed: true

quantities:
  bw_shear: {title: {en: Web width in shear, fa: عرض جان در برش}, dimension: length, sign: positive, value: bw}
  d_shear: {title: {en: Effective depth in shear, fa: عمق مؤثر در برش}, dimension: length, sign: positive, value: d}
  As_shear: {title: {en: Tension steel at the section, fa: آرماتور کششی مقطع}, value: As}
  V_design: {title: {en: Design shear, fa: برش طراحی}, value: abs(Vu)}
  axial_stress: {title: {en: "Axial stress, compression positive", fa: تنش محوری (فشار مثبت)}, value: Pu / Ag}
  is_beam: {title: {en: The member is a beam or a rib, fa: عضو تیر یا تیرچه است}, value: "false"}
  Vc_factor: {title: {en: Factor on the concrete's shear strength, fa: ضریب مقاومت برشی بتن}, value: 1}
  rho_w: {title: {en: Tension steel ratio, fa: نسبت آرماتور کششی}, value: As_shear / (bw_shear * d_shear)}
  Av_s:
    title: {en: Stirrup area for each unit of length, fa: سطح مقطع خاموت در واحد طول}
    dimension: area_per_width
    value: if Av > 0 then Av / s else 0
