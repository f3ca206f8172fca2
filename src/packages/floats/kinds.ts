// New kinds of float: the float and newfloat packages.
import type {Package} from '../../latex/core/catalogue.js'
import {command, ignored} from '../../latex/core/commands.js'
import {hasCounter, newCounter, numberWithin} from '../../latex/core/counters.js'
import type {Document} from '../../latex/core/document.js'
import {contentsList, topHeading} from '../../latex/structure/contents.js'
import {code, tokenizeName} from '../../tex/code.js'
import {expandName} from '../../tex/expansion.js'
import {holding, type Native} from '../../tex/meanings.js'
import {csname, EMPTY, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {merged, type Options, textOption} from '../display/options.js'

export interface FloatKind {
  name: Tokens
  extension: string
  /** The counter that it is numbered within. */
  within?: string
  /** Its captions have no colon, as in the `ruled` style. */
  ruled?: boolean
}

export function defineFloat(doc: Document, type: string, {name, extension, within, ruled}: FloatKind): void {
  const set = (key: string, body: Tokens): void => doc.define(key, holding(body), true)
  if (!hasCounter(doc, type)) newCounter(doc, type)
  if (within) numberWithin(doc, type, within)
  set(`fname@${type}`, name)
  set(`fnum@${type}`, code`${csname(`fname@${type}`)}\nobreakspace${csname(`the${type}`)}`)
  set(`ext@${type}`, tokenizeName(extension))
  for (const star of ['', '*']) {
    set(type + star, code`${ruled ? code`\def\@captionsep{ }` : EMPTY}\@float{${tokenizeName(type)}}`)
    set(`end${type}${star}`, code`\end@float`)
  }
}

export function listOfFloats(extension: string, title: Tokens): Native {
  return command('', (doc) => contentsList(doc, extension, topHeading(doc, title)))
}

const floatStyle = variable('plain')

export const float: Package = {
  support: 'partial',
  autoload: true,
  definitions: () => ({
    newfloat: command('m m m o', (doc, tokens, _placement, extension, within) => {
      const type = expandName(doc, tokens)
      defineFloat(doc, type, {
        name: doc.isDefined(`fname@${type}`) ? doc.contents(`fname@${type}`) : tokens,
        extension: expandName(doc, extension),
        within: within && expandName(doc, within),
        ruled: doc.get(floatStyle) === 'ruled',
      })
    }),
    floatname: command('m m', (doc, type, name) => doc.define(`fname@${expandName(doc, type)}`, holding(name))),
    floatstyle: command('m', (doc, style) => doc.set(floatStyle, expandName(doc, style))),
    listof: command('m m', (doc, type, title) =>
      contentsList(doc, expandName(doc, [csname(`ext@${expandName(doc, type)}`)]), topHeading(doc, title)),
    ),
    ...ignored({'s m': 'restylefloat', 'm m': 'floatplacement floatevery'}),
  }),
}

function setUp(doc: Document, type: string, options: Options): void {
  const [name, listName, within] = [options.get('name'), options.get('listname'), textOption(doc, options, 'within')]
  if (name) for (const key of [`${type}name`, `fname@${type}`]) doc.define(key, holding(name), true)
  if (listName) doc.define(`list${type}name`, holding(listName), true)
  if (within === 'none')
    doc.run(code`\counterwithout{${tokenizeName(type)}}{${hasCounter(doc, 'chapter') ? 'chapter' : 'section'}}`)
  else if (within) numberWithin(doc, type, within)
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

export const newfloat: Package = {
  support: 'partial',
  autoload: true,
  definitions: () => ({
    DeclareFloatingEnvironment: command('+o m o o', declareFloat),
    SetupFloatingEnvironment: command('m m', (doc, type, list) => setUp(doc, expandName(doc, type), merged(list))),
  }),
}
