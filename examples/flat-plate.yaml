# An interior column of a flat plate on a 6.0 m by 4.8 m grid: the last worked example in
# "Design of two-way slabs", lecture notes on ACI 318 (Persian).
#
# It passes punching shear as designed, 37,106 kgf against 37,332 kgf. With --codes topic9-1399 it fails by less
# than 0.1%, because the SI coefficient 0.33 is a little below the kgf-cm coefficient 1.06.
name: Flat plate
codes: [aci318mks-08]
units: mks

defaults:
  fc: 210 kgf/cm^2
  fy: 4200 kgf/cm^2

elements:
  - id: C3
    kind: slab_column_joint
    position: interior
    c1: 40 cm
    c2: 30 cm
    h: 19 cm
    d: 15.9 cm
    cases:
      - {name: U1, Vu: 37106 kgf}
    # The notes do not detail the bars at the column; these are assumed.
    As_top_1: 8Φ12
    As_top_2: 8Φ12
    n_integrity_bars_1: 2
    n_integrity_bars_2: 2
