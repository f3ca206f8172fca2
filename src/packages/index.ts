import type {Catalogue, Packages} from '../latex/runtime/document.js'
import {providersAmong} from '../latex/runtime/package-tables.js'
import {citations} from './citations/index.js'
import {classes, classPackages, conferenceStyle, nearestClass} from './classes/index.js'
import {display} from './display/index.js'
import {floats} from './floats/index.js'
import {inKernel} from './in-kernel.js'
import {layout} from './layout/index.js'
import {lists} from './lists/index.js'
import {math} from './math/index.js'
import {notation} from './notation/index.js'
import {programming} from './programming/index.js'
import {references} from './references/index.js'
import {sectioning} from './sectioning/index.js'
import {text} from './text/index.js'
import {theorems} from './theorems/index.js'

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

export const catalogue: Catalogue = {
  packages,
  providers: providersAmong(packages),
  classes: new Map(Object.entries(classes)),
  conferenceStyle,
  nearestClass,
}
