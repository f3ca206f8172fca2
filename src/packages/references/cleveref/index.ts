import {command} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {defineLabel, refStepCounter} from '../../../latex/runtime/labels.js'
import {warnUnsupported} from '../../../latex/runtime/unsupported.js'
import {isBuiltin} from '../../../latex/structure/printing.js'
import {deferText, referenceCommand} from '../../../latex/structure/references.js'
import {readArgument} from '../../../tex/arguments.js'
import {expandName, expandToString} from '../../../tex/expansion.js'
import {keyValues} from '../../../tex/key-values.js'
import {type Definitions, each} from '../../../tex/library.js'
import type {Native} from '../../../tex/meanings.js'
import type {Tokens} from '../../../tex/tokens.js'
import type {Content, Reference, Styled} from '../../../tree/nodes.js'
import {LANGUAGE_OPTIONS} from '../vocabulary.js'
import {aliases, nameOrWarning, phrase, rangePhrase, type Style, typeOf} from './phrases.js'
import {changeInitial, settings, wordedAs} from './wording.js'

function linksIn(nodes: readonly Content[]): Reference[] {
  return nodes.flatMap((node) => (node.type === 'reference' ? node : 'children' in node ? linksIn(node.children) : []))
}

function withoutLinks(nodes: Content[]): Content[] {
  return nodes.flatMap((node) => {
    if (node.type === 'reference') return node.children
    if ('children' in node) (node.children as Content[]) = withoutLinks(node.children)
    return node
  })
}

/** One label gives one `reference`, with its name in the link. Several give a plain `styled` node that holds theirs. */
function addPhrase(doc: Document, keys: string[], write: () => Tokens): void {
  const node: Reference | Styled =
    keys.length === 1 ? {type: 'reference', label: keys[0].trim(), children: []} : {type: 'styled', children: []}
  doc.add(node)
  deferText(doc, write, (nodes) => {
    node.children = nodes
    if (node.type !== 'reference') return
    const target = linksIn(node.children)[0]?.target
    if (target) node.target = target
    node.children = withoutLinks(node.children)
  })
}

function styleOf(name: string): Style {
  return {capital: name[0] === 'C', bare: name.startsWith('label'), page: name.includes('page')}
}

const listCommand = (name: string): Native =>
  command('s m', (doc, _starred, list) => {
    const keys = expandToString(doc, list).split(',')
    addPhrase(doc, keys, () => phrase(doc, keys, styleOf(name)))
  })

const rangeCommand = (name: string): Native =>
  command('s m m', (doc, _starred, first, last) => {
    const keys = [expandToString(doc, first), expandToString(doc, last)]
    addPhrase(doc, keys, () => rangePhrase(doc, keys, styleOf(name)))
  })

const nameCommand = (name: string): Native =>
  referenceCommand((label, doc) => {
    const text = nameOrWarning(doc, wordedAs(doc, typeOf(doc, label)), /C|^lc/.test(name), name.endsWith('s'))
    return name.startsWith('lc') ? changeInitial(doc, text, false) : text
  })

/** Commands that store `count` texts for a type. */
function declarations(names: string, count: number): Definitions {
  return each(names, (name) =>
    command('', (doc) => {
      const type = name === 'crefdefaultlabelformat' ? '' : expandName(doc, readArgument(doc))
      const texts = Array.from({length: count}, () => readArgument(doc).slice())
      doc.state(settings).declared.set(`${name} ${type}`, texts)
    }),
  )
}

export const cleveref: Package = {
  exact: true,
  support: 'works',
  parameters: /@/,
  options:
    'poorman sort compress sort&compress nosort capitali*e nameinlink noabbrev english *german french spanish brazilian italian dutch',
  autoload: true,
  definitions: () => ({
    ...each('cref Cref labelcref cpageref Cpageref labelcpageref', listCommand),
    ...each('crefrange Crefrange cpagerefrange Cpagerefrange', rangeCommand),
    ...each('namecref nameCref lcnamecref namecrefs nameCrefs lcnamecrefs', nameCommand),
    ...declarations('crefname Crefname', 2),
    ...declarations(
      `crefformat Crefformat labelcrefformat crefrangeformat Crefrangeformat labelcrefrangeformat creflabelformat
      crefrangelabelformat crefdefaultlabelformat`,
      1,
    ),
    ...declarations(
      'crefmultiformat Crefmultiformat labelcrefmultiformat crefrangemultiformat Crefrangemultiformat labelcrefrangemultiformat',
      4,
    ),
    crefalias: command('m m', (doc, name, type) => doc.set(aliases.at(expandName(doc, name)), expandName(doc, type))),
  }),
  load(doc, own) {
    const options = [...keyValues(doc.contents('@classoptionslist')).keys(), ...own.keys()]
    const chosen = doc.state(settings)
    for (const option of options) chosen.language = LANGUAGE_OPTIONS.get(option) ?? chosen.language
    const lacking = options.find(
      (name) => !own.has(name) && /^(?:russian|ukrainian|norsk|danish|esperanto|swedish|catalan)$/.test(name),
    )
    if (lacking) warnUnsupported(doc, `The language ${lacking} of cleveref`, 'its words are English')
    chosen.capitalise = options.includes('capitalise') || options.includes('capitalize')
    chosen.abbreviate = !options.includes('noabbrev')
    chosen.sort = !own.has('nosort') && !own.has('compress')
    chosen.compress = !own.has('nosort') && !own.has('sort')
    if (isBuiltin(doc, 'label')) doc.define('label', typedLabel, true)
    if (isBuiltin(doc, 'refstepcounter')) doc.define('refstepcounter', typedStep, true)
  },
}

/** An alias counts for the labels made while it holds. */
const typedLabel = command('o m', (doc, type, key) => {
  const label = defineLabel(doc, expandToString(doc, key))
  label.type = type ? expandName(doc, type) : typeOf(doc, label)
})

const typedStep = command('o m', (doc, type, name) => {
  const target = refStepCounter(doc, expandName(doc, name))
  if (type) target.type = expandName(doc, type)
})
