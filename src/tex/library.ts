import {tokenizeCode} from './code.js'
import {compileBody, compileParameters} from './definition.js'
import {
  Kind,
  Macro,
  type MacroOptions,
  type Meaning,
  Native,
  type NativeOptions,
  type Run,
  UNDEFINED,
} from './meanings.js'

/** A meaning, or a function that makes it when it is first needed. `builtin` gives another name's. */
export type Definition = Meaning | ((builtin: (name: string) => Meaning) => Meaning)

/** Definitions by name, without the backslash. */
export type Definitions = Readonly<Record<string, Definition>>

/** Makes the definition of a name from its form, as expl3 does for variants. */
export type Resolver = (name: string, library: Library) => Definition | undefined

/** The key in `Definitions` for an active character. */
export function active(character: string): string {
  return `\0${character}`
}

/** Definitions that are found by name, and may be loaded only then. */
export interface DefinitionIndex {
  get(name: string): Definition | undefined
  keys(): Iterable<string>
}

function indexOf(tables: readonly Definitions[]): DefinitionIndex {
  const definitions = new Map<string, Definition>()
  for (const table of tables) for (const name in table) definitions.set(name, table[name])
  return definitions
}

/** The built-in commands. Each is made on first use, once for the process. */
export class Library {
  private readonly definitions: DefinitionIndex
  private readonly found = new Map<string, Meaning>()
  private readonly made = new Map<Definition, Meaning>()

  constructor(
    tables: readonly Definitions[] | DefinitionIndex,
    private readonly resolvers: readonly Resolver[] = [],
  ) {
    this.definitions = 'get' in tables ? tables : indexOf(tables)
  }

  readonly lookup = (name: string): Meaning => {
    const known = this.found.get(name)
    if (known) return known
    let definition = this.definitions.get(name)
    for (let index = 0; !definition && index < this.resolvers.length; index++)
      definition = this.resolvers[index](name, this)
    if (!definition) return UNDEFINED
    const meaning = this.make(name, definition)
    this.found.set(name, meaning)
    return meaning
  }

  make(name: string, definition: Definition): Meaning {
    const meaning =
      typeof definition === 'function' ? (this.made.get(definition) ?? definition(this.lookup)) : definition
    if (typeof definition === 'function') this.made.set(definition, meaning)
    if (meaning instanceof Native) meaning.name ||= name
    if (meaning instanceof Native || meaning instanceof Macro) meaning.builtin = true
    return meaning
  }

  names(): Iterable<string> {
    return this.definitions.keys()
  }
}

/** Native code that runs when it is typeset, as a protected macro's effects do. It reads its own input. */
export function primitive(run: Run, options?: NativeOptions): Native {
  return new Native(Kind.Command, run, options)
}

/** Native code that runs during expansion, in `\edef` and `\csname` too. It pushes its result. */
export function expandable(run: Run, options?: NativeOptions): Native {
  return new Native(Kind.Expandable, run, options)
}

/** A macro in TeX: `macro('\\arabic{page}')`, or `macro('#1#2', '#2')`. It is long if it has parameters. */
export function macro(body: string): Definition
export function macro(parameters: string, body: string, options?: MacroOptions): Definition
export function macro(first: string, second?: string, options?: MacroOptions): Definition {
  return () => {
    const parameters = compileParameters(tokenizeCode(second === undefined ? '' : first))
    const body = compileBody(tokenizeCode(second ?? first), 9)
    return new Macro(parameters, body, {long: parameters.length > 0, ...options})
  }
}

/** A macro that `\edef` leaves alone. */
export function robust(parameters: string, body: string): Definition {
  return macro(parameters, body, {protected: true})
}

/** The same meaning as another built-in name, as after `\let`. */
export function alias(name: string): Definition {
  return (builtin) => builtin(name)
}

/** One definition for each of many names, given with white space between them. */
export function each(names: string, define: (name: string) => Definition): Definitions {
  const table: Record<string, Definition> = {}
  for (const name of names.trim().split(/\s+/)) {
    table[name] = (builtin) => {
      const definition = define(name)
      return typeof definition === 'function' ? definition(builtin) : definition
    }
  }
  return table
}
