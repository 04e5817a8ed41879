#let muted = rgb("#5f6670")
#let rule = rgb("#d0d5db")
#let wash = rgb("#f1f3f6")
#let faces = ("Libertinus Serif", "Noto Sans Arabic", "DejaVu Sans Mono")

#let aside(body) = text(fill: muted, size: 0.92em, body)
// A name keeps its own direction, and a long one may break.
#let name(body) = "\u{2068}" + body.replace(regex("[^\\s\\p{Arabic}]{28,}"), m => {
  if m.text.match(regex("^[0-9a-f]{64}$")) != none { m.text } else { m.text.replace(regex("[^_@]{0,19}."), n => n.text + "\u{200b}") }
}) + "\u{2069}"
#let clause(body, direction) = (if direction == rtl { "\u{2067}" } else { "\u{2066}" }) + body + "\u{2069}"
#let status(sign, body, color) = box(text(fill: color, weight: "bold", sign + "\u{a0}" + body))
#let tick = box(width: 0.8em, height: 0.8em, stroke: 0.6pt)
#let ratio(value, figure) = box(text(dir: ltr, {
  box(width: 30pt, height: 5pt, fill: rgb("#e2e5e9"), {
    place(left, rect(width: calc.min(value, 1.25) * 24pt, height: 5pt, fill: if value > 1 { rgb("#b3201b") } else { rgb("#4c8f63") }))
    place(left, dx: 24pt, dy: -1pt, line(length: 7pt, angle: 90deg, stroke: 0.5pt))
  })
  h(3pt)
  text(weight: if value > 1 { "bold" } else { "regular" }, figure)
}))
#let formula(..parts) = {
  "\u{2066}"
  parts.pos().map(part => text(dir: ltr, box(part))).join(h(0.28em))
  "\u{2069}"
}

// A line that is all mathematics starts at the left in either language.
#let sums(body) = { set text(dir: ltr); align(left, body) }

#let listing(widths, headers, ..cells) = {
  set text(size: 0.92em)
  table(
    columns: widths, inset: (x: 3pt, y: 3.6pt), align: start,
    stroke: (_, y) => (bottom: if y == 0 { 0.7pt } else { 0.3pt + rule }),
    table.header(..headers.map(strong)), ..cells.pos().map(cell => table.cell(breakable: false, cell)),
  )
}

#let step(depth, title, source, ..lines) = context {
  let side = if text.lang == "fa" { "right" } else { "left" }
  pad(..((side): calc.min(depth, 5) * 5pt), block(
    width: 100%, spacing: 0pt, inset: (x: 5pt, y: 3.5pt), fill: if depth == 0 { wash },
    breakable: lines.pos().len() > 8,
    stroke: ((side): if depth == 0 { 1.2pt } else { 0.7pt + rule }),
    {
      set par(spacing: 0.6em)
      set block(spacing: 0.62em)
      text(size: if depth == 0 { 1em } else { 0.86em }, fill: if depth == 0 { black } else { muted },
        grid(columns: (1fr, auto), column-gutter: 1em, title, source))
      for line in lines.pos() { block(width: 100%, line) }
    },
  ))
}

#let picture(svg, caption) = block(breakable: false, width: 100%, align(center, {
  image(bytes(svg), format: "svg", width: 66%, alt: caption)
  v(-0.4em)
  aside(caption)
}))

#let signatures(roles, fields) = block(breakable: false, above: 1.6em, grid(
  columns: roles.map(_ => 1fr), column-gutter: 2em,
  ..roles.map(role => {
    strong(role)
    for field in fields { block(width: 100%, above: 1.9em, inset: (bottom: 3pt), stroke: (bottom: 0.5pt), aside(field)) }
  }),
))

#let book(title, subtitle, language, contents, body) = {
  set document(title: title, date: none)
  set text(font: faces, size: if language == "fa" { 8.8pt } else { 9.5pt }, lang: language, hyphenate: false)
  set page(
    paper: "a4", margin: (x: 18mm, y: 20mm),
    header: context if counter(page).get().first() > 1 { aside[#name(title) #h(1fr) #subtitle] },
    footer: context align(center, text(dir: ltr, aside(counter(page).display("1 / 1", both: true)))),
  )
  set par(leading: if language == "fa" { 0.85em } else { 0.6em })
  show math.equation: set text(font: ("New Computer Modern Math", ..faces), top-edge: "bounds", bottom-edge: "bounds")
  show pad: set block(spacing: 0pt)
  show heading.where(level: 1): it => block(width: 100%, above: 1.5em, sticky: true, inset: (bottom: 5pt), stroke: (bottom: 0.9pt), it.body)
  show heading.where(level: 2): it => block(width: 100%, above: 1.7em, sticky: true, inset: 6pt, fill: rgb("#dfe5ec"), it.body)
  show heading.where(level: 3): set block(above: 1.3em, below: 0.6em)
  v(14mm)
  block(text(size: 1.3em, fill: muted, subtitle))
  block(below: 2em, text(size: 2.3em, weight: "bold", name(title)))
  outline(title: contents, depth: 2)
  pagebreak()
  body
}
