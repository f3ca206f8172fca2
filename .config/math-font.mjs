// Mends STIX Two Math, and cuts it into the slices that src/sites/math-font.ts picks from, so that a page embeds little of it.
import {createHash} from 'node:crypto'
import {cpSync, existsSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import opentype from 'opentype.js'
import subsetFont from 'subset-font'

const require = createRequire(import.meta.url)
const inPackage = (path) => require.resolve(`@fontsource/stix-two-math/${path}`)
const span = (first, last) => String.fromCodePoint(...Array.from({length: last - first + 1}, (_, at) => first + at))

/** Browsers draw a one-letter variable with the italic of Unicode's mathematical alphabets. */
const ITALICS = `${span(0x1d434, 0x1d467)}ℎ${span(0x1d6e2, 0x1d71b)}𝚤𝚥`
const COMMON = `${span(32, 126)}${span(0x391, 0x3c9)}ϑϕϖϱϵ${ITALICS}\u00a0${span(0x2000, 0x200d)}${span(0x205f, 0x2064)}
  ∑∏∫√−×±⋅·∘∗≤≥≠≈≡∼∈∉⊂⊆∪∩∖∅∀∃¬∧∨→⇒↦∞∂∇…⋯⋮⋱′⟨⟩‖∣∥ℝℕℤℚℂℓˆ˜¯‾˙`
/** Limits and accents make these grow too. */
const FREQUENT = `←↔⇐⇔⟵⟶⟷⟸⟹⟺⟼↑↓↪⇀⇌⌊⌋⌈⌉⟦⟧∬∭∮∐⋃⋂⋀⋁⨁⨂⨆⊢⊣⊨⏞⏟⏜⏝⎴⎵ˇ${span(0x300, 0x30c)}\u20d6\u20d7\u0332\u0338`
const SLICE_SIZE = 32

/** Where the part of the MATH table starts that says how glyphs grow. */
function findVariants(sfnt) {
  const entry = Array.from({length: sfnt.readUInt16BE(4)}, (_, index) => 12 + 16 * index).find(
    (at) => sfnt.toString('latin1', at, at + 4) === 'MATH',
  )
  if (entry === undefined) throw new Error('The math font has lost its MATH table')
  const table = sfnt.readUInt32BE(entry + 8)
  return table + sfnt.readUInt16BE(table + 8)
}

/**
 * In version 2.12, the heads of arrows such as → have no connector on the side that joins the shaft, so Chromium does not
 * stretch them. Each such joint gets the least overlap that the font allows.
 */
function mendConnectors(sfnt) {
  const word = (at) => sfnt.readUInt16BE(at)
  const variants = findVariants(sfnt)
  const lengthen = (at) => sfnt.writeUInt16BE(Math.max(word(at), word(variants)), at)
  for (let index = 0; index < word(variants + 6) + word(variants + 8); index++) {
    const construction = variants + word(variants + 10 + 2 * index)
    const assembly = construction + word(construction)
    const parts = word(construction) === 0 ? 0 : word(assembly + 4)
    for (let part = 1; part < parts; part++) {
      const at = assembly + 6 + 10 * part
      // The end of the part before, and the start of this one.
      lengthen(at - 6)
      lengthen(at + 2)
    }
  }
}

/** The glyphs that the MATH table can stretch or enlarge. */
function growingGlyphs(sfnt) {
  const word = (at) => sfnt.readUInt16BE(at)
  const variants = findVariants(sfnt)
  const glyphs = new Set()
  for (const coverage of [word(variants + 2), word(variants + 4)].map((offset) => variants + offset)) {
    const isRanges = word(coverage) === 2
    for (let index = 0; index < word(coverage + 2); index++) {
      const at = coverage + 4 + index * (isRanges ? 6 : 2)
      for (let glyph = word(at); glyph <= word(isRanges ? at + 2 : at); glyph++) glyphs.add(glyph)
    }
  }
  return glyphs
}

async function slice(source, folder) {
  const sfnt = await subsetFont(source, '', {keepAllGlyphs: true, targetFormat: 'sfnt', noHinting: true})
  mendConnectors(sfnt)
  const glyphOf = opentype.parse(new Uint8Array(sfnt).buffer).tables.cmap.glyphIndexMap
  const all = Object.keys(glyphOf).map((point) => String.fromCodePoint(Number(point)))
  const growing = growingGlyphs(sfnt)
  const grows = (sign) => growing.has(glyphOf[sign.codePointAt(0)])

  async function write(file, text, options) {
    const bytes = await subsetFont(sfnt, text, {targetFormat: 'woff2', preserveNameIds: [0, 13, 14], ...options})
    writeFileSync(join(folder, file), bytes)
  }
  await write('stix-two-math.woff2', '', {keepAllGlyphs: true})
  const slices = {bases: [], extras: []}
  let taken = ''
  for (const wanted of [(sign) => COMMON.includes(sign), (sign) => FREQUENT.includes(sign) && grows(sign), grows]) {
    const characters = all.filter((sign) => wanted(sign) && !taken.includes(sign)).join('')
    const file = `base-${slices.bases.length}.woff2`
    taken += characters
    await write(file, taken)
    slices.bases.push({file, characters})
  }
  const others = all.filter((sign) => !taken.includes(sign))
  for (let start = 0; start < others.length; start += SLICE_SIZE) {
    const characters = others.slice(start, start + SLICE_SIZE).join('')
    const file = `extra-${slices.extras.length}.woff2`
    await write(file, characters, {dropTables: ['MATH'], noLayoutClosure: true})
    slices.extras.push({file, characters})
  }
  cpSync(inPackage('LICENSE'), join(folder, 'LICENSE'))
  writeFileSync(join(folder, 'slices.json'), JSON.stringify(slices))
}

/** Slicing takes seconds, so its result is kept for the next build. */
export async function buildMathFont(folder) {
  const source = readFileSync(inPackage('files/stix-two-math-latin-400-normal.woff2'))
  const hash = createHash('sha256')
    .update(source)
    .update(readFileSync(import.meta.filename))
  const kept = join('node_modules/.cache/math-font', hash.digest('hex').slice(0, 16))
  if (!existsSync(join(kept, 'slices.json'))) {
    mkdirSync(kept, {recursive: true})
    await slice(source, kept)
  }
  cpSync(kept, folder, {recursive: true})
}
