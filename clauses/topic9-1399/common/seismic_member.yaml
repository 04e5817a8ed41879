group: seismic_member
as_needed: true

quantities:
  fc_special_min: {value: 25 MPa}
