import {command} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {readArgument, readGroup, readUntil} from '../../../tex/arguments.js'
import {code, tokenizeName} from '../../../tex/code.js'
import {expandAll} from '../../../tex/expansion.js'
import {evaluateInt} from '../../../tex/expressions.js'
import {braced, concat, indexOf, join, slice, split, trim, unbrace} from '../../../tex/lists.js'
import {holding} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {formatScaled, POINT} from '../../../tex/quantities.js'
import {
  Cat,
  COMMA,
  catOf,
  cs,
  EMPTY,
  EQUALS,
  isDefinable,
  other,
  SPACE,
  stringTokens,
  type Token,
  type Tokens,
} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import {calculate} from './arithmetic.js'

const FOREACH = cs('foreach')
const END_GROUP = cs('endgroup')
const DOTS = stringTokens('...')
const [SLASH, LEFT, RIGHT] = [...'/()'].map(other)

/** The innermost loop that is running. */
const running = variable<{broken: boolean} | null>(null)

interface Option {
  name: string
  value: Tokens
}

/** Spaces before an item go and those after it stay. A comma in a coordinate's parentheses divides nothing. */
function entriesOf(list: Tokens): Tokens[] {
  const entries: Tokens[][] = []
  let open = false
  for (const piece of list.length > 0 ? split(list, COMMA) : []) {
    const start = piece.findIndex((token) => token !== SPACE)
    if (open) entries[entries.length - 1].push([COMMA], piece)
    else entries.push([start < 0 ? EMPTY : slice(piece, start)])
    open = (open || piece[start] === LEFT) && !piece.includes(RIGHT)
  }
  return entries.map((parts) => unbrace(join(parts)))
}

/** The items that `...` stands for, up to and including the one after it. */
function* range(doc: Document, earlier: Tokens[], dots: Tokens, last: Tokens, parse: boolean): Generator<Tokens> {
  const at = indexOf(dots, DOTS)
  const [prefix, suffix] = [slice(dots, 0, at), trim(slice(dots, at + DOTS.length))]
  const core = (entry: Tokens): Tokens => slice(trim(entry), prefix.length, trim(entry).length - suffix.length)
  const textOf = (entry: Tokens): string => {
    const text = expandAll(doc, core(entry))
    return text.some(isDefinable) ? calculate(doc, text) : toSource(text).trim()
  }
  const end = parse ? calculate(doc, core(last)) : textOf(last)
  const isLetter = /^[a-zA-Z]$/.test(end)
  const scaled = (text: string): number =>
    isLetter ? (text.length === 1 ? text.charCodeAt(0) * POINT : Number.NaN) : Math.round(Number(text || 'x') * POINT)
  const [from, before = Number.NaN] = earlier.map((entry) => scaled(textOf(entry)))
  const to = scaled(end)
  const step = Number.isNaN(before) ? (to < from ? -POINT : POINT) : from - before
  if (!Number.isFinite(from + to) || step === 0)
    return doc.error('bad-expression', '\\foreach needs different numbers, or letters, before and after its dots')
  for (let value = from + step; step > 0 ? value <= to : value >= to; value += step) {
    const whole = value / POINT
    const item = isLetter
      ? tokenizeName(String.fromCharCode(whole))
      : stringTokens(Number.isInteger(whole) ? `${whole}` : formatScaled(value))
    yield prefix.length + suffix.length > 0 ? concat(prefix, item, suffix) : item
  }
}

function* itemsOf(doc: Document, list: Tokens, parse: boolean): Generator<Tokens> {
  const entries = entriesOf(list)
  let earlier: Tokens[] = []
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index]
    const isRange = earlier.length > 0 && index + 1 < entries.length && indexOf(entry, DOTS) >= 0
    for (const item of isRange ? range(doc, earlier, entry, entries[++index], parse) : [entry]) {
      earlier = earlier.length > 0 ? [item, earlier[0]] : [item]
      yield item
    }
    if (isRange) earlier.length = 1
  }
}

/** What follows `word` in an option's value, such as `\y` in `\x as \y using …`. */
function after(value: Tokens, word: string): Tokens | undefined {
  const at = indexOf(value, tokenizeName(word))
  return at < 0 ? undefined : trim(slice(value, at + word.length))
}

function readHead(doc: Document): {variables: Token[]; options: Option[]; list: Tokens; typed: Tokens} {
  const variables: Token[] = []
  const options: Option[] = []
  for (let token = doc.nextNonSpace(); ; token = doc.nextNonSpace()) {
    if (token === other('[')) {
      for (const option of split(readUntil(doc, [other(']')]) ?? EMPTY, COMMA)) {
        const at = option.includes(EQUALS) ? option.indexOf(EQUALS) : option.length
        options.push({name: toSource(slice(option, 0, at)).trim(), value: unbrace(trim(slice(option, at + 1)))})
      }
    } else if (isDefinable(token)) variables.push(token)
    else if (token !== SLASH) {
      if (toSource([token, doc.next()]) !== 'in')
        doc.error('bad-argument', '\\foreach needs the word "in" before its list')
      break
    }
  }
  const next = doc.nextNonSpace()
  const list = catOf(next) === Cat.Begin ? readGroup(doc) : doc.contents(next)
  const written = options.map(({name, value}) => code`[${tokenizeName(name)}={${value}}]`)
  return {
    variables,
    options,
    list,
    typed: code`${FOREACH}${variables}${join(written)}in${catOf(next) === Cat.Begin ? braced(list) : [next]}`,
  }
}

/** A group, another loop, or all up to a semicolon. */
function readLoopBody(doc: Document): Tokens {
  const next = doc.nextNonSpace()
  if (next === FOREACH) return concat(readHead(doc).typed, braced(readLoopBody(doc)))
  doc.back(next)
  return catOf(next) === Cat.Begin
    ? readArgument(doc)
    : concat(readUntil(doc, [other(';')], {keepBraces: true}) ?? EMPTY, other(';'))
}

function foreach(doc: Document): void {
  const {variables, options, list} = readHead(doc)
  const body = readLoopBody(doc)
  const named = (name: string): Tokens[] => options.filter((option) => option.name === name).map(({value}) => value)
  const isOn = (name: string): boolean => named(name).some((value) => toSource(value) !== 'false')
  const set = (target: Token | undefined, value: Tokens): void => {
    if (target !== undefined && isDefinable(target)) doc.define(target, holding(value))
  }
  const items = itemsOf(doc, isOn('expand list') ? expandAll(doc, list) : list, isOn('parse'))
  const loop = {broken: false}
  const targets = [...variables, ...named('var').map(([name]) => name)]
  const memories = named('remember').map((value) => ({
    source: value[0],
    target: after(value, 'as')?.[0] ?? value[0],
    held: after(value, '(initially')?.slice(0, -1) ?? code`0`,
  }))
  const counters = named('count')
  const formulas = named('evaluate').flatMap((text) => split(text, other(';')).map(trim))
  let count = 0
  const remember = (): void => {
    for (const memory of memories) memory.held = expandAll(doc, [memory.source])
  }
  const startRound = (): void => {
    const next = loop.broken ? undefined : items.next()
    if (!next || next.done) return
    const parts = targets.length > 1 ? split(next.value, SLASH).map(unbrace) : [next.value]
    doc.spend(200)
    doc.beginGroup('semi', '\\begingroup')
    doc.set(running, loop)
    for (const {target, held} of memories) set(target, held)
    for (let index = 0; index < targets.length; index++) set(targets[index], parts[Math.min(index, parts.length - 1)])
    for (const value of counters)
      set(value[0], stringTokens(`${count + evaluateInt(doc, after(value, 'from') ?? code`1`)}`))
    for (const value of formulas) {
      const equals = trim(slice(value, 1))[0] === EQUALS ? '=' : undefined
      const formula = after(value, equals ?? 'using')
      const head = slice(value, 0, value.length - (formula?.length ?? 0))
      set(after(head, 'as')?.[0] ?? value[0], stringTokens(calculate(doc, formula ?? slice(value, 0, 1))))
    }
    count++
    doc.push([END_GROUP, doc.later(startRound)])
    if (memories.length > 0) doc.push([doc.later(remember)])
    doc.push(body)
  }
  startRound()
}

export const pgffor: Package = {
  support: 'partial',
  autoload: true,
  requires: ['pgfmath', 'pgfkeys'],
  definitions: () => ({
    foreach: command('', foreach),
    breakforeach: command('', (doc) => {
      const loop = doc.get(running)
      if (loop) loop.broken = true
    }),
  }),
}
