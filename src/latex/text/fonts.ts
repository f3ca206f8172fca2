// Font commands and declarations. Each sets a mark on one axis.
import {takeHook} from '../../expl3/hook-store.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {alias, type Definitions, each, macro, robust} from '../../tex/library.js'
import type {Native} from '../../tex/meanings.js'
import {cs, csname, EMPTY, nameOf, RELAX, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import type {FontSize, Styled} from '../../tree/nodes.js'
import {command, expandableCommand, ignored} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {NESTING, pushMarked, pushText, setMark, TYPEWRITER, type Wrap} from '../runtime/marks.js'

export function styled(fields: Omit<Styled, 'type' | 'children'>): Wrap {
  return () => Object.assign<Styled, typeof fields>({type: 'styled', children: [], position: undefined}, fields)
}

export const strong: Wrap = () => ({type: 'strong', children: [], position: undefined})
export const emphasis: Wrap = () => ({type: 'emphasis', children: [], position: undefined})
export const monospace = styled({style: 'monospace'})
export const underline = styled({style: 'underline'})

/** Marks to set, by axis. One without a `Wrap` is unset. */
type Font = ReadonlyArray<readonly [axis: string, wrap?: Wrap]>

const upright: Font = [[NESTING], ['shape']]
const italic: Font = [[NESTING], ['shape', emphasis]]
const roman: Font = [[TYPEWRITER], ['family']]

const FONTS: Record<string, Font> = {
  rm: roman,
  sf: [[TYPEWRITER], ['family', styled({style: 'sans'})]],
  tt: [['family'], [TYPEWRITER, monospace]],
  md: [['series']],
  bf: [['series', strong]],
  up: [...upright, ['caps']],
  it: italic,
  sl: italic,
  sw: italic,
  sc: [['caps', styled({style: 'smallCaps'})]],
  ssc: [['caps', styled({style: 'smallCaps'})]],
  ulc: [['caps']],
  normal: [...roman, ...upright, ['series'], ['caps']],
}

function select(doc: Document, font: Font, placed = false): void {
  for (const setting of font) setMark(doc, setting[0], setting[1], placed)
}

const HOOKS = new Map([
  [FONTS.rm, 'rmfamily'],
  [FONTS.sf, 'sffamily'],
  [FONTS.tt, 'ttfamily'],
  [FONTS.bf, 'bfseries'],
  [FONTS.md, 'mdseries'],
  [FONTS.normal, 'normalfont'],
])

function pushHook(doc: Document, font: Font): void {
  const name = HOOKS.get(font)
  const hook = name ? takeHook(doc, name) : EMPTY
  if (hook.length > 0) doc.push(hook)
}

function textCommand(font: Font): Native {
  return command('m', (doc, text) => {
    pushText(doc, text)
    select(doc, font, true)
    pushHook(doc, font)
  })
}

function declaration(font: Font): Native {
  return command('', (doc) => {
    select(doc, font)
    pushHook(doc, font)
  })
}

const SIZES = 'tiny scriptsize footnotesize small large Large LARGE huge Huge'

function sizeDeclaration(size: string): Native {
  const wrap = size === 'normalsize' ? undefined : styled({size: size as FontSize})
  return command('', (doc) => {
    setMark(doc, 'size', wrap)
    doc.define('@currsize', doc.lookup(size))
  })
}

/** A class defines its sizes in points. The name that it gives says which of the page's sizes is meant. */
function pushSize(doc: Document, [token = RELAX]: Tokens): void {
  const standard = csname(`@size@${nameOf(token).trim()}`)
  if (doc.isDefined(standard)) doc.push([standard])
}

/** `\fontfamily`, `\fontseries` and `\fontshape` name a font by its code, or by a macro such as `\bfdefault`. */
function byCode(choose: (name: string) => Font | undefined): Native {
  return command('m', (doc, name) => select(doc, choose(expandToString(doc, name)) ?? []))
}

/** Each size with the points below which it is the nearest. Those of body text, from 9 to 12, are all the page's own. */
const POINTS = {
  tiny: 6,
  scriptsize: 7.5,
  footnotesize: 8.9,
  normalsize: 12.5,
  large: 13.5,
  Large: 16,
  LARGE: 19,
  huge: 23,
}

function sizeInPoints(doc: Document, size: Tokens): void {
  const points = Number(/^\s*([\d.]+)\s*(?:[pb][tp])?\s*$/.exec(expandToString(doc, size))?.[1])
  if (!points || doc.phase === 'preamble' || doc.math) return
  doc.push([csname(`@size@${Object.entries(POINTS).find(([, below]) => points < below)?.[0] ?? 'Huge'}`)])
}

/** As `\fontencoding` and `\fontfamily` last named them. */
export const chosenEncoding = variable('')
export const chosenFamily = variable('')

export const isSlanted = (doc: Document): boolean =>
  doc.engine.marks.filter(({wrap}) => wrap === emphasis).length % 2 === 1

export const fonts: Definitions = {
  ...each('textrm textsf texttt textmd textbf textup textit textsl textsw textsc textssc textulc textnormal', (name) =>
    textCommand(FONTS[name.slice(4)]),
  ),
  ...each(
    'rmfamily sffamily ttfamily mdseries bfseries upshape itshape slshape swshape scshape sscshape ulcshape',
    (name) => declaration(FONTS[name.replace(/family|series|shape/, '')]),
  ),
  ...each('normalfont reset@font', () => declaration(FONTS.normal)),
  normalshape: declaration(FONTS.up),
  // LaTeX 2.09's declarations each start from the normal font. In math, the renderer knows them.
  ...each('rm sf tt bf it sl sc', (name) =>
    command('', (doc) =>
      doc.math
        ? doc.math.unknown(cs(name === 'sl' ? 'it' : name === 'sc' ? 'rm' : name))
        : select(doc, [...FONTS.normal, ...FONTS[name]]),
    ),
  ),
  emph: command('m', (doc, text) => pushMarked(doc, NESTING, emphasis, text)),
  em: declaration([[NESTING, emphasis]]),
  ...each(`${SIZES} normalsize`, sizeDeclaration),
  '@currsize': alias('normalsize'),
  textsuperscript: command('m', (doc, text) =>
    pushMarked(doc, 'script', () => ({type: 'superscript', children: []}), text),
  ),
  textsubscript: command('m', (doc, text) =>
    pushMarked(doc, 'script', () => ({type: 'subscript', children: []}), text),
  ),
  '@textsuperscript': alias('textsuperscript'),
  '@textsubscript': alias('textsubscript'),
  oldstylenums: command('m', pushText),
  legacyoldstylenums: command('m', pushText),
  fontfamily: command('m', (doc, tokens) => {
    const name = expandToString(doc, tokens)
    doc.set(chosenFamily, name)
    select(doc, FONTS[/tt$|^pcr$|mono/i.test(name) ? 'tt' : /ss$|^phv$|sans/i.test(name) ? 'sf' : 'rm'])
  }),
  fontencoding: command('m', (doc, name) => doc.set(chosenEncoding, expandToString(doc, name))),
  fontsize: command('m m', sizeInPoints),
  fontseries: byCode((name) => FONTS[name.includes('b') ? 'bf' : 'md']),
  fontshape: byCode((name) => (name === 'n' ? FONTS.up : Object.hasOwn(FONTS, name) ? FONTS[name] : undefined)),
  usefont: robust('#1#2#3#4', '\\fontencoding{#1}\\fontfamily{#2}\\fontseries{#3}\\fontshape{#4}'),
  DeclareTextFontCommand: command('m m', (doc, name, font) =>
    doc.push(code`\protected\long\def${name}#1{\@textfont{${font}}{#1}}`),
  ),
  '@textfont': command('m m', (doc, font, text) => pushText(doc, code`${font}\relax${text}`)),
  DeclareOldFontCommand: macro('#1#2#3', '\\protected\\def#1{\\ifmmode#3\\else#2\\fi}'),
  DeclareFixedFont: macro('#1#2#3#4#5#6', '\\protected\\gdef#1{\\usefont{#2}{#3}{#4}{#5}}'),
  newfont: macro('#1#2', '\\let#1\\@empty'),
  // A size names itself in these, so they must take that name before anything can expand it.
  '@setfontsize': expandableCommand('m m m', pushSize),
  '@setsize': expandableCommand('m m m m', pushSize),
  '@nomath': macro('#1', ''),
  ...each(`${SIZES} normalsize`.replace(/\w+/g, '@size@$&'), (name) => sizeDeclaration(name.slice(6))),
  '@normalsize': alias('normalsize'),
  '@fontswitch': robust('#1#2', '\\ifmmode#2\\else#1\\fi'),
  TextOrMath: robust('', '\\ifmmode\\expandafter\\@secondoftwo\\else\\expandafter\\@firstoftwo\\fi'),
  ...Object.fromEntries(
    Object.entries({
      rmdefault: 'lmr',
      sfdefault: 'lmss',
      ttdefault: 'lmtt',
      mddefault: 'm',
      bfdefault: 'bx',
      updefault: 'n',
      itdefault: 'it',
      sldefault: 'sl',
      scdefault: 'sc',
      sscdefault: 'ssc',
      swdefault: 'sw',
      ulcdefault: 'ulc',
      'tf@size': '10',
      'sf@size': '7',
      'ssf@size': '5',
      encodingdefault: 'TU',
      familydefault: '\\rmdefault',
      seriesdefault: 'm',
      shapedefault: 'n',
      'f@encoding': 'TU',
      'cf@encoding': 'TU',
      'f@family': 'lmr',
      'f@series': 'm',
      'f@shape': 'n',
      'f@size': '10',
      'f@baselineskip': '12pt',
      baselinestretch: '1',
      eminnershape: '\\upshape',
      '@ptsize': '0',
      '@vpt': '5',
      '@vipt': '6',
      '@viipt': '7',
      '@viiipt': '8',
      '@ixpt': '9',
      '@xpt': '10',
      '@xipt': '10.95',
      '@xiipt': '12',
      '@xivpt': '14.4',
      '@xviipt': '17.28',
      '@xxpt': '20.74',
      '@xxvpt': '24.88',
    }).map(([name, value]) => [name, macro(value)]),
  ),
  ...ignored({
    '': 'selectfont nocorr normalcolor check@mathfonts try@load@fontshape',
    m: 'linespread DeclareMathVersion DeclareEmphSequence fontseriesforce fontshapeforce',
    'm m': 'DeclareFontEncodingDefaults LoadFontDefinitionFile',
    'o m m': 'DeclareFontSeriesDefault',
    'm m m': 'DeclareFontFamilySubstitution DeclareFontFamily DeclareFontEncoding DeclareEncodingSubset',
    'm m m m': 'DeclareFontSubstitution DeclareMathSizes',
    'm m m m m': 'DeclareSymbolFont DeclareErrorFont',
    'm m m m m m': 'DeclareFontShape SetSymbolFont SetMathAlphabet',
  }),
}
