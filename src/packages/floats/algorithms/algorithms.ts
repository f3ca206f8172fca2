// Pseudocode: algorithm, algorithmic and algpseudocode. Its lines are those of one paragraph, indented by em spaces.
import type {Packages} from '../../../latex/core/catalogue.js'
import {command, environment, ignored} from '../../../latex/core/commands.js'
import {counter, counterValue, setCounter} from '../../../latex/core/counters.js'
import type {Document} from '../../../latex/core/document.js'
import {refStepCounter} from '../../../latex/core/labels.js'
import {alignment} from '../../../latex/core/modes.js'
import {switches} from '../../../latex/kernel/allocation.js'
import {register} from '../../../tex/assignments.js'
import {code} from '../../../tex/code.js'
import {evaluateInt} from '../../../tex/expressions.js'
import {alias, type Definitions, each, macro} from '../../../tex/library.js'
import type {Native} from '../../../tex/meanings.js'
import {ignoreSpaces} from '../../../tex/primitives/groups.js'
import {toSource} from '../../../tex/print.js'
import {EMPTY, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import {readArguments} from '../../../xparse/builtin.js'
import {defineFloat, listOfFloats} from '../kinds.js'

/** `every` says which lines show their number; none do where it is 0. */
const pseudocode = variable<{depth: number; every: number} | null>(null)

const MAX_INDENT = 20

export function startPseudocode(doc: Document, every: number): void {
  doc.set(pseudocode, {depth: 0, every})
  setCounter(doc, 'ALG@line', 0)
  // A blank line in the source parts no lines.
  doc.define('par', doc.lookup('space'))
}

function openPseudocode(doc: Document, every: number): unknown {
  const container = doc.open({type: 'division', kind: 'group', align: 'left', children: []})
  doc.set(alignment, null)
  startPseudocode(doc, every)
  return container
}

export function startLine(doc: Document, numbered: boolean): void {
  const {depth = 0, every = 0} = doc.get(pseudocode) ?? {}
  if (doc.builder.hasText) doc.add({type: 'break'})
  if (!numbered) return
  refStepCounter(doc, 'ALG@line')
  const number = counterValue(doc, 'ALG@line')
  if (every > 0)
    doc.text(number % every === 0 ? `${`${number}`.padStart(2, '\u2007')}:\u2002` : '\u2007\u2007\u2009\u2002')
  doc.text('\u2003'.repeat(Math.max(0, Math.min(depth, MAX_INDENT))))
}

function newLine(doc: Document, numbered: boolean): void {
  startLine(doc, numbered)
  ignoreSpaces(doc)
}

function indenter(step: number): Native {
  return command('', (doc) => {
    const lines = doc.get(pseudocode)
    if (lines) lines.depth += step
  })
}

export const lineCommands = (): Definitions => ({
  ...counter('ALG@line'),
  'ALG@in': indenter(1),
  'ALG@out': indenter(-1),
})

const WORDS =
  'end do while for loop repeat until procedure function if then else return to and or xor not true false print'

/** What the two packages share. A block starts with `\ALG@open{text}` and ends with `\ALG@close{text}`. */
const shared = (): Definitions => ({
  ...lineCommands(),
  ...environment('algorithmic', 'O{0}', (doc, every) => openPseudocode(doc, evaluateInt(doc, every))),
  ...switches('ALG@noend', false),
  'ALG@state': command('', (doc) => newLine(doc, true)),
  'ALG@plain': command('', (doc) => newLine(doc, false)),
  'ALG@open': macro('#1', '\\ALG@state#1\\ALG@in'),
  'ALG@middle': macro('#1', '\\ALG@out\\ALG@open{#1}'),
  'ALG@close': macro('#1', '\\ALG@out\\ifALG@noend\\else\\ALG@state#1\\fi'),
  ...each(WORDS.replace(/\w+/g, 'algorithmic$&'), (name) => macro(`\\textbf{${name.replace('algorithmic', '')}}`)),
  algorithmicforall: macro('\\textbf{for all}'),
  algorithmicrequire: macro('\\textbf{Require:}'),
  algorithmicensure: macro('\\textbf{Ensure:}'),
  ...each('algorithmicindent ALG@thistlm ALG@tlm', () => register('dimen')),
})

const key = (words: string): string => words.replace(/\w+/g, '\\algorithmic$&{}')

/** By name: the words before and after a block's condition. */
const BLOCKS = {If: ['if', 'then'], For: ['for', 'do'], ForAll: ['forall', 'do'], While: ['while', 'do']}

/** `spell` gives a command's name. */
function statements(spell: (name: string) => string): Definitions {
  const table: Record<string, ReturnType<typeof macro>> = {
    State: macro('\\ALG@state'),
    ElsIf: macro('#1', `\\ALG@middle{${key('else if')} #1 ${key('then')}}`),
    Else: macro(`\\ALG@middle{${key('else')}}`),
    Loop: macro(`\\ALG@open{${key('loop')}}`),
    Repeat: macro(`\\ALG@open{${key('repeat')}}`),
    Until: macro('#1', `\\ALG@out\\ALG@state${key('until')} #1`),
    Require: macro(`\\ALG@plain${key('require')} `),
    Ensure: macro(`\\ALG@plain${key('ensure')} `),
  }
  for (const [name, [first, last]] of Object.entries(BLOCKS))
    table[name] = macro('#1', `\\ALG@open{${key(first)} #1 ${key(last)}}`)
  for (const name of ['If', 'For', 'While', 'Loop', 'Procedure', 'Function'])
    table[`End${name}`] = macro(`\\ALG@close{${key(`end ${name.toLowerCase()}`)}}`)
  return Object.fromEntries(Object.entries(table).map(([name, definition]) => [spell(name), definition]))
}

const algorithmic = (): Definitions => ({
  ...shared(),
  ...statements((name) => name.toUpperCase()),
  ELSEIF: macro('\\ELSIF'),
  ...each('RETURN PRINT', (name) => macro(`\\ALG@state${key(name.toLowerCase())} `)),
  ...each('TO AND OR XOR NOT', (name) => macro(`\\mbox{ ${key(name.toLowerCase())} }`)),
  ...each('TRUE FALSE', (name) => macro(key(name.toLowerCase()))),
  COMMENT: macro('#1', '\\algorithmiccomment{#1}'),
  algorithmiccomment: macro('#1', '\\{#1\\}'),
  ...ignored({m: 'algsetup'}),
})

/** Reads `[count][default]{text}`, and defines `name` to put the text in `wrapper`. */
function defineBlockPart(doc: Document, name: Tokens, wrapper: Tokens): Tokens {
  const [count = code`0`, fallback, text] = readArguments(doc, 'o o m')
  return code`\expandafter\let\csname${name}\endcsname\relax
    \expandafter\newcommand\csname${name}\endcsname[${count}]${fallback ? code`[${fallback}]` : EMPTY}{${wrapper}{${text}}}`
}

/** `\algdef{SE}[block]{Start}{End}…`: a capital flag brings a text, a small one only a name. */
function defineBlock(doc: Document, flags: string): void {
  const continues = /c/i.test(flags)
  readArguments(doc, continues ? 'o m' : 'o')
  const [start] = /[sc]/i.test(flags) ? readArguments(doc, 'm') : []
  const [end] = /e/i.test(flags) ? readArguments(doc, 'm') : []
  if (/L/.test(flags)) readArguments(doc, 'm')
  const opener = continues ? code`\ALG@middle` : end ? code`\ALG@open` : code`\ALG@state`
  const first = start && /[SC]/.test(flags) ? defineBlockPart(doc, start, opener) : EMPTY
  doc.push(code`${first}${end && /E/.test(flags) ? defineBlockPart(doc, end, code`\ALG@close`) : EMPTY}`)
}

const algpseudocode = (): Definitions => ({
  ...shared(),
  ...statements((name) => name),
  ...each('Procedure Function', (name) => macro('#1#2', `\\ALG@open{${key(name.toLowerCase())} \\Call{#1}{#2}}`)),
  Statex: macro('\\ALG@plain'),
  Return: macro(`${key('return')} `),
  Call: macro('#1#2', '\\textproc{#1}\\IfBlankF{#2}{(#2)}'),
  textproc: alias('textsc'),
  Comment: macro('#1', '\\algorithmiccomment{#1}'),
  algorithmiccomment: macro('#1', '\\unskip\\quad▷ #1'),
  algnewcommand: alias('newcommand'),
  algrenewcommand: alias('renewcommand'),
  algrenewcomment: macro('\\renewcommand\\algorithmiccomment[1]'),
  algdef: command('m', (doc, flags) => defineBlock(doc, toSource(flags))),
  algblockdefx: command('', (doc) => defineBlock(doc, 'SE')),
  algcblockdefx: command('', (doc) => defineBlock(doc, 'CE')),
  algref: macro('#1#2', '\\ref{#1}.\\ref{#2}'),
  alglinenumber: macro('#1', '#1:'),
  ...ignored({'s m': 'algtext algstore algrestore', 'o m': 'algnotext', 'o m o o m': 'algrenewtext', m: 'alglanguage'}),
})

function obeyNoEnd(doc: Document, options: Map<string, unknown>): void {
  if (options.has('noend')) doc.run(code`\global\ALG@noendtrue`)
}

export const algorithmPackages: Packages = {
  algorithm: {
    support: 'partial',
    requires: ['float'],
    definitions: () => ({
      'ALG@name': macro('Algorithm'),
      listalgorithmname: macro('List of Algorithms'),
      listofalgorithms: listOfFloats('loa', code`\listalgorithmname`),
    }),
    load(doc, options) {
      const within = ['part', 'chapter', 'section', 'subsection'].find((unit) => options.has(unit))
      const ruled = !options.has('plain') && !options.has('boxed')
      defineFloat(doc, 'algorithm', {name: code`\ALG@name`, extension: 'loa', within, ruled})
    },
  },
  algorithmic: {support: 'partial', definitions: algorithmic, load: obeyNoEnd},
  algpseudocode: {support: 'partial', definitions: algpseudocode, load: obeyNoEnd},
  algcompatible: {support: 'partial', requires: ['algpseudocode'], definitions: algorithmic, load: obeyNoEnd},
  algorithmicx: {support: 'partial', requires: ['algpseudocode']},
}
