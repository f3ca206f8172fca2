// Elsevier's elsarticle.

import {readDeclaration} from '../../latex/math/theorems.js'
import {command} from '../../latex/runtime/commands.js'
import {setCounter} from '../../latex/runtime/counters.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {install, load} from '../../latex/runtime/loading.js'
import {footnote} from '../../latex/structure/footnotes.js'
import {startAppendix} from '../../latex/structure/sections.js'
import {code} from '../../tex/code.js'
import {macro} from '../../tex/library.js'
import {toSource} from '../../tex/print.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {declared} from '../declarations.js'
import {addAuthor, byline, joinWith, keysIn, lastAuthor, type Person, typewritten, withhold} from './byline.js'
import {journalCommands, PAPER_OPTIONS} from './journal.js'
import {runInSection, theoremLike} from './looks.js'

/** The notes with no mark that list the addresses, each with its owner. */
function addressNotes(doc: Document): void {
  const {people, notes, anonymous} = doc.state(byline)
  if (anonymous) return
  setCounter(doc, 'footnote', [...notes.values()].filter(({label = ''}) => /^\d/.test(label)).length)
  const owned = (field: 'email' | 'url'): Tokens[] =>
    people.flatMap((person: Person) => {
      const text = person[field]
      return text ? [code`${typewritten(text)} ({\let\@bylinenote\@gobble\let\footnote\@gobble${person.name}})`] : []
    })
  const [emails, urls] = [owned('email'), owned('url')]
  const note = (head: string, list: Tokens[]): void => {
    if (list.length > 0)
      doc.run([doc.later(() => footnote(doc, '', code`\textit{${head}:} ${joinWith(list, code`, `)}`))])
  }
  note(emails.length > 1 ? 'Email addresses' : 'Email address', emails)
  note('URL', urls)
}

export const elsarticle: Package = {
  support: 'works',
  requires: ['graphicx'],
  options: `${PAPER_OPTIONS} preprint nopreprintline review authoryear number numbers nonatbib longtitle 1p 3p 5p times
    endfloat* numafflabel lefttitle centertitle doubleblind sort* compress`,
  parameters: /^(authorsep|theaffn|els|ps@|myfooter|appnamewidth|Columnwidth)/,
  definitions: () => ({
    ...journalCommands(),
    author: command('o m', (doc, keys, name) => addAuthor(doc, name, keysIn(doc, keys))),
    ead: command('O{email} m', (doc, kind, text) => {
      const [person, field] = [lastAuthor(doc), toSource(kind) === 'url' ? 'url' : 'email'] as const
      person[field] = person[field] ? code`${person[field]}, ${text}` : text
    }),
    '@frontnotes': command('', addressNotes),
    paragraph: runInSection('paragraph'),
    appendix: command('', (doc) => {
      startAppendix(doc, 'section', 'subsection')
      doc.push(code`\gdef\thesection{\appendixname~\Alph{section}}\@addtoreset{equation}{section}`)
      for (const name of ['equation', 'figure', 'table'])
        doc.define(`the${name}`, doc.engine.options.library.make('', macro(`\\Alph{section}.\\arabic{${name}}`)), true)
    }),
    newtheorem: command('', (doc) => theoremLike(doc, readDeclaration(doc), code`\bfseries`, code`\itshape`)),
    newdefinition: command('', (doc) => theoremLike(doc, readDeclaration(doc), code`\bfseries`, EMPTY)),
    newproof: command('', (doc) => theoremLike(doc, {...readDeclaration(doc), starred: true}, code`\scshape`, EMPTY)),
    ...declared({
      templates: String.raw`@seccntformat m = \@nameuse{the#1}.
        @placemark m = \@alph{#1}
        MSC O{2000} = \par\textit{#1~MSC:} \ignorespaces
        PACS = \par\textit{PACS:} \ignorespaces
        JEL = \par\textit{JEL:} \ignorespaces
        highlights = \@holdfortitle\par\textbf{Highlights}\itemize
        endhighlights = \enditemize
        graphicalabstract = \@holdfortitle\par\textbf{Graphical Abstract}\par
        endgraphicalabstract = \par
        abstracttitle m = \gdef\abstractname{#1}
        keywordtitle m = \gdef\keywordsname{#1:}
        nonumnote m = \@frontnote{#1}
        qed = \ifmmode\else\unskip\fi\quad\mbox{□}
        biboptions m = \@natbiboptions{#1}`,
    }),
    '@natbiboptions': command('m', (doc, options) => {
      const natbib = doc.engine.options.catalogue.packages.get('natbib')
      const all = keysIn(doc, code`${doc.contents('opt@natbib.sty')},${options}`)
      natbib?.load?.(doc, new Map(all.map((key) => [key, undefined])))
    }),
  }),
  load(doc, options) {
    const sorting = [...options.keys()].filter((key) => /^(sort|compress)/.test(key)).map((key) => `,${key}`)
    const style = options.has('authoryear') ? 'round,authoryear' : 'numbers'
    if (!options.has('nonatbib')) load(doc, 'natbib', 'sty', code`${style + sorting.join('')}`)
    if (options.has('numafflabel')) install(doc, {'@placemark': macro('#1', '#1')})
    if (!options.has('doubleblind')) return
    withhold(doc, EMPTY)
    install(doc, declared({ignored: {m: 'tnoteref', 'o m': 'tnotetext'}}))
  },
}
