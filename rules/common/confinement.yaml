group: confinement
use: materials

inputs:
  fy, fyt: {}
  hx:
    title: {en: Largest spacing of laterally supported bars, fa: بیشترین فاصلهٔ میلگردهای مهارشدهٔ جانبی}
    dimension: length
