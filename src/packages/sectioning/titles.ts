// titling and authblk.

import {command, environment} from '../../latex/runtime/commands.js'
import {counter} from '../../latex/runtime/counters.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {type Field, front} from '../../latex/structure/metadata.js'
import {fieldLines, fieldText, type standardLines} from '../../latex/structure/title.js'
import {code} from '../../tex/code.js'
import {each, macro} from '../../tex/library.js'
import {split, trim} from '../../tex/lists.js'
import {holding} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {COMMA, cs, EMPTY, type Tokens} from '../../tex/tokens.js'
import {isBlock} from '../../tree/inspect.js'
import type {Content} from '../../tree/nodes.js'
import {readableText} from '../../tree/readable.js'
import {addAffiliation, addAuthor, byline, bylineCommands} from '../classes/byline.js'
import {declared} from '../declarations.js'

const withoutThanks = (name: string): string => `{\\let\\thanks\\@gobble\\@${name}}`

const BOXES = new Set(['division', 'table', 'tableRow', 'tableCell', 'environment', 'command'])

/** The lines of text in boxes and tables, and the other blocks among them. */
function linesIn(nodes: Content[]): Content[] {
  if (!nodes.some(isBlock)) return nodes.length > 0 ? [{type: 'paragraph', children: nodes}] : []
  return nodes.flatMap((node) => (BOXES.has(node.type) && 'children' in node ? linesIn(node.children) : node))
}

/** The page chooses the size of a title. */
const unsized = (nodes: Content[]): Content[] =>
  nodes.flatMap((node) => (node.type === 'styled' && node.size ? unsized(node.children) : node))

/** Runs the author's code round a field. The paragraph that has the field's text is its line of the title. */
function framedLines(doc: Document, field: Field): Tokens {
  const [before, after] = [`@bspre${field}`, `@bspost${field}`]
  const usual = field === 'author' ? code`\begin{tabular}{c}` : EMPTY
  const opening = doc.isDefined(before) ? doc.contents(before) : code`\begin{center}${usual}`
  const closing = doc.isDefined(after)
    ? doc.contents(after)
    : code`${usual.length ? code`\end{tabular}` : EMPTY}\end{center}`
  const text = fieldText(doc, field)
  const start = doc.later(() => {
    const first = readableText(doc.capture(code`\let\thanks\@gobble\let\footnote\@gobble${text}`)).slice(0, 3)
    doc.pushGroupOf(code`${opening}${text}${closing}`)
    doc.divert({shape: 'flow'}, (nodes) => {
      const lines = linesIn(nodes)
      const at = lines.findIndex(
        (line) => line.type === 'paragraph' && readableText(line).toLowerCase().includes(first.toLowerCase()),
      )
      for (const [index, line] of lines.entries()) {
        const isField = line.type === 'paragraph' && first !== '' && index === at
        doc.add(
          isField ? {type: 'title', kind: field, children: unsized(line.children), position: line.position} : line,
        )
        if (isField && field === 'title') doc.state(front).hasTitleNode = true
      }
    })
  })
  return [start]
}

export const titling: Package = {
  support: 'works',
  options: '',
  definitions: () => ({
    ...each('thetitle theauthor thedate', (name) => macro(withoutThanks(name.slice(3)))),
    ...each('pretitle posttitle preauthor postauthor predate postdate', (name) =>
      command('m', (doc, text) => doc.define(`@bs${name}`, holding(text))),
    ),
    ...environment(
      'titlingpage',
      '',
      (doc) => doc.push(code`\titlepage`),
      (doc) => doc.par(),
    ),
    ...each('maketitlehooka maketitlehookb maketitlehookc maketitlehookd', () => macro('')),
    ...declared({
      macros: {
        '@beforetitle': '\\maketitlehooka',
        '@subtitle': '\\maketitlehookb',
        '@afterauthors': '{\\maketitlehookc\\par}',
        '@aftertitle': '{\\maketitlehookd\\par}',
        continuousmarks: '\\let\\@afterthanks\\@empty',
        symbolthanksmark: '\\thanksmarkseries{fnsymbol}',
        makethanksmarkhook: '',
      },
      templates: String.raw`thanksmarkseries m = \def\@thanksmark{\@nameuse{#1}{footnote}}
        thanksmark m = \footnotemark[#1]
        thanksscript m = \textsuperscript{#1}`,
      lengths: 'droptitle thanksmarkwidth thanksmargin',
      ignored: {'': 'keepthetitle killtitle emptythanks usethanksrule cancelthanksrule', m: 'calccentering thanksgap'},
      unsupported: {'m m': 'thanksheadextra thanksfootextra'},
    }),
  }),
  load(doc) {
    const others = doc.get(fieldLines)
    const lines: typeof standardLines = (now, field) =>
      now.isDefined(`@bspre${field}`) || now.isDefined(`@bspost${field}`) ? framedLines(now, field) : others(now, field)
    doc.set(fieldLines, lines, true)
  },
}

/** Authors without a mark of their own share the next affiliation. */
function keyOf(doc: Document, mark?: Tokens): string {
  const {places, signs} = doc.state(byline)
  if (!mark) return `${places.size + 1}`
  const key = toSource(mark).trim()
  signs.set(key, trim(mark))
  return key
}

export const authblk: Package = {
  support: 'works',
  parameters: /^(authors|affil)$/,
  options: 'blocks noblocks auth-* affil-* max*',
  definitions: () => ({
    ...bylineCommands(),
    author: command('o m', (doc, marks, names) => {
      const keys = marks ? split(marks, COMMA).map((mark) => keyOf(doc, mark)) : [keyOf(doc)]
      for (const name of split(names, cs('and'))) addAuthor(doc, name, [...keys])
    }),
    affil: command('o m', (doc, mark, text) => addAffiliation(doc, text, keyOf(doc, mark))),
    ...each('Authfont Affilfont Authsep Authand Authands AB@affilsepx', () => macro('')),
    ...counter('Maxaffil'),
    ...declared({lengths: 'affilsep'}),
  }),
}
