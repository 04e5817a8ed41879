group: cracked_section
use: materials

functions:
  balance_depth:
    title: {en: Depth at which the first moments of a cracked section balance, fa: عمق تار خنثای مقطع ترک‌خورده}
    of: [width, area, moment]
    value: (sqrt(area^2 + 2 * width * moment) - area) / width

quantities:
  n: {title: {en: Modular ratio, fa: نسبت مدولی}, dimension: number, sign: positive, value: Es / Ec}
