kind: slab_fire
title: {en: Fire resistance of a slab, fa: مقاومت دال در برابر آتش}
use: fire
outputs: [h_fire]

inputs:
  slab_type: {title: {en: Type of slab, fa: نوع دال}, one_of: [solid, ribbed, voided], default: solid}
  h, hf, bw, cover: {}
  rib_spacing: {title: {en: Spacing of the ribs, fa: فاصلهٔ محور تا محور تیرچه‌ها}, dimension: length}
  h_weight: {title: {en: Solid slab of equal weight, fa: ضخامت معادل وزن}, dimension: length}
  fire_restrained:
    title: {en: The slab is restrained against expansion, fa: دال در برابر انبساط حرارتی مقید است}
    type: boolean
    default: false
  prestressed: {title: {en: The slab is prestressed, fa: دال پیش‌تنیده است}, type: boolean, default: false}
  rib_cover: {title: {en: Cover to the main bars of a rib, fa: پوشش میلگردهای اصلی تیرچه}, dimension: length}

constraints:
  topping_within_slab:
    title: {en: hf must be less than h, fa: ضخامت رویه باید از ضخامت کل کمتر باشد}
    at: [hf, h]
    when: slab_type == 'ribbed'
    require: hf < h

quantities:
  h_fire: {title: {en: Equivalent thickness for fire, fa: ضخامت معادل در برابر آتش}, dimension: length, sign: positive}

manual:
  fire_rating:
    title:
      en: >-
        The rating required, and whether the slab is restrained, are confirmed. Topic 9 has its own tables, which are
        not held here.
      fa: مدت مقاومت لازم و مقید بودن دال تأیید شده است. جدول‌های پیوست آتش مبحث نهم در اینجا نیامده‌اند.
