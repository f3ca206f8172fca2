// `\newtheorem`. The theorem packages define theirs with the same parts, and differ in how a head looks.

import {code, tokenizeName} from '../../tex/code.js'
import {expandName, expandProtected} from '../../tex/expansion.js'
import {type Definitions, macro} from '../../tex/library.js'
import {holding} from '../../tex/meanings.js'
import {ignoreSpaces} from '../../tex/primitives/groups.js'
import {toSource} from '../../tex/print.js'
import {cs, csname, EMPTY, other, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import type {Container} from '../../tree/builder.js'
import type {Theorem} from '../../tree/nodes.js'
import {readArguments} from '../../xparse/builtin.js'
import {mayDefine} from '../../xparse/policy.js'
import {recordNote} from '../runtime/calls.js'
import {command} from '../runtime/commands.js'
import {counterValue, newCounter, setCounterFormat} from '../runtime/counters.js'
import type {Document} from '../runtime/document.js'
import {refStepCounter, setTarget} from '../runtime/labels.js'
import {autoload} from '../runtime/loading.js'
import {enterList} from '../structure/list-scopes.js'
import {isBuiltin, printedText, trimEnd} from '../structure/printing.js'

export interface Head {
  title: Tokens
  number?: Tokens
  note?: Tokens
}

export interface Look {
  /** The node's `style`. */
  style: string
  head(parts: Head, doc: Document): Tokens
  bodyFont: Tokens
  /** Whether the body starts on a new line. */
  breaks?: boolean
  /** Typeset at the end of the body. */
  ending?: Tokens
}

export interface TheoremKind {
  name: string
  title: Tokens
  counter?: string
  look(doc: Document): Look
}

/** One use of a theorem. With a `number`, it repeats another and steps no counter. */
export interface Statement {
  note?: Tokens
  number?: Tokens
  unnumbered?: boolean
}

/** What runs for a theorem's `\begin`. thmtools sets its own. */
export const theoremOpener = variable<(doc: Document, kind: TheoremKind, note: Tokens | undefined) => void>(
  (doc, kind, note) => openTheorem(doc, kind, {note}),
)

/** The innermost theorem or proof, and the code that runs before it ends. */
const openTheorems = variable<{container: Container; endings: Tokens[]} | null>(null)

export function beforeTheoremEnd(doc: Document, tokens: Tokens): void {
  doc.get(openTheorems)?.endings.unshift(tokens)
}

export function startTheoremBlock(doc: Document, node: Theorem, note?: Tokens): void {
  doc.par()
  recordNote(doc, node, note)
  doc.set(openTheorems, {container: doc.open(node), endings: []})
  // LaTeX sets it as a list of one item, so a further `\item` is no mistake.
  enterList(doc, {})
}

/** Typesets a head, which the body's first words will follow on its line. */
export function addHead(doc: Document, head: Tokens, breaks = false): void {
  const children = trimEnd(doc.capture(head))
  doc.run(code`\normalfont`)
  if (children.length > 0) {
    doc.add({type: 'marker', children})
    if (breaks) doc.add({type: 'break'})
    else doc.space()
    doc.engine.builder.runIn()
  }
  ignoreSpaces(doc)
}

export function openTheorem(doc: Document, kind: TheoremKind, statement: Statement): Theorem {
  const {name, title, counter} = kind
  const look = kind.look(doc)
  const node: Theorem = {type: 'theorem', name, style: look.style, children: []}
  const {note} = statement
  let {number} = statement
  startTheoremBlock(doc, node, note)
  if (counter && !number && !statement.unnumbered) {
    refStepCounter(doc, counter)
    number = expandProtected(doc, [csname(`the${doc.isDefined(`the${name}`) ? name : counter}`)])
    node.number = printedText(doc, number)
    setTarget(doc, {counter, node, type: name, title: note}, code`${csname(`p@${counter}`)}${number}`)
  } else setTarget(doc, {counter: '', node, type: name, title: note})
  if (look.ending) beforeTheoremEnd(doc, look.ending)
  const head = look.head({title, number, note}, doc)
  if (look === OWN_LOOK) doc.push(head)
  else {
    addHead(doc, head, look.breaks)
    doc.run(look.bodyFont)
  }
  return node
}

export const theoremEnd = command('', (doc) => {
  const open = doc.get(openTheorems)
  if (!open) return
  for (const ending of open.endings.splice(0)) doc.run(ending)
  doc.close(open.container)
})

/** The counter that `name` is another name for, or else itself. */
function sharedCounter(doc: Document, name: string): string {
  return toSource(doc.contents(`alias@ctr@${name}`)) || name
}

export interface TheoremDeclaration {
  name: string
  title: Tokens
  starred: boolean
  shared?: string
  within?: string
}

/** Reads `*{name}[shared]{title}[within]`. */
export function readDeclaration(doc: Document): TheoremDeclaration {
  const [starred, name, shared, title] = readArguments(doc, 's m o m')
  const [within] = shared || starred ? [] : readArguments(doc, 'o')
  return {
    name: expandName(doc, name),
    title: title.slice(),
    starred,
    shared: shared && expandName(doc, shared),
    within: within && expandName(doc, within),
  }
}

function setUpCounter(doc: Document, {name, shared, within}: TheoremDeclaration, numbering: Tokens): string {
  if (shared) {
    const counter = sharedCounter(doc, shared)
    counterValue(doc, counter)
    if (counter === name) return name
    doc.define(`alias@ctr@${name}`, holding(tokenizeName(counter)), true)
    if (!doc.isDefined(`c@${name}`)) doc.define(`c@${name}`, doc.lookup(`c@${counter}`), true)
    setCounterFormat(doc, name, [csname(`the${shared}`)])
    return counter
  }
  const outer = within && sharedCounter(doc, within)
  const prefix = outer ? code`${csname(`the${within}`)}${doc.contents('@thmcountersep')}` : EMPTY
  newCounter(doc, name, outer)
  setCounterFormat(doc, name, code`${prefix}${numbering}{${tokenizeName(name)}}`)
  return name
}

/** Defines the environment and its counter, whether or not the name is taken. */
export function defineTheorem(
  doc: Document,
  declaration: TheoremDeclaration,
  look: TheoremKind['look'],
  numbering: Tokens = code`\arabic`,
): void {
  const {name, title} = declaration
  const counter = declaration.starred ? undefined : setUpCounter(doc, declaration, numbering)
  const kind: TheoremKind = {name, title, counter, look}
  doc.define(
    name,
    command('o', (engine, note) => engine.get(theoremOpener)(engine, kind, note)),
    true,
  )
  doc.define(`end${name}`, holding([cs('@endtheorem')]), true)
  doc.define(`@theoremname@${name}`, holding(title), true)
}

const KERNEL_LOOK: Look = {
  style: 'plain',
  head: ({title, number = EMPTY, note}) => code`\bfseries${title}\ ${number}${note ? code`\ (${note})` : EMPTY}`,
  bodyFont: code`\itshape`,
}

/** For a class that redefines the kernel's two macros, which print a head and leave their fonts in force. */
const OWN_LOOK: Look = {
  style: 'plain',
  head: ({title, number = EMPTY, note}) =>
    note ? code`\@opargbegintheorem{${title}}{${number}}{${note}}` : code`\@begintheorem{${title}}{${number}}`,
  bodyFont: EMPTY,
}

function kernelLook(doc: Document): Look {
  return isBuiltin(doc, '@begintheorem') && isBuiltin(doc, '@opargbegintheorem') ? KERNEL_LOOK : OWN_LOOK
}

export const theorems: Definitions = {
  newtheorem: command('', (doc) => {
    const next = doc.nextNonSpace()
    doc.back(next)
    if (next === other('*') && autoload(doc, cs('theoremstyle'))) return doc.push([cs('newtheorem')])
    const declaration = readDeclaration(doc)
    if (mayDefine(doc, 'New', declaration.name)) defineTheorem(doc, declaration, kernelLook)
  }),
  '@begintheorem': macro('#1#2', '\\trivlist\\item[\\bfseries#1\\ #2]\\itshape'),
  '@opargbegintheorem': macro('#1#2#3', '\\trivlist\\item[\\bfseries#1\\ #2\\ (#3)]\\itshape'),
  '@endtheorem': theoremEnd,
  '@thmcountersep': macro('.'),
  '@thmcounter': macro('#1', '\\noexpand\\arabic{#1}'),
}
