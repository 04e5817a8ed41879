kind: slab_column_joint

each:
  i:
    1: {fa: ۱, free: "position != 'interior'"}
    2: {fa: ۲, free: "position == 'corner'"}

functions:
  gap:
    title: {en: Clear gap along one axis, fa: فاصلهٔ آزاد در یک راستا}
    of: [center, sizes]
    value: max(abs(center) - sizes / 2, 0)

quantities:
  deepened:
    title: {en: The slab is deeper at the column, fa: دال در محل ستون ضخیم‌تر است}
    value: thickening in ['drop_panel', 'shear_cap']
  dj: {title: {en: Effective depth at the column, fa: عمق مؤثر در محل ستون}, value: if deepened then drop_d else d}
  hj: {title: {en: Thickness at the column, fa: ضخامت در محل ستون}, value: if deepened then h + drop_depth else h}
  edge_<i>:
    title: {en: Column center to the free edge in direction <i>, fa: فاصلهٔ مرکز ستون تا لبهٔ آزاد در راستای <fa>}
    value: if <free> then given_or(column_diameter, c<i>) / 2 + overhang_<i> else unlimited
  beta: {title: {en: Long over short side of the column, fa: نسبت بعد بزرگ به بعد کوچک ستون}, value: "max(c1, c2) / min(c1, c2)"}
  drop_side_<i>:
    title: {en: "Side of the thickening in direction <i>, as cut by a free edge", fa: بعد کتیبه در راستای <fa> تا لبهٔ آزاد}
    value: drop_size_<i> / 2 + min(drop_size_<i> / 2, edge_<i>)
  beta_drop:
    title: {en: Long over short side of the thickening, fa: نسبت بعد بزرگ به بعد کوچک کتیبه}
    value: max(drop_side_1, drop_side_2) / min(drop_side_1, drop_side_2)
  opening_distance:
    title: {en: Clear distance from the column to each opening, fa: فاصلهٔ آزاد ستون تا هر بازشو}
    value:
      - if: given(column_diameter)
        then: hypot(gap(opening_x, opening_size_1), gap(opening_y, opening_size_2)) - column_diameter / 2
      - else: hypot(gap(opening_x, opening_size_1 + c1), gap(opening_y, opening_size_2 + c2))
