// Typesets the arguments of the calls that have handlers, for `state.argument`. The document does not notice.

import {snippets} from '../../latex/display/context/index.js'
import {type CallWatcher, callWatcher} from '../../latex/runtime/calls.js'
import type {} from '../../latex/runtime/document.js'
import {argumentContent} from '../../latex/runtime/site.js'
import type {Typesetter} from '../../latex/runtime/typesetter.js'
import {Budget} from '../../tex/budget.js'
import {Cat, catOf, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {isLiteral, isVerbatim} from '../../tree/calls.js'
import type {Argument, Call, Content, Root, Theorem} from '../../tree/nodes.js'
import type {Handled} from '../handled.js'
import {Scratch} from './scratch.js'
import {shareTargets} from './twins.js'

/** An argument is typeset once more for each handled call around it, so the work doubles with each level. */
const MAX_DEPTH = 6
/** The part of the limit on expansion that arguments get, so that one which runs away costs the document little time. */
const EXPANSION_SHARE = 1 / 50
/** What copying the engine costs, in steps. */
const COPY_COST = 200

const inHandledEnvironment = variable(false)

const isCharacter = (token: number): boolean => catOf(token) >= Cat.Space && catOf(token) <= Cat.Other

/** An output makes the nodes for any other argument from its value. */
function needsTypesetting(argument: Argument, tokens: Tokens): boolean {
  const {value, spec} = argument
  if (value === null || typeof value === 'boolean' || isVerbatim(argument)) return false
  return Array.isArray(value) || spec === 'b' || !isLiteral(value) || !tokens.every(isCharacter)
}

/** Whether the author wrote the call, and not a definition that it is a helper of. */
function isTyped({sources, origin}: Typesetter, type: string, name: string): boolean {
  const {text, base} = sources.at(origin.start)
  return text.startsWith(type === 'command' ? `\\${name}` : `\\begin{${name}}`, origin.start - base)
}

export class ArgumentTypesetter implements CallWatcher {
  private readonly handled: ReadonlySet<string>
  private budget: Budget | undefined = undefined
  private readonly waiting: Scratch[] = []
  private readonly contents: Content[][] = []
  private depth = 0
  /** Where the last handled command was typed. */
  private command = {start: 0, end: 0}

  constructor(
    private readonly document: Typesetter,
    handled: Handled,
  ) {
    this.handled = new Set(handled)
    document.set(callWatcher, this, true)
  }

  hasHandler(environment: string): boolean {
    return this.handled.size > 0 && this.handled.has(`environment:${environment}`)
  }

  called(doc: Typesetter, node: Call | Theorem, args: readonly Tokens[]): void {
    // Its second argument is what plain text has in place of the first.
    if (node.name === 'texorpdfstring') this.typeset(doc, node, args, 1)
    else if (this.handled.size > 0 && this.isWanted(doc, node)) this.typeset(doc, node, args, 0)
  }

  /** A handler may also ask for the arguments of the calls inside its own, as one for a list of tabs would. */
  private isWanted(doc: Typesetter, {type, name}: Call | Theorem): boolean {
    const {start, end} = doc.origin
    const inCommand = start >= this.command.start && start < this.command.end
    if (!this.handled.has(type) && !this.handled.has(`${type === 'command' ? type : 'environment'}:${name}`))
      return this.depth === 0 && (inCommand || doc.get(inHandledEnvironment)) && isTyped(doc, type, name)
    if (type !== 'command') doc.set(inHandledEnvironment, true)
    else if (!inCommand) this.command = {start, end}
    return true
  }

  private typeset(doc: Typesetter, node: Call | Theorem, args: readonly Tokens[], first: number): void {
    if (this.depth >= MAX_DEPTH || doc.onlyFindsLabels) return
    for (let index = first; index < args.length; index++) {
      const argument = node.arguments?.[index]
      if (!argument || !needsTypesetting(argument, args[index])) continue
      const scratch = new Scratch(doc, this.sharedBudget())
      const {depth} = this
      this.depth++
      scratch.runGuarded(() => {
        scratch.spend(COPY_COST)
        argument.content = argumentContent(scratch, argument, args[index])
      })
      this.depth = depth
      if (argument.content) this.contents.push(argument.content)
      if (scratch.suspend() && argument.content) this.waiting.push(scratch)
    }
  }

  private sharedBudget(): Budget {
    const {limits, budget} = this.document
    this.budget ??= new Budget({...limits, expansion: Math.ceil(limits.expansion * EXPANSION_SHARE)})
    this.budget.read = Math.max(this.budget.read, budget.read)
    return this.budget
  }

  finish(root: Root): void {
    if (this.document.onlyFindsLabels) return
    for (const scratch of this.waiting) scratch.resume(this.document)
    shareTargets(this.contents, root)
    const {texts} = this.document.state(snippets)
    if (texts.length > 0) root.snippets = texts
  }
}
