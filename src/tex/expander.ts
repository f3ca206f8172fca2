import type {Tex} from './engine.js'
import type {Meaning} from './meanings.js'
import type {RuleId, Severity} from './messages.js'
import type {Group, GroupKind} from './scopes.js'
import type {Origin} from './sources.js'
import type {Cat, Token, Tokens} from './tokens.js'
import type {State, Variable} from './variables.js'

/** The part of TeX that a built-in definition may touch: the input, meanings, scoped state and messages. */
export interface Expander {
  /** The command that is running, and where the author typed it or the macro that led to it. */
  command: Token
  origin: Origin

  /** Makes `tokens` the next input. This is how most commands do their work. */
  push(tokens: Tokens): void
  /** As `push`, inside a group. Assignments that are made now belong to that group. */
  pushGroupOf(tokens: Tokens): void
  /** Executes `tokens` at once. They cannot read what follows them. */
  run(tokens: Tokens): void
  /** A token that calls `run` when TeX reaches it. Push it behind other input to go on after that. */
  later(run: () => void): Token

  /** Takes the next token, unexpanded. With `withinFile`, the end of a file gives `END`. */
  next(withinFile?: boolean): Token
  nextNonSpace(): Token
  peek(): Token
  /** Puts back the token that was just taken. */
  back(token: Token): void

  meaning(token: Token): Meaning
  /** The meaning of a command, by its name without the backslash. */
  lookup(name: string): Meaning
  /** The body of a macro. It is empty for anything else. */
  contents(target: Token | string): Tokens
  /** As LaTeX means it: neither undefined nor `\relax`. */
  isDefined(target: Token | string): boolean
  define(target: Token | string, meaning: Meaning, global?: boolean): void
  catcode(code: number): Cat
  setCatcode(character: number | string, cat: Cat, global?: boolean): void

  /** The value of a `variable`, which the end of a group restores unless it was set globally. */
  get<T>(variable: Variable<T>): T
  set<T>(variable: Variable<T>, value: T, global?: boolean): void
  /** This document's copy of a `state`, which may be changed in place and which groups leave alone. */
  state<T>(key: State<T>): T

  beginGroup(kind?: GroupKind, opener?: string): Group
  endGroup(): void
  /** Calls `run` when the current group ends, while its assignments still hold. */
  beforeGroupEnd(run: () => void): void
  afterGroupEnd(run: () => void): void

  /** Each of these places its message at the running command. Conversion goes on. */
  error(ruleId: RuleId, text: string, origin?: Origin): void
  warn(ruleId: RuleId, text: string, origin?: Origin): void
  warnOnce(ruleId: RuleId, text: string): void
  report(severity: Severity, ruleId: RuleId, text: string, origin?: Origin): void

  /** A loop whose length the document chooses must count its steps, and check the length of a list that it grows. */
  spend(steps: number): void
  checkSize(length: number): void

  /** The engine's own workings, for the helpers and the few definitions that need them. They may change at any time. */
  readonly engine: Tex
}
