# The six worked examples of the Persian text on composite steel deck floors.
name: Steel deck examples
codes: [sdi-c-2011]
units: us

defaults: {profile: 2x12, gage: 20, h: 4.5 in, wc: 145 pcf, fc: 3000 psi, fy: 60 ksi, As_topping: 0.042 in^2/ft}

elements:
  # 1. The longest unshored span. `compliance solve examples/steel-deck.yaml deck ln` finds it too.
  - {id: deck, kind: steel_deck, q_self: 45.8 psf, n_spans: 3, ln: 9 ft, bearing_end: 2 in, bearing_interior: 4 in}

  # 2. Forces from an analysis take the place of the coefficients.
  - id: deck_analyzed
    kind: steel_deck
    n_spans: 3
    ln: 9 ft
    bearing_end: 3 in
    bearing_interior: 6 in
    M_pos: 7632 lbf*in/ft
    M_neg: 7608 lbf*in/ft
    V_support: 392 plf
    R_tfe: 274 plf
    R_tfi: 525 plf
    R_ofe: 191 plf
    R_ofi: 358 plf

  # 3. The transformed section.
  - {id: section, kind: composite_slab, n: 9, span: 9 ft, q_live: 100 psf}

  # 4. A point load.
  - {id: point_load, kind: composite_slab, n: 9, q_self: 46 psf, span: 9 ft, q_live: 100 psf,
     P_live: 2000 lbf, b2: 4.5 in, b3: 4.5 in}

  # 5. A wall along the ribs.
  - {id: wall_along, kind: composite_slab, gage: 18, n: 9, q_self: 46 psf, span: 8 ft, q_live: 80 psf,
     w_parallel: 500 plf, b_parallel: 8 in}

  # 6. A line load across the ribs. The text leaves out the slab's weight; here it is included.
  - {id: line_across, kind: composite_slab, profile: 3x12, gage: 18, h: 6.25 in, wc: 115 pcf, span: 10 ft,
     q_live: 80 psf, w_across_live: 650 plf, x_across: 2 ft}
