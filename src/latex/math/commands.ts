// How commands of math mode are declared.

import {readArgument} from '../../tex/arguments.js'
import {type Definition, type Definitions, each, primitive} from '../../tex/library.js'
import {braced, concat} from '../../tex/lists.js'
import {Kind, type Meaning, type Native} from '../../tex/meanings.js'
import {show} from '../../tex/print.js'
import {Cat, CONTROL, catOf, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {type ArgumentsOf, BuiltinCommand, readArguments} from '../../xparse/builtin.js'
import type {Document, Engine} from '../runtime/document.js'
import {currentEnvironment} from '../runtime/environments.js'
import {closeFormula, endsWithName, type Formula, formulaOf, openFormula} from './formula.js'
import {DELIMITERS} from './renderer.js'

/** A package may make every symbol a character, which can stand in text too. */
export const symbolsAreCharacters = variable(false)

/** The `data` of a command that needs math mode. */
export class MathCommand extends BuiltinCommand {}

export function reportOutsideMath(doc: Document, subject: string = show(doc.command)): void {
  // An environment that we lack may well have started a formula.
  const environment = currentEnvironment(doc)
  const severity = environment === 'document' || doc.isDefined(environment) ? 'error' : 'warning'
  doc.report(severity, 'misplaced', `${subject} can only stand in math; put it between $ and $`)
}

/** Runs `run` in the current formula, or in one of its own, as `\ensuremath` does. */
export function ensureMath(doc: Document, run: (formula: Formula) => void): void {
  const current = formulaOf(doc)
  current?.keepGap()
  const formula = current ?? openFormula(doc, false, '$')
  run(formula)
  if (!current) closeFormula(formula)
}

/** A command that reads its own input. In text it is a mistake, but still shown. */
export function mathPrimitive(run: (formula: Formula) => void, spec = ''): Native {
  return primitive(
    (tex) => {
      const doc = tex as Engine
      if (!doc.math && (spec !== '' || !doc.get(symbolsAreCharacters))) reportOutsideMath(doc)
      ensureMath(doc, run)
    },
    {data: new MathCommand(spec)},
  )
}

/** `mathCommand('o m', (math, index, body) => …)` gives the TeX to write. `math.argument(tokens)` evaluates one. */
export function mathCommand<const Spec extends string>(
  spec: Spec,
  write: (math: Formula, ...args: ArgumentsOf<Spec>) => string,
): Native {
  return mathPrimitive((math) => math.construct(write(math, ...readArguments(math.doc.engine, spec))), spec)
}

/** An argument. A bare command brings its own along, as in `\mathbf\hat{x}`, which LaTeX lets pass. */
function readOperand(doc: Document): Tokens {
  const token = doc.nextNonSpace()
  doc.back(token)
  const meaning = token >= CONTROL ? doc.meaning(token) : undefined
  const operand = readArgument(doc)
  const count = meaning ? plainArity(meaning) : 0
  return count > 0 ? concat(operand, ...Array.from({length: count}, () => braced(readArgument(doc)))) : operand
}

function plainArity(meaning: Meaning): number {
  if (meaning.kind === Kind.Macro) return meaning.delimiters ? 0 : meaning.arity
  return meaning.kind === Kind.Command && meaning.data instanceof MathCommand && meaning.data.spec === 'm' ? 1 : 0
}

/** Writes `template`, with the TeX of as many arguments as it names in place of `#1`, `#2`… */
function templateWriter(template: string): [write: (math: Formula) => void, spec: string] {
  const pieces = template.split(/#(\d)/)
  const arity = Math.max(0, ...pieces.map((piece, index) => (index % 2 ? Number(piece) : 0)))
  const write = (math: Formula): void => {
    const args: Tokens[] = []
    while (args.length < arity) args.push(args.length === arity - 1 ? readOperand(math.doc) : readArgument(math.doc))
    const values = args.map((tokens) => math.argument(tokens))
    let tex = pieces[0]
    for (let index = 1; index < pieces.length; index += 2)
      tex = joined(tex, values[Number(pieces[index]) - 1], pieces[index + 1])
    math.construct(tex)
  }
  return [arity > 0 ? write : (math) => math.construct(template), 'm '.repeat(arity).trim()]
}

/** `rewrite('\\frac{#1}{#2}')` */
export function rewrite(template: string): Native {
  return mathPrimitive(...templateWriter(template))
}

/** As `rewrite`, for a command that works in text too. */
export function rewriteAnywhere(template: string): Native {
  const [write, spec] = templateWriter(template)
  return primitive((tex) => ensureMath(tex as Engine, write), {data: new BuiltinCommand(spec)})
}

/** Commands that a renderer lacks, as `name=template` with white space between them. */
export function rewritten(entries: string, make: (template: string) => Native = rewrite): Definitions {
  const table: Record<string, Definition> = {}
  for (const entry of entries.trim().split(/\s+/)) {
    const at = entry.indexOf('=')
    table[entry.slice(0, at)] = () => make(entry.slice(at + 1))
  }
  return table
}

/** Commands that a renderer knows, with so many arguments. */
export function knownToRenderer(names: string, arity = 0, make = rewrite): Definitions {
  return each(names, (name) => make(`\\${name}${'{#1}{#2}'.slice(0, 4 * arity)}`))
}

/** Symbols that can be a subscript without braces. */
export function letters(names: string): Definitions {
  return each(names, (name) => {
    const tex = `\\${name}`
    return mathPrimitive((math) => math.put(tex))
  })
}

/** Like TeX's `\mathop`, it applies to the first item that follows, after expansion. An accent takes a whole macro. */
export function prefix(tex: string, isAccent = false): Native {
  const [writeWithArgument] = templateWriter(`${tex}{#1}`)
  const inText = mathPrimitive(writeWithArgument)
  const run = (doc: Document, math: Formula): void => {
    math.keepGap()
    if (math.awaited || (isAccent && macroFollows(doc))) writeWithArgument(math)
    else math.expect(tex, 'field')
  }
  return primitive(
    (engine, token) => {
      const math = formulaOf(engine as Engine)
      if (math) run(math.doc, math)
      else inText.run(engine, token)
    },
    {data: new MathCommand('m')},
  )
}

function macroFollows(doc: Document): boolean {
  const token = doc.nextNonSpace()
  doc.back(token)
  const meaning = catOf(token) >= Cat.Active ? doc.meaning(token) : undefined
  return meaning?.kind === Kind.Macro && meaning.arity === 0
}

export const accents = (names: string): Definitions => each(names, (name) => prefix(`\\${name}`, true))

/** A delimiter after `\big` or `\left`. One that a renderer cannot stretch keeps its size. */
export function sized(size: string, delimiter: string): string {
  if (DELIMITERS.has(delimiter)) return size + delimiter
  return /left|right|middle/.test(size) ? `${size}.${delimiter}` : delimiter
}

/** Joins pieces of TeX, so that a command's name does not run into a letter. */
export function joined(...pieces: string[]): string {
  return pieces.reduce((tex, next) => tex + (/^[a-zA-Z@]/.test(next) && endsWithName(tex) ? ' ' : '') + next, '')
}
