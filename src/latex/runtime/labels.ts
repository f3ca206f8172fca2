// Labels and ids. A label takes the target of its own group; references to it are filled in at the end.
import {takeHook} from '../../expl3/hook-store.js'
import {substitute} from '../../tex/arguments.js'
import {code, tokenizeName} from '../../tex/code.js'
import {expandName, expandProtected, expandToString} from '../../tex/expansion.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {holding, type Meaning} from '../../tex/meanings.js'
import {csname, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state, variable} from '../../tex/variables.js'
import {command} from './commands.js'
import {counterValue, hasCounter, stepCounter} from './counters.js'
import type {Document} from './document.js'

/** What a `\label` here would point at. */
export interface Target {
  /** The counter that numbers it, or ''. */
  counter: string
  /** What carries the id. Without one, each label gets an anchor where it stands. */
  node?: {id?: string}
  /** For `\nameref`. */
  title?: Tokens
  /** What `\cref` calls it, where that is not its counter's name: a lemma that is numbered with the theorems, say. */
  type?: string
}

/** The part of the document that is being read. */
export interface Place {
  /** The number of the last numbered heading. */
  section?: string
  appendix?: boolean
}

export interface Label extends Target, Place {
  key: string
  /** What `\ref` prints. */
  text: Tokens
  id: string
  /** Its counter's value, and how many labels came before it: lists of references are sorted and joined by these. */
  value: number
  order: number
}

export const currentPlace = state<Place>(() => ({}))
export const currentTarget = variable<Target>({counter: ''})
export const labels = state(() => new Map<string, Label>())

interface LabelRuns {
  /** The labels of the run before this one. */
  previous?: Map<string, Label>
  /** The labels that the document asked about, and whether it was told that they exist. */
  asked: Map<string, boolean>
  /** Whether another run can follow this one. */
  repeatable?: boolean
}

/** What a document learns only from LaTeX's later runs. */
export const labelRuns = state<LabelRuns>(() => ({asked: new Map()}))

const ids = state(() => new Map<string, number>())

/** An id like `wanted` that is safe in an address and that nothing else has. */
export function uniqueId(doc: Document, wanted: string): string {
  const safe = /^[\w:.-]*$/.test(wanted) ? wanted : wanted.trim().replace(/[^\p{L}\p{N}_:.-]+/gu, '-')
  const stem = safe.slice(0, 200) || 'id'
  const used = doc.state(ids)
  let id = stem
  for (let count = used.get(stem) ?? 1; used.has(id); used.set(stem, count)) id = `${stem}-${++count}`
  used.set(id, 1)
  return id
}

/** As `\refstepcounter` does. Set `node` and `title` on the target that it returns. */
export function refStepCounter(doc: Document, name: string): Target {
  stepCounter(doc, name)
  const prefix = doc.isDefined(`p@${name}`) ? [csname(`p@${name}`)] : EMPTY
  return setTarget(doc, {counter: name}, code`${prefix}${csname(`the${name}`)}`)
}

/** Makes labels in this group point at `target`, and print `text` if it is given. */
export function setTarget(doc: Document, target: Target, text?: Tokens): Target {
  target.title ??= doc.get(currentTarget).title
  doc.set(currentTarget, target)
  if (!text) return target
  doc.define('@currentlabel', holding(expandProtected(doc, text)))
  doc.define('@currentcounter', holding(tokenizeName(target.counter)))
  if (doc.contents('@currentlabelname').length > 0) doc.define('@currentlabelname', holding(EMPTY))
  return target
}

/** A label far into a section marks its own place, and not the heading. */
function isNear({engine: {builder}}: Document, node: {id?: string}): boolean {
  if (!('type' in node && node.type === 'heading') || builder.containers.some((open) => open.node === node)) return true
  const {items} = builder.current
  for (let index = items.length - 1, blocks = 0; index >= Math.max(items.length - 50, 0) && blocks < 2; index--) {
    if (items[index].node === node) return true
    if (items[index].isContent) blocks++
  }
  return false
}

/** As `\label` does. */
export function defineLabel(doc: Document, key: string): Label {
  const target = doc.get(currentTarget)
  const owner = target.node && isNear(doc, target.node) ? target.node : undefined
  const id = owner?.id ?? uniqueId(doc, key)
  if (owner) owner.id = id
  else doc.add({type: 'anchor', id})
  const known = doc.state(labels)
  if (known.has(key)) doc.warn('duplicate-label', `The label "${key}" is defined twice; references go to the later one`)
  const {counter, node, type} = target
  const {section, appendix} = doc.state(currentPlace)
  const name = doc.contents('@currentlabelname')
  const title = name.length > 0 ? name : target.title
  const text = expandProtected(doc, code`\@currentlabel`)
  const value = counter && hasCounter(doc, counter) ? counterValue(doc, counter) : 0
  const label = {counter, node, type, title, section, appendix, key, id, text, value, order: known.size}
  known.set(key, label)
  return label
}

/** A label that is needed now, and not at the end. If it comes only later, the document is read again. */
export function knownLabel(doc: Document, key: string): Label | undefined {
  const {previous, asked} = doc.state(labelRuns)
  const label = previous?.get(key) ?? doc.state(labels).get(key)
  if (!asked.has(key)) asked.set(key, label !== undefined)
  return label
}

/** The meaning of `\r@key`, by which documents test whether a label exists. */
export function labelMeaning(doc: Document, key: string): Meaning | undefined {
  const label = knownLabel(doc, key)
  const {previous, repeatable} = doc.state(labelRuns)
  if (!label && repeatable && !previous) doc.engine.onlyFindsLabels = true
  return label && holding(code`{${label.text}}{1}{${label.title ?? EMPTY}}{${label.id}}{}`)
}

/** Whether this run only looked for labels, or told the document something about a label that proved untrue. */
export function needsAnotherRun(doc: Document): boolean {
  const {asked, repeatable} = doc.state(labelRuns)
  return (
    repeatable === true &&
    (doc.engine.onlyFindsLabels || [...asked].some(([key, told]) => told !== doc.state(labels).has(key)))
  )
}

export const labelCommands: Definitions = {
  refstepcounter: command('m', (doc, name) => refStepCounter(doc, expandName(doc, name))),
  label: command('m', (doc, key) => {
    const hook = takeHook(doc, 'label')
    if (hook.length > 0) doc.run(code`{${substitute(doc, hook, [key])}}`)
    defineLabel(doc, expandToString(doc, key))
  }),
  labelformat: macro('#1', '\\expandafter\\def\\csname p@#1\\endcsname##1'),
  ...each('@currentlabel @currentcounter @currentlabelname', () => macro('')),
}
