// Tests that take a true and a false branch, and the boolean expressions that are made of them.
import {command, expandableCommand} from '../../latex/runtime/commands.js'
import type {Document} from '../../latex/runtime/document.js'
import {autoload} from '../../latex/runtime/loading.js'
import {readArgument} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import type {Native} from '../../tex/meanings.js'
import {show} from '../../tex/print.js'
import {csname, type Tokens} from '../../tex/tokens.js'
import type {ArgumentsOf} from '../../xparse/builtin.js'
import {lacksPackage} from '../../xparse/policy.js'

type Test<Spec extends string> = (doc: Document, ...args: ArgumentsOf<Spec>) => boolean

/** Reads two branches, and goes on with one. */
export function choose(doc: Document, holds: boolean): void {
  const [whenTrue, whenFalse] = [readArgument(doc), readArgument(doc)]
  doc.push(holds ? whenTrue : whenFalse)
}

export function branching<const Spec extends string>(spec: Spec, test: Test<Spec>): Native {
  return expandableCommand(spec, (doc, ...args) => choose(doc, test(doc, ...args)))
}

/** As `branching`, but `\edef` leaves it alone. */
export function robustBranching<const Spec extends string>(spec: Spec, test: Test<Spec>): Native {
  return command(spec, (doc, ...args) => choose(doc, test(doc, ...args)))
}

/** Which branch the author's code takes when it is given two. */
export function runTest(doc: Document, test: Tokens): boolean {
  let holds = false
  const mark = (value: boolean) =>
    doc.later(() => {
      holds = value
    })
  const yes = mark(true)
  doc.engine.runUnrecorded(code`${test}{${yes}}{}`)
  // A token that is never run would be kept to the end.
  if (!holds) doc.run([yes, mark(false)])
  return holds
}

export function compare(doc: Document, left: number, relation: string, right: number): boolean {
  if (!/^(?:[<>=!]=|[<>=])$/.test(relation))
    doc.error('bad-expression', `${show(doc.command)} needs <, = or > between its two values`)
  if (relation === '!=') return left !== right
  return relation.includes(left < right ? '<' : left > right ? '>' : '=')
}

/** It is only a warning where a package that we lack may have declared it. */
export function reportUndeclared(doc: Document, text: string): void {
  doc.report(doc.get(lacksPackage) ? 'warning' : 'error', 'not-defined', text)
}

/** The state of a switch that `\newif` made, or of a primitive such as `\ifmmode`. */
export function switchIsOn(doc: Document, name: string): boolean {
  if (!doc.isDefined(`if${name}`)) autoload(doc, csname(`if${name}`))
  const meaning = doc.lookup(`if${name}`)
  if ('test' in meaning && meaning.test) return meaning.test(doc.engine)
  if (doc.isDefined(`if${name}`)) return expandToString(doc, code`${csname(`if${name}`)}1\fi`) === '1'
  reportUndeclared(doc, `There is no boolean "${name}"; declare it first`)
  return false
}

/** `true` or `false`, in any case; anything else is reported. */
export function truthValue(doc: Document, tokens: Tokens): boolean | undefined {
  const word = expandToString(doc, tokens).trim().toLowerCase()
  if (word === 'true' || word === 'false') return word === 'true'
  doc.error('bad-argument', `${show(doc.command)} needs true or false, not "${word}"`)
  return undefined
}

export function setSwitch(doc: Document, name: string, value: boolean | undefined): void {
  if (!doc.isDefined(`if${name}`)) reportUndeclared(doc, `There is no boolean "${name}"; declare it first`)
  else if (value !== undefined) doc.push([csname(`${name}${value}`)])
}

/** `\newbool` and `\providebool`, by whatever name. */
export function switchDefiner(mustBeNew: boolean): Native {
  return command('m', (doc, tokens) => {
    const name = expandToString(doc, tokens)
    if (!doc.isDefined(`if${name}`)) doc.push(code`\newif${csname(`if${name}`)}`)
    else if (mustBeNew) doc.error('already-defined', `The boolean "${name}" is already defined; choose another name`)
  })
}

/** Runs `body` again and again while `holds` says so. */
export function repeatWhile(doc: Document, holds: () => boolean, body: Tokens): void {
  if (!holds()) return
  doc.push([doc.later(() => repeatWhile(doc, holds, body))])
  doc.push(body)
}
