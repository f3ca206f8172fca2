// What publishers' classes commonly add to article. A class that is not found is read as this, so that its authors,
// addresses and keywords reach the page.
import type {Package} from '../../latex/core/catalogue.js'
import {command, environment, ignored} from '../../latex/core/commands.js'
import {appendTo} from '../../latex/kernel/helpers.js'
import {code} from '../../tex/code.js'
import {keyValues} from '../../tex/key-values.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {join, split} from '../../tex/lists.js'
import {toSource} from '../../tex/print.js'
import {cs, type Tokens} from '../../tex/tokens.js'
import {authorLine, frontMatter, frontNote, holdForTitle} from './front-matter.js'
import {storing} from './standard.js'

/** An address is text, or else a list of its parts by name. */
function address(text: Tokens): Tokens {
  if (!/^\s*(organization|o)\s*=/.test(toSource(text))) return code`{${text}}`
  return code`{${join([...keyValues(text).values()].map((part = []) => code`\@addresspart{${part}}`))}}`
}

export const keywordList = (name: string): Definitions =>
  environment(
    name,
    '',
    (doc) => {
      holdForTitle(doc)
      doc.push(code`\par\textit{\keywordsname} `)
    },
    (doc) => doc.par(),
  )

export const journalCommands = (): Definitions => ({
  ...frontMatter(),
  ...storing({subtitle: '@subtitle'}),
  ...each('affiliation affil altaffiliation', () => authorLine(address)),
  ...each('ead homepage', () => authorLine((text) => code`\texttt{\@plainspecials{${text}}}`)),
  ...each('authornote cortext fntext tnotetext titlenote', () =>
    command('o m', (doc, _mark, text) => frontNote(doc, text)),
  ),
  institute: command('o m', (doc, _short, text) => {
    const places = split(text, cs('and'))
    const lines = places.map(
      (place, index) => code`\@titleline{${places.length > 1 ? code`\inst{${`${index + 1}`}}` : []}${place}}`,
    )
    appendTo(doc, cs('@afterauthors'), join(lines), true)
  }),
  inst: macro('#1', '\\textsuperscript{#1}'),
  ...each('institution position department streetaddress city state postcode country', () =>
    command('o m', (doc, _option, text) => doc.push(code`\@addresspart{${text}}`)),
  ),
  '@addresspart': macro('#1', '\\@ifnotempty{#1}{\\@addresssep#1\\def\\@addresssep{\\unskip, }}'),
  '@addresssep': macro(''),
  ...keywordList('keyword'),
  sep: macro('\\unskip, '),
  ...environment(
    'frontmatter',
    '',
    () => {},
    (doc) => doc.push(code`\maketitle`),
  ),
  ...ignored({
    o: 'authornotemark',
    m: 'titlerunning authorrunning orcid orcidID journal journalname corref fnref tnoteref biboptions',
  }),
})

export const journal: Package = {support: 'partial', definitions: journalCommands}
