group: drop_panels
as_needed: true

checks:
  drop_panel_depth:
    title: {en: Projection of the drop panel, fa: برجستگی کتیبه}
    when: has_drop_panel
    require: drop_depth >= h / 4
  drop_panel_extent:
    title: {en: Extent of the drop panel, fa: ابعاد کتیبه در پلان}
    when: has_drop_panel
    require: [drop_size_1 / 2 >= l1 / 6, drop_size_2 / 2 >= l2 / 6]
