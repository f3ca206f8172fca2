// `\gls` and the like. A command's name says which field it prints, and in which case.
import {command, expandableCommand} from '../../latex/runtime/commands.js'
import type {Document} from '../../latex/runtime/document.js'
import {pushMarked} from '../../latex/runtime/marks.js'
import {repetition} from '../../latex/structure/printing.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {keyValues} from '../../tex/key-values.js'
import {type Definition, type Definitions, each} from '../../tex/library.js'
import type {Native} from '../../tex/meanings.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {type Entry, entries, fieldOf, findEntry, withInsert} from './entries.js'
import {termNode} from './links.js'

const USER_FIELDS = ['i', 'ii', 'iii', 'iv', 'v', 'vi']

function fieldNamed(stem: string): string {
  if (stem.startsWith('user')) return `user${USER_FIELDS.indexOf(stem.slice(4)) + 1}`
  return stem.replace(/pl$/, 'plural').replace('desc', 'description')
}

/** `\Gls` raises the first letter, and `\GLS` all. */
function inCaseOf(name: string, text: Tokens): Tokens {
  return /^c?[A-Z]{3}/.test(name)
    ? code`\MakeUppercase{${text}}`
    : /^c?[A-Z]/.test(name)
      ? code`\makefirstuc{${text}}`
      : text
}

function printTerm(doc: Document, name: string, entry: Entry, text: Tokens, starred: boolean): void {
  entry.listed = true
  const node = starred ? undefined : () => termNode(doc, entry.key)
  pushMarked(doc, 'term', node, code`\glstextformat{${inCaseOf(name, text)}}`)
}

function markUsed(doc: Document, entry: Entry): void {
  entry.used ||= doc.get(repetition) === 0
}

/** Without `field`, it prints the first form once and the usual one afterwards. */
function termCommand(name: string, field?: string): Native {
  return command('s t+ o m !o', (doc, starred, _plus, _options, key, insert) => {
    const entry = findEntry(doc, key)
    if (!entry) return doc.push(code`\textbf{??}`)
    const [first, later] = /pl(ural)?$/.test(name) ? ['firstplural', 'plural'] : ['first', 'text']
    // Only glossaries-extra gives an abbreviation a first form of its own, which then stands whole.
    const asked = field?.startsWith('first') && entry.fields.has('short') && !entry.fields.has('first')
    const text = asked
      ? code`${fieldOf(doc, entry, doc.isDefined('newabbreviation') ? first : later)}${insert ?? EMPTY}`
      : withInsert(doc, entry, field ?? (entry.used ? later : first), insert ?? EMPTY)
    if (!field) markUsed(doc, entry)
    printTerm(doc, name, entry, text, starred)
  })
}

/** It makes no link, and does not count as a use. */
function fieldCommand(name: string, field: string): Native {
  return expandableCommand('m', (doc, key) => {
    const entry = findEntry(doc, key)
    if (entry) doc.push(inCaseOf(name, fieldOf(doc, entry, field)))
  })
}

/** A command for each stem after the prefix, in the three cases. */
function family(prefix: string, stems: string, make: (name: string, field: string) => Definition): Definitions {
  const spellings = [
    prefix,
    prefix[0].toUpperCase() + prefix.slice(1),
    prefix.slice(0, 3).toUpperCase() + prefix.slice(3),
  ]
  const names = spellings.map((spelling) => stems.replace(/\w+/g, `${spelling}$&`))
  return each(names.join(' '), (name) => make(name, fieldNamed(name.slice(prefix.length))))
}

const FIELDS = `text first plural firstplural name desc descplural symbol symbolplural ${USER_FIELDS.map((number) => `user${number}`).join(' ')}`
const ABBREVIATIONS = 'short shortpl long longpl full fullpl'

function marking(used: boolean): Native {
  return command('m', (doc, key) => Object.assign(findEntry(doc, key) ?? {}, {used}))
}

/** Changes the entries of the glossaries in a comma list, or else all. */
function changeAll(doc: Document, types: Tokens | undefined, change: Partial<Entry>): void {
  const names = types && expandToString(doc, types).split(/\s*,\s*/)
  doc.spend(10 * doc.state(entries).size)
  for (const entry of doc.state(entries).values())
    if (!names || names.includes(entry.type)) Object.assign(entry, change)
}

function entryTest(holds: (entry: Entry | undefined) => unknown): Native {
  return expandableCommand('m m m', (doc, key, yes, no) =>
    doc.push(holds(doc.state(entries).get(expandToString(doc, key))) ? yes : no),
  )
}

export const uses = (): Definitions => ({
  ...each('gls Gls GLS glspl Glspl GLSpl cgls cGls cglspl cGlspl', (name) => termCommand(name)),
  ...family('gls', FIELDS, termCommand),
  ...family('acr', ABBREVIATIONS, termCommand),
  ...family('glsentry', `${FIELDS} ${ABBREVIATIONS}`, fieldCommand),
  ...each('glslink glsdisp', (name) =>
    command('s o m m', (doc, starred, _options, key, text) => {
      const entry = findEntry(doc, key)
      if (!entry) return doc.push(text)
      if (name === 'glsdisp') markUsed(doc, entry)
      printTerm(doc, name, entry, text, starred)
    }),
  ),
  glshyperlink: command('o m', (doc, text, key) =>
    doc.push(code`\glslink{${key}}{${text ?? code`\glsentrytext{${key}}`}}`),
  ),
  glsadd: command('o m', (doc, _options, key) => Object.assign(findEntry(doc, key) ?? {}, {listed: true})),
  glsaddall: command('o', (doc, given) => changeAll(doc, keyValues(given).get('types'), {listed: true})),
  glsaddallunused: command('o', (doc, types) => changeAll(doc, types, {listed: true})),
  ...each('glsreset glslocalreset', () => marking(false)),
  ...each('glsunset glslocalunset', () => marking(true)),
  glsresetall: command('o', (doc, types) => changeAll(doc, types, {used: false})),
  glsunsetall: command('o', (doc, types) => changeAll(doc, types, {used: true})),
  ifglsused: () => entryTest((entry) => entry?.used),
  ifglsentryexists: () => entryTest(Boolean),
  ifglshassymbol: () => entryTest((entry) => entry?.fields.has('symbol')),
  ...each('ifglshaslong ifglshasshort', () => entryTest((entry) => entry?.fields.has('short'))),
})

export const extraUses = (): Definitions => ({
  ...family('glsxtr', ABBREVIATIONS, (name, field) => termCommand(name, field.replace('full', 'xtrfull'))),
  ...family('glsfmt', `${FIELDS} ${ABBREVIATIONS}`, fieldCommand),
})

/** What the option `shortcuts` adds: `\ac`, `\acs`, `\aclp`, … */
export const shortcuts: Definitions = each(
  'ac acp acs acsp acl aclp acf acfp'.replace(/a(\w+)/g, 'a$1 A$1'),
  (name) => {
    const plural = name.endsWith('p') ? 'pl' : ''
    const stem = ['short', 'long', 'full'].find((field) => field[0] === name[2])
    return termCommand(name + plural, stem && fieldNamed(stem + plural))
  },
)
