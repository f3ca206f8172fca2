// Variants such as `\tl_set:cV` and `\exp_args:NNo`, made from their names when first asked for.

import {readArgument} from '../tex/arguments.js'
import {valueTokens} from '../tex/assignments.js'
import type {Tex} from '../tex/engine.js'
import type {Expander} from '../tex/expander.js'
import {expandAll, expandName, expandNext, isSpace, readExpandedGroup} from '../tex/expansion.js'
import {expandable, primitive, type Resolver} from '../tex/library.js'
import {concat, ListBuilder} from '../tex/lists.js'
import {isExpandable, Kind, type Meaning, Native, UNDEFINED} from '../tex/meanings.js'
import {makeName} from '../tex/primitives/expansion.js'
import {show} from '../tex/print.js'
import {CLOSE, cs, csname, EMPTY, END, OPEN, RELAX, type Token, type Tokens} from '../tex/tokens.js'
import {lacksPackage} from '../xparse/policy.js'
import {readParameterText} from './functions.js'

function drain(tex: Tex): Tokens {
  const rest = new ListBuilder()
  for (let token = tex.next(); token !== END; token = tex.next()) rest.add(token, tex.offset)
  return rest.finish()
}

/** As an `f` argument: expands up to the first token that cannot be, and removes it if it is a space. */
export function expandFront(tex: Tex): void {
  const first = tex.nextExpanded()
  if (!isSpace(tex, first)) tex.back(first)
}

/** What a variable holds, whether it is a macro or a register. */
export function variableValue(tex: Tex, variable: Token): Tokens {
  const meaning = tex.meaning(variable)
  if (meaning.kind === Kind.Macro) return meaning.body
  if (meaning.kind === Kind.Command && meaning.quantity) return valueTokens(tex, meaning.quantity(tex))
  if (meaning.kind === Kind.Expandable) return expandArgument(tex, 'o', [variable])
  reportNoVariable(tex, variable)
  return EMPTY
}

/** An error, unless the variable may belong to a package that we lack. */
export function reportNoVariable(tex: Tex, variable: Token): void {
  if (tex.get(lacksPackage) && !tex.isDefined(variable))
    tex.warnOnce('unknown-command', `${show(variable)} is not defined; it counts as empty`)
  else tex.error('not-defined', `${show(variable)} is used as a variable, but is not one; declare it first`)
}

/** An argument as its letter asks, without braces. */
export function expandArgument(tex: Expander, letter: string, argument: Tokens): Tokens {
  switch (letter) {
    case 'c':
      return [makeName(tex.engine, expandName(tex, argument))]
    case 'V':
      return variableValue(tex.engine, argument[0] ?? RELAX)
    case 'v':
      return variableValue(tex.engine, csname(expandName(tex, argument)))
    case 'e':
      return expandAll(tex, argument)
    case 'x':
      return tex.engine.within(concat(argument, CLOSE), () =>
        readExpandedGroup(tex.engine, {arity: 0, name: 'an x-type argument'}),
      )
    case 'o':
      return tex.engine.within(argument, () => {
        expandNext(tex.engine)
        return drain(tex.engine)
      })
    case 'f':
      return tex.engine.within(argument, () => {
        expandFront(tex.engine)
        return drain(tex.engine)
      })
    default:
      return argument
  }
}

/** Reads one argument for each letter, and pushes `head` with them, expanded as the letters say. */
export function pushExpanded(tex: Tex, head: Tokens, letters: string, lastUnbraced = false): void {
  const list = new ListBuilder()
  list.addAll(head)
  for (let index = 0; index < letters.length; index++) {
    const letter = letters[index]
    if (letter === 'p') {
      list.addAll(readParameterText(tex))
      continue
    }
    const argument = readArgument(tex)
    if (lastUnbraced && index === letters.length - 1) pushUnbraced(tex, letter, argument)
    else if (letter === 'c' || letter === 'N') list.addAll(expandArgument(tex, letter, argument))
    else {
      list.add(OPEN)
      list.addAll(expandArgument(tex, letter, argument))
      list.add(CLOSE)
    }
  }
  tex.push(list.finish())
}

/** Without braces around it, an `o` or `f` argument may take what follows it as it expands. */
function pushUnbraced(tex: Tex, letter: string, argument: Tokens): void {
  tex.push(letter === 'o' || letter === 'f' ? argument : expandArgument(tex, letter, argument))
  if (letter === 'o') expandNext(tex)
  else if (letter === 'f') expandFront(tex)
}

/** Whether `letters` can be a variant of the base signature. */
export function isVariantOf(letters: string, base: string): boolean {
  const allows = (from: string, to: string): boolean =>
    from === to || (from === 'N' ? to === 'c' : from === 'n' && 'oVvfex'.includes(to))
  return letters.length === base.length && [...base].every((from, index) => allows(from, letters[index]))
}

/** Marks what `variant` makes. */
const VARIANT = Symbol('variant')

/** A function that expands its arguments as `letters` say, and calls `base`. An `x` makes it protected. */
export function variant(base: Token, letters: string, isProtected: boolean): Native {
  return expander([base], letters.replace(/[NnTFpw]+$/, ''), isProtected)
}

function expander(head: Tokens, letters: string, isProtected: boolean, lastUnbraced = false): Native {
  const run = (tex: Tex): void => pushExpanded(tex, head, letters, lastUnbraced)
  const options = {protected: isProtected, data: VARIANT}
  return letters.includes('x') ? primitive(run, {data: VARIANT}) : expandable(run, options)
}

/** LaTeX has only some of the variants that are derived here, so a document may define such a name itself. */
export function isDerived(meaning: Meaning): boolean {
  return meaning instanceof Native && meaning.builtin && meaning.data === VARIANT
}

export function isProtected(meaning: Meaning): boolean {
  return !isExpandable(meaning) || meaning.protected
}

/** The letters that turn `base` into its variant: where the two agree, the argument is passed on as it is. */
export function variantLetters(letters: string, base: string): string {
  const pass = (letter: string): string => (letter === 'N' || letter === 'p' ? letter : 'n')
  return [...letters].map((letter, index) => (letter === base[index] ? pass(letter) : letter)).join('')
}

/** The kernel gives these primitives' names to macros of its own. */
const SAVED_PRIMITIVES = new Map([
  ['input', '@@input'],
  ['end', '@@end'],
  ['par', '@@par'],
])

/** Derives `\exp_args:N…`, `\tex_…:D`, and the variants of the library's functions. */
export function variantResolver(): Resolver {
  let signatures: Map<string, string[]> | undefined
  return (name, library) => {
    const builtin = library.lookup
    const colon = name.indexOf(':')
    if (colon < 0) return undefined
    const [stem, letters] = [name.slice(0, colon), name.slice(colon + 1)]
    if (letters === 'D' && stem.startsWith('tex_')) {
      const original = stem.slice(4)
      const names = [SAVED_PRIMITIVES.get(original) ?? original, `pdf${original}`]
      return names.map(builtin).find((meaning) => meaning !== UNDEFINED)
    }
    if (!/^[NncVvoexfTFpw]{1,12}$/.test(letters)) return undefined
    if (stem === 'exp_args' || stem === 'exp_last_unbraced') {
      return /^[Nc]/.test(letters) ? expander(EMPTY, letters, false, stem !== 'exp_args') : undefined
    }
    signatures ??= indexSignatures(library.names())
    const distance = (base: string): number => [...base].filter((letter, index) => letter !== letters[index]).length
    const bases = signatures.get(stem)?.filter((signature) => isVariantOf(letters, signature))
    const base = bases?.sort((a, b) => distance(a) - distance(b))[0]
    if (base === undefined) return undefined
    return variant(cs(`${stem}:${base}`), variantLetters(letters, base), isProtected(builtin(`${stem}:${base}`)))
  }
}

function indexSignatures(names: Iterable<string>): Map<string, string[]> {
  const signatures = new Map<string, string[]>()
  for (const name of names) {
    const colon = name.indexOf(':')
    if (colon < 0) continue
    const stem = name.slice(0, colon)
    const known = signatures.get(stem)
    if (known) known.push(name.slice(colon + 1))
    else signatures.set(stem, [name.slice(colon + 1)])
  }
  return signatures
}
