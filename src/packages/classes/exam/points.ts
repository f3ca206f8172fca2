// The points of an exam's questions: their words, their totals and the tables of them.
import {command} from '../../../latex/runtime/commands.js'
import {counterValue} from '../../../latex/runtime/counters.js'
import type {Document} from '../../../latex/runtime/document.js'
import {warnUnsupported} from '../../../latex/runtime/unsupported.js'
import {code} from '../../../tex/code.js'
import {expandToString} from '../../../tex/expansion.js'
import {type Definitions, each} from '../../../tex/library.js'
import {join} from '../../../tex/lists.js'
import {toSource} from '../../../tex/print.js'
import {cs, EMPTY, type Tokens} from '../../../tex/tokens.js'
import {state} from '../../../tex/variables.js'
import type {Content, Styled} from '../../../tree/nodes.js'
import {joinWith} from '../byline.js'

export type Kind = 'points' | 'bonuspoints'

interface Question extends Record<Kind, number> {
  number: number
  title: Tokens
}

export const exam = state(() => ({questions: [] as Question[], counts: new Map<string, number>()}))

export function pointsValue(doc: Document, points: Tokens): number {
  const text = expandToString(doc, points)
  return (Number.parseInt(text, 10) || 0) + (text.includes('½') ? 0.5 : 0)
}

const shown = (value: number): Tokens => code`${value % 1 ? `${Math.floor(value) || ''}½` : `${value}`}`
const total = (questions: readonly Question[], kind: Kind): Tokens =>
  shown(questions.reduce((sum, one) => sum + one[kind], 0))

/** Prints what is known only at the end, as LaTeX does from its last run. */
function printLater(doc: Document, text: () => Tokens, isBlock = false): void {
  const children: Content[] = []
  const node = isBlock
    ? ({type: 'division', kind: 'group', children} as const)
    : ({type: 'styled', children} satisfies Styled)
  doc.add(node)
  doc.defer(() => node.children.push(...doc.capture(text(), {shape: isBlock ? 'flow' : 'inline'})))
}

const ofQuestion = (doc: Document, kind: Kind, number: number): void =>
  printLater(doc, () =>
    total(
      doc.state(exam).questions.filter((one) => one.number === number),
      kind,
    ),
  )

/** The words of each table's heads are macros, named by the table's kind, its direction and the column. */
const WORDS = {q: 'Question', p: 'Points', bp: 'Bonus Points', s: 'Score', t: 'Total', pg: 'Page'}

function tableOf(doc: Document, name: string, direction: string): Tokens {
  const {questions} = doc.state(exam)
  const prefix = name.includes('combined') ? 'c' : name.includes('bonus') ? 'b' : ''
  const word = (column: keyof typeof WORDS): Tokens => {
    const own = `exam@${prefix}${direction}${prefix === 'b' && column === 'bp' ? 'p' : column}word`
    const colon = (direction === 'h') !== (column === 't') ? ':' : ''
    return doc.isDefined(own) ? doc.contents(own) : code`${WORDS[column] + colon}`
  }
  const kinds: Kind[] = prefix === 'c' ? ['points', 'bonuspoints'] : [prefix ? 'bonuspoints' : 'points']
  const columns = [
    [word('q'), ...questions.map(({title}) => title), word('t')],
    ...kinds.map((kind) => [
      word(kind === 'points' ? 'p' : 'bp'),
      ...questions.map((one) => shown(one[kind])),
      total(questions, kind),
    ]),
    ...(name.includes('grade') ? [[word('s'), ...questions.map(() => EMPTY), EMPTY]] : []),
  ]
  const rows = direction === 'h' ? columns : columns[0].map((_, row) => columns.map((column) => column[row]))
  const lines = rows.map((cells) => code`${joinWith(cells, code`&`)}\\\hline`)
  return code`\begin{tabular}{|*{${`${rows[0].length}`}}{c|}}\hline${join(lines)}\end{tabular}`
}

const TABLES = 'gradetable pointtable'.replace(/\w+/g, '$& bonus$& combined$&')
const HEADS = ['', 'b', 'c'].flatMap((kind) =>
  Object.keys(WORDS).flatMap((column) => [`${kind}v${column}word`, `${kind}h${column}word`]),
)

export const pointCommands = (): Definitions => ({
  ...each('numpoints numbonuspoints', (name) =>
    command('', (doc) => printLater(doc, () => total(doc.state(exam).questions, name.slice(3) as Kind))),
  ),
  ...each('numquestions numparts numsubparts numsubsubparts', (name) =>
    command('', (doc) => printLater(doc, () => shown(doc.state(exam).counts.get(name.slice(3, -1)) ?? 0))),
  ),
  ...each('totalpoints totalbonuspoints', (name) =>
    command('', (doc) => ofQuestion(doc, name.slice(5) as Kind, counterValue(doc, 'question'))),
  ),
  ...each('pointsofquestion bonuspointsofquestion', (name) =>
    command('m', (doc, number) => ofQuestion(doc, name.slice(0, -10) as Kind, pointsValue(doc, number))),
  ),
  ...each(TABLES, (name) =>
    command('o o', (doc, direction, index) => {
      if (toSource(index ?? EMPTY) === 'pages') warnUnsupported(doc, `\\${name} by pages`, 'it lists the questions')
      printLater(doc, () => tableOf(doc, name, toSource(direction ?? EMPTY) === 'h' ? 'h' : 'v'), true)
    }),
  ),
  ...each(TABLES.replace(/\w+/g, 'multirow$& multicolumn$&'), (name) =>
    command('m', (doc) =>
      doc.push(code`${cs(name.replace(/multi(row|column)/, ''))}[${name.includes('row') ? 'h' : 'v'}]`),
    ),
  ),
  ...each(HEADS.join(' '), (name) => command('m', (doc, text) => doc.push(code`\def${cs(`exam@${name}`)}{${text}}`))),
})
