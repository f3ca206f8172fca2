// Dagstuhl's LIPIcs and OASIcs.

import {appendTo} from '../../latex/low-level/helpers.js'
import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {load} from '../../latex/runtime/loading.js'
import {code, tokenizeName} from '../../tex/code.js'
import {keyValues} from '../../tex/key-values.js'
import {each} from '../../tex/library.js'
import {isBlank, split, trim} from '../../tex/lists.js'
import {toSource} from '../../tex/print.js'
import {cs, EMPTY, type Tokens} from '../../tex/tokens.js'
import {declared} from '../declarations.js'
import {conceptCommand, conceptList} from './acmart.js'
import {addAffiliation, addAuthor, byline, typewritten, withhold} from './byline.js'
import {frontMatter} from './front-matter.js'
import {PAPER_OPTIONS} from './journal.js'
import {storing} from './standard.js'

function author(doc: Document, name: Tokens, places: Tokens, email: Tokens, orcid: Tokens, funding: Tokens): void {
  const person = addAuthor(doc, name)
  for (const place of split(places, cs('and')).map(trim)) {
    const url = /^\\url ?\{(.*)\}$/.exec(toSource(place))?.[1]
    if (url) person.lines.push(place)
    else if (place.length > 0) addAffiliation(doc, place)
    if (url) person.url = code`${url}`
  }
  doc.state(byline).closed = true
  person.orcid = orcid
  if (!isBlank(email)) {
    person.email = email
    person.lines.push(typewritten(email))
  }
  const funded = code`\par\textit{\let\footnote\@gobble\let\thanks\@gobble${name}}: ${funding}`
  if (!isBlank(funding)) appendTo(doc, cs('LIP@funded'), funded, true)
}

/** The paragraphs under the abstract: each one's macros, its heading, and what it says under blind review. */
const NOTES = [
  ['@keywords', 'Keywords and phrases'],
  ['@category', 'Category'],
  ['@relatedversion', 'Related Version', 'related version(s)'],
  ['@supplement', 'Supplementary Material', 'supplementary material'],
  ['@funding LIP@funded', 'Funding', 'funding'],
  ['@acknowledgements', 'Acknowledgements', 'acknowledgements'],
]

function printNotes(doc: Document): void {
  const line = (head: string, text: Tokens): Tokens =>
    isBlank(text) ? EMPTY : code`\par{\textbf{${head}} ${text}\par}`
  const lines = NOTES.map(([names, head, hidden]) => {
    const text = names.split(' ').flatMap((name) => doc.contents(name))
    return line(head, hidden && !isBlank(text) && doc.state(byline).anonymous ? code`Anonymous ${hidden}` : text)
  })
  const concepts = code`${conceptList(doc, EMPTY)}\@subjclass`
  const hasConcepts = concepts.length > 1 || !isBlank(doc.contents('@subjclass'))
  doc.push(code`${hasConcepts ? line('2012 ACM Subject Classification', concepts) : EMPTY}${lines.flat()}`)
}

const details = (name: string) =>
  command('o m m', (doc, options, kind, url) => {
    const keys = keyValues(options)
    const [text, cited, sort] = ['linktext', 'cite', 'subcategory'].map((key) => keys.get(key))
    const link = text ? code`\href{${url}}{\texttt{${text}}}` : code`\url{${url}}`
    const entry = code`\par\textit{${kind}${sort ? code` (${sort})` : EMPTY}}: ${link}${cited ? code`~\cite{${cited}}` : EMPTY}`
    appendTo(doc, cs(`@${name.replace('details', '')}`), entry, true)
  })

const THEOREMS = {
  plain: 'lemma corollary proposition exercise definition conjecture observation',
  definition: 'example',
  remark: 'note remark note* remark*',
  claimstyle: 'claim claim*',
}

const FIELDS = 'subtitle keywords subjclass category relatedversion supplement funding acknowledgements'

export const lipics: Package = {
  support: 'partial',
  requires: `amsmath amssymb amsthm graphicx xcolor hyperref enumerate array multirow tabularx threeparttable listings
    caption subcaption rotating comment xstring soul lineno babel`.split(/\s+/),
  options: `${PAPER_OPTIONS} *english numberwithinsect cleveref autoref thm-restate anonymous authorcolumns compactauthor pdfa`,
  definitions: () => ({
    ...frontMatter(),
    ...each('address email urladdr dedicatory', () => (builtin) => builtin('@undefined')),
    ...storing(Object.fromEntries(FIELDS.split(' ').map((name) => [name, `@${name}`]))),
    author: command('m m m m m', author),
    ccsdesc: conceptCommand,
    ...each('relatedversiondetails supplementdetails', details),
    'LIP@notes': command('', printNotes),
    ...declared({
      macros: {
        'LIP@funded': '',
        '@captionsep': ' ',
        '@thanksmark': '\\arabic{footnote}',
        '@afterthanks': '',
        lipicsEnd: '◀',
      },
      templates: String.raw`claimproof O{\proofname} = \def\qedsymbol{◁}\proof[#1]
        endclaimproof = \endproof
        claimqedhere = \qedhere
        proofsubparagraph = \subparagraph*
        romanenumerate = \enumerate[(i)]
        alphaenumerate = \enumerate[(a)]
        bracketenumerate = \enumerate[(1)]
        endromanenumerate,endalphaenumerate,endbracketenumerate = \endenumerate`,
      ignored: {
        '': 'hideLIPIcs hideOASIcs',
        m: `titlerunning authorrunning Copyright EventEditors EventNoEds EventLongTitle EventShortTitle EventAcronym
          EventYear EventDate EventLocation EventLogo SeriesVolume ArticleNo DOIPrefix date`,
        'o m': 'flag',
      },
    }),
  }),
  load(doc, options) {
    doc.run(code`\excludecomment{CCSXML}`)
    doc.run(code`\definecolorset{rgb}{lipics}{}{Gray,.31,.31,.33;BulletGray,.6,.6,.61;LineGray,.51,.5,.52;LightGray,.85,.85,.86;Yellow,.99,.78,.07}
      \gdef\qedsymbol{◀}\AddToHook{env/abstract/after}{\LIP@notes}`)
    for (const [option, name] of [['thm-restate'], ['cleveref', 'capitalise,noabbrev']])
      if (options.has(option)) load(doc, option, 'sty', code`${name ?? ''}`)
    for (const [style, names] of Object.entries(THEOREMS)) {
      const [sign, font] = style === 'claimstyle' ? ['▷', EMPTY] : ['▶', style === 'remark' ? EMPTY : code`\bfseries`]
      const body = style === 'plain' ? code`\itshape` : EMPTY
      doc.run(code`\newtheoremstyle{${style}}{}{}{${body}}{}{${font}}{.}{ }{${sign} \thmname{#1}\thmnumber{ #2}\thmnote{ (#3)}}
        \theoremstyle{${style}}`)
      if (style === 'plain')
        doc.run(code`\newtheorem{theorem}{Theorem}${options.has('numberwithinsect') ? code`[section]` : EMPTY}\relax`)
      for (const name of names.split(' ')) {
        const [key, title] = [tokenizeName(name), name[0].toUpperCase() + name.slice(1).replace('*', '')]
        doc.run(
          name.endsWith('*') ? code`\newtheorem*{${key}}{${title}}` : code`\newtheorem{${key}}[theorem]{${title}}`,
        )
        if (options.has('autoref')) doc.run(code`\@namedef{${key}autorefname}{${title}}`)
      }
    }
    doc.run(code`\theoremstyle{plain}`)
    if (options.has('autoref'))
      for (const unit of ['section', 'subsection', 'subsubsection'])
        doc.run(code`\@namedef{${unit}autorefname}{Section}`)
    if (options.has('anonymous')) withhold(doc, code`Anonymous author\\Anonymous affiliation`)
  },
}
