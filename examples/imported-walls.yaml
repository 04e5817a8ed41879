# What `compliance import` writes for exports/piers.csv, filled in. The forces are illustrative.
name: Imported walls
codes: [iran]

exports:
  files: [exports/piers.csv]
  cases:
    seismic: [1.2D+L+EX]
    not_seismic: [1.2D+1.6L]

defaults: {fc: 30 MPa, fy: 400 MPa}

groups:
  - match: {kind: wall}
    detailing: ordinary
    cover: 30 mm
    n_curtains: 2
    db_l: Φ12
    s_l: 200 mm
    db_t: Φ10
    s_t: 200 mm
    As_boundary: 0 mm^2
  - match: {kind: wall, story: Story1}
    db_l: Φ14
