// The caption package: what a caption's label looks like, and captions outside floats.
import type {Package} from '../../latex/core/catalogue.js'
import {command, ignored} from '../../latex/core/commands.js'
import {counterValue, hasCounter, setCounter} from '../../latex/core/counters.js'
import type {Document} from '../../latex/core/document.js'
import {refStepCounter} from '../../latex/core/labels.js'
import {
  type CaptionLayout,
  captionLayout,
  captionType,
  currentFloat,
  caption as printCaption,
  setCaptionType,
} from '../../latex/display/floats.js'
import {substitute} from '../../tex/arguments.js'
import {code, tokenizeCode} from '../../tex/code.js'
import {compileBody} from '../../tex/definition.js'
import {expandName} from '../../tex/expansion.js'
import {type Definitions, macro} from '../../tex/library.js'
import {holding} from '../../tex/meanings.js'
import {csname, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state, Table} from '../../tex/variables.js'
import {merged, type Options, textOption} from '../display/options.js'
import {declareFloat} from './kinds.js'

/** By the type of float; those for all are under '', and for all parts of floats under `sub`. */
const settings = new Table<Options>()
/** What the author has declared, under `labelsep NAME`, `labelformat NAME` or `textformat NAME`. */
const declared = new Table<Tokens>()

/** The float that `\ContinuedFloat` stands in. */
export const continued = state<{float?: object}>(() => ({}))

const STYLES: Record<string, Record<string, string>> = {
  labelsep: {none: '', colon: ': ', period: '. ', space: ' ', quad: ' ', newline: ' ', endash: ' -- '},
  labelformat: {empty: '', simple: '#1#2', parens: '#1(#2)', brace: '#1#2)'},
  textformat: {empty: '', simple: '#1', period: '#1.'},
}

function styleOf(doc: Document, options: Options, key: string, ...args: Tokens[]): Tokens | undefined {
  const name = textOption(doc, options, key) ?? ''
  const known = Object.hasOwn(STYLES[key], name) ? tokenizeCode(STYLES[key][name]) : undefined
  const body = doc.get(declared.at(`${key} ${name}`)) ?? known
  // A space parts name and number only where there is a name.
  if (body === known && key === 'labelformat' && args[0].length > 0) args[0] = code`${args[0]}~`
  return body && substitute(doc, compileBody(body, args.length), args)
}

export function setUp(doc: Document, type: string, list: Options | Tokens, global = false): void {
  const options = merged(list)
  doc.set(settings.at(type), merged(doc.get(settings.at(type)), options), global)
  for (const float of ['figure', 'table']) {
    const name = options.get(`${float}name`)
    if (name) doc.define(`${float}name`, holding(name), global)
  }
  const outside = textOption(doc, options, 'type')
  if (outside) setCaptionType(doc, outside)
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
  doc.push(code`\@captionmarker{${marker}${separator}}${gap}${shown}`)
}

const layout: CaptionLayout = (doc, type, label, text) => {
  const name = [`fname@${type}`, `${type}name`].find((key) => doc.isDefined(key))
  const options = merged(doc.get(settings.at('')), doc.get(settings.at(type)))
  layOut(doc, options, name ? [csname(name)] : EMPTY, type, label, text)
}

/** For a part of a float, whose label is its letter alone. */
export const partLayout: CaptionLayout = (doc, type, label, text) =>
  layOut(
    doc,
    merged(
      code`labelformat=parens,labelsep=space`,
      doc.get(settings.at('sub')),
      doc.get(settings.at('subfloat')),
      doc.get(settings.at(type)),
    ),
    EMPTY,
    type,
    label,
    text,
  )

function declarer(key: string) {
  return command('s m m', (doc, _star, name, body) =>
    doc.set(declared.at(`${key} ${expandName(doc, name)}`), body, true),
  )
}

function stepSilently(doc: Document, type = captionType(doc)): void {
  if (type) refStepCounter(doc, type)
}

const captionOf: Definitions = {
  captionof: command('s m +o m', (doc, starred, type, short, text) => {
    setCaptionType(doc, expandName(doc, type))
    printCaption(doc, starred, short, text)
  }),
}

function definitions(): Definitions {
  return {
    ...captionOf,
    captionsetup: command('s o o m', (doc, _star, type, _option, list) => {
      const current = captionType(doc)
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
      if (isFirst || !type || !hasCounter(doc, type)) return
      setCounter(doc, type, counterValue(doc, type) - 1)
      doc.state(continued).float = doc.get(currentFloat) ?? undefined
    }),
    phantomcaption: command('', (doc) => stepSilently(doc)),
    captionlistentry: command('o m', (doc, type) => stepSilently(doc, type && expandName(doc, type))),
    captionbox: command('o m o o m', (doc, short, text, _width, _position, content) =>
      doc.pushGroupOf(code`\par${content}\caption[{${short ?? text}}]{${text}}`),
    ),
    setcaptiontype: command('s o m', (doc, _star, _options, type) => setCaptionType(doc, expandName(doc, type))),
    theContinuedFloat: macro(''),
    'caption@AtBeginDocument': macro('\\AtBeginDocument'),
    ...ignored({
      's o m': 'clearcaptionsetup showcaptionsetup DeclareCaptionSubType',
      's m m': 'DeclareCaptionFormat DeclareCaptionFont DeclareCaptionJustification DeclareCaptionListFormat',
      'm o m': 'DeclareCaptionStyle DeclareCaptionOption',
    }),
  }
}

export const caption: Package = {
  support: 'partial',
  autoload: true,
  definitions,
  load(doc, options) {
    doc.set(captionLayout, layout, true)
    setUp(doc, '', options, true)
  },
}

export const captOf: Package = {support: 'works', definitions: () => captionOf}
