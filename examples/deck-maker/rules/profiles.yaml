# A maker's profile, added to the shipped table. The figures are illustrative: take real ones from the catalogue.
group: deck_section

tables:
  deck_profiles:
    add_rows:
      - {profile: M75, hr: 75 mm, pitch: 300 mm, wr_top: 180 mm, wr_bottom: 120 mm, fy_deck: 230 MPa, t: 1 mm,
         web_flat: 74 mm, bend_radius: 4 mm, I_pos: 1230000 mm^4/m, I_neg: 1200000 mm^4/m,
         S_pos: 28500 mm^3/m, S_neg: 29500 mm^3/m}
