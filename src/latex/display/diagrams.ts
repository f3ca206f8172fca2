// Pictures that only TeX can draw. Their source is collected, never executed, so none of it reaches the text.
import {readArgument} from '../../tex/arguments.js'
import {register} from '../../tex/assignments.js'
import {code, tokenizeName} from '../../tex/code.js'
import {expandName} from '../../tex/expansion.js'
import {keyValues} from '../../tex/key-values.js'
import type {Definitions} from '../../tex/library.js'
import {concat, indexOf, ListBuilder, slice, startsAt} from '../../tex/lists.js'
import {Kind, type Macro} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {POINT} from '../../tex/quantities.js'
import {
  Cat,
  CLOSE,
  CONTROL,
  catOf,
  cs,
  csname,
  END,
  OPEN,
  other,
  SPACE,
  type Token,
  type Tokens,
} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import type {Diagram} from '../../tree/nodes.js'
import {command, ignore} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'
import {addContext} from './context/index.js'
import {settings} from './diagram-settings.js'
import {typedSource} from './typed-source.js'

const [BEGIN, END_ENVIRONMENT] = [cs('begin'), cs('end')]
/** The environ package's name for an environment's body, which is an argument in all but name. */
const BODY = cs('BODY')
const [ACTIVE, PERCENT] = [cs('active'), 37]
/** A macro that stands for the end of a picture is short. */
const MAX_CLOSING_MACRO = 60

export interface DiagramSyntax {
  kind: string
  /** The commands that end it as `\end{kind}` does. */
  closers: readonly Token[]
  /** The whole source, given that of the body. */
  frame(body: string): string
}

/** `taken` into the picture, `left` to be executed, or `returned` to the input already. */
type Fate = 'taken' | 'left' | 'returned'

/** Collects a picture's tokens up to its end, which an author's definition may supply. */
class Collector {
  private readonly body = new ListBuilder()
  private readonly node: Diagram
  private readonly ending: Tokens
  private braces = 0
  private environments = 0
  private done = false
  /** While `%` is an ordinary sign: the depth of braces at which it became one. */
  private percentDepth: number | undefined

  constructor(
    private readonly doc: Document,
    private readonly syntax: DiagramSyntax,
  ) {
    this.node = doc.placed({type: 'diagram', kind: syntax.kind, value: ''})
    this.ending = code`\end{${tokenizeName(syntax.kind)}}`
  }

  read(): void {
    const {doc} = this
    for (let fate: Fate = 'taken'; fate === 'taken'; ) {
      const token = doc.next(true)
      const closing = token >= CONTROL && this.atTop ? this.closingMacro(token) : undefined
      if (token === END) return this.finish()
      if (closing) doc.engine.pushBody(closing, [])
      else if (token === BODY && doc.isDefined(BODY)) doc.push(doc.contents(BODY))
      else fate = this.take(token)
      if (fate === 'left') doc.back(token)
    }
  }

  private get atTop(): boolean {
    return this.braces === 0 && this.environments === 0
  }

  private closingMacro(token: Token): Macro | undefined {
    const meaning = this.doc.meaning(token)
    if (meaning.kind !== Kind.Macro || meaning.arity > 0 || meaning.length > MAX_CLOSING_MACRO) return undefined
    const {body} = meaning
    const closes = (part: Token, at: number): boolean =>
      this.syntax.closers.includes(part) || startsAt(body, this.ending, at)
    return !body.includes(BEGIN) && !this.syntax.closers.includes(token) && body.some(closes) ? meaning : undefined
  }

  private take(token: Token): Fate {
    const {doc} = this
    const cat = catOf(token)
    if (cat !== Cat.End || this.braces > 0) doc.engine.consumed(token)
    if ((cat === Cat.End && this.braces === 0) || (this.atTop && this.syntax.closers.includes(token))) {
      this.finish()
      return 'left'
    }
    if (token === END_ENVIRONMENT && this.atTop) return this.takeEnd()
    if (cat === Cat.Begin) this.braces++
    else if (cat === Cat.End) this.braces--
    else if (this.braces === 0) this.environments += token === BEGIN ? 1 : token === END_ENVIRONMENT ? -1 : 0
    if (cat !== Cat.Comment) this.body.add(token, doc.engine.offset)
    doc.checkSize(this.body.tokens.length)
    this.followPercent(token)
    return 'taken'
  }

  /** matplotlib's pictures make `%` active in each label, so that it starts no comment there. */
  private followPercent(token: Token): void {
    const {doc, body, braces} = this
    if (this.percentDepth !== undefined && braces < this.percentDepth) {
      doc.setCatcode(PERCENT, Cat.Comment)
      this.percentDepth = undefined
    } else if (
      token === ACTIVE &&
      braces > 0 &&
      toSource(body.tokens.slice(-5, -1)).replaceAll(' ', '') === '\\catcode`\\%='
    ) {
      doc.setCatcode(PERCENT, Cat.Active)
      this.percentDepth ??= braces
    }
  }

  private takeEnd(): Fate {
    const {doc} = this
    const end = doc.engine.single(END_ENVIRONMENT)
    const name = readArgument(doc)
    const closingCode = doc.lookup(`end${expandName(doc, name)}`)
    const goesOn = 'builtin' in closingCode && !closingCode.builtin
    if (!goesOn) this.finish()
    doc.push(concat(end, OPEN, name, doc.engine.top.tokenizer ? doc.engine.single(CLOSE) : CLOSE))
    if (goesOn) this.watchClosingCode()
    return 'returned'
  }

  /** An author's environment ends here, and its closing code may go on drawing before it ends the picture. */
  private watchClosingCode(): void {
    const {doc} = this
    const watch = (token: Token): boolean => {
      // The engine's own steps come after the closing code, so the picture has ended without a word.
      if (catOf(token) === Cat.Comment) this.finish()
      const fate = this.done ? 'left' : this.take(token)
      if (fate === 'taken') doc.engine.interceptor = watch
      return fate !== 'left'
    }
    doc.engine.interceptor = () => {
      doc.engine.interceptor = watch
      return false
    }
  }

  private finish(): void {
    const {doc, node} = this
    this.done = true
    const {frame} = this.syntax
    const tokens = this.body.finish()
    node.value = frame(typedSource(doc, tokens))
    doc.engine.extend(node)
    addDiagram(doc, node, tokens, frame)
  }
}

/** TeX sets every picture in its line. One that takes several lines to write is rarely meant as part of a sentence. */
function isInRunningText({engine: {math, builder}}: Document, {kind, value}: Diagram): boolean {
  if (value.includes('\n')) return false
  if (math) return !math.display
  return kind === 'tikz' || builder.hasText || builder.current.node.type === 'heading'
}

const lastBlock = state<{node?: Diagram; end: number}>(() => ({end: 0}))
/** What may stand between two pictures on one line. */
const SAME_LINE = /^(?:[ \t~]|%.*\n|\r?\n(?![ \t]*\r?\n)|\\(?:q?quad|hfill?|[ ,;]|hspace\*?\{[^{}]*\}))*$/

function placeAmongBlocks(doc: Document, node: Diagram): void {
  const align = doc.math?.display ? 'center' : doc.engine.alignment
  if (align) node.align = align
  const last = doc.state(lastBlock)
  const {text, base} = doc.engine.sources.at(doc.origin.start)
  const start = node.position?.start.offset ?? 0
  const follows = last.node && last.node.file === node.file && last.end <= start && start - last.end < 200
  if (follows && SAME_LINE.test(text.slice(last.end, start))) node.beside = true
  Object.assign(last, {node, end: node.position?.end.offset ?? doc.origin.end - base})
}

const [LEFT, RIGHT] = [other('['), other(']')]

/** The key `alt` among a picture's own options. With an overlay in it, it is a style of the author's. */
function altIn(doc: Document, tokens: Tokens): string | undefined {
  const start = tokens.findIndex((token) => token !== SPACE && token < CONTROL)
  const end = tokens[start] === LEFT ? indexOf(tokens, RIGHT, start) : -1
  const value = end > 0 ? keyValues(slice(tokens, start + 1, end)).get('alt') : undefined
  return value && value[0] !== other('<') ? doc.captureText(value) : undefined
}

/** A comment, a `\label` whose key needs no evaluation, or another command. */
const LABELS = /%.*|\\label\s*\{([^\\{}%#]+)\}|\\./g

/** With the `tokens` of its source, it gets its context. `frame` makes the whole source from theirs. */
export function addDiagram(doc: Document, node: Diagram, tokens?: Tokens, frame = (source: string) => source): void {
  // A picture in a preamble only sets things up, unless it goes into a box.
  if (doc.phase === 'preamble' && doc.engine.builder.containers.length === 1) return
  if (isInRunningText(doc, node)) node.inline = true
  else placeAmongBlocks(doc, node)
  const alt = tokens && /\balt *=/.test(node.value) ? altIn(doc, tokens) : undefined
  if (alt) node.alt = alt
  if (tokens && !doc.engine.onlyFindsLabels) addContext(doc, node, tokens, frame)
  doc.add(node)
  for (const [, key] of node.value.matchAll(LABELS)) if (key) doc.run(code`\label{${key}}`)
}

export function collectDiagram(doc: Document, syntax: DiagramSyntax): void {
  new Collector(doc, syntax).read()
}

/** Environments whose whole body is a picture. `\name … \endname` works too. */
export function diagramEnvironments(names: string): Definitions {
  const entries = names.split(' ').flatMap((kind) => {
    const frame = (body: string): string => `\\begin{${kind}}${body}\\end{${kind}}`
    const begin = command('', (doc) => collectDiagram(doc, {kind, closers: [csname(`end${kind}`)], frame}))
    return [
      [kind, begin],
      [`end${kind}`, () => ignore('')],
    ]
  })
  return Object.fromEntries(entries)
}

export const pictures: Definitions = {
  ...diagramEnvironments('picture'),
  // Outside a picture, authors draw a rule with it.
  line: command('r() m', (doc, slope = [], length) => {
    if (/,\s*0\s*$/.test(toSource(slope))) doc.push(code`\rule{${length}\unitlength}{.4pt}`)
  }),
  unitlength: register('dimen', POINT),
  ...settings({'': 'thinlines thicklines', m: 'linethickness'}),
}
