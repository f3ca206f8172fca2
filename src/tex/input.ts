import {Budget} from './budget.js'
import {LimitError, type Limits} from './limits.js'
import {withOffsets} from './lists.js'
import {Messages, type RuleId, type Severity} from './messages.js'
import {endLineChar, escapeChar, everyEof} from './quantities.js'
import {Scopes} from './scopes.js'
import {Origin, Sources} from './sources.js'
import type {Tokenizer} from './tokenizer.js'
import {ARGUMENT, Cat, EMPTY, END, RELAX, SPACE, type Token, type Tokens, widthOf} from './tokens.js'

/** One level of the input: a shared token list with an index, or a text being tokenized. Frames are reused. */
export class Frame {
  tokens: Tokens = EMPTY
  offsets: readonly number[] | undefined = undefined
  index = 0
  end = 0
  /** For a macro's body. */
  args: readonly Tokens[] | undefined = undefined
  /** For a text. `tokens` then holds the last token read, so that it can be put back like any other. */
  tokenizer: Tokenizer | undefined = undefined
  /** Nothing can be read past a barrier. */
  barrier = false
  /** From `\noexpand`. */
  suppressed = false
  /** For the result of `\unexpanded` and its like, the depth of expansion that gave it; otherwise -1. */
  finalAt = -1
  /** The tokens that it keeps in memory. */
  size = 0
  readonly lastToken: Token[] = [0]
  readonly lastOffset: number[] = [0]

  constructor(public origin: Origin) {}
}

/** What a frame costs, in steps, beside its tokens. */
const FRAME_COST = 8

/** The input stack, the work that reading it costs, and the messages that point into it. */
export class Input extends Scopes {
  readonly sources: Sources
  readonly messages: Messages
  /** Where the command that is running comes from. What it pushes, prints or reports is laid there. */
  origin = new Origin(0, 0, RELAX, undefined)
  /** The command that is running, for messages. */
  command: Token = RELAX
  top: Frame
  /** The number of frames in use. */
  height = 1
  /** How many expansions are running inside one another. */
  expansionDepth = 0
  readonly budget: Budget
  protected readonly frames: Frame[]
  /** Set once the source is read up to `pauseAt`. */
  protected isPauseDue = false
  private pauseAt = Number.POSITIVE_INFINITY

  constructor(limits: Limits, parent?: Input) {
    super(limits, parent)
    this.sources = parent?.sources.copy() ?? new Sources()
    this.messages = new Messages(limits.messages)
    this.budget = new Budget(limits)
    this.top = new Frame(this.origin)
    this.top.barrier = true
    this.frames = [this.top]
  }

  /** The next token, unexpanded, or `END`. With `withinFile`, the end of a file is an `END` too. */
  next(withinFile = false): Token {
    for (;;) {
      const frame = this.top
      if (frame.index < frame.end) {
        const token = frame.tokens[frame.index++]
        if (token >> 21 !== Cat.EndOfLine) return token
        const argument = frame.args?.[token - ARGUMENT]
        if (argument) this.pushFrame(argument, frame.origin)
      } else if (frame.tokenizer) {
        const {tokenizer} = frame
        const token = tokenizer.next(this)
        if (token !== END) {
          frame.lastToken[0] = token
          frame.lastOffset[0] = tokenizer.base + tokenizer.tokenStart
          frame.index = frame.end = 1
          return token
        }
        const closing = this.get(everyEof)
        if (withinFile && closing.length === 0) return END
        this.pop()
        if (closing.length > 0) this.pushFrame(closing, frame.origin)
      } else if (frame.barrier) return END
      else this.pop()
    }
  }

  nextNonSpace(): Token {
    let token = this.next()
    while (token === SPACE) token = this.next()
    return token
  }

  /** Puts back the token that was just read. */
  back(token: Token): void {
    const frame = this.top
    if (token === END) return
    if (frame.index > 0 && frame.tokens[frame.index - 1] === token) frame.index--
    else this.push([token])
  }

  peek(): Token {
    const token = this.next()
    this.back(token)
    return token
  }

  /** Where the author typed the token that was just read, or -1 if a definition supplied it. */
  get offset(): number {
    const {offsets, index} = this.top
    return offsets && index > 0 ? offsets[index - 1] : -1
  }

  /** The token that was just read, as a list that remembers where it stands. */
  single(token: Token): Tokens {
    const {offset} = this
    return offset < 0 ? [token] : withOffsets([token], [offset])
  }

  /** Where the token that was just read comes from. */
  originOf(token: Token): Origin {
    const {offset} = this
    return offset < 0 ? this.top.origin : new Origin(offset, offset + widthOf(token), token, undefined)
  }

  /** Counts the token that was just read as part of the running call. */
  consumed(token: Token): void {
    const {offset} = this
    if (offset >= this.origin.end) this.origin.end = offset + widthOf(token)
  }

  /** Makes `tokens` the next input. */
  push(tokens: Tokens): void {
    this.pushFrame(tokens, this.origin)
  }

  /** As `push`, but `\edef` takes the tokens as they are, as it does the result of `\unexpanded`. */
  pushUnexpanded(tokens: Tokens): void {
    this.pushFrame(tokens, this.origin).finalAt = this.expansionDepth
  }

  pushFrame(tokens: Tokens, origin: Origin, length: number = tokens.length): Frame {
    if (length > this.limits.tokens) throw new LimitError('tokens')
    this.spend(FRAME_COST + length)
    // Finished frames go first, so that tail recursion is flat.
    for (let {top} = this; top.index >= top.end && !top.tokenizer && !top.barrier; top = this.top) this.pop()
    const frame = this.newFrame(origin)
    frame.tokens = tokens
    frame.offsets = tokens.offsets
    frame.end = frame.size = length
    this.hold(length)
    return frame
  }

  pushText(tokenizer: Tokenizer): void {
    const frame = this.pushFrame(EMPTY, this.origin)
    frame.tokenizer = tokenizer
    frame.tokens = frame.lastToken
    frame.offsets = tokenizer.base < 0 ? undefined : frame.lastOffset
  }

  /** Runs `read` with `tokens` as the whole input. What it leaves unread is dropped. */
  within<T>(tokens: Tokens, read: () => T): T {
    const {height, origin, command} = this
    this.newFrame(origin).barrier = true
    this.push(tokens)
    const result = read()
    while (this.height > height) this.pop()
    this.origin = origin
    this.command = command
    return result
  }

  /** The tokenizers on the stack, innermost first. */
  *tokenizers(): Generator<Tokenizer> {
    for (let index = this.height - 1; index > 0; index--) {
      const {tokenizer} = this.frames[index]
      if (tokenizer) yield tokenizer
    }
  }

  /** Native loops pay for their work here, so that they cannot hang the build. */
  spend(steps: number): void {
    this.budget.spend(steps)
  }

  /** Native code calls this before it builds a list whose size the document chooses. */
  checkSize(length: number): void {
    if (length > this.limits.tokens) throw new LimitError('tokens')
  }

  report(severity: Severity, ruleId: RuleId, text: string, origin: Origin = this.origin): void {
    this.spend(10 * FRAME_COST)
    this.messages.add({severity, ruleId, text, origin})
  }

  /** For what LaTeX calls an error. Say what is wrong and how to mend it; conversion goes on. */
  error(ruleId: RuleId, text: string, origin?: Origin): void {
    this.report('error', ruleId, text, origin)
  }

  warn(ruleId: RuleId, text: string, origin?: Origin): void {
    this.report('warning', ruleId, text, origin)
  }

  /** One warning with this text for the whole document. */
  warnOnce(ruleId: RuleId, text: string): void {
    if (this.messages.isFirst(text)) this.warn(ruleId, text)
  }

  get endLineChar(): number {
    const code = this.get(endLineChar)
    return code > 0x10ffff ? -1 : code
  }

  get escape(): string {
    const code = this.get(escapeChar)
    return code < 0 || code > 0x10ffff ? '' : String.fromCodePoint(code)
  }

  startLine(length: number, fresh: number): void {
    this.budget.read += fresh
    if (this.budget.read >= this.pauseAt) this.isPauseDue = true
    this.spend(2 * length + FRAME_COST)
  }

  /** Has the outermost loop return soon after this many characters of source are read. Running it again goes on from there. */
  pauseAfter(characters: number): void {
    this.pauseAt = characters
    this.isPauseDue = false
  }

  invalidCharacter({base, tokenStart}: Tokenizer): void {
    const origin = base < 0 ? this.origin : new Origin(base + tokenStart, base + tokenStart + 1, RELAX, undefined)
    this.error('invalid-character', 'This line has a character that TeX cannot read; remove it', origin)
  }

  pop(): void {
    this.held -= this.top.size
    this.top = this.frames[--this.height - 1]
  }

  private newFrame(origin: Origin): Frame {
    if (this.height === this.frames.length) {
      // Recursion that is not at a macro's end takes a frame for each level, but no JavaScript stack.
      if (this.height > 10 * this.limits.nesting) throw new LimitError('nesting')
      this.frames.push(new Frame(origin))
    }
    const frame = this.frames[this.height++]
    frame.origin = origin
    frame.offsets = frame.args = frame.tokenizer = undefined
    frame.index = frame.end = frame.size = 0
    frame.barrier = frame.suppressed = false
    frame.finalAt = -1
    this.top = frame
    return frame
  }
}
