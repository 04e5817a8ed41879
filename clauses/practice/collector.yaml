kind: collector

checks:
  max_collector_width:
    title: {en: Width of the collector, fa: عرض جمع‌کننده}
    clause: Alavi, after Moehle
    basis: source
    when: collector_role == 'collector'
    require: b <= b_eff
  min_collector_length:
    title: {en: Length of the collector, fa: طول جمع‌کننده}
    clause: Abbasi, waffle slab guide
    basis: source
    when: collector_role == 'collector'
    require: collector_length >= max(bay, 8 m)
  collector_eccentricity:
    title: {en: Eccentricity of a wide collector, fa: خروج از مرکزیت جمع‌کنندهٔ عریض}
    clause: Abbasi, after CRSI
    basis: source
    when: [collector_role == 'collector', slab_sides == 1, b > t_wall]
    require: if As_ecc_required > 0 then As_ecc_required <= As_ecc else true
