# The generic SDI profiles at 40 ksi. A library adds a maker's product to deck_profiles as one row, with its own sheet
# columns and without `generic`.
group: deck_section

tables:
  deck_profiles:
    title: {en: Deck profiles, fa: نیمرخ‌های عرشه}
    keys: {profile: word}
    columns:
      generic: boolean
      hr: in
      pitch: in
      wr_top: in
      wr_bottom: in
      fy_deck: ksi
      t: in
      web_flat: in
      bend_radius: in
      I_pos: in^4/ft
      I_neg: in^4/ft
      S_pos: in^3/ft
      S_neg: in^3/ft
    rows:
      - {profile: 1.5x6, generic: true, hr: 1.5, pitch: 6, wr_top: 2.75, wr_bottom: 1.75, fy_deck: 40}
      - {profile: 1.5x6_inverted, generic: true, hr: 1.5, pitch: 6, wr_top: 4.25, wr_bottom: 3.25, fy_deck: 40}
      - {profile: 2x12, generic: true, hr: 2, pitch: 12, wr_top: 7, wr_bottom: 5, fy_deck: 40}
      - {profile: 3x12, generic: true, hr: 3, pitch: 12, wr_top: 7.25, wr_bottom: 4.75, fy_deck: 40}
  generic_sheets:
    title: {en: Properties of the generic sheets, fa: مشخصات ورق‌های عمومی}
    keys: {profile: word, gage: number}
    columns:
      I_pos: in^4/ft
      I_neg: in^4/ft
      S_pos: in^3/ft
      S_neg: in^3/ft
      Vn: plf
      ofe: plf
      ofi: plf
      tfe: plf
      tfi: plf
    rows:
      - [1.5x6, 22, 0.1424, 0.1732, 0.1693, 0.1753, 2671, 396, 702, 561, 756]
      - [1.5x6, 20, 0.1850, 0.2104, 0.2098, 0.2244, 3205, 601, 1082, 901, 1166]
      - [1.5x6, 18, 0.2675, 0.2791, 0.2855, 0.2963, 4187, 1115, 2045, 1791, 2288]
      - [1.5x6, 16, 0.3528, 0.3528, 0.3666, 0.3722, 5125, 1792, 3323, 3009, 3772]
      - [2x12, 22, 0.2960, 0.2878, 0.2453, 0.2497, 1986, 177, 326, 242, 341]
      - [2x12, 20, 0.3765, 0.3671, 0.3246, 0.3295, 2394, 270, 503, 392, 537]
      - [2x12, 18, 0.5000, 0.4949, 0.4736, 0.4664, 3157, 504, 951, 788, 1042]
      - [2x12, 16, 0.6315, 0.6248, 0.5982, 0.5872, 3899, 813, 1547, 1334, 1722]
      - [3x12, 22, 0.7283, 0.7351, 0.3994, 0.4363, 2416, 172, 333, 221, 336]
      - [3x12, 20, 0.9214, 0.9318, 0.5246, 0.5734, 3558, 263, 515, 365, 531]
      - [3x12, 18, 1.2213, 1.2673, 0.7534, 0.7845, 5299, 496, 974, 747, 1036]
      - [3x12, 16, 1.5426, 1.5995, 0.9536, 0.9904, 6576, 804, 1586, 1278, 1720]
  generic_bearing:
    title: {en: Effect of the bearing length on the generic sheets, fa: ضریب طول تکیه‌گاه ورق‌های عمومی}
    keys: {gage: number}
    columns: {ofe: number, ofi: number, tfe: number, tfi: number}
    rows:
      - [22, 1.46, 0.99, 0.82, 1.22]
      - [20, 1.32, 0.90, 0.74, 1.11]
      - [18, 1.14, 0.78, 0.64, 0.96]
      - [16, 1.02, 0.70, 0.57, 0.86]
