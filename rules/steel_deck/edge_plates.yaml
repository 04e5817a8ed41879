# A flat plate that holds wet concrete, for each unit of its length.
group: edge_plate
use: sheet_gage

inputs:
  h: {title: {en: Depth of the slab, fa: ضخامت دال}}
  wc: {optional: false, default: 150 pcf}
  fy_plate: {title: {en: Yield strength of the plate, fa: تنش تسلیم ورق}, dimension: stress, default: 33 ksi}
  Es_plate: {title: {en: Modulus of the plate, fa: مدول الاستیسیتهٔ ورق}, dimension: stress, default: 29500 ksi}
  q_construction:
    title: {en: Live load with the wet concrete, fa: بار زندهٔ اجرا همراه بتن تازه}
    dimension: pressure
    default: 20 psf

quantities:
  rigidity: {title: {en: Flexural rigidity, fa: صلبیت خمشی}, value: Es_plate * t^3 / 12}
  fb: {title: {en: Bending stress, fa: تنش خمشی}, value: 6 * M / t^2}
