// Types and templates are global. Instances are local to their group.
import type {Tex} from '../../../tex/engine.js'
import type {Macro} from '../../../tex/meanings.js'
import type {Token, Tokens} from '../../../tex/tokens.js'
import {state, Table} from '../../../tex/variables.js'
import {lacksPackage} from '../../../xparse/policy.js'

export interface KeyType {
  name: string
  /** The choices, a function's number of arguments, or an instance's type. */
  argument: Tokens
}

export interface KeyBinding {
  variable?: Token
  global?: boolean
  /** The code of each choice; for the type `code`, the one body, under the empty name. */
  code?: ReadonlyMap<string, Tokens>
}

export type Values = ReadonlyMap<string, Tokens>

export interface Template {
  readonly type: string
  readonly name: string
  readonly keys: ReadonlyMap<string, KeyType>
  readonly defaults: Values
  readonly bindings: ReadonlyMap<string, KeyBinding>
  readonly code?: Macro
}

export interface Instance {
  readonly template: string
  readonly values: Values
  readonly assignments: Tokens
}

/** How many arguments each type takes. */
export const templateTypes = state(() => new Map<string, number>())
const templates = state(() => new Map<string, Template>())
const instances = new Table<Instance>()

/** A type that nothing has declared may be that of a package that is missing, or only partly built in. */
export function reportMissing(tex: Tex, type: string, text: string): void {
  tex.report(tex.get(lacksPackage) && !tex.state(templateTypes).has(type) ? 'warning' : 'error', 'bad-template', text)
}

export function saveTemplate(tex: Tex, template: Template): void {
  tex.spend(200 + 20 * template.keys.size)
  tex.state(templates).set(`${template.type}/${template.name}`, template)
}

export function findTemplate(tex: Tex, type: string, name: string): Template | undefined {
  return tex.state(templates).get(`${type}/${name}`)
}

/** A template that is missing, or that lacks the code that is needed, is reported. */
export function templateNamed(tex: Tex, type: string, name: string, needsCode: boolean): Template | undefined {
  const found = findTemplate(tex, type, name)
  if (found && (found.code || !needsCode)) return found
  const lacking = found ? 'Code' : 'Interface'
  reportMissing(
    tex,
    type,
    `The template "${name}" of type ${type} has no ${lacking.toLowerCase()}; declare it with \\DeclareTemplate${lacking}`,
  )
  return undefined
}

export function saveInstance(tex: Tex, type: string, name: string, instance: Instance): void {
  tex.set(instances.at(`${type}/${name}`), instance)
}

export function findInstance(tex: Tex, type: string, name: string): Instance | undefined {
  return tex.get(instances.at(`${type}/${name}`))
}

export function instanceNamed(tex: Tex, type: string, name: string): Instance | undefined {
  const found = findInstance(tex, type, name)
  if (!found)
    reportMissing(tex, type, `There is no instance "${name}" of type ${type}; declare it with \\DeclareInstance`)
  return found
}
