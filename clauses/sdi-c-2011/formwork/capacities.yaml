# The strength of the sheet, which SDI takes from AISI S100.
kind: steel_deck

each:
  m:
    ofe: {N: bearing_end, en: "end, one flange", fa: انتهایی با یک بال}
    ofi: {N: bearing_interior, en: "interior, one flange", fa: میانی با یک بال}
    tfe: {N: bearing_end, en: "end, two flanges", fa: انتهایی با دو بال}
    tfi: {N: bearing_interior, en: "interior, two flanges", fa: میانی با دو بال}

tables:
  crippling_table:
    title: {en: Coefficients for web crippling, fa: ضرایب لهیدگی جان}
    clauses:
      - {if: fastened, clause: AISI S100-07 Table C3.4.1-5, basis: secondary}
      - {clause: AISI S100-07 Table C3.4.1-5, basis: recalled}
    keys: {mode: word, fastened: boolean}
    columns: {C: number, CR: number, CN: number, Ch: number, Omega: number, phi: number}
    rows:
      - [ofe, true, 4, 0.04, 0.25, 0.025, 1.70, 0.90]
      - [ofi, true, 8, 0.10, 0.17, 0.004, 1.75, 0.85]
      - [tfe, true, 9, 0.12, 0.14, 0.040, 1.80, 0.85]
      - [tfi, true, 10, 0.11, 0.21, 0.020, 1.75, 0.85]
      - [ofe, false, 3, 0.04, 0.29, 0.028, 2.45, 0.60]
      - [ofi, false, 8, 0.10, 0.17, 0.004, 1.75, 0.85]
      - [tfe, false, 6, 0.16, 0.15, 0.050, 1.65, 0.90]
      - [tfi, false, 17, 0.10, 0.10, 0.046, 1.65, 0.90]

functions:
  available:
    title: {en: Available strength, fa: مقاومت موجود}
    of: [nominal, Omega, phi]
    value: if design_method == 'asd' then nominal / Omega else phi * nominal
  bearing_counted:
    title: {en: Bearing length counted, fa: طول مؤثر تکیه‌گاه}
    of: [bearing]
    value: >-
      min(bearing, 210 * t, if given(web_flat) or has_entry(deck_profiles(profile).web_flat) then 3 * web_flat else
      unlimited)
  web_crippling:
    title: {en: Crippling strength of the webs, fa: مقاومت لهیدگی جان‌ها}
    of: [mode, N]
    value: >-
      2 / pitch * crippling_table(mode, fastened).C * t^2 * fy_deck_design * sin(theta) * max(0, 1 -
      crippling_table(mode, fastened).CR * sqrt(bend_radius / t)) * (1 + crippling_table(mode, fastened).CN * sqrt(N /
      t)) * max(0, 1 - crippling_table(mode, fastened).Ch * sqrt(web_slenderness))
  nominal_<m>:
    title: {en: "Nominal reaction on a bearing: <en>", fa: واکنش اسمی تکیه‌گاه <fa>}
    of: [bearing]
    value:
      - if: generic and fastened and not given(bend_radius)
        then: >-
          generic_sheets(sheet, gage).<m> * (1 + generic_bearing(gage).<m> * sqrt(bearing_counted(bearing) / 1 in)) *
          grade_scale
      - {else: "web_crippling('<m>', bearing_counted(bearing))"}
  available_reaction:
    title: {en: Available reaction, fa: واکنش موجود}
    of: [mode, nominal]
    value: available(nominal, crippling_table(mode, fastened).Omega, crippling_table(mode, fastened).phi)

quantities:
  M_pos_capacity:
    title: {en: Capacity in sagging, fa: ظرفیت لنگر مثبت}
    dimension: moment_per_width
    value: available(fy_deck_design * S_pos, 1.67, 0.90)
  M_neg_capacity:
    title: {en: Capacity in hogging, fa: ظرفیت لنگر منفی}
    dimension: moment_per_width
    sign: positive
    value: available(fy_deck_design * S_neg, 1.67, 0.90)
  V_capacity:
    title: {en: Capacity in shear, fa: ظرفیت برشی}
    dimension: line_load
    sign: positive
    value: available(Vn_deck, 1.60, 0.95)
  Pn_<m>: {title: {en: "Nominal reaction: <en>", fa: واکنش اسمی <fa>}, dimension: line_load, value: nominal_<m>(<N>)}
  R_<m>_capacity:
    title: {en: "Capacity for a reaction: <en>", fa: ظرفیت واکنش <fa>}
    dimension: line_load
    value: available_reaction('<m>', Pn_<m>)
  R_cantilever_capacity:
    title: {en: Capacity for the reaction under the overhang, fa: ظرفیت واکنش زیر طره}
    dimension: line_load
    value: available_reaction('ofi', nominal_ofi(bearing_end))
