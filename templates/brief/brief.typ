// A brief on A4. All its text comes in as JSON strings, which Typst sets as they are. The fonts are Typst's own.
#let brief = json(bytes(sys.inputs.brief))
#let (ink, soft, rule, navy, blue) = ("#1b2733", "#566474", "#dde2e8", "#14365a", "#1f5c99").map(rgb)
#let small(body) = text(8.3pt, fill: soft, body)

#set document(title: brief.title)
#set text(font: "Libertinus Serif", size: 10pt, fill: ink, lang: "en", number-type: "lining")
#set par(leading: 0.52em, spacing: 0.7em)
#set page(
  paper: "a4",
  margin: (x: 16mm, top: 13mm, bottom: 15mm),
  background: place(top, rect(width: 100%, height: 4mm, fill: navy)),
  footer: context small[#brief.title #h(1fr) #counter(page).display("1 of 1", both: true)],
)
#show heading: it => block(
  above: 12pt, below: 6pt, sticky: true, width: 100%, stroke: (bottom: 0.9pt + navy), inset: (bottom: 4pt),
  text(13.5pt, weight: "semibold", fill: navy, it.body),
)

#let notes(lines) = if lines.len() > 0 { block(above: 4pt, small(lines.join(" "))) }

#let caption(item) = {
  if item.title != "" { block(below: 3.5pt, text(weight: "bold", item.title)) }
  if item.unit != "" { block(below: 4pt, small(item.unit)) }
}

#let figures(item) = {
  set text(if item.columns.len() > 8 { 8.8pt } else { 9.4pt }, number-width: "tabular")
  let cell(line, at, words) = {
    let words = if at >= item.words and item.words == 1 { words.replace("-", "−") } else { words }
    let weight = if line.style == "total" { "bold" } else if at == 0 and item.words > 1 { "semibold" } else { "regular" }
    if at == 0 and line.style == "part" { h(9pt) }
    text(weight: weight, words)
    if at == 0 and line.detail != "" { linebreak(); small(line.detail) }
  }
  let above(n, line) = if n == 0 or line.style == "total" { 0.6pt + ink } else if line.style != "more" { 0.4pt + rule }
  table(
    columns: item.widths.map(width => width * 1fr),
    stroke: none,
    inset: (x, y) => (y: 2.8pt, left: if x == 0 { 0pt } else if item.words > 1 { 9pt } else { 4pt }, right: 0pt),
    align: (x, y) => (if x < item.words { left } else { right }) + (if y == 0 { bottom } else { top }),
    table.header(..item.columns.map(words => text(8.6pt, weight: "semibold", fill: soft, words))),
    ..item.lines.enumerate().map(((n, line)) => (
      table.hline(stroke: above(n, line)),
      ..line.cells.enumerate().map(((at, words)) => cell(line, at, words)),
    )).flatten(),
    table.hline(stroke: 0.4pt + rule),
  )
}

#let exhibit(item) = {
  caption(item)
  if "image" in item { image(item.image, width: 100%, alt: item.title) } else { figures(item); notes(item.notes) }
}

#let key(entries) = block(above: 5pt, text(8.8pt, entries.map(((symbol, colour, name)) => {
  let mark = if symbol == "■" { square(size: 6pt, fill: rgb(colour)) } else { rotate(45deg, square(size: 4.5pt, stroke: 0.8pt + ink)) }
  box[#box(mark) #h(1pt) #name]
}).join([#h(10pt) ])))

#let band(item, sticky) = block(above: 8pt, sticky: sticky, breakable: item.blocks.at(0).at("lines", default: ()).len() > 12, {
  grid(columns: item.blocks.map(_ => 1fr), column-gutter: 6.6mm, ..item.blocks.map(exhibit))
  if item.key.len() > 0 { key(item.key) }
  notes(item.notes)
})

#text(8.6pt, fill: blue, weight: "semibold", tracking: 0.1em, upper[Policy brief · #brief.subject])
#block(above: 9pt, below: 9pt, text(25pt, fill: navy, brief.title))
#if brief.description != "" { block(below: 10pt, text(11.5pt, fill: soft, style: "italic", brief.description)) }

#if brief.cautions.len() > 0 {
  block(width: 100%, above: 11pt, fill: rgb("#fff6e5"), stroke: (left: 2.5pt + rgb("#e08a1e")), inset: (x: 9pt, y: 7pt), {
    set text(9.2pt)
    for caution in brief.cautions { par(spacing: 0.65em, caution) }
  })
}

#block(above: 12pt, below: 12pt, par(leading: 0.55em, text(12.2pt, brief.finding)))

#if brief.figures.len() > 0 {
  grid(
    columns: brief.figures.map(_ => 1fr), column-gutter: 6pt, fill: rgb("#f4f6f9"), inset: 8pt, stroke: (top: 1.5pt + navy),
    ..brief.figures.map(one => stack(
      spacing: 6pt, text(9pt, weight: "semibold", one.label), text(20pt, fill: blue, weight: "semibold", one.figure), small(one.detail),
    )),
  )
}

#for part in brief.parts {
  heading(part.title)
  if part.text != "" { block(sticky: true, part.text) }
  // The note on method does not go to a last page alone.
  for item in part.bands { band(item, part == brief.parts.last()) }
}

// In a box, a flag does not break after its hyphens.
#let command = (brief.command + " --output brief.pdf").split(" ").map(box).join(" ")
#block(breakable: false, above: 12pt, {
  heading[Data and method]
  text(8.6pt)[#brief.method To make this brief again:]
  block(above: 5pt, text(7.2pt, font: "DejaVu Sans Mono", fill: soft, ligatures: false, command))
})
