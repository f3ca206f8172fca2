// Packages that are simple enough to be written as tables of names.

import {switches} from '../latex/low-level/allocation.js'
import {command, environment, ignored} from '../latex/runtime/commands.js'
import type {Document, Package, Packages} from '../latex/runtime/document.js'
import {pushText} from '../latex/runtime/marks.js'
import {unsupported, unsupportedWrappers} from '../latex/runtime/unsupported.js'
import {register} from '../tex/assignments.js'
import {type Definitions, each, macro} from '../tex/library.js'
import type {Tokens} from '../tex/tokens.js'
import {templates} from './templates.js'

/** Names are given with white space between them. */
export interface Declarations {
  /** By specification: commands that only shape paper. They take their arguments and print nothing. */
  ignored?: Record<string, string>
  /** By specification: commands that would print, hide, number or rename something. They warn. */
  unsupported?: Record<string, string>
  /** The same for commands whose last argument is printed. */
  unsupportedWrappers?: Record<string, string>
  /** By specification: commands that print their last argument alone. */
  wrappers?: Record<string, string>
  /** By specification: environments whose body is paragraphs of its own. */
  environments?: Record<string, string>
  /** Macros without parameters, with their bodies. */
  macros?: Record<string, string>
  /** Commands written in TeX, as `templates` takes them. */
  templates?: string
  lengths?: string
  integers?: string
  switches?: string
}

function bySpec(table: Record<string, string> = {}, define: (name: string, spec: string) => Definitions): Definitions {
  const tables = Object.entries(table).flatMap(([spec, names]) => names.split(/\s+/).map((name) => define(name, spec)))
  return Object.assign({}, ...tables)
}

export function declared(what: Declarations): Definitions {
  const par = (doc: Document): void => doc.par()
  return {
    ...ignored(what.ignored ?? {}),
    ...unsupported(what.unsupported ?? {}),
    ...unsupportedWrappers(what.unsupportedWrappers ?? {}),
    ...bySpec(what.wrappers, (name, spec) => ({
      [name]: command(spec, (doc, ...args) => pushText(doc, args.at(-1) as Tokens)),
    })),
    ...bySpec(what.environments, (name, spec) => environment(name, spec, par, par)),
    ...Object.fromEntries(Object.entries(what.macros ?? {}).map(([name, body]) => [name, macro(body)])),
    ...(what.templates && templates(what.templates)),
    ...(what.lengths && each(what.lengths, () => register('glue'))),
    ...(what.integers && each(what.integers, () => register('int'))),
    ...(what.switches && switches(what.switches, false)),
  }
}

type Settings = Omit<Package, 'definitions'>

export function simplePackage(what: Declarations & Settings): Package {
  return {...what, definitions: () => declared(what)}
}

export function paperOnly(what: Declarations & Omit<Settings, 'support'> = {}): Package {
  return simplePackage({support: 'paper', ...what})
}

/** One package under many names. */
export function allAs(names: string, builtin: Package): Packages {
  return Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [name, builtin]),
  )
}
