group: section_analysis
as_needed: true

quantities:
  design_state, nominal_state: {clause: 22.2, basis: recalled}
