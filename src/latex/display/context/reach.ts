// Follows a picture's source to all the definitions that it reaches.
import {tokenizeCode} from '../../../tex/code.js'
import {concat, ListBuilder, slice} from '../../../tex/lists.js'
import {Kind, type Meaning} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {findFile, readFileText, writtenFiles} from '../../../tex/reading.js'
import {
  Cat,
  CLOSE,
  CONTROL,
  catOf,
  character,
  cs,
  csname,
  EMPTY,
  isDefinable,
  nameOf,
  OPEN,
  stringTokens,
  type Token,
  type Tokens,
} from '../../../tex/tokens.js'
import {documentCommandOf} from '../../../xparse/definers.js'
import {isMathActive} from '../../math/active.js'
import type {Document} from '../../runtime/document.js'
import {endOfCall, evaluateCall, expandCall, isOurs} from './calls.js'
import {
  categoriesFor,
  codeMacroOf,
  isAuthors,
  isRegister,
  printCopy,
  printDefinition,
  printTokens,
  withCategories,
} from './printing.js'

/** Where a picture gives a name a meaning of its own: in a loop, a definition or a `let` operation. */
const BINDINGS =
  /\\(?:foreach|pgfplots(?:invoke)?foreach\w*)[^{]*?(?=\bin\b|\{)|(?:evaluate|count|remember) *=[^,\]]*|\\(?:[egx]?def|let|(?:re)?newcommand|pgfmath(?:set|truncate)\w+)\{?\\[a-zA-Z]+/g
/** A name that is put together. What is not a plain character in it may stand for anything. */
const COMPUTED_NAMES =
  /\\csname(.*?)\\endcsname|\\(?:@nameuse|csuse|use:c|@ifundefined|ifcs\w+|\w+:c\w*) ?\{([^{}]*)\}/g
/** The first step of a path of the author's own pgfkeys. */
const KEY_PATHS = /[[{,]\s*\/(?!(?:tikz|pgf|pgfplots)\b)([a-zA-Z][\w -]*)/g
const TOGGLE = 'etb@tgl@'
/** What these do depends on keys that only we have, and lasts beyond their call. */
const SETS_KEYS = /^(?:keys_set\w*:\w+|setkeys|SetKeys)$/
const MAX_INLINING = 12
const MATH_SHIFTS = [cs('('), cs(')')]

export class Reach {
  /** Each one after those that it needs. */
  readonly definitions: string[] = []
  /** For each name, whether its code holds a call that we can run only once its arguments are known. */
  private readonly visited = new Map<Token, boolean>()
  private readonly bound = new Set<string>()
  private readonly seen = new Set<string>()
  private leftCalls = 0

  /** `kind` is the picture's own command, which has done its work by now. */
  constructor(
    private readonly doc: Document,
    kind: string,
  ) {
    for (const name of [kind, `end${kind}`]) this.visited.set(csname(name), false)
  }

  /** The tokens, with the calls that only we can run replaced. They are the same list if there were none. */
  follow(tokens: Tokens, inMath = false, depth = 0): Tokens {
    const {doc} = this
    doc.spend(4 * tokens.length)
    this.followText(toSource(tokens))
    const result = new ListBuilder()
    let copied = 0
    let math = inMath
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index]
      if (catOf(token) === Cat.Math || MATH_SHIFTS.includes(token)) math = !math
      if (!isDefinable(token)) continue
      const meaning = doc.meaning(token)
      const needsArguments = this.visit(token, meaning)
      if (SETS_KEYS.test(nameOf(token))) this.leftCalls++
      if (this.bound.has(nameOf(token)) || !(needsArguments || this.mustRun(token, meaning))) continue
      const end = endOfCall(doc, tokens, index, meaning)
      const call = slice(tokens, index, end)
      const replacement = needsArguments ? this.inline(call, math, depth) : this.run(call, math)
      if (!replacement) {
        this.leftCalls++
        continue
      }
      result.addAll(slice(tokens, copied, index))
      // What a call prints is one script, however many signs it has.
      const isScript =
        !needsArguments && index > 0 && [Cat.Superscript, Cat.Subscript].includes(catOf(tokens[index - 1]))
      result.addAll(isScript ? concat(OPEN, replacement, CLOSE) : replacement)
      copied = end
      index = end - 1
    }
    if (copied === 0) return tokens
    result.addAll(slice(tokens, copied))
    return result.finish()
  }

  /** Defines `token` for the picture if it has a meaning that TeX needs to be told. */
  visit(token: Token, meaning: Meaning = this.doc.meaning(token)): boolean {
    const known = this.visited.get(token)
    if (known !== undefined) return known
    this.visited.set(token, false)
    const name = nameOf(token)
    const original = 'name' in meaning && meaning.builtin && meaning.name !== name ? meaning.name : ''
    const isCopy =
      original !== '' && this.doc.engine.options.library.lookup(name) !== meaning && !this.mustRun(token, meaning)
    const isToggle = name.startsWith(TOGGLE) && meaning.kind === Kind.Macro
    if (!(isAuthors(meaning) || isRegister(meaning) || isCopy || isToggle)) return false
    const before = this.leftCalls
    const command = documentCommandOf(meaning)
    for (const part of [command?.text, command?.end?.body]) if (part) this.follow(part)
    const body = this.follow(codeMacroOf(meaning)?.body ?? EMPTY)
    if (isCopy && token >= CONTROL) {
      // The original is put aside first, since the document may give its name another meaning.
      this.definitions.unshift(printCopy(`ux@was@${original}`, original))
      this.definitions.push(printCopy(name, `ux@was@${original}`))
    } else this.definitions.push(printDefinition(this.doc, token, meaning, body))
    if (nameOf(token).startsWith('if'))
      for (const value of ['true', 'false']) this.visit(csname(nameOf(token).slice(2) + value))
    this.visited.set(token, this.leftCalls > before)
    return this.leftCalls > before
  }

  private mustRun(token: Token, meaning: Meaning): boolean {
    if (meaning.kind === Kind.Undefined || meaning.kind === Kind.Character || catOf(token) === Cat.Active) return false
    return (
      !documentCommandOf(meaning) && !('quantity' in meaning && meaning.quantity) && isOurs(this.doc, token, meaning)
    )
  }

  private isKnown(token: Token): boolean {
    if (catOf(token) === Cat.EndOfLine || catOf(token) === Cat.Parameter) return false
    return !isDefinable(token) || !(/^(?:pgf|tikz)/.test(nameOf(token)) || this.bound.has(nameOf(token)))
  }

  private run(call: Tokens, inMath: boolean): Tokens | undefined {
    const text = call.every((token) => this.isKnown(token)) ? evaluateCall(this.doc, call, inMath) : undefined
    return text === undefined ? undefined : stringTokens(text)
  }

  private inline(call: Tokens, inMath: boolean, depth: number): Tokens | undefined {
    const expanded = depth < MAX_INLINING ? expandCall(this.doc, call) : undefined
    // A command that only prints can be run whole. One that draws cannot, and is left to TeX.
    const whole = expanded?.some((token) => SETS_KEYS.test(nameOf(token))) ? this.run(call, inMath) : undefined
    if (whole) return whole
    const followed = expanded && this.follow(expanded, inMath, depth + 1)
    if (!followed || followed === expanded) return undefined
    const text = toSource(followed)
    if (!/\\if/.test(text) || text.includes('#')) return followed
    // A matrix or a key would take a bare conditional apart.
    const name = cs(`uxcall${String(this.definitions.length).replace(/\d/g, (digit) => 'abcdefghij'[Number(digit)])}`)
    const categories = categoriesFor(this.doc, followed)
    categories.delete(64)
    const isRobust = text.startsWith('\\protect')
    const statement = `${isRobust ? '\\protected' : ''}\\def${toSource([name]).trim()}{${printTokens(followed, categories)}}`
    this.definitions.push(withCategories(categories, statement))
    return [name]
  }

  /** What is named by a word and not by a command: colours, counters, environments, files. */
  private followText(text: string): void {
    const {doc} = this
    for (const [binding] of text.matchAll(BINDINGS))
      for (const [, name] of binding.matchAll(/\\([a-zA-Z]+)/g)) this.bound.add(name)
    for (const [word] of text.matchAll(/(?<![\\\w@])[a-zA-Z][\w.:-]*(?: [a-zA-Z][\w.]*)*/g))
      for (const name of [word, ...word.split(/[ :.]/)]) if (this.isFirst(`colour ${name}`)) this.followColor(name)
    for (const [, input, name] of text.matchAll(/(\\input ?)?\{([^\\{}#\0]{1,80})\}/g)) {
      if (!this.isFirst(`group ${input} ${name}`)) continue
      this.followFile(name, input !== undefined)
      for (const prefix of ['', 'end', 'c@', 'if', TOGGLE])
        if (/^if|@$/.test(prefix) ? doc.isDefined(prefix + name) : isAuthors(doc.lookup(prefix + name)))
          this.visit(csname(prefix + name))
    }
    for (const [, between, argument] of text.matchAll(COMPUTED_NAMES)) this.followPattern((between ?? argument).trim())
    for (const [, root] of text.matchAll(KEY_PATHS)) this.followPattern(`pgfk@/${root.trim()}#1`)
    for (const sign of new Set(text.match(/[!-~]/g))) {
      const code = sign.charCodeAt(0)
      if (!isMathActive(doc, code) || !this.isFirst(`math ${sign}`)) continue
      this.visit(character(Cat.Active, code))
      this.definitions.push(`\\mathcode${code}="8000 `)
    }
  }

  private isFirst(key: string): boolean {
    return this.seen.size < this.seen.add(key).size
  }

  private followColor(name: string): void {
    const hex = toSource(this.doc.contents(`\\color@${name}`))
    if (hex) this.definitions.push(`\\definecolor{${name}}{HTML}{${hex.slice(1).toUpperCase()}}`)
  }

  private followFile(name: string, isCode: boolean): void {
    const {doc} = this
    const file = isCode ? findFile(doc, name, {extensions: ['.tex', ''], optional: true}) : {name}
    const written = file && doc.state(writtenFiles).get(file.name)
    if (written)
      this.definitions.push(
        `\\begin{filecontents*}[overwrite]{${file.name}}\n${written.trimEnd()}\n\\end{filecontents*}\n`,
      )
    if (file && isCode) this.follow(tokenizeCode((readFileText(doc, file) ?? '').replace(/(?<!\\)%.*/g, '')))
  }

  private followPattern(name: string): void {
    const pieces = name.split(/(?:\\[a-zA-Z@_:]+ ?|#+\d|[{}])+/)
    if (pieces.join('').length < 2 || !this.isFirst(`pattern ${name}`)) return
    const [first, last] = [pieces[0], pieces[pieces.length - 1]]
    const fits = (known: string): boolean =>
      known.startsWith(first) && known.endsWith(last) && pieces.every((piece) => known.includes(piece))
    const names = pieces.length === 1 ? pieces : [...this.doc.engine.definedNames()].filter(fits)
    for (const known of names) if (!/^r@/.test(known)) this.visit(csname(known))
  }
}
