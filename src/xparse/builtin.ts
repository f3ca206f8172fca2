// Built-in commands declare their arguments with the specifications that authors write.

import {readArgument} from '../tex/arguments.js'
import {tokenizeCode} from '../tex/code.js'
import type {Tex} from '../tex/engine.js'
import type {Expander} from '../tex/expander.js'
import {Kind, Native, type NativeOptions, type Run} from '../tex/meanings.js'
import type {Tokens} from '../tex/tokens.js'
import {grabArguments} from './grabbers.js'
import {parseSpecification, type Specification} from './specification.js'
import {isNoValue, TRUE} from './values.js'

type ValueOf<Type extends string> = Type extends `${'+' | '!'}${infer Rest}`
  ? ValueOf<Rest>
  : Type extends 's' | `t${string}`
    ? boolean
    : Type extends 'm' | 'b' | `${'O' | 'D' | 'G' | 'R'}${string}`
      ? Tokens
      : Tokens | undefined

/** What a specification such as `s o m` gives: `[boolean, Tokens | undefined, Tokens]`. One space between types. */
export type ArgumentsOf<Spec extends string> = string extends Spec
  ? Array<Tokens | boolean | undefined>
  : Spec extends ''
    ? []
    : Spec extends `${infer First} ${infer Rest}`
      ? [ValueOf<First>, ...ArgumentsOf<Rest>]
      : [ValueOf<Spec>]

const parsed = new Map<string, Specification>()

export function builtinSpecification(spec: string): Specification {
  let specification = parsed.get(spec)
  if (!specification) {
    specification = parseSpecification(tokenizeCode(spec), {environment: true, native: true})
    // Refusing paragraphs only helps TeX find a missing brace, which is found here anyway.
    for (const type of specification.types) type.long ||= type.form === 'mandatory' || type.form === 'body'
    parsed.set(spec, specification)
  }
  return specification
}

function readValues(tex: Tex, specification: Specification): Array<Tokens | boolean | undefined> {
  tex.spend(10 * specification.types.length)
  const values: Array<Tokens | boolean | undefined> = grabArguments(tex, specification).args
  for (let index = 0; index < values.length; index++) {
    const argument = values[index] as Tokens | undefined
    const type = specification.arguments[index]
    if (type.form === 'token') values[index] = argument === TRUE
    else if (!argument || (type.optional && isNoValue(argument))) values[index] = type.defaults[0]
  }
  return values
}

/** Reads arguments for native code. No processors or embellishments; `m` and `b` take paragraphs. */
export function readArguments<const Spec extends string>(tex: Expander, spec: Spec): ArgumentsOf<Spec> {
  return readValues(tex.engine, builtinSpecification(spec)) as ArgumentsOf<Spec>
}

/** The `data` of a built-in command's meaning. */
export class BuiltinCommand {
  constructor(readonly spec: string) {}
}

export type CommandMaker<Engine extends Expander> = <const Spec extends string>(
  spec: Spec,
  run: (engine: Engine, ...args: ArgumentsOf<Spec>) => void,
  options?: NativeOptions,
) => Native

/** `Engine` is what the commands will be given. */
export function commandMaker<Engine extends Expander>(
  kind: Kind.Command | Kind.Expandable = Kind.Command,
): CommandMaker<Engine> {
  return (spec, run, options) => {
    const call = run as (tex: Expander, ...args: unknown[]) => void
    // The two commonest specifications need no list of arguments.
    const read: Run =
      spec === ''
        ? (tex) => call(tex)
        : spec === 'm'
          ? (tex) => call(tex, readArgument(tex))
          : (tex) => call(tex, ...readValues(tex, builtinSpecification(spec)))
    return new Native(kind, read, {data: new BuiltinCommand(spec), ...options})
  }
}
