group: floor_loads
role: loads

quantities:
  qu, qu_seismic, qu_seismic_min: {clause: 9.2.1, basis: recalled}
  f_live: {clause: 9.2.1(a), basis: recalled}
