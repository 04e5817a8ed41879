group: seismic_member
as_needed: true

quantities:
  fy_special_max: {value: G80}
  fyt_shear: {value: "min(fyt, if special then G80 else G60)"}
