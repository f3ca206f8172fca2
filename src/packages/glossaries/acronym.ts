// The acronym package. An acronym may be used before the list that defines it, so its text is filled in at the end.
import {currentList} from '../../latex/citations/generated.js'
import {command, ignored} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {repetition} from '../../latex/structure/printing.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import type {Native} from '../../tex/meanings.js'
import {cs, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state, variable} from '../../tex/variables.js'
import {addTerm, markEntry} from './links.js'

interface Forms {
  short?: Tokens
  long: Tokens
}

const known = state(() => ({
  singular: new Map<string, Forms>(),
  plural: new Map<string, Forms>(),
  article: new Map<string, Forms>(),
  /** Those that were spelled out since the last reset, and those that were used at all. */
  introduced: new Set<string>(),
  used: new Set<string>(),
}))
const options = variable<ReadonlySet<string>>(new Set())

/** The letter after `\ac`: short, long or full. */
type Form = 's' | 'l' | 'f' | 'fi'

function textOf(doc: Document, key: string, form: Form, plural: boolean): Tokens {
  const {singular, plural: plurals} = doc.state(known)
  const one = singular.get(key)
  if (!one) {
    doc.warn('undefined-reference', `There is no acronym "${key}"; define it with \\acro or \\acrodef`)
    const unknown = code`\textbf{${key}!}`
    return form[0] === 'f' ? code`${unknown} (${unknown})` : unknown
  }
  const many = plural ? plurals.get(key) : undefined
  const ending = plural ? 's' : ''
  const short = code`\acsfont{${many?.short ?? code`${one.short ?? key}${ending}`}}`
  const long = many?.long ?? code`${one.long}${ending}`
  if (form === 's' || form === 'l') return form === 's' ? short : long
  return code`\acffont{${form === 'fi' ? code`\emph{${long}}` : long} \acfsfont{(${short})}}`
}

/** The name says what it prints: `\Iac`, `\acs`, `\aclp`, `\acsu`, … A star leaves the acronym as not yet introduced. */
function useCommand(name: string): Native {
  const [, article, given, plural, marks] = /^(i?)ac(fi|[slf])?(p?)(u?)$/i.exec(name) ?? []
  return command('s o m', (doc, starred, _penalty, keyTokens) => {
    const key = expandToString(doc, keyTokens)
    const {introduced, used} = doc.state(known)
    const form = (given ?? (doc.get(options).has('dua') ? 'l' : introduced.has(key) ? 's' : 'f')) as Form
    const inNote = form === 'f' && doc.get(options).has('footnote')
    used.add(key)
    if (!starred && (marks || form[0] === 'f') && doc.get(repetition) === 0) introduced.add(key)
    const print = (shown: Form, opens: boolean): void => {
      const write = (): Tokens => {
        const articles = doc.state(known).article.get(key)
        const word = article && opens ? code`${(shown === 's' ? articles?.short : articles?.long) ?? 'a'} ` : EMPTY
        const text = code`${word}${textOf(doc, key, shown, Boolean(plural))}`
        return opens && /^[A-Z]/.test(name) ? code`\MakeTitlecase{${text}}` : text
      }
      addTerm(doc, key, write)
    }
    print(inNote ? 's' : form, true)
    if (inNote) doc.push(code`\footnote{${doc.later(() => print('l', false))}}`)
  })
}

function definer(table: 'singular' | 'plural'): Native {
  return command('m o m', (doc, key, short, long) =>
    doc.state(known)[table].set(expandToString(doc, key), {short, long}),
  )
}

function listEntry(doc: Document, keyTokens: Tokens, short: Tokens | undefined, long: Tokens): void {
  const key = expandToString(doc, keyTokens)
  doc.state(known).singular.set(key, {short, long})
  if (doc.get(options).has('nolist')) return
  const mark = doc.later(() => {
    const list = currentList(doc)
    const item = markEntry(doc, key)
    if (!list || !doc.get(options).has('printonlyused')) return
    doc.defer(() => {
      doc.spend(list.children.length)
      if (!doc.state(known).used.has(key)) list.children = list.children.filter((other) => other !== item)
    })
  })
  doc.push(code`\item[{\acsfont{${short ?? keyTokens}}}]${mark}{\let\acroextra\@firstofone${long}}`)
}

const listBoundary = (spec: string, name: string): Native =>
  command(spec, (doc) => doc.push(doc.get(options).has('nolist') ? EMPTY : [cs(name), cs('relax')]))

const definitions = (): Definitions => ({
  ...each(
    'ac Ac acs acl Acl acf Acf acfi Acfi acp Acp acsp aclp Aclp acfp Acfp acfip Acfip acsu aclu Aclu iac Iac',
    useCommand,
  ),
  ...each('acrodef newacro', () => definer('singular')),
  ...each('acrodefplural newacroplural acroplural', () => definer('plural')),
  ...each('acroindefinite acrodefindefinite newacroindefinite', () =>
    command('m m m', (doc, key, short, long) => doc.state(known).article.set(expandToString(doc, key), {short, long})),
  ),
  acro: command('m o m', listEntry),
  acronym: () => listBoundary('o', 'description'),
  endacronym: () => listBoundary('', 'enddescription'),
  acused: command('m', (doc, key) => {
    for (const set of [doc.state(known).introduced, doc.state(known).used]) set.add(expandToString(doc, key))
  }),
  acresetall: command('', (doc) => doc.state(known).introduced.clear()),
  ...each('acsfont acffont acfsfont', () => macro('#1', '#1')),
  ...each('aclabelfont bflabel', () => macro('#1', '\\textbf{#1}')),
  ...ignored({m: 'acroextra'}),
})

export const acronym: Package = {
  support: 'works',
  requires: ['xstring'],
  options: 'printonlyused nolist footnote dua nohyperlinks smaller withpage',
  definitions,
  load: (doc, given) => doc.set(options, new Set(given.keys()), true),
}
