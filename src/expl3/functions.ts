// How a module declares its functions. Each base function is written once; `variants.ts` derives the rest.

import {readArgument} from '../tex/arguments.js'
import type {Tex} from '../tex/engine.js'
import {expandName} from '../tex/expansion.js'
import {alias, type Definition, type Definitions, expandable, primitive} from '../tex/library.js'
import type {Native} from '../tex/meanings.js'
import {
  Cat,
  CONTROL,
  catOf,
  cs,
  csname,
  EMPTY,
  END,
  RELAX,
  stringTokens,
  type Token,
  type Tokens,
} from '../tex/tokens.js'

type Letters<Signature extends string> = Signature extends `${'N' | 'c'}${infer Rest}`
  ? [Token, ...Letters<Rest>]
  : Signature extends `n${infer Rest}`
    ? [Tokens, ...Letters<Rest>]
    : []

/**
 * A token for each `N` and a list for each `n`, up to the first other letter. The function reads the rest itself.
 * A `c` gives a token too, and unlike a derived variant leaves an undefined name undefined.
 */
export type ArgumentsOf<Name extends string> = Name extends `${string}:${infer Signature}` ? Letters<Signature> : []

export type Entry = readonly [name: string, definition: Definition]

export const TRUE_BOOL: Tokens = [cs('c_true_bool')]
export const FALSE_BOOL: Tokens = [cs('c_false_bool')]

const READERS: Readonly<Record<string, (tex: Tex) => Token | Tokens>> = {
  n: (tex) => readArgument(tex),
  N: readToken,
  c: (tex) => csname(expandName(tex, readArgument(tex))),
}

function readToken(tex: Tex): Token {
  const token = tex.nextNonSpace()
  if (token >= CONTROL) {
    tex.consumed(token)
    return token
  }
  tex.back(token)
  return readArgument(tex)[0] ?? RELAX
}

const readersOf = (name: string) => [...(/:([Nnc]*)/.exec(name)?.[1] ?? '')].map((letter) => READERS[letter])

function argumentReader<Name extends string>(name: Name): (tex: Tex) => ArgumentsOf<Name> {
  const readers = readersOf(name)
  const [a, b, c] = readers
  // Literals for the usual counts, since this runs for every call.
  const fixed: Array<(tex: Tex) => unknown[]> = [
    () => [],
    (tex) => [a(tex)],
    (tex) => [a(tex), b(tex)],
    (tex) => [a(tex), b(tex), c(tex)],
  ]
  return (fixed[readers.length] ?? ((tex: Tex) => readers.map((read) => read(tex)))) as (tex: Tex) => ArgumentsOf<Name>
}

/** A `p` argument: all before the next brace. */
export function readParameterText(tex: Tex): Tokens {
  const text: Token[] = []
  for (
    let token = tex.peek();
    token !== END && catOf(token) !== Cat.Begin && catOf(token) !== Cat.End;
    token = tex.peek()
  )
    text.push(tex.next())
  return text
}

/** A protected function: `action('tl_set:Nn', (tex, variable, value) => …)`. */
export function action<const Name extends string>(
  name: Name,
  run: (tex: Tex, ...args: ArgumentsOf<Name>) => void,
): Entry[] {
  const define = (): Native => {
    const read = argumentReader(name)
    return primitive((tex) => run(tex, ...read(tex)))
  }
  return [[name, define]]
}

/**
 * An expandable function. Tokens that it returns are not expanded further in an e-type argument, as with `\exp_not:n`;
 * a string or number gives characters. To leave code that should go on expanding, call `tex.push` and return nothing.
 */
export function expansion<const Name extends string>(
  name: Name,
  run: (tex: Tex, ...args: ArgumentsOf<Name>) => Tokens | string | number | undefined | void,
): Entry[] {
  const define = (): Native => {
    const read = argumentReader(name)
    return expandable((tex) => {
      const result = run(tex, ...read(tex))
      if (result !== undefined) tex.pushUnexpanded(typeof result === 'object' ? result : stringTokens(`${result}`))
    })
  }
  return [[name, define]]
}

const DO_NOTHING: Tokens = [cs('prg_do_nothing:')]

/** Call after pushing a result that is documented to need exactly two expansions, which authors count on. */
export function takeSecondStep(tex: Tex): void {
  tex.push(DO_NOTHING)
}

/** The forms `TF`, `T`, `F` and, unless it is protected, `_p`: `conditional('tl_if_empty:n', (_, list) => …)`. */
export function conditional<const Name extends string>(
  name: Name,
  test: (tex: Tex, ...args: ArgumentsOf<Name>) => boolean,
  options: {protected?: boolean} = {},
): Entry[] {
  const form = (suffix: string) => (): Native => {
    const read = argumentReader(name)
    const [hasTrue, hasFalse] = [suffix.includes('T'), suffix.includes('F')]
    return (options.protected ? primitive : expandable)((tex) => {
      const args = read(tex)
      const whenTrue = hasTrue ? readArgument(tex) : suffix ? EMPTY : TRUE_BOOL
      const whenFalse = hasFalse ? readArgument(tex) : suffix ? EMPTY : FALSE_BOOL
      tex.push(test(tex, ...args) ? whenTrue : whenFalse)
    })
  }
  const entries = ['TF', 'T', 'F'].map((suffix): Entry => [name + suffix, form(suffix)])
  return options.protected ? entries : [...entries, [name.replace(':', '_p:'), form('')]]
}

/** `TF`, `T`, `F` and the bare form of a function that chooses some code: `T` follows that code, `F` stands for none. */
export function choice<const Name extends string>(
  name: Name,
  choose: (tex: Tex, ...args: ArgumentsOf<Name>) => Tokens | undefined,
  options: {protected?: boolean} = {},
): Entry[] {
  const form = (suffix: string) => (): Native => {
    const read = argumentReader(name)
    return (options.protected ? primitive : expandable)((tex) => {
      const args = read(tex)
      const whenTrue = suffix.includes('T') ? readArgument(tex) : EMPTY
      const whenFalse = suffix.includes('F') ? readArgument(tex) : EMPTY
      const chosen = choose(tex, ...args)
      tex.push(chosen ? whenTrue : whenFalse)
      if (chosen) tex.push(chosen)
    })
  }
  return ['', 'TF', 'T', 'F'].map((suffix): Entry => [name + suffix, form(suffix)])
}

/** The name of a function's global twin: `tl_gset:Nn` for `tl_set:Nn`. */
export function globalName<Name extends string>(name: Name): Name {
  return name.replace('_', '_g') as Name
}

/** A protected function and its global twin: `assigning('tl_set:Nn', (tex, global, variable, value) => …)`. */
export function assigning<const Name extends string>(
  name: Name,
  run: (tex: Tex, global: boolean, ...args: ArgumentsOf<Name>) => void,
  twin: string = globalName(name),
): Entry[] {
  return [
    ...action(name, (tex, ...args) => run(tex, false, ...args)),
    ...action(twin as Name, (tex, ...args) => run(tex, true, ...args)),
  ]
}

/** The forms `TF`, `T` and `F` of an assignment that may fail, and of its global twin. */
export function assigningIf<const Name extends string>(
  name: Name,
  test: (tex: Tex, global: boolean, ...args: ArgumentsOf<Name>) => boolean,
): Entry[] {
  return [false, true].flatMap((global) =>
    conditional(global ? globalName(name) : name, (tex, ...args) => test(tex, global, ...args), {protected: true}),
  )
}

/** Other names for functions, such as their old ones: `{'str_upper_case:n': 'str_uppercase:n'}`. */
export function synonyms(names: Readonly<Record<string, string>>): Entry[] {
  return Object.entries(names).map(([name, original]) => [name, alias(original)])
}

/** Gathers a module's functions, and tables of other definitions such as its constants. */
export function explModule(...parts: Array<Entry[] | Definitions>): Definitions {
  const table: Record<string, Definition> = {}
  for (const part of parts) {
    if (Array.isArray(part)) for (const [name, definition] of part) table[name] = definition
    else Object.assign(table, part)
  }
  return table
}
