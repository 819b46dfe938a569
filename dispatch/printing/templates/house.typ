// The house style: a printed form, in black with one red.

#let red = rgb("#c00000")
#let grey = luma(90)
#let mono = "DejaVu Sans Mono"
#let thin = 0.4pt
#let thick = 1.1pt

// Strings stay strings: nothing here evaluates them.
#let words(cell) = if type(cell) == str { cell } else if type(cell) == array { cell.map(words).join() } else {
  let body = words(cell.words)
  if cell.style == "bold" { text(weight: "bold", body) }
  else if cell.style == "italic" { text(style: "italic", body) }
  else if cell.style == "small" { text(size: 0.8em, body) }
  else if cell.style == "struck" { strike(stroke: 0.6pt, body) }
  else if cell.style == "sign" { text(font: mono, size: 0.85em, tracking: 0.1em, body) }
  // Underlined too, for a printer that has no red.
  else if cell.style == "extra" { text(fill: red, underline(offset: 0.17em, evade: false, body)) }
}

#let caption(body) = text(size: 0.72em, fill: grey, body)

#let head(sheet, railway) = block(below: 3mm, grid(
  columns: (auto, 1fr) + if sheet.number == "" { () } else { (auto,) },
  stroke: thick,
  inset: (x: 3.5mm, y: 2.4mm),
  align: horizon,
  layout(_ => {
    let mark = text(size: 30pt, weight: "bold", words(sheet.mark))
    let wide = measure(mark).width
    if wide > 55mm { scale(55mm / wide * 100%, reflow: true, box(width: wide, mark)) } else { mark }
  }),
  {
    set par(leading: 1.6mm)
    text(size: 8pt, tracking: 0.04em, upper(railway))
    linebreak()
    text(size: 15pt, weight: "bold", words(sheet.title))
    if sheet.subtitle != "" {
      if sheet.landscape { h(4mm) } else { linebreak() }
      text(size: 10.5pt, words(sheet.subtitle))
    }
  },
  ..if sheet.number != "" { (text(size: 24pt, weight: "bold", words(sheet.number)),) },
))

#let fields(b) = {
  let last = b.pairs.len() - 1
  block(breakable: false, grid(
    columns: (1fr,) * b.across,
    stroke: thin,
    inset: (x: 2mm, y: 1.5mm),
    ..b.pairs.enumerate().map(((n, (label, value))) => grid.cell(
      colspan: if n == last { b.across - calc.rem(n, b.across) } else { 1 },
      stack(spacing: 1.6mm, caption(label), if value == "" { v(6mm) } else { text(size: 1.08em, words(value)) }),
    )),
  ))
}

#let rows(b) = {
  let pen = 3.2mm
  let count = b.rows.len()
  table(
    columns: b.columns.map(c => if c.width == none { 1fr } else { c.width * 1mm }),
    align: b.columns.map(c => (left: left, center: center, right: right).at(c.align) + horizon),
    stroke: thin,
    inset: (_, y) => (x: 1.3mm, y: if y > count or (b.roomy and y > 0) { pen } else { 0.38em }),
    fill: (_, y) => if y == 0 { luma(232) },
    table.header(..b.columns.map(c => text(size: 0.78em, weight: "bold", c.title))),
    ..b.rows.enumerate().map(((n, row)) => {
      // A row stays on one page, unless it may be too long for that.
      (table.cell(breakable: n in b.long, words(row.first())), ..row.slice(1).map(words))
    }).flatten(),
    ..(table.cell(breakable: false, v(0.65em)),) * (b.blank * b.columns.len()),
  )
}

// Shapes in millimetres from the top left corner.
#let drawing(b) = block(width: 100%, height: b.height * 1mm, breakable: false, for s in b.shapes {
  let ink = (black: black, red: red, grey: luma(120), pale: luma(205), shade: luma(226)).at(s.ink)
  if s.shape == "path" {
    let points = s.points.map(((x, y)) => (x * 1mm, y * 1mm))
    place(curve(
      stroke: (paint: ink, thickness: s.weight * 1pt, dash: s.dash, join: "round"),
      curve.move(points.first()),
      ..points.slice(1).map(point => curve.line(point)),
    ))
  } else if s.shape == "box" {
    place(dx: s.x * 1mm, dy: s.y * 1mm, rect(width: s.width * 1mm, height: s.height * 1mm, fill: ink))
  } else if s.shape == "ring" {
    place(dx: (s.x - 1) * 1mm, dy: (s.y - 1) * 1mm, circle(radius: 1mm, stroke: 0.5pt + ink))
  } else {
    let label = text(font: mono, size: s.size * 1pt, fill: ink, weight: if s.bold { "bold" } else { "regular" }, s.words)
    place(dx: (s.x - 100) * 1mm, dy: (s.y - 5) * 1mm, rotate(s.angle * 1deg, box(
      width: 200mm,
      height: 10mm,
      align(center + horizon, box(fill: if s.backed { white }, outset: 0.2mm, label)),
    )))
  }
})

#let swatch(s, body) = box(width: 100%, height: 5.4mm, inset: (x: 0.4mm), fill: rgb(s.fill), {
  set text(fill: if s.dark { white } else { black })
  align(center + horizon, body)
})

#let calendar(b) = {
  let day(d) = if d == none { [] } else if "fill" in d {
    swatch(d, stack(spacing: 0.4mm, text(size: 8pt, weight: "bold", d.day), text(size: 5pt, d.mark)))
  } else { box(height: 5.4mm, align(horizon, text(size: 8pt, fill: grey, d.day))) }
  block(above: 5mm, grid(columns: (1fr,) * 4, gutter: 4mm, ..b.months.map(month => block(breakable: false, grid(
    columns: (1fr,) * 7,
    gutter: 0.3mm,
    align: center,
    grid.cell(colspan: 7, inset: (bottom: 1.2mm), text(weight: "bold", month.title)),
    ..b.weekdays.map(name => pad(bottom: 0.8mm, caption(name))),
    ..month.days.map(day),
  )))))
  grid(columns: (8mm, 1fr), gutter: 2mm, align: horizon, ..b.key.map(k => (
    swatch(k, text(size: 8pt, k.mark)), text(weight: "bold", k.name) + " " + k.dates,
  )).flatten())
}

#let part(b) = {
  if b.kind == "table" { rows(b) }
  else if b.kind == "fields" { fields(b) }
  else if b.kind == "calendar" { calendar(b) }
  else if b.kind == "drawing" { drawing(b) }
  else if b.kind == "heading" { block(sticky: true, above: 1.2em, below: 0.5em, text(size: 1.1em, weight: "bold", words(b.words))) }
  else if b.kind == "note" { block(text(size: 0.85em, words(b.words))) }
  else if b.kind == "warning" {
    block(width: 100%, stroke: 1.6pt + red, inset: 2.5mm, text(size: 1.15em, weight: "bold", fill: red, words(b.words)))
  } else if b.kind == "boxed" {
    block(width: 100%, stroke: thick, inset: (x: 3mm, top: 2mm, bottom: 5mm), {
      block(sticky: true, caption(b.label))
      set par(leading: 0.6em)
      text(size: 1.3em, words(b.words))
    })
  } else { panic("no such block", b.kind) }
}

#let foot(name, data) = context text(size: 7.5pt, fill: grey, grid(
  columns: (1fr, auto),
  column-gutter: 6mm,
  name,
  [Tågledare · #data.printed · #data.page #counter(page).display() #data.of #counter(page).final().first()],
))

#let sheet-page(sheet, data) = page(
  paper: "a4",
  flipped: sheet.landscape,
  margin: if sheet.landscape { (x: 12mm, top: 12mm, bottom: 15mm) } else { (left: 18mm, right: 12mm, top: 14mm, bottom: 18mm) },
  header: if sheet.stamp != "" { align(right, text(size: 11pt, weight: "bold", fill: red, upper(sheet.stamp))) },
  background: if sheet.stamp != "" {
    rotate(-35deg, text(size: 64pt, weight: "bold", fill: rgb("#f8e0e0"), upper(sheet.stamp)))
  },
  footer: foot((sheet.mark, sheet.number, sheet.title, sheet.subtitle).filter(w => w != "").map(words).join(" · "), data),
  {
    let body(size) = {
      set text(size: size)
      head(sheet, data.railway)
      sheet.blocks.map(part).join()
    }
    if sheet.one_page {
      context {
        let (width, height) = if sheet.landscape { (273mm, 182mm) } else { (180mm, 264mm) }
        let fits(size) = measure(body(size), width: width).height <= height
        let size = (10pt, 9pt, 8pt, 7pt).find(fits)
        body(if size == none { 9pt } else { size })
      }
    } else { body(10pt) }
  },
)

#let house(data, body) = {
  set document(title: data.title)
  set text(font: ("Libertinus Serif", mono), lang: data.language, number-width: "tabular", ligatures: false, hyphenate: false)
  set par(leading: 0.45em)
  set block(spacing: 3mm)
  body
}
