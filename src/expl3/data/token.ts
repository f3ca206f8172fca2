// Tests of single tokens.
import type {Tex} from '../../tex/engine.js'
import type {Definition} from '../../tex/library.js'
import {Kind, type Meaning, Native, sameMeaning} from '../../tex/meanings.js'
import {primitives} from '../../tex/primitives/index.js'
import {Cat, CONTROL, catOf, character, codeOf, nameOf, type Token} from '../../tex/tokens.js'
import {choice, conditional, type Entry, expansion, explModule, synonyms} from '../functions.js'
import {findCase} from './cases.js'

/** Most of what is native here is a macro in LaTeX, and says so when asked. */
function isPrimitive(meaning: Meaning): boolean {
  return meaning instanceof Native && primitives.some((table) => Object.hasOwn(table, meaning.name))
}

function isMacro(meaning: Meaning): boolean {
  return meaning instanceof Native ? !meaning.quantity && !isPrimitive(meaning) : meaning.kind === Kind.Macro
}

/** `long`, `protected`, both or neither. */
function hasPrefixes(meaning: Meaning, long: boolean, isProtected: boolean): boolean {
  if (meaning.kind === Kind.Macro) return meaning.long === long && meaning.protected === isProtected
  return (
    meaning instanceof Native &&
    isMacro(meaning) &&
    long &&
    isProtected === (meaning.kind === Kind.Command || meaning.protected)
  )
}

/** The character that TeX compares for a token. All control sequences that are not characters give one and the same. */
export function characterOf(tex: Tex, token: Token): Token {
  if (catOf(token) < Cat.Active) return token
  const meaning = tex.meaning(token)
  if (meaning.kind === Kind.Character) return meaning.token
  return token < CONTROL && (meaning.kind !== Kind.Command || isMacro(meaning)) ? token : CONTROL + 0x1fffff
}

export const SAME: Readonly<Record<'catcode' | 'charcode' | 'meaning', (tex: Tex, a: Token, b: Token) => boolean>> = {
  catcode: (tex, a, b) => catOf(characterOf(tex, a)) === catOf(characterOf(tex, b)),
  charcode: (tex, a, b) => codeOf(characterOf(tex, a)) === codeOf(characterOf(tex, b)),
  meaning: (tex, a, b) => sameMeaning(tex.meaning(a), tex.meaning(b)),
}

export const ASPECTS = ['catcode', 'charcode', 'meaning'] as const

/** Each category's name, and its usual character. */
const CATEGORIES: ReadonlyArray<readonly [string, Cat, string]> = [
  ['group_begin', Cat.Begin, '{'],
  ['group_end', Cat.End, '}'],
  ['math_toggle', Cat.Math, '$'],
  ['alignment', Cat.Tab, '&'],
  ['parameter', Cat.Parameter, '#'],
  ['math_superscript', Cat.Superscript, '^'],
  ['math_subscript', Cat.Subscript, '_'],
  ['space', Cat.Space, ' '],
  ['letter', Cat.Letter, 'a'],
  ['other', Cat.Other, '1'],
]

function test(name: string, holds: (tex: Tex, token: Token) => boolean): Entry[] {
  return conditional(`token_if_${name}:N` as ':N', holds)
}

const meaningTest = (name: string, holds: (meaning: Meaning) => boolean): Entry[] =>
  test(name, (tex, token) => holds(tex.meaning(token)))
const categoryTest = (name: string, cat: Cat): Entry[] =>
  test(name, (tex, token) => catOf(characterOf(tex, token)) === cat)

/** By what `\meaning` says, such as `\count12`. */
function describedTest(name: string, word: string): Entry[] {
  return meaningTest(
    name,
    (meaning) => meaning instanceof Native && /^\\([a-z]+)["\d]/.exec(meaning.description ?? '')?.[1] === word,
  )
}

/** Built-in registers have no number, but are registers in LaTeX unless they are TeX's own parameters. */
function registerTest(name: string, word: string, type: string): Entry[] {
  return test(`${name}_register`, (tex, token) => {
    const meaning = tex.meaning(token)
    if (!(meaning instanceof Native) || !meaning.quantity || isPrimitive(meaning)) return false
    return meaning.description
      ? meaning.description.startsWith(`\\${word}`)
      : tex.within([], () => meaning.quantity?.(tex).type) === type
  })
}

function isControlSymbol(tex: Tex, token: Token): boolean {
  const [first, second] = nameOf(token)
  return first !== undefined && second === undefined && tex.catcode(first.codePointAt(0) ?? 0) !== Cat.Letter
}

const implicit = (cat: Cat, text: string): Definition => ({
  kind: Kind.Character,
  token: character(cat, text.charCodeAt(0)),
})

export const tokenModule = explModule(
  ...CATEGORIES.map(([name, cat, text]): Entry[] => [
    [`c_${cat >= Cat.Letter ? 'catcode_' : ''}${name}_token`, implicit(cat, text)],
    ...categoryTest(name, cat),
  ]),
  categoryTest('active', Cat.Active),
  categoryTest('cs', Cat.Control),
  ...ASPECTS.flatMap((aspect) => [
    conditional(`token_if_eq_${aspect}:NN`, SAME[aspect]),
    choice(`token_case_${aspect}:Nn`, (tex, token, cases) =>
      findCase(tex, cases, (other) => other.length > 0 && SAME[aspect](tex, token, other[0])),
    ),
  ]),
  meaningTest('macro', isMacro),
  meaningTest('primitive', isPrimitive),
  meaningTest('expandable', (meaning) => meaning.kind === Kind.Expandable || isMacro(meaning)),
  meaningTest('long_macro', (meaning) => hasPrefixes(meaning, true, false)),
  meaningTest('protected_macro', (meaning) => hasPrefixes(meaning, false, true)),
  meaningTest('protected_long_macro', (meaning) => hasPrefixes(meaning, true, true)),
  meaningTest(
    'font_selection',
    (meaning) => meaning instanceof Native && meaning.description?.startsWith('select font') === true,
  ),
  describedTest('chardef', 'char'),
  describedTest('mathchardef', 'mathchar'),
  registerTest('int', 'count', 'int'),
  registerTest('dim', 'dimen', 'dimen'),
  registerTest('skip', 'skip', 'glue'),
  registerTest('muskip', 'muskip', 'muglue'),
  registerTest('toks', 'toks', 'toks'),
  test('control_symbol', (tex, token) => token >= CONTROL && isControlSymbol(tex, token)),
  test('control_word', (tex, token) => token >= CONTROL && !isControlSymbol(tex, token)),
  expansion('token_to_catcode:N', (tex, token) => catOf(characterOf(tex, token))),
  synonyms({
    'token_to_str:N': 'string',
    'token_to_meaning:N': 'meaning',
    'token_to_meaning:c': 'cs_meaning:c',
    'token_get_arg_spec:N': 'cs_parameter_spec:N',
    'token_get_prefix_spec:N': 'cs_prefix_spec:N',
    'token_get_replacement_spec:N': 'cs_replacement_spec:N',
  }),
)
