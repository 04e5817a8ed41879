group: floor_loads
role: loads

quantities:
  qu, qu_seismic, qu_seismic_min: {clause: Table 9-7-1, basis: source}
  f_live: {clause: 9-7-3-2, basis: recalled}
  light_live_load: {value: q_live < 5 kPa}
