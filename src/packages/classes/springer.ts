// llncs, and what Springer's other classes are read as when they are not found.

import {readDeclaration} from '../../latex/math/theorems.js'
import {command} from '../../latex/runtime/commands.js'
import {counter} from '../../latex/runtime/counters.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {warnUnsupported} from '../../latex/runtime/unsupported.js'
import {authorReader} from '../../latex/structure/metadata.js'
import {fieldCommand} from '../../latex/structure/title.js'
import {code, tokenizeName} from '../../tex/code.js'
import {type Definitions, each} from '../../tex/library.js'
import {holding} from '../../tex/meanings.js'
import type {Tokens} from '../../tex/tokens.js'
import {readArguments} from '../../xparse/builtin.js'
import {declared} from '../declarations.js'
import {setDepths} from './chapters.js'
import {frontMatter, frontNote} from './front-matter.js'
import {journalCommands, PAPER_OPTIONS, setInstitutes} from './journal.js'
import {theoremLike} from './looks.js'
import {storing} from './standard.js'
import {readTypedAuthors} from './typed-authors.js'

const BOLD = 'theorem corollary definition lemma proposition'.split(' ')
const ITALIC = 'case conjecture example exercise note problem property question remark solution'.split(' ')

const own = (): Definitions => ({
  author: fieldCommand('author'),
  institute: command('m', (doc, text) => setInstitutes(doc, text, true)),
  spnewtheorem: command('', (doc) => {
    const declaration = readDeclaration(doc)
    const [font, bodyFont] = readArguments(doc, 'm m').map((tokens) => tokens.slice())
    theoremLike(doc, declaration, font, bodyFont)
  }),
  newtheorem: command('', (doc) => theoremLike(doc, readDeclaration(doc), code`\bfseries`, code`\itshape`)),
  keywords: command('m', (doc, text) => {
    const line = code`\def\and{\unskip\ · }\keywordname\ ${text}`
    if (doc.engine.builder.containers.length > 1) doc.push(code`\par{${line}\par}`)
    else frontNote(doc, line)
  }),
  ...declared({
    macros: {
      figurename: 'Fig.',
      '@captionsep': '. ',
      keywordname: '\\textbf{Keywords:}',
      ackname: 'Acknowledgments.',
      discintname: 'Disclosure of Interests.',
      andname: 'and',
      lastandname: '\\unskip, and',
      homedir: '\\textasciitilde',
      fnmsep: '\\unskip\\textsuperscript{,}',
      squareforqed: '□',
      bbbone: '\\mathbb{1}',
      getsto: '\\leftrightarrows',
      grole: '\\gtrless',
      lid: '\\leqq',
      gid: '\\geqq',
      '@biblabel': '\\SN@label',
      '@thanksmark': '\\ifcase\\c@footnote\\or⋆\\or⋆⋆\\or⋆⋆⋆\\or†\\or‡\\or§\\or¶\\else‖\\fi',
      ...Object.fromEntries([...'cfhkmnpqrstz'].map((letter) => [`bbb${letter}`, `\\mathbb{${letter.toUpperCase()}}`])),
    },
    templates: String.raw`email m = \texttt{\@plainspecials{#1}}
      inst m = \unskip\textsuperscript{#1}
      orcidID m = \unskip\textsuperscript{[#1]}
      doi m = \url{https://doi.org/#1}
      SN@label m = #1.
      qed = \ifmmode\else\unskip\fi\quad\mbox{\squareforqed}
      acknowledgement,acknowledgements = \par\textbf{\ackname} \ignorespaces`,
    environments: {'': 'credits'},
    ignored: {'': 'mainmatter frontmatter smartqed', m: 'toctitle tocauthor titlerunning authorrunning'},
  }),
})

function load(doc: Document, options: Map<string, Tokens | undefined>): void {
  setDepths(doc, 2, 0)
  doc.set(authorReader, readTypedAuthors, true)
  for (const name of [...BOLD, ...ITALIC, 'claim', 'proof']) {
    const key = tokenizeName(name)
    doc.define(`${name}name`, holding(code`${name[0].toUpperCase() + name.slice(1)}`), true)
    const title = code`{\@nameuse{${key}name}}`
    const shares = options.has('envcountsame') && name !== 'theorem'
    const numbering = shares ? code`[theorem]${title}` : options.has('envcountsect') ? code`${title}[section]` : title
    const fonts = BOLD.includes(name) ? code`{\bfseries}{\itshape}` : code`{\itshape}{}`
    const isNumbered = name !== 'claim' && name !== 'proof'
    doc.run(isNumbered ? code`\spnewtheorem{${key}}${numbering}${fonts}` : code`\spnewtheorem*{${key}}${title}${fonts}`)
    if (isNumbered && !shares && options.has('envcountreset')) doc.run(code`\@addtoreset{${key}}{section}`)
  }
  if (options.has('citeauthoryear')) warnUnsupported(doc, 'The class option citeauthoryear')
  if (!options.has('orivec')) doc.run(code`\protected\gdef\vec#1{\boldsymbol{#1}}`)
}

const options = `${PAPER_OPTIONS} runningheads envcountsame envcountsect envcountreset orivec oribibl`

export const llncs: Package = {
  support: 'works',
  options,
  parameters: /name$|^toc|indent$/,
  definitions: () => ({
    ...frontMatter(),
    ...each('address urladdr dedicatory', () => (builtin) => builtin('@undefined')),
    ...counter('chapter'),
    ...storing({subtitle: '@subtitle'}),
    ...own(),
    ...declared({ignored: {m: 'date'}}),
  }),
  load,
}

export const springer: Package = {support: 'partial', definitions: () => ({...journalCommands(), ...own()}), load}
