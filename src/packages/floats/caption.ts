// The caption package: what a caption's label looks like, and captions outside floats.

import {
  type CaptionLayout,
  captionLayout,
  captionStep,
  captionType,
  currentFloat,
  isListed,
  listCaption,
  caption as printCaption,
  setCaptionType,
} from '../../latex/display/floats.js'
import {command, ignored} from '../../latex/runtime/commands.js'
import {counter} from '../../latex/runtime/counters.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {uniqueId} from '../../latex/runtime/labels.js'
import {checkKeys, unsupported} from '../../latex/runtime/unsupported.js'
import {substitute} from '../../tex/arguments.js'
import {code, tokenizeCode} from '../../tex/code.js'
import {compileBody} from '../../tex/definition.js'
import {expandName} from '../../tex/expansion.js'
import {type Definitions, macro} from '../../tex/library.js'
import {commaList, join} from '../../tex/lists.js'
import {holding} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {csname, EMPTY, type Tokens} from '../../tex/tokens.js'
import {Table} from '../../tex/variables.js'
import type {Anchor} from '../../tree/nodes.js'
import {merged, type Options, textOption} from '../display/options.js'
import {declareFloat, numberFloatWithin} from './kinds.js'
import {continueFloat, declarePart, numberForCaption, progressOf, restartProgress} from './numbering.js'

/** By the type of float; those for all are under '', and for all parts of floats under `sub`. */
const settings = new Table<Options>()
/** What the author has declared, under `labelsep NAME`, `labelformat NAME` or `textformat NAME`. */
const declared = new Table<Tokens>()

/** The keys of `\captionsetup` that work, or only shape paper. */
export const CAPTION_KEYS = `*format labelsep labelseparator textformat *name list *within type type* style *position *font *font+
  size justification singlelinecheck *margin margin* *width *skip indent* hangindent par* strut hypcap* compatibility box
  boxcolor boxsep slc oneside twoside ignoreLTcapwidth caption config lofdepth lotdepth topadjust farskip nearskip subtype
  normal hang center* isu anne raggedright raggedleft *oneline small large Large up it sl sc md bf rm sf tt ruled boxed
  *size debug`

const STYLES: Record<string, Record<string, string>> = {
  labelsep: {none: '', colon: ': ', period: '. ', space: ' ', quad: ' ', newline: ' ', endash: ' -- '},
  labelformat: {
    empty: '',
    simple: '#1#2',
    parens: '#1(#2)',
    brace: '#1#2)',
    unnumbered: '#1',
    subsimple: '#2',
    subparens: '(#2)',
  },
  format: {},
  textformat: {empty: '', simple: '#1', period: '#1.'},
}

/** What the style that `key` chooses makes of `args`. The formats of references are those of labels. */
export function styleOf(doc: Document, options: Options, key: string, ...args: Tokens[]): Tokens | undefined {
  const name = textOption(doc, options, key) ?? ''
  const family = key in STYLES ? key : 'labelformat'
  const known = Object.hasOwn(STYLES[family], name) ? tokenizeCode(STYLES[family][name]) : undefined
  const body = doc.get(declared.at(`${family} ${name}`)) ?? known
  // A space parts name and number only where there are both.
  if (body === known && key === 'labelformat' && name !== 'unnumbered' && args[0].length > 0)
    args[0] = code`${args[0]}~`
  return body && substitute(doc, compileBody(body, args.length), args)
}

/** The settings for a type of float, or of part. A part's label is its letter in parentheses. */
export function optionsFor(doc: Document, type: string): Options {
  const of = (name: string): Options | undefined => doc.get(settings.at(name))
  if (!type.startsWith('sub')) {
    const style = toSource(doc.contents('@floatstyle'))
    const continued = progressOf(doc, type).continued ? ['ContinuedFloat', 'continuedfloat', `continued${type}`] : []
    const ruled = style === 'ruled' ? code`labelsep=space` : undefined
    return merged(of(''), of(type), ruled, style ? of(style) : undefined, ...continued.map(of))
  }
  const inherited = [...merged(of(''), of(type.slice(3)))].filter(([key]) => key === 'subrefformat')
  return merged(code`labelformat=parens,labelsep=space`, new Map(inherited), of('sub'), of('subfloat'), of(type))
}

export function setUp(doc: Document, type: string, list: Options | Tokens, global = false): void {
  const given = merged(list)
  const options = merged(doc.get(declared.at(`style ${textOption(doc, given, 'style')}`)), given)
  doc.set(settings.at(type), merged(doc.get(settings.at(type)), options), global)
  for (const float of ['figure', 'table']) {
    for (const key of [`${float}name`, `list${float}name`]) {
      const name = options.get(key)
      if (name) doc.define(key, holding(name), global)
    }
    const position = options.get(`${float}position`)
    if (position) setUp(doc, float, code`position=${position}`, global)
    const within =
      textOption(doc, options, `${float}within`) ??
      (type === float || !type ? textOption(doc, options, 'within') : undefined)
    if (within) numberFloatWithin(doc, float, within)
  }
  const outside = textOption(doc, options, 'type') ?? textOption(doc, options, 'type*')
  if (!outside) return
  setCaptionType(doc, outside)
  restartProgress(doc)
}

function layOut(
  doc: Document,
  options: Options,
  name: Tokens,
  type: string,
  label: Tokens | undefined,
  text: Tokens,
): void {
  const shown = styleOf(doc, options, 'textformat', text) ?? text
  const number = [csname(`the${type}`)]
  const renamed = options.has('name') ? code`${options.get('name') ?? EMPTY}\nobreakspace${number}` : label
  const marker = label && (styleOf(doc, options, 'labelformat', options.get('name') ?? name, number) ?? renamed)
  if (!marker?.length) return doc.push(shown)
  const separator = text.length === 0 ? EMPTY : (styleOf(doc, options, 'labelsep') ?? code`\@captionsep`)
  const gap = textOption(doc, options, 'labelsep') === 'none' ? EMPTY : code`\space`
  const parts = [code`\@captionmarker{${marker}${separator}}`, gap, shown]
  const format = toSource(doc.get(declared.at(`format ${textOption(doc, options, 'format')}`)) ?? code`#1#2#3`)
  if (!/#1\s*#+2/.test(format)) parts.splice(0, 2, code`\@captionmarker{${marker}}`, separator)
  doc.push(styleOf(doc, options, 'format', ...parts) ?? join(parts))
}

const layout: CaptionLayout = (doc, type, label, text) => {
  const name = [`fname@${type}`, `${type}name`].find((key) => doc.isDefined(key))
  layOut(doc, optionsFor(doc, type), name ? [csname(name)] : EMPTY, type, label, text)
}

/** For a part of a float, whose label is its letter alone. */
export const partLayout: CaptionLayout = (doc, type, label, text) =>
  layOut(doc, optionsFor(doc, type), EMPTY, type, label, text)

const listsCaptions = (doc: Document, type: string): boolean =>
  !/^(?:no|false|off|0)$/.test(textOption(doc, optionsFor(doc, type), 'list') ?? '')

function declarer(key: string) {
  return command('s m m', (doc, _star, name, body) =>
    doc.set(declared.at(`${key} ${expandName(doc, name)}`), body, true),
  )
}

/** Takes a number without a caption, and lists `text` under it. */
function stepSilently(doc: Document, type = captionType(doc), text: Tokens = EMPTY): void {
  if (!type) return
  const target = doc.get(captionStep)(doc, type)
  if (text.length === 0) return
  const anchor: Anchor = {type: 'anchor', id: uniqueId(doc, type)}
  doc.add(anchor)
  listCaption(doc, type, text, anchor)
  Object.assign(target, {node: anchor, title: text})
}

const captionOf: Definitions = {
  captionof: command('s m +o m', (doc, starred, type, short, text) => {
    setCaptionType(doc, expandName(doc, type))
    if (!doc.get(currentFloat)) restartProgress(doc)
    printCaption(doc, starred, short, text)
  }),
}

function definitions(): Definitions {
  return {
    ...captionOf,
    captionsetup: command('s o o m', (doc, _star, type, _option, list) => {
      const current = captionType(doc)
      checkKeys(doc, '\\captionsetup', merged(list).keys(), CAPTION_KEYS)
      setUp(doc, type ? expandName(doc, type) : (current ?? ''), list)
    }),
    DeclareCaptionLabelSeparator: declarer('labelsep'),
    DeclareCaptionLabelFormat: declarer('labelformat'),
    DeclareCaptionTextFormat: declarer('textformat'),
    DeclareCaptionType: command('o m o o', declareFloat),
    bothIfFirst: command('m m', (doc, first, second) => doc.push(first.length > 0 ? code`${first}${second}` : EMPTY)),
    bothIfSecond: command('m m', (doc, first, second) => doc.push(second.length > 0 ? code`${first}${second}` : EMPTY)),
    ContinuedFloat: command('s', (doc, isFirst) => {
      const type = captionType(doc)
      if (type) continueFloat(doc, type, isFirst)
    }),
    phantomcaption: command('', (doc) => stepSilently(doc)),
    captionlistentry: command('o m', (doc, type, text) => stepSilently(doc, type && expandName(doc, type), text)),
    captionbox: command('o m o o m', (doc, short, text, _width, _position, content) =>
      doc.pushGroupOf(code`\par${content}\caption[{${short ?? text}}]{${text}}`),
    ),
    setcaptiontype: command('s o m', (doc, _star, _options, type) => setCaptionType(doc, expandName(doc, type))),
    ...counter('ContinuedFloat', {format: '\\thecontinuedfloat'}),
    thecontinuedfloat: macro(''),
    continuedfloat: macro('\\ContinuedFloat'),
    DeclareCaptionFormat: declarer('format'),
    DeclareCaptionStyle: command('m o m', (doc, name, _oneLine, list) =>
      doc.set(declared.at(`style ${expandName(doc, name)}`), list, true),
    ),
    clearcaptionsetup: command('s o m', (doc, _star, _keys, type) =>
      doc.set(settings.at(expandName(doc, type)), undefined),
    ),
    'caption@AtBeginDocument': macro('\\AtBeginDocument'),
    ...ignored({'s o m': 'showcaptionsetup', 's m m': 'DeclareCaptionFont DeclareCaptionJustification'}),
    ...unsupported({'s m m': 'DeclareCaptionListFormat', 's m o m': 'DeclareCaptionOption'}),
    DeclareCaptionSubType: command('s o m', (doc, showsWhole, style = code`alph`, types) => {
      for (const type of commaList(types))
        declarePart(doc, expandName(doc, type), [csname(expandName(doc, style))], showsWhole)
    }),
  }
}

export const caption: Package = {
  support: 'partial',
  parameters: /^caption(font|labelfont|margin|size)$/,
  options: CAPTION_KEYS,
  autoload: true,
  definitions,
  load(doc, options) {
    doc.set(captionLayout, layout, true)
    doc.set(captionStep, numberForCaption, true)
    doc.set(isListed, listsCaptions, true)
    doc.define('c@continuedfloat', doc.lookup('c@ContinuedFloat'), true)
    setUp(doc, '', options, true)
  },
}

export const captOf: Package = {support: 'works', options: '', definitions: () => captionOf}
