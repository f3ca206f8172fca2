// algorithm2e's lines. Each paragraph is one, and takes its number when it has something to show.
import {command} from '../../../latex/runtime/commands.js'
import {setCounter, stepCounter} from '../../../latex/runtime/counters.js'
import type {Document} from '../../../latex/runtime/document.js'
import {currentTarget, type Target} from '../../../latex/runtime/labels.js'
import {code} from '../../../tex/code.js'
import {expandProtected} from '../../../tex/expansion.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {holding, type Native} from '../../../tex/meanings.js'
import {EMPTY, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import type {Container} from '../../../tree/builder.js'
import {addMargin, endLine} from './lines.js'

export const settings = variable({
  numbers: 'none' as 'none' | 'shown' | 'hidden',
  ends: 'short' as 'none' | 'short' | 'long',
  /** A line beside each block stands for its end. */
  ruledBlocks: false,
  blockMarkers: false,
  groupMarkers: false,
  captionLabel: true,
  style: 'plain',
  /** The options of the package. */
  options: new Set<string>() as ReadonlySet<string>,
})

export type Settings = typeof settings.initial

export function setter(change: Partial<Settings>): Native {
  return command('', (doc) => doc.set(settings, {...doc.get(settings), ...change}))
}

interface Algorithm {
  container: Container
  depth: number
  /** What labels point at. It is changed in place, since a line may start inside a group that ends before its label. */
  target: Target
  /** The number of the line that is starting. */
  number?: Tokens
  starting?: boolean
}

const algorithm = variable<Algorithm | null>(null)
const unnumbered = variable(false)

/** Makes labels point at `target` and print `text`, for the rest of the algorithm. */
export function pointLabelsAt(doc: Document, target: Target, text: Tokens): void {
  const shared = doc.get(algorithm)?.target
  if (!shared) return
  doc.set(currentTarget, Object.assign(shared, {node: undefined, type: undefined}, target))
  doc.define('algocf@label', holding(text), true)
  doc.define('@currentlabel', holding(code`\algocf@label`))
}

function startLine(doc: Document, open: Algorithm): void {
  const {numbers} = doc.get(settings)
  open.starting = true
  // Authors skip a number by redefining \nl to restore itself, which must outlast this line's start.
  if (numbers === 'shown' && !doc.get(unnumbered)) doc.run(code`\nl`)
  else if (numbers === 'hidden' && !doc.get(unnumbered)) stepCounter(doc, 'AlgoLine')
  addMargin(doc, open.number && code`\NlSty{${open.number}}`, numbers === 'none' && !open.number ? 0 : 2, open.depth)
  open.number = open.starting = undefined
}

export function nextLine(doc: Document): void {
  const open = doc.get(algorithm)
  if (open && !doc.math && doc.engine.builder.current.shape === 'flow') endLine(doc, () => startLine(doc, open))
  else doc.par()
}

const paragraphEnd = (doc: Document): void =>
  doc.get(algorithm)?.container === doc.engine.builder.current ? nextLine(doc) : doc.par()

const insideAlgorithm = {
  par: command('', paragraphEnd),
  '\\': command('s o', (doc) =>
    doc.get(algorithm)?.container === doc.engine.builder.current ? paragraphEnd(doc) : doc.push(code`\newline`),
  ),
  ';': command('', (doc) => (doc.math ? doc.math.source('\\;') : doc.push(code`\@endalgoln`))),
}

export function startLines(doc: Document, container: Container): void {
  const outer = doc.get(currentTarget)
  doc.set(algorithm, {container, depth: 0, target: {counter: ''}})
  pointLabelsAt(doc, outer, expandProtected(doc, code`\@currentlabel`))
  if (!doc.get(settings).options.has('noresetcount')) setCounter(doc, 'AlgoLine', 0)
  for (const [name, meaning] of Object.entries(insideAlgorithm)) doc.define(name, meaning)
  nextLine(doc)
}

/** Typesets `text` in a group whose lines have no numbers, unless the package has `option`. */
export function pushUnnumbered(doc: Document, option: string, text: Tokens): void {
  doc.pushGroupOf(text)
  doc.set(unnumbered, !doc.get(settings).options.has(option))
}

function showNumber(doc: Document, number: Tokens): void {
  const open = doc.get(algorithm)
  pointLabelsAt(doc, {counter: 'AlgoLine'}, number)
  if (!open || !(open.starting || doc.engine.builder.current.beforeText)) return doc.push(code`\NlSty{${number}} `)
  open.number = number
  doc.engine.builder.runBeforeText()
}

function indenter(step: number): Native {
  return command('', (doc) => {
    const open = doc.get(algorithm)
    if (open) open.depth += step
  })
}

export const lineCommands = (): Definitions => ({
  ...each('algocf@par BlankLine', () => command('', nextLine)),
  // It ends a line even if that has nothing to show.
  'algocf@endline@': command('', (doc) => {
    doc.engine.builder.runBeforeText()
    nextLine(doc)
  }),
  '@endalgoln': macro('\\@endalgocfline\\algocf@endline@'),
  '@endalgocfline': macro('\\algocf@endline'),
  'algocf@endline': macro(';'),
  SetEndCharOfAlgoLine: macro('\\def\\algocf@endline'),
  DontPrintSemicolon: macro('\\def\\@endalgocfline{}'),
  PrintSemicolon: macro('\\def\\@endalgocfline{\\algocf@endline}'),
  ...each('Indp Indpp algocf@in', () => indenter(1)),
  ...each('Indm Indmm algocf@out', () => indenter(-1)),
  ...each('nl enl', () => macro('\\stepcounter{AlgoLine}\\nlset\\theAlgoLine')),
  nlset: command('m', showNumber),
  nllabel: macro('\\label'),
  lnl: macro('\\nl\\label'),
  lnlset: macro('#1#2', '\\nlset{#2}\\label{#1}'),
  ShowLn: macro('\\nlset\\theAlgoLine'),
  ShowLnLabel: macro('\\ShowLn\\label'),
  NlSty: macro('#1', '\\textnormal{\\textbf{#1}}'),
  SetNlSty: command('m m m', (doc, font, before, after) =>
    doc.push(
      code`\def\NlSty#1{\textnormal{${font.length > 0 ? code`\csname${font}\endcsname` : EMPTY}{${before}#1${after}}}}`,
    ),
  ),
  LinesNumbered: setter({numbers: 'shown'}),
  LinesNumberedHidden: setter({numbers: 'hidden'}),
  LinesNotNumbered: setter({numbers: 'none'}),
  algomathdisplay: macro('\\['),
  endalgomathdisplay: macro('\\@endalgocfline\\]\\algocf@par'),
})
