# A rectangle with one layer of bars at depth d. An area per width goes with a width of 1.
group: singly_reinforced
use: materials

functions:
  strain_at_depth:
    title: {en: Net tensile strain at a neutral axis depth, fa: کرنش خالص کششی بر حسب عمق تار خنثی}
    of: [c]
    value: if c > 0 then eps_cu * (d - c) / c else unlimited
  neutral_depth:
    title: {en: "Neutral axis depth, whether or not the bars yield", fa: عمق تار خنثی}
    of: [steel, block]
    value:
      - {if: strain_at_depth(steel * fy / block) >= eps_ty, then: steel * fy / block}
      - {else: "elastic_depth(eps_cu * Es * steel, block)"}
  elastic_depth:
    title: {en: Neutral axis depth with elastic bars, fa: عمق تار خنثی با میلگرد ارتجاعی}
    of: [t, k]
    value: (sqrt(t^2 + 4 * k * t * d) - t) / (2 * k)
