# The tendon is one parabola in each span, and level at a cantilever's tip. Heights are above the soffit of the slab or
# its beam.
kind: equivalent_frame

each:
  at:
    center_left: {x: 0 mm, of: but_last, en: at the left center, fa: محور چپ}
    center_right: {x: l1, of: but_first, en: at the right center, fa: محور راست}
    face_left: {x: x_face_left, of: but_last, en: at the left face, fa: بر چپ}
    face_right: {x: x_face_right, of: but_first, en: at the right face, fa: بر راست}

functions:
  tendon_height:
    title: {en: Height of the tendon along a span, fa: ارتفاع تاندون در طول دهانه}
    of: [x]
    value: but_last(y_support) * (1 - x / l1) + but_first(y_support) * x / l1 - 4 * drape * x / l1 * (1 - x / l1)
  primary_moment:
    title: {en: Moment of the tendon about a centroid, fa: لنگر اولیهٔ تاندون}
    of: [x, centroid]
    value: Pe * (tendon_height(x) - centroid)
  secondary_moment:
    title: {en: Moment from the supports' restraint, fa: لنگر ثانویه}
    of: [x]
    value: moment_at(under_prestress.left[1], under_prestress.right[1], 0 kN/m, x)

quantities:
  prestressed: {title: {en: The frame is prestressed, fa: قاب پیش‌تنیده است}, value: given(Pe)}
  drape:
    title: {en: Drape of the tendon, fa: افت تاندون}
    value: (but_last(y_support) + but_first(y_support)) / 2 - y_mid
  w_balanced:
    title: {en: Load that the tendon balances, fa: بار متعادل‌شده}
    dimension: line_load
    value: 8 * Pe * drape / l1^2
  balance_ratio: {title: {en: Share of the self-weight balanced, fa: سهم متعادل‌شدهٔ وزن خود}, value: w_balanced / w_self}
  y_centroid:
    title: {en: Centroid of the span's section, fa: ارتفاع مرکز سطح مقطع دهانه}
    value: if hb > 0 then hb - tee_centroid(strip_width, bw, hb) else h / 2
  y_centroid_face:
    title: {en: Centroid of the section at each column, fa: ارتفاع مرکز سطح مقطع در بر ستون}
    value: if drop_depth > 0 then h - tee_centroid(strip_width, drop_width, h + drop_depth) else y_centroid
  segment_centroid:
    title: {en: Centroid of each segment, fa: ارتفاع مرکز سطح هر قطعه}
    value: >-
      [but_last(y_centroid_face), but_last(y_centroid_face), y_centroid, but_first(y_centroid_face),
      but_first(y_centroid_face)]
  tendon_fixed:
    title: {en: Fixed-end moments from the tendon, fa: لنگرهای گیرداری ناشی از تاندون}
    value: >-
      fixed_end_moments(segment_bounds, segment_flexibility, primary_moment(but_last(segment_bounds),
      segment_centroid), primary_moment(segment_middles, segment_centroid), primary_moment(but_first(segment_bounds),
      segment_centroid))
  under_prestress:
    title: {en: The secondary state, fa: حل قاب برای اثر ثانویهٔ پیش‌تنیدگی}
    rests_on: efm_approximate_stiffness
    value: >-
      solve_frame(tendon_fixed.left, tendon_fixed.right, 0 kN/m, 0 kN*m, 0 kN, l1, Ks_left, Ks_right, COF_left,
      COF_right, Kec)
  M_secondary_<at>: {title: {en: Secondary moment <en>, fa: لنگر ثانویه در <fa>}, value: secondary_moment(<x>)}
  M_balanced_<at>:
    title: {en: Whole moment from the tendon <en>, fa: لنگر کل پیش‌تنیدگی در <fa>}
    value: primary_moment(<x>, <of>(y_centroid_face)) + M_secondary_<at>
  dp_<at>:
    title: {en: Tendon from the soffit <en>, fa: عمق تاندون در <fa>}
    dimension: length
    value: tendon_height(<x>) + <of>(drop_depth)
  M_secondary_pos:
    title: {en: Secondary moment at the peak, fa: لنگر ثانویه در محل حداکثر}
    value: secondary_moment(x_pos)
  M_balanced_pos:
    title: {en: Whole moment from the tendon at the peak, fa: لنگر کل پیش‌تنیدگی در محل حداکثر}
    value: primary_moment(x_pos, y_centroid) + M_secondary_pos
  dp_pos:
    title: {en: Tendon from the top at the peak, fa: عمق تاندون در محل حداکثر}
    dimension: length
    value: max(h, hb) - tendon_height(x_pos)
  y_cantilever:
    title: {en: Height of the tendon at the cantilevers' faces, fa: ارتفاع تاندون در بر طره‌ها}
    value: y_tip + (at_ends(y_support) - y_tip) * (overhang / cantilever_length)^2
  M_secondary_cantilever:
    title: {en: Secondary moment of the cantilevers, fa: لنگر ثانویهٔ طره‌ها}
    value: 0 mm * at_ends(Pe)
  M_balanced_cantilever:
    title: {en: Whole moment from the tendon in the cantilevers, fa: لنگر کل پیش‌تنیدگی طره‌ها}
    value: at_ends(Pe) * (if overhang > 0 then y_cantilever - at_ends(y_centroid_face) else 0)
  dp_cantilever:
    title: {en: Tendon from the soffit in the cantilevers, fa: عمق تاندون در طره‌ها}
    dimension: length
    value: if overhang > 0 then y_cantilever + at_ends(drop_depth) else 0
