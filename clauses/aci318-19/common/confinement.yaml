group: confinement
as_needed: true

quantities:
  n_db: {value: if fy > G60 then 5 else 6}
