# A kind that uses this gives h, l1, l2 and the drop's sizes, says in `has_drop_panel` when the checks apply, and cites them.
group: drop_panels

quantities:
  has_drop_panel: {type: boolean, title: {en: The design relies on a drop panel, fa: طرح به کتیبه متکی است}}
