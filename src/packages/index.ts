import type {Catalogue, Packages} from '../latex/runtime/document.js'
import {definitionsOf} from '../latex/runtime/package-tables.js'
import {citations} from './citations/index.js'
import {classes, classPackages, conferenceStyle, nearestClass} from './classes/index.js'
import {display} from './display/index.js'
import {floats} from './floats/index.js'
import {layout} from './layout/index.js'
import {lists} from './lists/index.js'
import {math} from './math/index.js'
import {notation} from './notation/index.js'
import {programming} from './programming/index.js'
import {references} from './references/index.js'
import {sectioning} from './sectioning/index.js'
import {text} from './text/index.js'
import {theorems} from './theorems/index.js'

/** These only ask for what is always there. */
const inKernel: Packages = {xparse: {support: 'works'}, expl3: {support: 'works'}}

const tables: Packages[] = [
  inKernel,
  math,
  notation,
  theorems,
  references,
  classPackages,
  lists,
  sectioning,
  text,
  display,
  floats,
  citations,
  programming,
  layout,
]

const packages = new Map(tables.flatMap((table) => Object.entries(table)))
const providers = new Map<string, string>()

export const catalogue: Catalogue = {
  packages,
  providers() {
    for (const [name, builtin] of providers.size === 0 ? packages : []) {
      if (builtin.autoload) for (const key in definitionsOf(builtin)) if (!providers.has(key)) providers.set(key, name)
    }
    return providers
  },
  classes: new Map(Object.entries(classes)),
  conferenceStyle,
  nearestClass,
}
