// The color and xcolor packages.

import {startStoredBox} from '../../../latex/low-level/box-primitives.js'
import {command, ignored} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {load} from '../../../latex/runtime/loading.js'
import {pushText, setMark} from '../../../latex/runtime/marks.js'
import {warnUnsupported} from '../../../latex/runtime/unsupported.js'
import {styled} from '../../../latex/text/fonts.js'
import {code} from '../../../tex/code.js'
import {expandToString} from '../../../tex/expansion.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {holding} from '../../../tex/meanings.js'
import {ignoreSpaces} from '../../../tex/primitives/groups.js'
import {stringTokens, type Tokens} from '../../../tex/tokens.js'
import {Table, variable} from '../../../tex/variables.js'
import {isBlock} from '../../../tree/inspect.js'
import {lacksPackage} from '../../../xparse/policy.js'
import {type Color, type ColorSet, colorInModel, mixture, namedColor, toHex} from './color-models.js'
import {DRIVERS} from './drivers.js'

const BLACK: Color = [0, 0, 0]
const defined = new Table<Color>()
const current = variable(BLACK)
/** Every set is known without its option, which only settles a name that two of them have. */
const sets = variable<readonly ColorSet[]>(['base', 'dvipsnames', 'svgnames', 'x11names'])

function known(doc: Document, name: string): Color | undefined {
  let color = name === '.' ? doc.get(current) : doc.get(defined.at(name))
  for (const set of doc.get(sets)) color ??= namedColor(set, name)
  doc.spend(200)
  return color
}

function evaluate(doc: Document, model: string, text: string): Color | undefined {
  // `rgb/cmyk` gives one colour in several models.
  const first = model.replace(/^.*:/, '').split('/')[0]
  let missing: string | undefined
  const lookUp = (name: string): Color => {
    const color = known(doc, name)
    if (!color) missing ??= name
    return color ?? BLACK
  }
  const color = first && first !== 'named' ? colorInModel(first, text.split('/')[0].trim()) : mixture(text, lookUp)
  if (missing !== undefined) {
    const severity = doc.get(lacksPackage) ? 'warning' : 'error'
    doc.report(severity, 'not-defined', `There is no colour "${missing}"; define it with \\definecolor`)
  } else if (color?.every(Number.isFinite)) return color
  else
    doc.error(
      'bad-argument',
      `"${text}" is not a colour${first && ` in the model ${first}`}; write one such as [rgb]{1,0.5,0}`,
    )
  return undefined
}

function colorOf(doc: Document, model: Tokens | undefined, value: Tokens): Color | undefined {
  return evaluate(doc, model ? expandToString(doc, model).trim() : '', expandToString(doc, value).trim())
}

/** `#rrggbb`, or undefined after an error. */
export function readColor(doc: Document, model: Tokens | undefined, value: Tokens): string | undefined {
  const color = colorOf(doc, model, value)
  return color && toHex(color)
}

/** Black is the page's own colour, which may be light on dark. */
function select(doc: Document, color: Color | undefined, placed = false): void {
  if (!color) return
  const hex = toHex(color)
  doc.set(current, color)
  if (doc.math) doc.math.source(`\\color{${hex}}`)
  else setMark(doc, 'color', hex === '#000000' ? undefined : styled({color: hex}), placed)
}

function textColor(doc: Document, model: Tokens | undefined, value: Tokens, text: Tokens): void {
  const color = colorOf(doc, model, value)
  if (doc.math) {
    if (color) doc.math.source(`\\textcolor{${toHex(color)}}`)
    return doc.push(code`{${text}}`)
  }
  pushText(doc, text)
  select(doc, color, true)
}

function colorBox(doc: Document, background: string | undefined, framed: boolean, text: Tokens): void {
  const {origin} = doc
  doc.pushGroupOf(text)
  startStoredBox(doc, false, ({nodes}) => {
    const children = [...nodes]
    const inline = {
      type: 'styled',
      ...(framed && {style: 'framed' as const}),
      ...(background && {background}),
      children,
    } as const
    doc.add(doc.placed(nodes.some(isBlock) ? ({type: 'division', kind: 'box', children} as const) : inline, origin))
  })
}

function define(doc: Document, name: string, color: Color | undefined): void {
  const global = doc.engine.prefixes !== 0
  doc.engine.prefixes = 0
  doc.set(defined.at(name), color ?? BLACK, global)
  // Documents test for a colour by this name.
  doc.define(`\\color@${name}`, holding(stringTokens(toHex(color ?? BLACK))), global)
}

const nameOf = (doc: Document, tokens: Tokens): string => expandToString(doc, tokens).trim()

function defineSet(doc: Document, models: Tokens, head: Tokens, tail: Tokens, list: Tokens): void {
  for (const entry of nameOf(doc, list).split(';').filter(Boolean)) {
    const [name, ...values] = entry.split(',')
    define(
      doc,
      nameOf(doc, head) + name.trim() + nameOf(doc, tail),
      evaluate(doc, nameOf(doc, models), values.join(',')),
    )
  }
}

function definitions(): Definitions {
  return {
    color: command('o m', (doc, model, value) => {
      select(doc, colorOf(doc, model, value))
      ignoreSpaces(doc)
    }),
    ...each('textcolor mathcolor', () => command('o m m', textColor)),
    normalcolor: command('', (doc) => doc.math || select(doc, BLACK)),
    colorbox: command('o m m', (doc, model, value, text) => colorBox(doc, readColor(doc, model, value), false, text)),
    fcolorbox: command('o m o m m', (doc, frameModel, _frame, model, value, text) =>
      colorBox(doc, readColor(doc, model ?? frameModel, value), true, text),
    ),
    ...each('definecolor xdefinecolor preparecolor', () =>
      command('o m m m', (doc, _type, name, model, value) =>
        define(doc, nameOf(doc, name), colorOf(doc, model, value)),
      ),
    ),
    DefineNamedColor: macro('#1', '\\definecolor'),
    providecolor: command('o m m m', (doc, _type, name, model, value) => {
      if (!doc.get(defined.at(nameOf(doc, name))) && !namedColor('base', nameOf(doc, name)))
        define(doc, nameOf(doc, name), colorOf(doc, model, value))
    }),
    colorlet: command('o m o m', (doc, _type, name, _model, value) =>
      define(doc, nameOf(doc, name), colorOf(doc, undefined, value)),
    ),
    ...each('definecolorset providecolorset preparecolorset', () =>
      command('o m m m m', (doc, _type, ...rest) => defineSet(doc, ...rest)),
    ),
    xglobal: macro('\\global'),
    pagecolor: command('o m', (doc, model, value) => {
      const color = colorOf(doc, model, value)
      // The reader's page has its own colour, on which text that was meant for a dark one may not show.
      if (color && color[0] + color[1] + color[2] < 1.5)
        warnUnsupported(doc, 'A dark \\pagecolor', 'light text may be hard to read')
    }),
    selectcolormodel: command('m', (doc, model) => {
      if (/gray/i.test(nameOf(doc, model))) warnUnsupported(doc, 'The colour model gray', 'colours stay as they are')
    }),
    ...ignored({'': 'nopagecolor', m: 'definecolors providecolors', 'm m': 'substitutecolormodel'}),
  }
}

export const color: Package = {
  autoload: true,
  support: 'works',
  options: `${DRIVERS} *names debugshow *setpagesize`,
  definitions,
  load(doc, options) {
    preferSets(doc, [...options.keys()])
  },
}

function preferSets(doc: Document, options: string[]): void {
  const all = doc.get(sets)
  const asked = options.flatMap((option) => all.filter((set) => set === option.replace('*', '')))
  doc.set(sets, [...new Set([...asked.reverse(), ...all])], true)
}

export const xcolor: Package = {
  exact: true,
  support: 'works',
  requires: ['color'],
  options: `debugshow ${DRIVERS} *names* table natural rgb cmy cmyk hsb RGB HTML HSB hyperref fixpdftex fixinclude *prologue *xcdraw *errors kernelfbox *setpagesize`,
  load(doc, options) {
    preferSets(doc, [...options.keys()])
    if (options.has('table')) load(doc, 'colortbl')
  },
}
