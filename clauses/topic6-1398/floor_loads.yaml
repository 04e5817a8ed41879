group: floor_loads
covers: true

quantities:
  qu, qu_seismic, qu_seismic_min, f_live: {clause: 6-2-3-2, basis: recalled}
  light_live_load: {value: q_live < 5 kPa}
