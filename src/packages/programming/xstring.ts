// Strings are lists of units: a unit is a token, a space or a braced group.

import {expandArgument} from '../../expl3/variants.js'
import {command, ignore} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {readArgument} from '../../tex/arguments.js'
import {expandProtected} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import {type Definitions, each} from '../../tex/library.js'
import {braced, isGroup, items, join, sameTokens, skipItem, slice, split, startsAt, unbrace} from '../../tex/lists.js'
import {holding, type Native} from '../../tex/meanings.js'
import {detokenize, toSource} from '../../tex/print.js'
import {Tokenizer} from '../../tex/tokenizer.js'
import {Cat, COMMA, catOf, EMPTY, END, stringTokens, type Token, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {readArguments} from '../../xparse/builtin.js'
import {commandIn} from '../../xparse/definers.js'
import {choose} from './branches.js'

const expansionMode = variable('full')
const savedMode = variable('full')
const exploresGroups = variable(false)
const savedExploring = variable(false)
const strictComparison = variable(false)
const savedStrictness = variable(false)

/** A call that is being read. With a star, categories do not count. */
class Call {
  private readonly starred: boolean
  /** The numbers in the first optional argument. */
  readonly counts: number[]

  constructor(readonly doc: Document) {
    const [starred, counts] = readArguments(doc, 's o')
    this.starred = starred
    this.counts = counts ? split(counts, COMMA).map((count) => evaluateInt(doc, count)) : []
  }

  expanded(tokens: Tokens): Tokens {
    const {doc} = this
    const mode = doc.get(expansionMode)
    const text =
      mode === 'full' ? expandProtected(doc, tokens) : mode === 'once' ? expandArgument(doc, 'o', tokens) : tokens
    doc.spend(5 * text.length)
    return this.starred ? stringTokens(detokenize(doc.engine, text)) : text
  }

  text(): Tokens {
    return this.expanded(readArgument(this.doc))
  }

  number(): number {
    return evaluateInt(this.doc, readArgument(this.doc))
  }

  /** Where each occurrence of `part` starts. They do not overlap. */
  places(text: Tokens, part: Tokens, deep = false): number[] {
    const found: number[] = []
    this.doc.spend(text.length * part.length)
    for (let index = 0; index < text.length && part.length > 0; ) {
      if (startsAt(text, part, index)) index = part.length + found[found.push(index) - 1]
      else index = deep && this.doc.get(exploresGroups) ? index + 1 : skipItem(text, index)
    }
    return found
  }

  /** The text before and after an occurrence, counted from 1. */
  around(text: Tokens, part: Tokens, count = this.counts[0] ?? 1): [Tokens, Tokens] | undefined {
    const at = this.places(text, part)[count - 1]
    return at === undefined ? undefined : [slice(text, 0, at), slice(text, at + part.length)]
  }

  units(): Tokens[] {
    return unitsOf(this.text())
  }
}

function unitsOf(text: Tokens): Tokens[] {
  const units: Tokens[] = []
  for (let index = 0; index < text.length; index += units[units.length - 1].length)
    units.push(slice(text, index, skipItem(text, index)))
  return units
}

function store(doc: Document, name: Tokens, value: Tokens): void {
  const target = commandIn(doc, name)
  if (target !== undefined) doc.define(target, holding(value))
}

/** As in the real package, spaces are lost in looking for it. */
function readLastOptional(doc: Document): Tokens | undefined {
  doc.back(doc.nextNonSpace())
  return readArguments(doc, '+o')[0]
}

/** Prints its result, or stores it in the command that a last optional argument names. */
function giving(compute: (call: Call) => Tokens | number): Native {
  return command('', (doc) => {
    const result = compute(new Call(doc))
    const value = typeof result === 'number' ? stringTokens(`${result}`) : result
    const name = readLastOptional(doc)
    if (name) store(doc, name, value)
    else doc.push(value)
  })
}

const testing = (test: (call: Call) => boolean): Native => command('', (doc) => choose(doc, test(new Call(doc))))

/** Stores two results, in the commands that follow. */
function cutting(cut: (call: Call) => Tokens[]): Native {
  return command('', (doc) => {
    for (const piece of cut(new Call(doc))) store(doc, readArgument(doc), piece)
  })
}

function ranged(range: (count: number, length: number, call: Call) => [number, number]): Native {
  return giving((call) => {
    const units = call.units()
    const [start, end] = range(call.number(), units.length, call)
    return join(units.slice(Math.max(0, start), Math.max(0, end)))
  })
}

function substituted(call: Call, text: Tokens, part: Tokens, replacement: Tokens): Tokens {
  const places = call.places(text, part, true).slice(0, call.counts[0] > 0 ? call.counts[0] : undefined)
  call.doc.checkSize(text.length + places.length * replacement.length)
  const after = (index: number): number => (index < 0 ? 0 : places[index] + part.length)
  return join([
    ...places.flatMap((at, index) => [slice(text, after(index - 1), at), replacement]),
    slice(text, after(places.length - 1)),
  ])
}

function inOrder(call: Call, sign: number): boolean {
  const [text, first, second] = [call.text(), call.text(), call.text()]
  const [a, b] = [first, second].map((part, index) => call.places(text, part)[(call.counts[index] ?? 1) - 1])
  return Math.sign(b - a) === sign
}

const DECIMAL = /^([-+]?\d*)(?:[.,](\d+))?/

function numberIn(text: Tokens): number | undefined {
  const source = toSource(text)
  return /\d/.test(source) && DECIMAL.exec(source)?.[0] === source ? Number(source.replace(',', '.')) : undefined
}

const sameValue = (a: Tokens, b: Tokens): boolean =>
  sameTokens(a, b) || (numberIn(a) !== undefined && numberIn(a) === numberIn(b))

function cases(same: (a: Tokens, b: Tokens) => boolean): Native {
  return command('', (doc) => {
    const call = new Call(doc)
    const [text, list] = [call.text(), items(readArgument(doc))]
    const otherwise = readLastOptional(doc) ?? EMPTY
    const at = list.findIndex((entry, index) => index % 2 === 0 && same(text, call.expanded(entry)))
    doc.push(at < 0 ? otherwise : (list[at + 1] ?? EMPTY))
  })
}

function firstDifference(call: Call): number {
  const [a, b] = [call.units(), call.units()]
  const at = a.findIndex((unit, index) => index < b.length && !sameTokens(unit, b[index]))
  if (at >= 0 || !call.doc.get(strictComparison) || a.length === b.length) return at + 1
  return Math.min(a.length, b.length) + 1
}

const modes = (): Definitions => ({
  ...each('fullexpandarg expandarg noexpandarg normalexpandarg', (name) =>
    command('', (doc) => doc.set(expansionMode, name[0] === 'f' ? 'full' : name[0] === 'e' ? 'once' : 'none')),
  ),
  saveexpandmode: command('', (doc) => doc.set(savedMode, doc.get(expansionMode))),
  restoreexpandmode: command('', (doc) => doc.set(expansionMode, doc.get(savedMode))),
  ...each('exploregroups noexploregroups', (name) => command('', (doc) => doc.set(exploresGroups, name[0] === 'e'))),
  saveexploremode: command('', (doc) => doc.set(savedExploring, doc.get(exploresGroups))),
  restoreexploremode: command('', (doc) => doc.set(exploresGroups, doc.get(savedExploring))),
  ...each('comparestrict comparenormal', (name) =>
    command('', (doc) => doc.set(strictComparison, name.endsWith('strict'))),
  ),
  savecomparemode: command('', (doc) => doc.set(savedStrictness, doc.get(strictComparison))),
  restorecomparemode: command('', (doc) => doc.set(strictComparison, doc.get(savedStrictness))),
})

const withoutBraces = (text: Tokens): Tokens =>
  text.filter((token) => catOf(token) !== Cat.Begin && catOf(token) !== Cat.End)

export const xstring: Package = {
  exact: true,
  support: 'partial',
  autoload: true,
  definitions: () => ({
    ...modes(),
    IfSubStr: testing((call) => call.places(call.text(), call.text(), true).length >= Math.max(1, call.counts[0] ?? 1)),
    IfSubStrBefore: testing((call) => inOrder(call, 1)),
    IfSubStrBehind: testing((call) => inOrder(call, -1)),
    IfBeginWith: testing((call) => call.places(call.text(), call.text())[0] === 0),
    IfEndWith: testing((call) => {
      const [text, part] = [call.text(), call.text()]
      return part.length > 0 && startsAt(text, part, text.length - part.length)
    }),
    ...each('IfInteger IfDecimal', (name) =>
      testing((call) => {
        const source = toSource(call.text())
        const [start = '', whole = '', fraction = ''] = DECIMAL.exec(source) ?? []
        const used = name === 'IfInteger' ? whole : start
        const facts = {
          integerpart: whole,
          decimalpart: fraction,
          afterinteger: source.slice(whole.length),
          afterdecimal: source.slice(start.length),
        }
        for (const [key, value] of Object.entries(facts)) call.doc.define(key, holding(stringTokens(value)))
        return used === source && /\d/.test(source)
      }),
    ),
    IfStrEq: testing((call) => sameTokens(call.text(), call.text())),
    IfEq: testing((call) => sameValue(call.text(), call.text())),
    IfStrEqCase: cases(sameTokens),
    IfEqCase: cases(sameValue),
    StrBefore: giving((call) => call.around(call.text(), call.text())?.[0] ?? EMPTY),
    StrBehind: giving((call) => call.around(call.text(), call.text())?.[1] ?? EMPTY),
    StrBetween: giving((call) => {
      const [text, first, second] = [call.text(), call.text(), call.text()]
      return call.around(call.around(text, second, call.counts[1] ?? 1)?.[0] ?? EMPTY, first)?.[1] ?? EMPTY
    }),
    StrCut: cutting((call) => {
      const text = call.text()
      return call.around(text, call.text()) ?? [text, EMPTY]
    }),
    StrSplit: cutting((call) => {
      const [units, count] = [call.units(), Math.max(0, call.number())]
      return [join(units.slice(0, count)), join(units.slice(count))]
    }),
    StrSubstitute: giving((call) => substituted(call, call.text(), call.text(), call.text())),
    StrDel: giving((call) => substituted(call, call.text(), call.text(), EMPTY)),
    StrLeft: ranged((count) => [0, count]),
    StrRight: ranged((count, length) => [length - count, length]),
    StrGobbleLeft: ranged((count, length) => [count, length]),
    StrGobbleRight: ranged((count, length) => [0, length - count]),
    StrChar: ranged((count) => [count - 1, count]),
    StrMid: ranged((count, _, call) => [count - 1, call.number()]),
    StrLen: giving((call) => (call.doc.get(exploresGroups) ? withoutBraces(call.text()) : call.units()).length),
    StrCount: giving((call) => call.places(call.text(), call.text(), true).length),
    StrPosition: giving((call) => {
      const before = call.around(call.text(), call.text())?.[0]
      return before ? unitsOf(before).length + 1 : 0
    }),
    StrCompare: giving(firstDifference),
    StrRemoveBraces: giving((call) =>
      call.doc.get(exploresGroups) ? withoutBraces(call.text()) : join(call.units().map(unbrace)),
    ),
    StrFindGroup: giving((call) => {
      let group: Tokens | undefined = braced(call.text())
      for (const step of split(readArgument(call.doc), COMMA))
        group = group && unitsOf(unbrace(group)).filter(isGroup)[evaluateInt(call.doc, step) - 1]
      return group ?? EMPTY
    }),
    StrExpand: command('O{1} m m', (doc, depth, text, name) => {
      let result = text
      for (let count = evaluateInt(doc, depth); count > 0; count--) {
        doc.spend(10)
        result = join(unitsOf(result).map((unit) => expandArgument(doc, 'o', unit)))
      }
      store(doc, name, result)
    }),
    verbtocs: command('m v', (doc, name, text = EMPTY) => store(doc, name, text)),
    setverbdelim: ignore('m'),
    tokenize: command('m m', (doc, name, text) => {
      const tokenizer = new Tokenizer(`${toSource(expandProtected(doc, text))}%`, -1)
      const tokens: Token[] = []
      for (let token = tokenizer.next(doc.engine); token !== END; token = tokenizer.next(doc.engine)) tokens.push(token)
      store(doc, name, tokens)
    }),
  }),
}
