// Changing the case of expanded text.
import {tokenizeName} from '../../tex/code.js'
import type {Tex} from '../../tex/engine.js'
import {items, ListBuilder, slice} from '../../tex/lists.js'
import {Cat, CONTROL, catOf, character, codeOf, cs, nameOf, type Token, type Tokens} from '../../tex/tokens.js'
import {Table, variable} from '../../tex/variables.js'
import {readBool} from '../data/values.js'
import {expandText, isCaseSwitch, listed, mathDelimiters, skipThrough} from './expand.js'
import {type Case, lowerCase, titleCase, upperCase} from './letters.js'

export interface CaseChange {
  to: Case
  /** For title case: whether each word is changed, or the first alone. */
  everyWord?: boolean
  language?: string
}

/** By `command TOKEN`, `CASE word WORD`, `CASE CHARACTER` or `CASE CHARACTER LANGUAGE`. */
const rules = new Table<Tokens>()
const hasRules = variable(false)

export function declareCaseRule(tex: Tex, key: string, replacement: Tokens): void {
  tex.set(hasRules, true)
  tex.set(rules.at(key), replacement.slice())
}

const LETTER_COMMANDS = /^(aa|ae|dh|dj|ij|l|ng|o|oe|ss|th|AA|AE|DH|DJ|IJ|L|NG|O|OE|SS|TH)$/
/** Commands whose first argument is a key or a name, which no author means to change. */
const TAKES_A_KEY = /^(eqref|pageref|autoref|nameref|[cC]ref|cite[pt]|color|textcolor|href|includegraphics)$/
const CHECKS_LETTER = cs('l_text_titlecase_check_letter_bool')
const SWITCH_ARGUMENT = {upper: 1, lower: 2, title: 3}

const isCharacter = (token: Token | undefined): boolean =>
  token !== undefined && (catOf(token) === Cat.Letter || catOf(token) === Cat.Other)

class CaseChanger {
  private readonly result = new ListBuilder()
  private readonly math: Map<Token, Token>
  private readonly excluded: Set<Token>
  private readonly language: string
  private index = 0
  /** In title case, whether the word has had its capital, and whether all words are passed over from here on. */
  private skipsWord = false
  private skipsRest = false

  constructor(
    private readonly tex: Tex,
    private readonly text: Tokens,
    private readonly change: CaseChange,
  ) {
    this.math = mathDelimiters(tex)
    this.excluded = listed(tex, 'math_arg', 'case_exclude_arg')
    this.language = change.language?.toLowerCase() ?? ''
  }

  run(): Tokens {
    const {text, change} = this
    while (this.index < text.length) {
      const token = text[this.index]
      const cat = catOf(token)
      const closer = this.math.get(token)
      if (cat === Cat.Space || cat === Cat.End) {
        // A group counts as the start of its word.
        this.skipsWord = change.to === 'title' && cat === Cat.End
        this.skipsRest = change.to === 'title' && !change.everyWord
        this.copyTo(this.index + 1)
      } else if (closer !== undefined) this.copyTo(skipThrough(text, this.index + 1, (next) => next === closer))
      else if (this.skipsWord || this.skipsRest) this.copyTo(skipThrough(text, this.index, () => true))
      else if (token >= CONTROL) this.command(token)
      else if (isCharacter(token)) this.characters()
      else this.copyTo(this.index + 1)
    }
    return this.result.finish()
  }

  private copyTo(end: number): void {
    for (; this.index < end; this.index++) this.result.add(this.text[this.index], this.text.offsets?.[this.index])
  }

  /** Puts `tokens` in the place of all up to `end`. They hold the word's capital. */
  private replaceTo(end: number, tokens: Tokens): void {
    this.tex.checkSize(this.result.tokens.length + tokens.length)
    this.tex.spend(tokens.length)
    this.result.addAll(tokens)
    this.index = end
    this.skipsWord = this.change.to === 'title'
  }

  private rule(key: string): Tokens | undefined {
    return this.tex.get(hasRules) ? this.tex.get(rules.at(key)) : undefined
  }

  private command(token: Token): void {
    const {tex, text, index, change} = this
    const name = nameOf(token)
    const equivalent = this.rule(`command ${token}`)
    if (this.excluded.has(token) || TAKES_A_KEY.test(name)) this.excludedCommand(name)
    else if (equivalent) this.replaceTo(index + 1, new CaseChanger(tex, equivalent, change).run())
    else if (isCaseSwitch(tex, token)) {
      let left = 4
      const end = skipThrough(text, index + 1, (next) => catOf(next) !== Cat.Space && --left === 0)
      this.replaceTo(end, items(slice(text, index + 1, end))[SWITCH_ARGUMENT[change.to]] ?? [])
    } else if (LETTER_COMMANDS.test(name)) {
      this.replaceTo(index + 1, [cs(change.to === 'lower' ? name.toLowerCase() : name.toUpperCase())])
    } else if (/^[ij]$/.test(name) && change.to !== 'lower') this.replaceTo(index + 1, tokenizeName(name.toUpperCase()))
    else this.copyTo(index + 1)
  }

  /** The note of a citation is text, but its key is not. */
  private excludedCommand(name: string): void {
    const {text, index} = this
    let group = index + 1
    const end = skipThrough(text, index + 1, (next) => catOf(next) === Cat.Begin)
    while (group < end && catOf(text[group]) !== Cat.Begin) group++
    this.copyTo(index + 1)
    if (group > this.index && name.startsWith('cite')) {
      const note = slice(text, this.index, group)
      this.result.addAll(new CaseChanger(this.tex, note, this.change).run())
      this.index = group
    }
    this.copyTo(end)
  }

  private mapping(token: Token): Tokens | undefined {
    if (!this.tex.get(hasRules)) return undefined
    const {language, change} = this
    for (const to of change.to === 'title' ? ['title', 'upper'] : [change.to]) {
      const key = `${to} ${nameOf(token)}`
      const found = this.rule(`${key} ${language}`) ?? this.rule(`${key} ${language.split('-')[0]}`) ?? this.rule(key)
      if (found) return found
    }
    return undefined
  }

  /** Changes a word at once, since a character's case may depend on its neighbours. */
  private characters(): void {
    const {tex, text, index, change, language} = this
    let end = index + 1
    if (catOf(text[index]) === Cat.Letter) {
      const startsWord = index === 0 || catOf(text[index - 1]) !== Cat.Letter
      let word = nameOf(text[index])
      while (startsWord && end < text.length && catOf(text[end]) === Cat.Letter) word += nameOf(text[end++])
      if (startsWord && this.rule(`${change.to} word ${word}`)) return this.replaceTo(end, slice(text, index, end))
    }
    const mapped = this.mapping(text[index])
    if (mapped) return this.replaceTo(index + 1, mapped)
    let run = nameOf(text[index])
    if (change.to === 'title' && !/\p{L}/u.test(run) && readBool(tex, CHECKS_LETTER)) return this.copyTo(index + 1)
    const cat = catOf(text[index])
    for (end = index + 1; /\p{L}/u.test(run[0]) && end < text.length && catOf(text[end]) === cat; end++) {
      if (this.mapping(text[end])) break
      run += nameOf(text[end])
    }
    const changed = {lower: lowerCase, upper: upperCase, title: titleCase}[change.to](run, language)
    for (const letter of changed) {
      this.result.add(character(cat, letter.codePointAt(0) ?? codeOf(text[index])), text.offsets?.[this.index])
      if (this.index < end - 1) this.index++
    }
    this.replaceTo(end, [])
  }
}

export function changeTextCase(tex: Tex, text: Tokens, change: CaseChange): Tokens {
  const expanded = expandText(tex, text)
  tex.spend(10 * expanded.length)
  return new CaseChanger(tex, expanded, change).run()
}
