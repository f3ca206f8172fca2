// What a class of Springer's that is not found is read as.
import type {Package} from '../../latex/core/catalogue.js'
import {command} from '../../latex/core/commands.js'
import type {Document} from '../../latex/core/document.js'
import {defineTheorem, type Look, readDeclaration} from '../../latex/math/theorems.js'
import {code, tokenizeName} from '../../tex/code.js'
import {EMPTY} from '../../tex/tokens.js'
import {readArguments} from '../../xparse/builtin.js'
import {declared} from '../declarations.js'
import {setDepths} from './chapters.js'
import {frontNote} from './front-matter.js'
import {journalCommands} from './journal.js'

const BOLD = 'theorem corollary definition lemma proposition'.split(' ')
const ITALIC = 'case conjecture example exercise note problem property question remark solution'.split(' ')

function newTheorem(doc: Document): void {
  const declaration = readDeclaration(doc)
  const [font, bodyFont] = readArguments(doc, 'm m').map((tokens) => tokens.slice())
  const look: Look = {
    style: 'plain',
    bodyFont,
    head: ({title, number, note}) =>
      code`${font}${title}${number ? code` ${number}` : EMPTY}${note ? code` (${note})` : EMPTY}.`,
  }
  defineTheorem(doc, declaration, () => look)
}

export const springer: Package = {
  support: 'partial',
  definitions: () => ({
    ...journalCommands(),
    spnewtheorem: command('', newTheorem),
    keywords: command('m', (doc, text) => frontNote(doc, code`\def\and{\unskip\ · }\textbf{\keywordsname} ${text}`)),
    ...declared({
      macros: {
        figurename: 'Fig.',
        '@captionsep': '. ',
        ackname: 'Acknowledgments.',
        discintname: 'Disclosure of Interests.',
        '@biblabel': '\\SN@label',
      },
      templates: String.raw`email m = \texttt{\@plainspecials{#1}}
        SN@label m = #1.
        qed = \ifmmode\else\unskip\fi\quad\mbox{□}
        acknowledgements = \par\textbf{\ackname} \ignorespaces`,
      environments: {'': 'credits'},
      ignored: {'': 'mainmatter frontmatter smartqed', m: 'toctitle tocauthor'},
    }),
  }),
  load(doc, options) {
    setDepths(doc, 2, 0)
    for (const name of [...BOLD, ...ITALIC]) {
      const title = code`{${name[0].toUpperCase() + name.slice(1)}}`
      const shares = options.has('envcountsame') && name !== 'theorem'
      const numbering = shares ? code`[theorem]${title}` : options.has('envcountsect') ? code`${title}[section]` : title
      const fonts = BOLD.includes(name) ? code`{\bfseries}{\itshape}` : code`{\itshape}{}`
      doc.run(code`\spnewtheorem{${tokenizeName(name)}}${numbering}${fonts}`)
    }
    doc.run(code`\spnewtheorem*{claim}{Claim}{\itshape}{}\spnewtheorem*{proof}{Proof}{\itshape}{}`)
  },
}
