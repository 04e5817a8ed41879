# The layers of bars from a layout: the same boundary bars at each end, and web bars between them.
kind: wall

inputs:
  As_boundary:
    title: {en: "Vertical bars of each boundary, or zero for none", fa: میلگردهای قائم هر جزء مرزی، یا صفر}
    dimension: area
    optional: true
  n_boundary_layers:
    title: {en: Rows of those bars along the wall, fa: تعداد ردیف‌های میلگرد مرزی در طول دیوار}
    dimension: count
    at_least: 2
    plausible: [2, 30]
  bar_depths:
    default: >-
      if not given(As_boundary) then required else if As_boundary > 0 then join(boundary_depths, web_depths,
      reverse(lw - boundary_depths)) else web_depths
  bar_areas:
    default: >-
      if not given(As_boundary) or given(bar_depths) then required else if min(bar_depths, lw - bar_depths) <
      boundary_length_laid then As_boundary / n_boundary_layers else n_curtains * Ab_l

quantities:
  boundary_length_laid:
    title: {en: Length that the boundary bars take, fa: طول اشغال‌شده با میلگردهای مرزی}
    value: if As_boundary > 0 then lbe else 0 mm
  boundary_inset:
    title: {en: Outside of a hoop to the center of its bar, fa: فاصلهٔ بیرون دورگیر تا مرکز میلگرد}
    value: db_t + db_be / 2
  boundary_depths:
    title: {en: Boundary bars from the wall's end, fa: فاصلهٔ میلگردهای مرزی از انتهای دیوار}
    value: >-
      cover + boundary_inset + (sequence(n_boundary_layers) - 1) * (lbe - cover - 2 * boundary_inset) /
      (n_boundary_layers - 1)
  n_web_layers:
    title: {en: Rows of web bars, fa: تعداد ردیف‌های میلگرد جان}
    dimension: count
    value: floor((lw - 2 * boundary_length_laid) / s_l)
  web_depths:
    title: {en: Web bars from the wall's end, fa: فاصلهٔ میلگردهای جان از انتهای دیوار}
    value: lw / 2 + (sequence(n_web_layers) - (n_web_layers + 1) / 2) * s_l
