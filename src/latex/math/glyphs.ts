// The TeX for a character, and for the glyph at a place in one of TeX's standard math fonts.

/** How an ordinary character is written where TeX would give it another category. */
const ESCAPES: Record<string, string> = {
  '#': '\\#',
  $: '\\$',
  '%': '\\%',
  '&': '\\&',
  _: '\\_',
  '{': '\\{',
  '}': '\\}',
  '\\': '\\backslash',
  '^': '\\text{\\textasciicircum}',
  '~': '\\text{\\textasciitilde}',
}
const ASCII = Array.from({length: 128}, (_, code) => {
  const sign = String.fromCharCode(code)
  return code < 32 || code === 127 ? ' ' : (ESCAPES[sign] ?? sign)
})

export function characterTex(code: number): string {
  return code < 128 ? ASCII[code] : String.fromCodePoint(code)
}

const CAPITALS = 'Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega'

/** Runs of glyphs in TeX's standard math fonts, by first slot. Any other slot from 32 on holds its ASCII character. */
const GLYPHS: Record<string, Record<number, string>> = {
  operators: {0: CAPITALS},
  letters: {
    0: `${CAPITALS.replace(/\w+/g, 'var$&')} alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi
      chi psi omega varepsilon vartheta varpi varrho varsigma varphi leftharpoonup leftharpoondown rightharpoonup
      rightharpoondown subset supset triangleright triangleleft`,
    58: '. , < / > star partial',
    91: 'flat natural sharp smile frown ell',
    123: 'imath jmath wp',
  },
  symbols: {
    0: `- cdot times ast div diamond pm mp oplus ominus otimes oslash odot bigcirc circ bullet asymp equiv subseteq
      supseteq leq geq preceq succeq sim approx subset supset ll gg prec succ leftarrow rightarrow uparrow downarrow
      leftrightarrow nearrow searrow simeq Leftarrow Rightarrow Uparrow Downarrow Leftrightarrow nwarrow swarrow propto
      prime infty in ni triangle bigtriangledown not shortmid forall exists neg emptyset Re Im top bot aleph`,
    91: `cup cap uplus wedge vee vdash dashv lfloor rfloor lceil rceil lbrace rbrace langle rangle vert Vert updownarrow
      Updownarrow backslash wr surd amalg nabla smallint sqcup sqcap sqsubseteq sqsupseteq S dagger ddagger P clubsuit
      diamondsuit heartsuit spadesuit`,
  },
  largesymbols: {
    70: `bigsqcup bigsqcup oint oint bigodot bigodot bigoplus bigoplus bigotimes bigotimes sum prod int bigcup bigcap
      biguplus bigwedge bigvee sum prod int bigcup bigcap biguplus bigwedge bigvee coprod coprod`,
  },
  AMSa: {0: 'boxdot boxplus boxtimes square blacksquare centerdot lozenge blacklozenge', 57: '-'},
  AMSb: {63: 'varnothing nexists'},
}
/** Documents borrow single glyphs from txfonts, under the name that it gives that font. */
const TXFONTS: Record<number, string> = {
  74: '⥽',
  75: '⥼',
  128: '\\Box\\mkern-3mu{\\to}',
  129: '{\\gets}\\mkern-3mu\\Box',
  132: '\\Diamond\\mkern-3mu{\\to}',
  133: '{\\gets}\\mkern-3mu\\Diamond',
}
const FAMILIES = Object.keys(GLYPHS)
const CAPITALS_IN: Record<string, string> = {operators: '\\mathrm', symbols: '\\mathcal', AMSb: '\\mathbb'}
const CLASSES = ['ord', 'op', 'bin', 'rel', 'open', 'close', 'punct']

export function glyph(font: string, slot: number): string | undefined {
  if (font === 'symbolsC') return TXFONTS[slot]
  if (!Object.hasOwn(GLYPHS, font)) return undefined
  for (const [first, run] of Object.entries(GLYPHS[font])) {
    const name = run.split(/\s+/)[slot - Number(first)]
    if (name) return /\w/.test(name) ? `\\${name}` : name
  }
  if (slot >= 65 && slot <= 90 && CAPITALS_IN[font]) return `${CAPITALS_IN[font]}{${characterTex(slot)}}`
  if (slot < 33 || slot > 126 || (font !== 'operators' && font !== 'letters')) return undefined
  return slot === 45 ? '\\text{-}' : characterTex(slot)
}

export function inClass(kind: string | undefined, tex: string): string {
  return kind && kind !== 'ord' && CLASSES.includes(kind) ? `\\math${kind}{${tex}}` : tex === ',' ? '{,}' : tex
}

/** A math code has a digit for its class, one for its family, and two for its slot. */
export const familyOf = (code: number): string => FAMILIES[(code >> 8) & 15] ?? ''

export function symbolOf(code: number): string | undefined {
  const tex = glyph(familyOf(code), code & 255)
  return tex && inClass(CLASSES[(code >> 12) & 7], tex)
}
