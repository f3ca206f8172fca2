// New kinds of float: the float and newfloat packages.

import {openFloat} from '../../latex/display/floats.js'
import {command, ignored} from '../../latex/runtime/commands.js'
import {hasCounter, newCounter, numberWithin} from '../../latex/runtime/counters.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {contentsList, topHeading} from '../../latex/structure/contents.js'
import {code, tokenizeName} from '../../tex/code.js'
import {expandName} from '../../tex/expansion.js'
import {holding, type Native} from '../../tex/meanings.js'
import {csname, EMPTY, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import type {Figure} from '../../tree/nodes.js'
import {merged, type Options, textOption} from '../display/options.js'

export interface FloatKind {
  name: Tokens
  extension: string
  /** The counter that it is numbered within. */
  within?: string
  /** The float package's style, which says where the caption stands and whether it has a colon. */
  style?: string
}

/** Once the float has ended, moves its caption above or below the rest, wherever the author wrote it. */
export function placeCaption(doc: Document, float: Figure, above: boolean): void {
  doc.afterGroupEnd(() => {
    const captions = float.children.filter(({type}) => type === 'caption')
    const rest = float.children.filter(({type}) => type !== 'caption')
    float.children = above ? [...captions, ...rest] : [...rest, ...captions]
  })
}

function defineEnvironments(doc: Document, type: string, style: string | undefined): void {
  const begin = command('o', (engine) => {
    const {node} = openFloat(engine, type)
    if (style === 'ruled') engine.define('@captionsep', holding(code` `))
    if (style) engine.define('@floatstyle', holding(tokenizeName(style)))
    if (style) placeCaption(engine, node, /ruled|top/i.test(style))
  })
  for (const star of ['', '*']) {
    doc.define(type + star, style ? begin : holding(code`\@float{${tokenizeName(type)}}`), true)
    doc.define(`end${type}${star}`, holding(code`\end@float`), true)
  }
}

export function defineFloat(doc: Document, type: string, {name, extension, within, style}: FloatKind): void {
  const set = (key: string, body: Tokens): void => doc.define(key, holding(body), true)
  if (!hasCounter(doc, type)) newCounter(doc, type)
  if (within) numberWithin(doc, type, within)
  set(`fname@${type}`, name)
  set(`fnum@${type}`, code`${csname(`fname@${type}`)}\nobreakspace${csname(`the${type}`)}`)
  set(`ext@${type}`, tokenizeName(extension))
  defineEnvironments(doc, type, style)
}

export function listOfFloats(extension: string, title: Tokens): Native {
  return command('', (doc) => contentsList(doc, extension, topHeading(doc, title)))
}

export const floatStyle = variable('plain')

export const float: Package = {
  support: 'works',
  parameters: /@/,
  options: '',
  autoload: true,
  definitions: () => ({
    newfloat: command('m m m o', (doc, tokens, _placement, extension, within) => {
      const type = expandName(doc, tokens)
      defineFloat(doc, type, {
        name: doc.isDefined(`fname@${type}`) ? doc.contents(`fname@${type}`) : tokens,
        extension: expandName(doc, extension),
        within: within && expandName(doc, within),
        style: doc.get(floatStyle),
      })
    }),
    floatname: command('m m', (doc, type, name) => doc.define(`fname@${expandName(doc, type)}`, holding(name))),
    floatstyle: command('m', (doc, style) => doc.set(floatStyle, expandName(doc, style))),
    listof: command('m m', (doc, type, title) =>
      contentsList(doc, expandName(doc, [csname(`ext@${expandName(doc, type)}`)]), topHeading(doc, title)),
    ),
    restylefloat: command('s m', (doc, _keepsCaption, type) =>
      defineEnvironments(doc, expandName(doc, type), doc.get(floatStyle)),
    ),
    ...ignored({'m m': 'floatplacement floatevery'}),
  }),
}

function setUp(doc: Document, type: string, options: Options): void {
  const [name, listName, within] = [options.get('name'), options.get('listname'), textOption(doc, options, 'within')]
  if (name) for (const key of [`${type}name`, `fname@${type}`]) doc.define(key, holding(name), true)
  if (listName) doc.define(`list${type}name`, holding(listName), true)
  if (within) numberFloatWithin(doc, type, within)
}

/** `within` is a counter, or `none`. */
export function numberFloatWithin(doc: Document, type: string, within: string): void {
  doc.run(code`\counterwithout{${tokenizeName(type)}}{${hasCounter(doc, 'chapter') ? 'chapter' : 'section'}}`)
  if (within !== 'none') numberWithin(doc, type, within)
}

/** As `\DeclareFloatingEnvironment` does. */
export function declareFloat(
  doc: Document,
  list: Tokens | undefined,
  tokens: Tokens,
  name?: Tokens,
  listName?: Tokens,
): void {
  const type = expandName(doc, tokens)
  const options = merged(list)
  const extension = textOption(doc, options, 'fileext') ?? `lo${type}`
  const capitalized = tokenizeName(type.charAt(0).toUpperCase() + type.slice(1))
  const within = hasCounter(doc, 'chapter') && !options.has('within') ? 'chapter' : undefined
  const names = new Map([
    ['name', name ?? capitalized],
    ['listname', listName ?? code`List of ${capitalized}s`],
  ])
  defineFloat(doc, type, {name: EMPTY, extension, within})
  setUp(doc, type, merged(names, options))
  doc.define(`fname@${type}`, holding([csname(`${type}name`)]), true)
  for (const ending of ['', 's', 'es'])
    doc.define(`listof${type}${ending}`, listOfFloats(extension, [csname(`list${type}name`)]), true)
}

export const trivfloat: Package = {
  support: 'partial',
  options: 'floatrow',
  requires: ['float'],
  definitions: () => ({
    trivfloat: command('m', (doc, types) => {
      for (const type of expandName(doc, types).split(',')) declareFloat(doc, undefined, tokenizeName(type.trim()))
    }),
  }),
}

export const newfloat: Package = {
  support: 'works',
  options: 'chapterlistsgap*',
  autoload: true,
  definitions: () => ({
    DeclareFloatingEnvironment: command('+o m o o', declareFloat),
    SetupFloatingEnvironment: command('m m', (doc, type, list) => setUp(doc, expandName(doc, type), merged(list))),
  }),
}
