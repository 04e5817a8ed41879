kind: filler_plate
title: {en: Filler plate, fa: ورق پرکننده}
use: edge_plate

inputs:
  plate_span: {title: {en: Simple span of the plate, fa: دهانهٔ ورق}, dimension: length}

quantities:
  M: {title: {en: Moment, fa: لنگر}, dimension: moment_per_width}
  EI_vertical: {title: {en: Deflection times the rigidity, fa: خیز ضرب در صلبیت}, value: 5 * wc * h * plate_span^4 / 384}
  delta_vertical: {title: {en: Deflection, fa: خیز}, dimension: length, value: EI_vertical / rigidity}
