import {readArgument, readUntil} from './arguments.js'
import type {Files} from './files.js'
import {Input} from './input.js'
import {active, type Library} from './library.js'
import {LimitError, type Limits, limitMessage} from './limits.js'
import {type CallInfo, isExpandable, Kind, type Macro, type Meaning, Native, type Run, UNDEFINED} from './meanings.js'
import {show} from './print.js'
import type {Group, GroupKind} from './scopes.js'
import {LATIN_SLOTS} from './slots.js'
import {Origin} from './sources.js'
import {
  ACTION,
  Cat,
  CLOSE,
  CONTROL,
  codeOf,
  csname,
  EMPTY,
  END,
  nameOf,
  names,
  type Token,
  type Tokens,
} from './tokens.js'
import {Table} from './variables.js'

export interface EngineOptions {
  library: Library
  limits: Limits
  files: Files
  /** The document's name without its extension. */
  jobName: string
}

/** A call of an author's definition, as its arguments were read. */
export interface CallRecord {
  info: CallInfo
  name: string
  args: readonly Tokens[]
  /** For each argument, whether the author gave it. All were where this is absent. */
  given?: readonly boolean[]
  /** For an argument whose value is not the source of its tokens, that value. */
  values?: ReadonlyArray<string | boolean | null | Array<string | null> | undefined>
  /** The arguments as typed, before processors. */
  typed?: readonly Tokens[]
}

export interface Condition {
  /** `testing` until the test is read; `last` once only `\fi` may follow. */
  state: 'testing' | 'if' | 'case' | 'last'
  origin: Origin
  command: Token
}

/** How many definitions an origin remembers. Recursion must not grow the chain. */
const CHAIN_LENGTH = 8
/** Expansions and loops that run inside one another use the JavaScript stack. */
const MAX_EXPANSION_DEPTH = 1500

/** What running any command costs, in steps. */
const COMMAND_COST = 4

const wideActives = new Table<Meaning>()
const NOTHING = new Native(Kind.Command, () => {})

/** TeX's expander and its main loop. What reaches the page is left to a subclass. */
export abstract class Tex extends Input {
  /** How code that was given the small interface, `Expander`, reaches the rest. */
  readonly engine: this = this
  readonly conditions: Condition[] = []
  /** `\global`, `\long` and `\protected`, for the command that they precede. */
  prefixes = 0
  /** The last token that `\expandafter` could not expand. */
  notExpanded: Token | undefined = undefined
  afterAssignment: Token | undefined = undefined
  /**
   * While set, sees each unexpandable token before it is executed, and returns true to drop it. It is unset before
   * each call. Unlike looking ahead, this leaves the author's macros to the main loop, so their calls are recorded.
   */
  interceptor: ((token: Token, meaning: Meaning) => boolean) | undefined = undefined
  private readonly actions = new Map<Token, Native>()
  private actionCount = 0
  /** Calls in progress. Each lasts until a token comes from a frame below its own. */
  private readonly calls: Array<{height: number; end: () => void}> = []
  private loopDepth = 0
  private unrecorded = 0
  private lastDefinition: Origin | undefined = undefined

  constructor(
    readonly options: EngineOptions,
    parent?: Tex,
  ) {
    super(options.limits, parent)
  }

  /** Typesets a character, which was just read or is the meaning of what was. */
  protected abstract character(token: Token, read: Token): void
  protected abstract unknownCommand(token: Token): void
  /** Starts a node, and returns what ends it when the call's expansion is used up. */
  protected abstract startCall(call: CallRecord): (() => void) | undefined
  /** Defines an undefined name if it can be had, or else warns of it. `quietly` is for a name that LaTeX itself would have. */
  abstract resolveUnknown(token: Token, quietly?: boolean): boolean
  /** Whether a name's meaning, or its lack of one, is not the document's doing, so that any definer may take it. */
  abstract isOwnedElsewhere(token: Token): boolean
  abstract get mode(): 'vertical' | 'horizontal' | 'math'
  /** Whether the mode is that of a box or of inline math. */
  abstract get inner(): boolean

  meaning(token: Token): Meaning {
    if (token < CONTROL && token >> 21 !== Cat.Active) {
      return token >> 21 === Cat.Comment ? (this.actions.get(token) ?? NOTHING) : {kind: Kind.Character, token}
    }
    const slot = token >= CONTROL ? token - CONTROL : activeSlot(token)
    const known = slot < this.values.length ? this.values[slot] : undefined
    if (known !== undefined) return known as Meaning
    const meaning = this.builtin(token >= CONTROL ? nameOf(token) : active(nameOf(token)))
    this.reach(slot)
    this.values[slot] = meaning
    return meaning
  }

  protected builtin(name: string): Meaning {
    return this.options.library.lookup(name)
  }

  /** The meaning of a control sequence, by its name. */
  lookup(name: string): Meaning {
    return this.meaning(csname(name))
  }

  define(target: Token | string, meaning: Meaning, global = false): void {
    const token = typeof target === 'string' ? csname(target) : target
    if (meaning.kind === Kind.Macro) this.checkSize(meaning.length)
    else if (meaning instanceof Native) meaning.name ||= nameOf(token)
    this.assign(token >= CONTROL ? token - CONTROL : activeSlot(token), meaning, global)
  }

  /** As LaTeX means it: neither undefined nor `\relax`. */
  isDefined(target: Token | string): boolean {
    const meaning = typeof target === 'string' ? this.lookup(target) : this.meaning(target)
    return meaning !== UNDEFINED && !this.isRelax(meaning)
  }

  isRelax(meaning: Meaning): boolean {
    return meaning.kind === Kind.Command && meaning.description === '\\relax'
  }

  /** The body of a macro, such as a token list variable; empty for anything else. */
  contents(target: Token | string): Tokens {
    const meaning = typeof target === 'string' ? this.lookup(target) : this.meaning(target)
    return meaning.kind === Kind.Macro ? meaning.body : EMPTY
  }

  /** The names that this document has defined or used. */
  *definedNames(): Generator<string> {
    for (const [name, slot] of names.entries()) {
      if (this.values[slot] !== undefined && this.values[slot] !== UNDEFINED) yield name
    }
  }

  /** A token that runs `run` once, when it is typeset: the way to go on after pushed input has been executed. */
  later(run: () => void): Token {
    return this.action(Kind.Command, run)
  }

  /** As `later`, but it runs when it is expanded, so it works in `\edef`. Loops push one after each round. */
  laterExpanded(run: () => void): Token {
    return this.action(Kind.Expandable, run)
  }

  /** As `laterExpanded`, but it runs each time that it is expanded, until `cancel`. */
  repeating(run: () => void): Token {
    return this.action(Kind.Expandable, run, true)
  }

  /** For a token of `later` that will never be read. */
  cancel(token: Token): void {
    this.actions.delete(token)
  }

  private action(kind: Kind.Command | Kind.Expandable, run: () => void, repeats = false): Token {
    if (this.actions.size > 0xfffff) throw new LimitError('nesting')
    let token: Token
    do token = ACTION + (this.actionCount++ & 0x1fffff)
    while (this.actions.has(token))
    const once: Run = () => {
      this.actions.delete(token)
      run()
    }
    this.spend(20)
    this.actions.set(token, new Native(kind, repeats ? run : once))
    return token
  }

  /** Expands the token that was just read, once. */
  expand(token: Token, meaning: Macro | Native): void {
    const {origin, command} = this
    if (++this.expansionDepth > MAX_EXPANSION_DEPTH) throw new LimitError('nesting')
    this.perform(token, meaning)
    this.expansionDepth--
    if (this.origin.end > origin.end) origin.end = this.origin.end
    this.origin = origin
    this.command = command
  }

  /** The next token that cannot be expanded. */
  nextExpanded(): Token {
    for (;;) {
      const token = this.next()
      if (token >> 21 < Cat.Active) return token
      const meaning = this.meaning(token)
      if (!isExpandable(meaning) || this.top.suppressed) return token
      this.expand(token, meaning)
    }
  }

  /** Runs the meaning of the token that was just read. */
  perform(token: Token, meaning: Macro | Native): void {
    this.origin = this.originOf(token)
    this.command = token
    this.spend(COMMAND_COST)
    if (meaning.kind !== Kind.Macro) meaning.run(this, token)
    else {
      if (!meaning.builtin) this.enterDefinition(token)
      this.callMacro(meaning, token)
    }
  }

  /** Adds an author's definition to the chain that messages show. */
  enterDefinition(token: Token): void {
    const {origin} = this
    if (origin.command !== token) {
      this.origin = new Origin(origin.start, origin.end, token, origin.depth < CHAIN_LENGTH ? origin : origin.parent)
    }
    this.lastDefinition = this.origin
  }

  /** Reads a macro's arguments and pushes its body. */
  callMacro(macro: Macro, token: Token): void {
    const args = macro.parameters.length > 0 ? this.readParameters(macro) : NO_ARGUMENTS
    if (!args) return
    this.pushBody(macro, args)
    if (macro.call && this.typesetting) this.recordCall({info: macro.call, name: nameOf(token), args})
  }

  pushBody(macro: Macro, args: readonly Tokens[]): void {
    const frame = this.pushFrame(macro.buffer, this.origin, macro.length)
    frame.args = args
    let size = 0
    for (let index = 0; index < args.length; index++) size += args[index].length
    frame.size += size
    this.hold(size)
  }

  /** Whether what is being expanded goes straight to the page, and not into a definition, a number or a name. */
  get typesetting(): boolean {
    return this.expansionDepth === this.loopDepth && this.unrecorded === 0
  }

  /** Makes a node of the call whose body was just pushed. */
  recordCall(call: CallRecord): void {
    const end = this.startCall(call)
    if (end) this.calls.push({height: this.height, end})
  }

  private readParameters({arity, delimiters, long}: Macro): Tokens[] | undefined {
    for (const expected of delimiters?.[0] ?? EMPTY) {
      const token = this.next()
      if (token === expected) continue
      this.back(token)
      this.error(
        'bad-argument',
        `${show(this.command)} must be followed by ${delimiters?.[0].map(show).join('')}, as it was defined`,
      )
      return undefined
    }
    const args: Tokens[] = []
    for (let index = 1; index <= arity; index++) {
      const delimiter = delimiters?.[index]
      const argument = delimiter?.length ? readUntil(this, delimiter, {long}) : readArgument(this, long)
      if (!argument) return undefined
      args.push(argument)
    }
    return args
  }

  beginGroup(kind: GroupKind = 'brace', opener = '{'): Group {
    return this.pushGroup(kind, this.origin, opener)
  }

  /** Ends the innermost group, whatever its kind. */
  endGroup(): void {
    const {group} = this
    if (!group) return
    for (let run = group.beforeEnd?.pop(); run; run = group.beforeEnd?.pop()) run()
    if (this.group !== group) return
    this.popGroup(group)
    if (group.tokens) this.push(group.tokens)
    for (let run = group.afterEnd?.pop(); run; run = group.afterEnd?.pop()) run()
  }

  /** Ends the groups above `depth`, with an error for the innermost, which the author left open. */
  abandonGroups(depth: number, report = true): void {
    while (this.groups.length > depth) {
      const {origin, opener} = this.groups[this.groups.length - 1]
      if (report) this.error('unclosed', `This ${opener} is never closed; add the missing ${closerOf(opener)}`, origin)
      this.endGroup()
    }
  }

  /** Runs `run` when the current group ends, while its assignments still hold. */
  beforeGroupEnd(run: () => void): void {
    const {group} = this
    if (group) group.beforeEnd = appended(group.beforeEnd, run)
  }

  afterGroupEnd(run: () => void): void {
    const {group} = this
    if (group) group.afterEnd = appended(group.afterEnd, run)
  }

  /** Opens a group and makes `tokens` and its closing brace the next input. Assignments made now are the group's. */
  pushGroupOf(tokens: Tokens): void {
    this.beginGroup()
    this.push(CLOSING)
    this.push(tokens)
  }

  /** Executes `tokens` now, with nothing after them. Pushing is cheaper, and lets them read on. */
  run(tokens: Tokens): void {
    const {loopDepth, interceptor} = this
    if (this.expansionDepth + 5 > MAX_EXPANSION_DEPTH) throw new LimitError('nesting')
    this.loopDepth = this.expansionDepth += 5
    this.interceptor = undefined
    this.within(tokens, () => this.mainLoop(this.calls.length))
    this.expansionDepth -= 5
    this.loopDepth = loopDepth
    this.interceptor = interceptor
  }

  /** As `run`, for code that computes a value: its calls make no nodes. */
  runUnrecorded(tokens: Tokens): void {
    this.unrecorded++
    this.run(tokens)
    this.unrecorded--
  }

  /** Runs `start` and then all the input, at the outermost level: after a limit is reached it reads on. */
  runGuarded(start: () => void): void {
    for (let step: (() => void) | undefined = start; ; step = undefined) {
      try {
        step?.()
        this.mainLoop(0)
        return
      } catch (error) {
        // A RangeError is JavaScript's own stack or string running out.
        if (!(error instanceof LimitError || error instanceof RangeError)) throw error
        this.recover(error instanceof LimitError ? error.limit : 'nesting')
      }
    }
  }

  /** Drops all that is left of the input. */
  stop(): void {
    while (!this.top.barrier) this.pop()
  }

  private recover(limit: keyof Limits): void {
    const height = this.heightOfSource()
    const call = (height < this.height ? this.frames[height].origin : this.origin).root
    const {lastDefinition} = this
    const culprit = lastDefinition && lastDefinition.start >= call.start ? lastDefinition : call
    const text = limitMessage(show(culprit.root.command), limit, this.limits)
    this.messages.add({severity: 'error', ruleId: 'limit', text, origin: culprit})
    while (this.height > height) this.pop()
    this.expansionDepth = this.loopDepth = this.unrecorded = this.prefixes = 0
    this.interceptor = this.afterAssignment = this.lastDefinition = undefined
    this.origin = call
    this.budget.recover(() => this.unwind(call))
    while (this.height > height) this.pop()
  }

  /** The height at which the author's own text goes on, in the outermost reading of each file. */
  private heightOfSource(): number {
    const open = new Set<number>()
    let height = 1
    for (let index = 1; index < this.height; index++) {
      const {tokenizer, barrier} = this.frames[index]
      if (barrier || (tokenizer && open.has(tokenizer.base))) break
      if (!tokenizer || tokenizer.base < 0) continue
      open.add(tokenizer.base)
      height = index + 1
    }
    return height
  }

  /** Closes what the abandoned call had opened. */
  private unwind(call: Origin): void {
    while (this.conditions.length > 0 && this.conditions[this.conditions.length - 1].origin.start >= call.start) {
      this.conditions.pop()
    }
    while (this.group && this.group.origin.start >= call.start) {
      this.group.beforeEnd = this.group.tokens = undefined
      this.endGroup()
    }
  }

  private mainLoop(callFloor: number): void {
    const {calls} = this
    while (!this.isPauseDue || this.loopDepth > 0) {
      const token = this.next()
      while (calls.length > callFloor && (token === END || calls[calls.length - 1].height > this.height))
        calls.pop()?.end()
      if (token === END) return
      if (token >> 21 < Cat.Active && !this.interceptor) this.character(token, token)
      else this.execute(token, this.meaning(token))
    }
  }

  private execute(token: Token, meaning: Meaning): void {
    if (isExpandable(meaning)) {
      if (!this.top.suppressed) this.perform(token, meaning)
      return
    }
    const {interceptor} = this
    if (interceptor) {
      this.interceptor = undefined
      if (interceptor(token, meaning)) return
    }
    if (meaning.kind === Kind.Character) this.character(meaning.token, token)
    else if (meaning.kind !== Kind.Undefined) this.perform(token, meaning)
    else {
      this.origin = this.originOf(token)
      this.command = token
      this.unknownCommand(token)
    }
  }
}

const NO_ARGUMENTS: readonly Tokens[] = []
const CLOSING: Tokens = [CLOSE]

function activeSlot(token: Token): number {
  const code = codeOf(token)
  return code < LATIN_SLOTS ? LATIN_SLOTS + code : wideActives.atCode(code).slot
}

function appended<T>(list: T[] | undefined, entry: T): T[] {
  list?.push(entry)
  return list ?? [entry]
}

function closerOf(opener: string): string {
  const pairs: Record<string, string> = {'{': '}', '\\(': '\\)', '\\[': '\\]'}
  return pairs[opener] ?? opener.replace('begin', 'end')
}
