# A wall or column, with its bars in layers.
group: axial_member
use: [section_analysis, seismic_member, confinement]

inputs:
  Mu, Vu, cover: {}
  bar_depths:
    title: {en: Layers of bars from the face that positive Mu compresses, fa: عمق لایه‌های میلگرد از وجه فشاری لنگر مثبت}
    dimension: length
    list: true
  bar_areas: {title: {en: Area of each layer, fa: سطح مقطع هر لایه}, dimension: area, length: count(bar_depths)}

constraints:
  bars_inside:
    title: {en: the bars must lie inside the section, fa: میلگردها باید درون مقطع باشند}
    at: [bar_depths, cover]
    require: bar_depths < section_depth
  some_bars:
    title: {en: at least one layer of bars is needed, fa: دست‌کم یک لایه میلگرد لازم است}
    at: bar_depths
    require: count(bar_depths) > 0

quantities:
  Ast:
    title: {en: Area of all the bars, fa: سطح مقطع کل میلگردها}
    dimension: area
    sign: non_negative
    value: sum(bar_areas)
  symmetric_bars:
    title: {en: The bars are the same from either face, fa: میلگردها از هر دو وجه یکسان‌اند}
    value: all(bar_depths + reverse(bar_depths) == section_depth) and all(bar_areas == reverse(bar_areas))
  layer_depths:
    title: {en: Layers from the face in compression, fa: عمق لایه‌ها از وجه فشاری}
    value: if (given(Mu) or not symmetric_bars) and Mu < 0 then section_depth - bar_depths else bar_depths
  layer_areas: {title: {en: Areas of the layers, fa: سطح مقطع لایه‌ها}, value: bar_areas}
