kind: pour_stop
title: {en: Pour stop, fa: ورق لبه (فلاشینگ)}
use: edge_plate

inputs:
  overhang:
    title: {en: Edge of the support to the upright leg, fa: فاصلهٔ لبهٔ تکیه‌گاه تا بال قائم}
    dimension: length
    sign: non_negative

quantities:
  M_lateral:
    title: {en: Moment from the wet concrete's pressure, fa: لنگر فشار جانبی بتن تازه}
    dimension: moment_per_width
    value: wc * h^3 / 6
  M:
    title: {en: Moment at the support, fa: لنگر در تکیه‌گاه}
    dimension: moment_per_width
    value: M_lateral + wc * h * overhang^2 / 2
  M_live:
    title: {en: Moment with the live load, fa: لنگر با بار زنده}
    dimension: moment_per_width
    value: M + q_construction * overhang^2 / 2
  fb_live: {title: {en: Bending stress with the live load, fa: تنش خمشی با بار زنده}, value: 6 * M_live / t^2}
  EI_rotation:
    title: {en: Rotation of the corner times the rigidity, fa: دوران گوشه ضرب در صلبیت}
    value: M_lateral * overhang + wc * h * overhang^3 / 6
  EI_horizontal:
    title: {en: Horizontal deflection times the rigidity, fa: تغییرمکان افقی ضرب در صلبیت}
    value: wc * h^5 / 30 + h * EI_rotation
  EI_vertical:
    title: {en: Vertical deflection times the rigidity, fa: تغییرمکان قائم ضرب در صلبیت}
    value: M_lateral * overhang^2 / 2 + wc * h * overhang^4 / 8
  rotation: {title: {en: Rotation of the corner, fa: دوران گوشه}, value: EI_rotation / rigidity}
  delta_horizontal:
    title: {en: Deflection of the top of the leg, fa: تغییرمکان افقی بالای بال}
    dimension: length
    value: EI_horizontal / rigidity
  delta_vertical:
    title: {en: Deflection of the corner, fa: تغییرمکان قائم گوشه}
    dimension: length
    value: EI_vertical / rigidity
