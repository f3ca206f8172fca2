// The acro package. What a use prints may depend on how often the whole document has the acronym.

import {fillList} from '../../latex/citations/generated.js'
import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {checkKeys} from '../../latex/runtime/unsupported.js'
import {repetition} from '../../latex/structure/printing.js'
import {topUnit} from '../../latex/structure/units.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {type Definitions, each} from '../../tex/library.js'
import {join} from '../../tex/lists.js'
import type {Native} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {cs, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state, variable} from '../../tex/variables.js'
import type {List} from '../../tree/nodes.js'
import {readArguments} from '../../xparse/builtin.js'
import {isOn, merged, NO_OPTIONS, numberOption, type Options, textOption} from '../display/options.js'
import {addTerm, markEntry} from './links.js'

interface Acronym {
  key: string
  fields: Options
  /** Whether it was used since the last reset, and how often in all. */
  introduced: boolean
  uses: number
}

const acronyms = state(() => new Map<string, Acronym>())
const settings = variable(NO_OPTIONS)

const FIELDS = `short long alt extra foreign list sort tag class cite *plural *plural-form *indefinite first-style single
  *format pdf* *-acc foreign-babel foreign-locale index*`
const LIST_KEYS = 'name heading display sort include* exclude* template preamble pages*'
const SETTINGS = `first-style subsequent-style single single-style *format format/* list list/* make-links hyperref link-only-first
  use-id-as-short only-used sort pages* page-* patch/* pdf* accsupp/* locale/* list-style version macros trailing/*`

function setUp(doc: Document, given: Options | Tokens): void {
  const options = merged(given)
  const list = [...merged(options.get('list'))].map(([key, value]) => [`list/${key}`, value] as const)
  checkKeys(doc, 'acro', options.keys(), SETTINGS)
  doc.set(settings, merged(doc.get(settings), options, new Map(list)))
}

function find(doc: Document, key: string): Acronym | undefined {
  const acronym = doc.state(acronyms).get(key)
  if (!acronym) doc.error('not-defined', `There is no acronym "${key}"; define it with \\DeclareAcronym`)
  return acronym
}

/** `options` are the settings, the acronym's fields and the command's options; the later ones win. */
function formOf(options: Options, name: string, plural = false): Tokens {
  const own = options.get(name) ?? options.get('short') ?? EMPTY
  const many = (suffix: string): Tokens | undefined =>
    options.get(`${name}-${suffix}`) ?? (name === 'long' ? options.get(suffix) : undefined)
  const text = plural ? (many('plural-form') ?? code`${own}${many('plural') ?? 's'}`) : own
  const format = options.get(`${name}-format`) ?? options.get(`format/${name}`) ?? options.get('format')
  return format ? code`{${format}{${text}}}` : text
}

function textIn(style: string, options: Options, plural: boolean): Tokens {
  const [short, long, alt] = ['short', 'long', 'alt'].map((name) => formOf(options, name, plural))
  const [foreign, cited] = [options.get('foreign'), options.get('cite')]
  const both = options.has('alt') ? code`${short} or ${alt}` : short
  const aside = (text: Tokens): Tokens =>
    code` (${foreign ? code`${foreign}, ` : EMPTY}${text})${cited ? code`~\cite{${cited}}` : EMPTY}`
  if (style === 'long-short') return code`${long}${aside(both)}`
  if (style === 'short-long') return code`${both}${aside(long)}`
  return style === 'long' ? long : style === 'alt' ? alt : short
}

function isSingle(doc: Document, {uses}: Acronym, options: Options): boolean {
  return isOn(doc, options, 'single') && uses <= (numberOption(doc, options, 'single') ?? 1)
}

const STYLES: Record<string, string> = {s: 'short', l: 'long', a: 'alt'}

/** The name says what it prints: `\Iac`, `\acs`, `\aclp`, … With a star it does not count as a use. */
function useCommand(name: string): Native {
  const [, article, form, plural] = /^(i?)ac([slaf]?)(p?)$/i.exec(name) ?? []
  return command('s o m', (doc, starred, given, key) => {
    const acronym = find(doc, expandToString(doc, key))
    if (!acronym) return doc.push(key)
    const set = doc.get(settings)
    const options = merged(set, acronym.fields, given)
    const first = textOption(doc, options, 'first-style') ?? 'long-short'
    const later = textOption(doc, options, 'subsequent-style') ?? 'short'
    const style = STYLES[form] ?? (form || !acronym.introduced ? first : later)
    if (!starred && doc.get(repetition) === 0) Object.assign(acronym, {introduced: true, uses: acronym.uses + 1})
    addTerm(doc, acronym.key, () => {
      const single = !form && isSingle(doc, acronym, set)
      const shown = single ? (textOption(doc, options, 'single-style') ?? 'long') : style
      const word = options.get(`${shown.split('-')[0]}-indefinite`) ?? options.get('indefinite') ?? code`a`
      const body = (single && acronym.fields.get('single')) || textIn(shown, options, Boolean(plural))
      const text = article ? code`${word} ${body}` : body
      return /^[A-Z]/.test(name) ? code`\makefirstuc{${text}}` : text
    })
    if (style === 'footnote') doc.push(code`\footnote{${formOf(options, 'long', Boolean(plural))}}`)
  })
}

function itemOf(doc: Document, {key, fields}: Acronym): Tokens {
  const options = merged(doc.get(settings), fields)
  const notes = ['foreign', 'extra'].flatMap((name) => (fields.get(name) ? [code`, ${fields.get(name) ?? EMPTY}`] : []))
  const label = code`${formOf(options, 'short')}${fields.has('alt') ? code`/${formOf(options, 'alt')}` : EMPTY}`
  const aside = notes.length > 0 ? code` (${join(notes).slice(2)})` : EMPTY
  return code`\item[{${label}}]${doc.later(() => markEntry(doc, key))}${fields.get('list') ?? formOf(options, 'long')}${aside}`
}

function printAcronyms(doc: Document, list: Tokens | undefined): void {
  const set = doc.get(settings)
  const own = [...set].filter(([key]) => /^(list\/|sort$|only-used$)/.test(key))
  const options = merged(new Map(own.map(([key, value]) => [key.replace('list/', ''), value])), list)
  const words = (from: Options, ...keys: string[]): string[] =>
    keys.flatMap((key) => textOption(doc, from, key)?.split(/\s*,\s*/) ?? [])
  const [wanted, unwanted] = ['include', 'exclude'].map((key) => words(options, key, `${key}-classes`))
  const showsAll = textOption(doc, options, 'display') === 'all' || textOption(doc, options, 'only-used') === 'false'
  const [, unit, star] = /^(\w+)(\*?)/.exec(textOption(doc, options, 'heading') ?? `${topUnit(doc)}*`) ?? []
  const heading = unit === 'none' ? EMPTY : code`${cs(unit)}${star}{${options.get('name') ?? code`Acronyms`}}`
  const node: List = {type: 'list', kind: 'description', ordered: false, children: []}
  checkKeys(doc, '\\printacronyms', merged(list).keys(), LIST_KEYS)
  doc.push(code`${heading}${options.get('preamble') ?? EMPTY}\par${doc.later(() => doc.add(node))}`)
  doc.defer(() => {
    doc.spend(200 * doc.state(acronyms).size)
    const shown = [...doc.state(acronyms).values()].filter((acronym) => {
      const tags = words(acronym.fields, 'tag', 'class')
      const passes =
        (wanted.length === 0 || wanted.some((tag) => tags.includes(tag))) && !unwanted.some((tag) => tags.includes(tag))
      return passes && (showsAll || (acronym.uses > 0 && !isSingle(doc, acronym, set)))
    })
    const order = ({fields}: Acronym): string => toSource(fields.get('sort') ?? fields.get('short') ?? EMPTY)
    if (textOption(doc, options, 'sort') !== 'false') shown.sort((a, b) => order(a).localeCompare(order(b), 'en'))
    if (shown.length > 0) fillList(doc, node, code`\list{}{}${join(shown.map((one) => itemOf(doc, one)))}\endlist`)
  })
}

function marking(introduced: boolean, all: boolean): Native {
  return command('', (doc) => {
    const [keys] = all ? [] : readArguments(doc, 'm')
    const names = keys ? expandToString(doc, keys).split(',') : [...doc.state(acronyms).keys()]
    doc.spend(10 * names.length)
    for (const acronym of names.flatMap((key) => find(doc, key.trim()) ?? []))
      Object.assign(acronym, {introduced, uses: acronym.uses + Number(introduced)})
  })
}

const definitions = (): Definitions => ({
  ...each('ac acs acl aca acf'.replace(/a(\w+)/g, 'a$1 A$1 a$1p A$1p ia$1 Ia$1'), useCommand),
  ...each('DeclareAcronym NewAcronym', () =>
    command('m m', (doc, name, list) => {
      const [key, fields] = [expandToString(doc, name), merged(code`short={${name}}`, list)]
      checkKeys(doc, '\\DeclareAcronym', fields.keys(), FIELDS)
      doc.state(acronyms).set(key, {key, fields, introduced: false, uses: 0})
    }),
  ),
  acsetup: command('m', setUp),
  acuse: marking(true, false),
  acuseall: marking(true, true),
  acreset: marking(false, false),
  acresetall: marking(false, true),
  printacronyms: command('o', printAcronyms),
})

export const acro: Package = {
  support: 'partial',
  options: SETTINGS,
  requires: ['mfirstuc', 'etoolbox'],
  definitions,
  load: setUp,
}
