// biblatex's citation commands: how each reads its arguments, and where it puts its text.
import {allowAddresses, sourceText} from '../../../latex/citations/generated.js'
import {addCitation, type Cited, citedWith, citeKeys, Note} from '../../../latex/citations/works.js'
import {command} from '../../../latex/runtime/commands.js'
import type {Document} from '../../../latex/runtime/document.js'
import {currentTarget} from '../../../latex/runtime/labels.js'
import {code, tokenizeCode} from '../../../tex/code.js'
import {type Definitions, each} from '../../../tex/library.js'
import type {Native} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {Cat, catOf, EMPTY, other, type Tokens} from '../../../tex/tokens.js'
import type {Citation} from '../../../tree/nodes.js'
import {readArguments} from '../../../xparse/builtin.js'
import {takePunctuation} from '../cite.js'
import {Printer, type Request, type Shows} from './citations.js'
import {pageText} from './entry-text.js'
import {Options} from './options.js'
import {currentSection, itemsOf} from './sections.js'

/** What each command shows, and then how: in `()`, in brackets if the style has `[]`, or in a `note`. */
const FORMS = new Map(
  Object.entries({
    cite: 'label []',
    parencite: 'label ()',
    textcite: 'text',
    footcite: 'label note',
    footcitetext: 'label notetext',
    supercite: 'raised',
    fullcite: 'full',
    footfullcite: 'full note',
    citeauthor: 'author',
    citetitle: 'title',
    citeyear: 'year',
    citedate: 'date',
    citeurl: 'url',
    citet: 'text',
    citep: 'label ()',
    citealt: 'label',
    citealp: 'label',
    citeyearpar: 'year ()',
  }),
)

const MODES = new Map<Shows, Citation['mode']>([
  ['text', 'textual'],
  ['author', 'author'],
  ['year', 'year'],
  ['nameless', 'year'],
])

/** A note that is only a page or a range gets its `p.` or `pp.` */
function withPages(doc: Document, note: Tokens | undefined): Tokens | undefined {
  const source = toSource(note ?? EMPTY)
  const text = pageText(source, new Options(doc))
  return text === source ? note : tokenizeCode(text)
}

function readGroup(doc: Document): Cited {
  const [first, second, keys] = readArguments(doc, 'o o m')
  return second
    ? citedWith(doc, first, withPages(doc, second), keys)
    : citedWith(doc, withPages(doc, first), undefined, keys)
}

/** The notes in parentheses, and then groups for as long as a bracket or a brace follows. */
function readGroups(doc: Document): Pick<Request, 'groups' | 'before' | 'after'> {
  const [first, second] = readArguments(doc, 'd() d()')
  const [before, after] = [Note.of(doc, second && first), Note.of(doc, withPages(doc, second ?? first))]
  const groups = [readGroup(doc)]
  while (doc.peek() === other('[') || catOf(doc.peek()) === Cat.Begin) groups.push(readGroup(doc))
  return {groups, before, after}
}

/** The command that `\autocite` or `\smartcite` stands for here. */
function chosenCommand(doc: Document, name: string): string {
  const way = name === 'autocite' ? new Options(doc).autocite : name === 'smartcite' ? 'footnote' : undefined
  if (name === 'supercite' && new Options(doc).cite !== 'numeric') return 'cite'
  if (!way) return name
  if (way === 'footnote') return doc.get(currentTarget).counter === 'footnote' ? 'parencite' : 'footcite'
  return way === 'superscript' ? 'supercite' : way === 'plain' ? 'cite' : 'parencite'
}

function cite(
  doc: Document,
  name: string,
  starred: boolean,
  given: Pick<Request, 'groups' | 'before' | 'after'>,
): void {
  // In the verbose styles, the name stands in the text and the rest in a footnote.
  if (name === 'textcite' && new Options(doc).cite === 'verbose' && doc.get(currentTarget).counter !== 'footnote') {
    const named = given.groups.map(({keys}) => ({keys}))
    const section = currentSection(doc)
    const fresh = named.flatMap(({keys}) => keys).filter((key) => !section.cited.has(key))
    const note = doc.later(() => {
      for (const key of fresh) section.cited.delete(key)
      cite(doc, 'footcite', false, given)
    })
    doc.push(code`${takePunctuation(doc, '.,;:!?')}${note}`)
    return cite(doc, 'citeauthor', false, {groups: named})
  }
  const [plain, how = ''] = (FORMS.get(chosenCommand(doc, name)) ?? '').split(' ') as [Shows, string?]
  const shows = !starred
    ? plain
    : plain === 'title'
      ? 'fulltitle'
      : plain === 'label' && name !== 'citep'
        ? 'nameless'
        : plain
  const section = currentSection(doc)
  const keys = given.groups.flatMap((group) => group.keys)
  const fresh = new Set(keys.filter((key) => !section.cited.has(key)))
  for (const key of keys) section.cited.add(key)
  const repeats = keys.length === 1 && keys[0] === section.previous
  if (shows === 'label' || shows === 'text') section.previous = keys.length === 1 ? keys[0] : undefined
  const brackets = how === '[]' ? 'auto' : how === '()'
  const request: Request = {
    ...given,
    shows,
    brackets,
    fresh,
    repeats,
    inNote: how.startsWith('note') && !given.groups[0].before,
  }
  const add = doc.later(() =>
    addCitation(doc, MODES.get(shows) ?? 'parenthetical', given.groups, () => {
      const text = new Printer(doc, itemsOf(doc, section), new Options(doc), request).print()
      return code`${doc.later(() => allowAddresses(doc))}${text}`
    }),
  )
  const isMark = how === 'note' || shows === 'raised'
  if (isMark) doc.engine.builder.removeSpace()
  const moved = isMark && name === 'autocite' ? takePunctuation(doc, '.,;:!?') : EMPTY
  const isIbid = repeats && new Options(doc).saysIbidem
  const period = /[.?!]$/.test((given.after ?? given.groups.at(-1)?.after)?.text ?? (isIbid ? '.' : '')) ? '' : '.'
  if (how === 'notetext') doc.push(code`\footnotetext{${add}${period}}`)
  else doc.push(how === 'note' ? code`${moved}\footnote{${add}${period}}` : code`${moved}${add}`)
}

const single = (name: string): Native =>
  command('s', (doc, starred) => cite(doc, name.toLowerCase(), starred, {groups: [readGroup(doc)]}))

const multiple = (name: string): Native =>
  command('', (doc) => cite(doc, name.toLowerCase().slice(0, -1), false, readGroups(doc)))

const WITH_CAPITALS =
  'cite Cite parencite Parencite textcite Textcite footcite Footcite footcitetext smartcite Smartcite autocite Autocite supercite'

export const commands = (): Definitions => ({
  ...each(`${WITH_CAPITALS} fullcite footfullcite citeauthor Citeauthor citetitle citeyear citedate citeurl`, single),
  ...each(WITH_CAPITALS.replace(/\w+/g, '$&s'), multiple),
  nocite: command('m', (doc, keys) => {
    const {cited} = currentSection(doc)
    for (const key of citeKeys(doc, keys)) cited.add(key)
  }),
  citefield: command('o o m o m', (doc, _before, _after, keys, _format, name) => {
    const [section, cited] = [currentSection(doc), citedWith(doc, undefined, undefined, keys)]
    for (const key of cited.keys) section.cited.add(key)
    const value = (key: string): string => itemsOf(doc, section).get(key)?.entry.fields.get(toSource(name)) ?? key
    addCitation(doc, 'textual', [cited], () => sourceText(doc, cited.keys.map(value).join(', ')))
  }),
})

/** What the option `natbib` adds. */
export const natbibCommands: Definitions = each('citet citep citealt citealp citeyearpar Citet Citep', single)
