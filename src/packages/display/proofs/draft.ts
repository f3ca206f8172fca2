// What bussproofs and ebproof share: a stack of proofs, which each inference takes its premises from.

import {addDiagram} from '../../../latex/display/diagrams.js'
import {typedSource} from '../../../latex/display/typed-source.js'
import {command} from '../../../latex/runtime/commands.js'
import type {Document} from '../../../latex/runtime/document.js'
import {evaluateLength} from '../../../latex/runtime/lengths.js'
import {tokenizeCode} from '../../../tex/code.js'
import type {Native} from '../../../tex/meanings.js'
import {ignoreSpaces} from '../../../tex/primitives/groups.js'
import {show} from '../../../tex/print.js'
import {POINT} from '../../../tex/quantities.js'
import type {Origin} from '../../../tex/sources.js'
import type {Tokens} from '../../../tex/tokens.js'
import type {Diagram} from '../../../tree/nodes.js'
import {type Inference, MAX_PROOF_DEPTH, type Proof, type ProofPart, type ProofRole} from '../../../tree/proofs.js'
import type {ArgumentsOf} from '../../../xparse/builtin.js'

export interface Draft {
  stack: Array<{node: Inference; depth: number}>
  /** The source of each command so far, for a tree that is not typed in one piece. */
  steps: string[]
  /** Where the first command stands, and whether it was typed there. */
  origin?: Origin
  typed?: boolean
  /** Set once it is clear that the tree can only be shown as source. */
  failed?: boolean
}

export const newDraft = (): Draft => ({stack: [], steps: []})

export const ems = (doc: Document, length: Tokens): number => Math.round(evaluateLength(doc, length) / POINT) / 10

/** None for content that prints nothing. */
export function part(doc: Document, role: ProofRole, content: Tokens, prepare?: () => void): ProofPart[] {
  const children = content.length > 0 && !doc.engine.onlyFindsLabels ? doc.capture(content, {}, prepare) : []
  return children.length > 0 ? [doc.placed({type: 'proofPart', role, children})] : []
}

export function note(doc: Document, draft: Draft, source: string): void {
  if (!draft.origin) Object.assign(draft, {origin: doc.origin, typed: doc.origin.command === doc.command})
  doc.grow(source.length)
  draft.steps.push(source)
}

/** Makes the commands of a package, which note their source in the draft that `draftOf` gives. */
export function stepMaker(draftOf: (doc: Document) => Draft) {
  return <const Spec extends string>(spec: Spec, run: (doc: Document, ...args: ArgumentsOf<Spec>) => void): Native =>
    command(spec, (doc, ...args) => {
      const letters = spec.split(' ')
      const written = (args as Array<Tokens | undefined>).map((arg, index) => {
        return arg ? (letters[index].endsWith('o') ? `[${typedSource(doc, arg)}]` : `{${typedSource(doc, arg)}}`) : ''
      })
      note(doc, draftOf(doc), show(doc.command) + written.join(''))
      run(doc, ...args)
      ignoreSpaces(doc)
    })
}

export function refuse(doc: Document, draft: {failed?: boolean}, what: string): void {
  if (!draft.failed) doc.warn('unsupported', `This tree is shown as source, since ${what} is not supported`)
  draft.failed = true
}

/** Puts an inference on the stack, in place of its `count` premises. */
export function infer(doc: Document, draft: Draft, count: number, fields: Omit<Inference, 'type'>): void {
  if (count > draft.stack.length && !draft.failed) {
    doc.error('missing-argument', `This inference needs ${count} premises, and ${draft.stack.length} stand before it`)
    draft.failed = true
  }
  const premises = count > 0 ? draft.stack.splice(-count) : []
  const depth = premises.reduce((deepest, premise) => Math.max(deepest, premise.depth), 0) + 1
  if (depth > MAX_PROOF_DEPTH) refuse(doc, draft, `a depth of more than ${MAX_PROOF_DEPTH} steps`)
  const children = draft.failed ? [] : [...premises.map(({node}) => node), ...fields.children]
  draft.stack.push({node: doc.placed({type: 'inference', ...fields, children}), depth})
}

/** What the author typed from the draft's first command up to `end`, if that is the whole tree. */
export function typedText(doc: Document, {origin, typed}: Draft, end: number): string | undefined {
  const source = origin && typed ? doc.engine.sources.at(origin.start) : undefined
  if (!origin || !source?.holds(end - 1) || end <= origin.start) return undefined
  return source.text
    .slice(origin.start - source.base, end - source.base)
    .replace(/\r\n?/g, '\n')
    .normalize()
}

/** Adds the finished tree to the page, or else its source. */
export function addProof(doc: Document, draft: Draft, fields: Omit<Proof, 'type' | 'children'>): void {
  if (draft.stack.length !== 1 && !draft.failed) {
    doc.error('misplaced', `A proof tree must end in one conclusion, and this one has ${draft.stack.length}`)
    draft.failed = true
  }
  const {kind, value} = fields
  const proof: Proof = {type: 'diagram', ...fields, children: draft.stack.map(({node}) => node)}
  const node: Diagram = doc.placed(draft.failed ? {type: 'diagram', kind, value} : proof, draft.origin)
  doc.engine.extend(node)
  if (draft.failed) addDiagram(doc, node, tokenizeCode(value))
  else doc.add(node)
}
