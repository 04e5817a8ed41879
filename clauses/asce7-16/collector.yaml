kind: collector

quantities:
  sdc: {title: {en: Seismic design category, fa: ردهٔ طراحی لرزه‌ای}, one_of: [A, B, C, D, E, F], value: building.sdc}
  overstrength_waived: {value: "(given(building) or given(sdc)) and sdc in ['A', 'B']"}
  overstrength: {clause: 12.10.2.1, basis: source}
