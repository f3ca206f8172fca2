// ntheorem, and the theorem package that it grew from. A theorem keeps the settings in force where it is defined.

import {defineTheorem, type Head, type Look, readDeclaration} from '../../latex/math/theorems.js'
import {command, ignored} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {install} from '../../latex/runtime/loading.js'
import {unsupported} from '../../latex/runtime/unsupported.js'
import {substitute} from '../../tex/arguments.js'
import {register} from '../../tex/assignments.js'
import {code, tokenizeName} from '../../tex/code.js'
import {compileBody} from '../../tex/definition.js'
import {expandName} from '../../tex/expansion.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {isBlank} from '../../tex/lists.js'
import {holding, type Native} from '../../tex/meanings.js'
import {csname, EMPTY, type Tokens} from '../../tex/tokens.js'
import {Table, variable} from '../../tex/variables.js'
import {mayDefine} from '../../xparse/policy.js'
import {proofs} from './amsthm.js'

interface Settings {
  style: string
  headerfont: Tokens
  bodyfont: Tokens
  separator: Tokens
  symbol: Tokens
  numbering: Tokens
  /** The code before and after the next theorem that is defined. */
  prework?: Tokens
  postwork?: Tokens
}

const settings = variable<Settings>({
  style: 'plain',
  headerfont: code`\bfseries`,
  bodyfont: code`\itshape`,
  separator: EMPTY,
  symbol: EMPTY,
  numbering: code`\arabic`,
})
/** The styles of the option `amsthm`, which choose their own fonts. */
const AMS_STYLES = new Map<string, Partial<Settings>>([
  ['definition', {headerfont: code`\bfseries`, bodyfont: EMPTY}],
  ['remark', {headerfont: code`\itshape`, bodyfont: EMPTY}],
])
const printsMarks = variable(false)
/** From `\newtheoremstyle`: the code for a head without a note, and with one. */
const ownStyles = new Table<readonly [Tokens, Tokens]>()

function change(doc: Document, changes: Partial<Settings>): void {
  doc.set(settings, {...doc.get(settings), ...changes})
}

function standardHead(style: string, {title, number, note}: Head): Tokens {
  if (style.startsWith('empty')) return note ?? EMPTY
  const shown = style.startsWith('nonumber') ? undefined : number
  const name = !shown ? title : /^(?:change|margin)/.test(style) ? code`${shown}\ ${title}` : code`${title}\ ${shown}`
  return note ? code`${name}\ (${note})` : name
}

function lookOf(doc: Document, {style, headerfont, bodyfont, separator, symbol}: Settings, name: string): Look {
  const own = doc.get(ownStyles.at(style))
  const ownHead = ({title, number = EMPTY, note}: Head): Tokens =>
    code`\def\item[#1]{#1}\def\theorem@headerfont{${headerfont}}\def\theorem@separator{${separator}}
      ${substitute(doc, own?.[note ? 1 : 0] ?? EMPTY, [title, number, note ?? EMPTY])}`
  return {
    style: /^proof\*?$/i.test(name) ? 'proof' : style,
    bodyFont: bodyfont,
    breaks: style.endsWith('break'),
    head: (parts) =>
      own
        ? ownHead(parts)
        : code`${headerfont}\relax${standardHead(style, parts)}${style.startsWith('empty') ? EMPTY : separator}`,
    ending: doc.get(printsMarks) && !isBlank(symbol) ? code`\leavevmode\unskip\quad{${symbol}}` : undefined,
  }
}

function definer(verb: 'New' | 'Declare'): Native {
  return command('', (doc) => {
    const declaration = readDeclaration(doc)
    const {name} = declaration
    const current = doc.get(settings)
    const chosen = doc.get(ownStyles.at(current.style)) ? current : {...current, ...AMS_STYLES.get(current.style)}
    if (!mayDefine(doc, verb, name)) return
    defineTheorem(doc, declaration, (engine) => lookOf(engine, chosen, name), chosen.numbering)
    const {prework = EMPTY, postwork = EMPTY} = chosen
    if (prework.length + postwork.length > 0) {
      doc.define(`@theorem@${name}`, doc.lookup(name), true)
      doc.define(name, holding(code`${prework}${csname(`@theorem@${name}`)}`), true)
      doc.define(`end${name}`, holding(code`\@endtheorem${postwork}`), true)
      change(doc, {prework: EMPTY, postwork: EMPTY})
    }
    // The starred form only stays out of the list of theorems.
    for (const edge of ['', 'end']) doc.define(`${edge}${name}*`, doc.lookup(edge + name), true)
  })
}

const definitions = (): Definitions => ({
  ...each('newtheorem newframedtheorem newshadedtheorem', () => definer('New')),
  renewtheorem: definer('Declare'),
  theoremstyle: command('m', (doc, style) => change(doc, {style: expandName(doc, style)})),
  theoremnumbering: command('m', (doc, style) => {
    const name = expandName(doc, style)
    change(doc, {numbering: [csname(doc.isDefined(name) ? name : 'arabic')]})
  }),
  ...each('theoremheaderfont theorembodyfont theoremseparator theoremsymbol theoremprework theorempostwork', (name) =>
    command('m', (doc, value) => change(doc, {[name.slice('theorem'.length)]: value.slice()})),
  ),
  ...each('newtheoremstyle renewtheoremstyle', () =>
    command('m m m', (doc, name, ...heads) => {
      // Its arguments are written as ##1.
      const [plain, noted] = heads.map((head) => compileBody(compileBody(head.slice(), 0), 3))
      doc.set(ownStyles.at(expandName(doc, name)), [plain, noted], true)
    }),
  ),
  ...each('theorempreskipamount theorempostskipamount theoremframepreskipamount theoremframepostskipamount', () =>
    register('glue'),
  ),
  ...each('theoremindent theoremrightindent', () => register('dimen')),
  thref: macro('\\autoref'),
  ...ignored({
    m: `theorempreskip theorempostskip theoremframepreskip theoremframepostskip
      theoreminframepreskip theoreminframepostskip theoremlisttype shadecolor`,
  }),
  ...unsupported({'': 'NoEndMark', m: 'theoremclass listtheorems'}),
})

const STANDARD =
  'Theorem Lemma Proposition Corollary Satz Korollar Example Beispiel Remark Anmerkung Bemerkung Definition'

function defineStandard(doc: Document): void {
  const define = (title: string, changes: Tokens): void => {
    const [upper, lower] = [title, title.toLowerCase()].map(tokenizeName)
    doc.run(code`{${changes}\renewtheorem{${upper}}{${upper}}\renewtheorem{${lower}}{${upper}}}`)
  }
  for (const [index, title] of STANDARD.split(' ').entries())
    define(title, index < 6 ? EMPTY : code`\theorembodyfont{}`)
  for (const title of ['Proof', 'Beweis'])
    define(title, code`\theoremstyle{nonumberplain}\theoremheaderfont{\scshape}\theorembodyfont{}\theoremsymbol{■}`)
}

export const theorem: Package = {support: 'partial', options: '', definitions}

export const ntheorem: Package = {
  support: 'partial',
  parameters: /^theoreminframe/,
  requires: ['ifthen'],
  options: 'thmmarks leqno fleqn thref amsmath standard noconfig amsthm framed hyperref',
  definitions,
  load(doc, options) {
    doc.set(printsMarks, options.has('thmmarks'), true)
    if (options.has('amsthm')) {
      install(doc, proofs)
      doc.set(settings, {...doc.get(settings), separator: code`.`}, true)
    } else if (options.has('standard')) defineStandard(doc)
  },
}
