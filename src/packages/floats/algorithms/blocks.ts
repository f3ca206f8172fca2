// algorithmicx, in which each statement says which block it opens, continues or closes.

import {command, environment, ignored} from '../../../latex/runtime/commands.js'
import {counter, counterValue, setCounter} from '../../../latex/runtime/counters.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {register} from '../../../tex/assignments.js'
import {code} from '../../../tex/code.js'
import {expandName, expandToString} from '../../../tex/expansion.js'
import {evaluateInt} from '../../../tex/expressions.js'
import {type Definition, type Definitions, each, macro} from '../../../tex/library.js'
import {holding} from '../../../tex/meanings.js'
import {csname, EMPTY, type Tokens} from '../../../tex/tokens.js'
import {state, Table, variable} from '../../../tex/variables.js'
import {readArguments} from '../../../xparse/builtin.js'
import {reportMistake} from '../../../xparse/policy.js'
import {continueLine, listing, openListing, showsNumber, startLine} from './listing.js'

export interface Block {
  name: string
  /** How many statements it holds before it closes by itself. Without a number, it needs its end. */
  room?: number
  flat?: boolean
}

/** Under `statement block`: what the statement opens when it ends that block. The block is '' if it ends none. */
const transitions = new Table<Block | null>()
const openBlocks = variable<Block[]>([])
/** What `\algstore` keeps. */
const stored = state(() => new Map<string, {blocks: Block[]; line: number; rest: number; every: number}>())

/** Says that `start` opens `block`, in place of the block `continued` if there is one, and that `end` closes it. */
export function declareBlock(doc: Document, block: Block, start: string, end = '', continued = ''): void {
  if (start) doc.set(transitions.at(`${start} ${continued}`), block)
  if (end) doc.set(transitions.at(`${end} ${block.name}`), null)
}

/** Closes and opens blocks for a statement. Gives its level, and the block that it has ended. */
function enter(doc: Document, name: string): {depth: number; ended: string} {
  const open = doc.get(openBlocks)
  const after = (block: string): Block | null | undefined => doc.get(transitions.at(`${name} ${block}`))
  const opens = after('') !== undefined
  for (let top = open.at(-1); top?.room !== undefined; top = open.at(-1)) {
    if ((opens && top.room-- > 0) || after(top.name) !== undefined) break
    open.pop()
  }
  const top = open.at(-1)
  const ended = top && after(top.name) !== undefined ? top.name : ''
  if (ended) open.pop()
  else if (!opens)
    reportMistake(doc, 'unmatched', `This \\${name} ends no block that is open here; add the block's start`)
  doc.spend(open.length)
  const depth = open.filter(({flat}) => !flat).length
  const next = after(ended)
  if (next) open.push({...next})
  setCounter(doc, 'ALG@nested', open.length)
  return {depth, ended}
}

/** A statement without `text` has no line. It may have a text of its own for the block that it ends. */
function statement(doc: Document, name: string, text: Tokens | undefined): void {
  if (!doc.get(listing)) {
    reportMistake(doc, 'misplaced', `\\${name} can only stand in the environment algorithmic`)
    return doc.push(text ?? EMPTY)
  }
  const {depth, ended} = enter(doc, name)
  const own = csname(`ALG@text@${name}@${ended}`)
  const shown = !doc.isDefined(own) ? text : doc.meaning(own) === doc.lookup('ALG@x@notext') ? undefined : [own]
  if (!shown) return continueLine(doc)
  numberedLine(doc, depth)
  doc.push(shown)
}

function numberedLine(doc: Document, depth: number): void {
  doc.run(code`\ALG@step`)
  startLine(doc, depth, showsNumber(doc, 'ALG@rem') ? code`\alglinenumber{\arabic{ALG@line}}` : undefined)
}

/** The definition of a built-in statement. */
export function statementMacro(name: string, text: string, arity = 0): Definition {
  return macro('#1#2'.slice(0, 2 * arity), `\\ALG@statement{${name}}{${text}}`)
}

/** Reads `[count][default]{text}`, and makes it the statement's text: everywhere, or only where it ends `block`. */
function readText(doc: Document, name: string, block?: string): void {
  const [count = code`0`, fallback, text] = readArguments(doc, 'o o m')
  const target = csname(block ? `ALG@text@${name}@${block}` : name)
  const body = block ? text : code`\ALG@statement{${name}}{${text}}`
  doc.define(target, doc.lookup('relax'))
  doc.run(code`\newcommand${target}[${count}]${fallback ? code`[{${fallback}}]` : EMPTY}{${body}}`)
}

export function hideText(doc: Document, name: string, block?: string): void {
  if (block) doc.define(`ALG@text@${name}@${block}`, doc.lookup('ALG@x@notext'))
  else
    doc.define(
      name,
      command('', (engine) => statement(engine, name, undefined)),
    )
}

function defaultText(doc: Document, name: string, block?: string): void {
  if (block) doc.define(`ALG@text@${name}@${block}`, doc.lookup('relax'))
  else doc.define(name, holding(code`\ALG@statement{${name}}{\textbf{${name}}}`))
}

/**
 * `\algdef{SE}[block]{Start}{End}…`. A small flag brings a name, and a capital one a text too: `n` before it says that
 * there is none, and `x` that the text holds for this block alone.
 */
function defineBlock(doc: Document, flags: string): void {
  const next = (wanted: RegExp): string =>
    wanted.test(flags) ? expandToString(doc, readArguments(doc, 'm')[0]).trim() : ''
  const [given = EMPTY] = readArguments(doc, 'o')
  const [continued, start, end, room, indent] = [/c/i, /[sc]/i, /[eEN]/, /L/, /i/].map(next)
  const block: Block = {name: expandName(doc, given) || start, flat: Number.parseFloat(indent) === 0}
  if (room || flags.includes('l')) block.room = Number(room || 1)
  declareBlock(doc, block, start, end, continued)
  for (const [name, flag, ended] of [
    [start, /([xn]*)[SC]/, continued],
    [end, /([xn]*)E/, block.name],
  ] as const) {
    const modifiers = flag.exec(flags.replace('N', 'nE'))?.[1]
    const only = modifiers?.includes('x') ? ended : undefined
    if (name && !doc.isDefined(name)) defaultText(doc, name)
    if (name && modifiers !== undefined) (modifiers.includes('n') ? hideText : readText)(doc, name, only)
  }
}

/** The flags of `\algdef` that each shorter definer stands for. */
const DEFINERS = `block=se cblock=ce loop=sl cloop=cl setblock=seLi setcblock=ceLi blockx=SxE blockdefx=SE cblockx=CxE
  cblockdefx=CE setblockx=SxELi setblockdefx=SELi setcblockx=CxELi setcblockdefx=CELi loopdefx=Sl cloopx=xCl cloopdefx=Cl`

function textCommand(change: typeof readText): Definition {
  return command('o m', (doc, block, name) => change(doc, expandName(doc, name), block && expandName(doc, block)))
}

function store(doc: Document, _keeps: boolean, name: Tokens): void {
  const [line, rest] = [counterValue(doc, 'ALG@line'), counterValue(doc, 'ALG@rem')]
  const blocks = doc.get(openBlocks).splice(0)
  doc.state(stored).set(expandName(doc, name), {blocks, line, rest, every: doc.get(listing)?.every ?? 0})
}

function restore(doc: Document, _keeps: boolean, tokens: Tokens): void {
  const [name, open] = [expandName(doc, tokens), doc.get(listing)]
  const saved = doc.state(stored).get(name)
  if (!saved || !open) return doc.error('not-defined', `No algorithm is stored as "${name}"; add \\algstore{${name}}`)
  doc.set(openBlocks, structuredClone(saved.blocks))
  open.every = saved.every
  setCounter(doc, 'ALG@line', saved.line)
  setCounter(doc, 'ALG@rem', saved.rest)
}

function begin(doc: Document, every: Tokens): unknown {
  doc.set(openBlocks, [])
  doc.define('\\', doc.lookup('algbreak'))
  doc.push(code`\ALG@beginalgorithmic`)
  return openListing(doc, evaluateInt(doc, every), 'ALG', {counter: 'ALG@line'}, code`\algbreak`)
}

function end(doc: Document): void {
  if (doc.get(openBlocks).some(({room}) => room === undefined))
    reportMistake(
      doc,
      'unclosed',
      'A block of this algorithm is never closed; add its end, such as \\EndIf or \\EndFor',
    )
  doc.run(code`\ALG@endalgorithmic`)
}

const definitions = (): Definitions => ({
  ...environment('algorithmic', 'O{0}', begin, end),
  ...Object.assign({}, ...['line', 'rem', 'nested'].map((name) => counter(`ALG@${name}`))),
  ...each('ALG@thistlm ALG@tlm', () => register('glue')),
  ...each('ALG@beginalgorithmic ALG@endalgorithmic', () => macro('')),
  // Authors patch this to draw lines beside blocks, and stop with an error of their own if they cannot.
  'ALG@doentity': macro(''),
  'ALG@x@notext': macro('\\relax'),
  'ALG@step': macro('\\addtocounter{ALG@line}{1}'),
  'ALG@statement': command('m m', (doc, name, text) => statement(doc, expandName(doc, name), text)),
  State: statementMacro('State', ''),
  BState: macro('\\State'),
  Statex: macro('\\item[]'),
  algbreak: command('', (doc) => numberedLine(doc, 0)),
  Comment: macro('\\algorithmiccomment'),
  algorithmiccomment: macro('#1', '\\unskip\\quad▷ #1'),
  algorithmicindent: macro('1.5em'),
  alglinenumber: macro('#1', '#1:'),
  ...each('algnewcommand algrenewcommand', () => macro('#1', '\\let#1\\relax\\newcommand#1')),
  algrenewcomment: macro('\\algrenewcommand\\algorithmiccomment'),
  algdef: command('m', (doc, flags) => defineBlock(doc, expandName(doc, flags))),
  ...Object.fromEntries(
    DEFINERS.split(/\s+/).map((entry) => [`alg${entry.split('=')[0]}`, macro(`\\algdef{${entry.split('=')[1]}}`)]),
  ),
  algrenewtext: textCommand(readText),
  algnotext: textCommand(hideText),
  algdefaulttext: textCommand(defaultText),
  algtext: macro('\\@ifstar\\algnotext\\algrenewtext'),
  algref: macro('#1#2', '\\ref{#1}.\\ref{#2}'),
  algstore: command('s m', store),
  algrestore: command('s m', restore),
  // All languages share one set of statements here.
  ...ignored({m: 'algnewlanguage alglanguage algsetlanguage algdeflanguage'}),
})

export const algorithmicx: Package = {
  support: 'works',
  parameters: /@/,
  options: '',
  requires: ['ifthen'],
  definitions,
  load: (doc) => declareBlock(doc, {name: 'STATE', room: 0}, 'State'),
}
