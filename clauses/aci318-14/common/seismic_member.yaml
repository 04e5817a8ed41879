group: seismic_member
as_needed: true

quantities:
  fc_special_min:
    title: {en: Least concrete strength of a special member, fa: حداقل مقاومت بتن عضو ویژه}
    value: "{3000 psi | 21 MPa | 210 kgf/cm^2}"
  fy_special_max: {title: {en: Greatest grade in a special member, fa: حداکثر ردهٔ میلگرد عضو ویژه}, value: G60}

checks:
  seismic_materials:
    title: {en: Materials of a special member, fa: مصالح عضو ویژه}
    when: special
    require: [fc >= fc_special_min, fy <= fy_special_max]
