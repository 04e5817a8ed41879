# Crack control. The expected values were computed from the formulas by a separate script.

- id: crack-control-01
  origin: computed
  codes: [aci318-14, practice]
  element: {kind: crack_control, member: girder, h: 34.75 in, fy: 60000 psi, db: 1 in, bar_cover: 1.5 in, bar_spacing: 11.75 in, crack_exposure: dry}
  values: {fs: 40000 psi, bar_spacing_max_crack: 11.25 in, w: 0.016552 in}
  verdicts: {crack_control_spacing: fail, crack_width: fail, skin_reinforcement: not_applicable}

- id: crack-control-02
  origin: computed
  codes: [aci318-19, practice]
  element: {kind: crack_control, member: girder, h: 19.75 in, fy: 60000 psi, db: 0.75 in, bar_cover: 2.5 in, bar_spacing: 9.75 in, crack_exposure: water_retaining, b: 15.75 in, d: 16.75 in, As: 2.2 in^2, Ma: 21.5 kip*ft, fc: 4000 psi}
  values: {fs: 7794.6 psi, bar_spacing_max_crack: 61.581 in, w: 0.0040466 in}
  verdicts: {crack_control_spacing: pass, crack_width: fail, skin_reinforcement: not_applicable}

- id: crack-control-03
  origin: computed
  codes: [aci318mks-19, practice]
  element: {kind: crack_control, member: beam, h: 50 cm, fy: 5000 kgf/cm^2, db: 2.5 cm, bar_cover: 4 cm, bar_spacing: 30 cm, b: 40 cm, d: 45 cm, As: 14 cm^2, Ma: 13 tf*m, fc: 250 kgf/cm^2}
  values: {fs: 2296.3 kgf/cm^2, bar_spacing_max_crack: 36.336 cm, w: 0.03397 cm}
  verdicts: {crack_control_spacing: pass, crack_width: fail, skin_reinforcement: not_applicable}

- id: crack-control-04
  origin: computed
  codes: [aci318m-08, practice]
  element: {kind: crack_control, member: beam, h: 950 mm, fy: 500 MPa, db: 10 mm, bar_cover: 65 mm, bar_spacing: 300 mm, crack_exposure: seawater, s_skin: 250 mm, b: 400 mm, d: 875 mm, As: 2700 mm^2, Ma: 178 kN*m, fc: 50 MPa}
  values: {fs: 82.548 MPa, bar_spacing_max_crack: 1017.6 mm, w: 0.14518 mm}
  verdicts: {crack_control_spacing: pass, crack_width: pass, skin_reinforcement: pass}

- id: crack-control-05
  origin: computed
  codes: [aci318mks-19, practice]
  element: {kind: crack_control, member: joist, h: 120 cm, fy: 4200 kgf/cm^2, db: 2.5 cm, bar_cover: 5 cm, bar_spacing: 15 cm, crack_exposure: seawater, b: 40 cm, d: 114 cm, As: 34 cm^2, Ma: 44.7 tf*m, fc: 420 kgf/cm^2}
  values: {fs: 1266.5 kgf/cm^2, bar_spacing_max_crack: 66.326 cm, w: 0.01544 cm}
  verdicts: {crack_control_spacing: pass, crack_width: fail, skin_reinforcement: fail}

- id: crack-control-skin-bars-just-needed
  origin: computed
  codes: [aci318-19, practice]
  element: {kind: crack_control, member: beam, h: 37 in, fy: 60000 psi, db: 1 in, bar_cover: 2 in, bar_spacing: 6 in}
  values: {fs: 40000 psi, bar_spacing_max_crack: 10 in, w: 0.015352 in}
  verdicts: {crack_control_spacing: pass, crack_width: fail, skin_reinforcement: fail}

- id: crack-control-deicing
  origin: computed
  codes: [aci318m-19, practice]
  element: {kind: crack_control, member: one_way_slab, h: 200 mm, fy: 420 MPa, db: 12 mm, bar_cover: 20 mm, bar_spacing: 100 mm, crack_exposure: deicing}
  values: {fs: 280 MPa, bar_spacing_max_crack: 300 mm, w: 0.1897 mm}
  verdicts: {crack_control_spacing: pass, crack_width: fail, skin_reinforcement: not_applicable}
