// A catalogue that starts with the packages of an ordinary article. What these cannot answer takes the whole one.

import type {Catalogue, Packages, Shelf} from '../../latex/runtime/document.js'
import {providersAmong} from '../../latex/runtime/package-tables.js'
import {article, book, report} from '../../packages/classes/standard.js'
import {color, xcolor} from '../../packages/display/graphics/color.js'
import {graphicsPackages} from '../../packages/display/graphics/graphicx.js'
import {columnPackages} from '../../packages/display/tables/columns.js'
import {rulePackages} from '../../packages/display/tables/rules.js'
import {caption} from '../../packages/floats/caption.js'
import {float} from '../../packages/floats/kinds.js'
import {inKernel} from '../../packages/in-kernel.js'
import {layout} from '../../packages/layout/index.js'
import {lists} from '../../packages/lists/index.js'
import {math} from '../../packages/math/index.js'
import {calc} from '../../packages/programming/calc.js'
import {etoolbox} from '../../packages/programming/etoolbox/index.js'
import {iftex} from '../../packages/programming/iftex.js'
import {ifthen} from '../../packages/programming/ifthen.js'
import {keyval} from '../../packages/programming/keyval/keyval.js'
import {xspace} from '../../packages/programming/xspace.js'
import {references} from '../../packages/references/index.js'
import {text} from '../../packages/text/index.js'
import {theorems} from '../../packages/theorems/index.js'

/** In the order of the whole catalogue. */
const TABLES: Packages[] = [
  inKernel,
  math,
  theorems,
  references,
  lists,
  text,
  columnPackages,
  rulePackages,
  {color, xcolor},
  graphicsPackages,
  {float, caption},
  {calc, etoolbox, iftex, ifthen, keyval, xspace},
  layout,
]

export const commonPackages = new Map(TABLES.flatMap((table) => Object.entries(table)))
export const commonClasses = new Map(Object.entries({article, report, book}))
export const commonProviders = providersAmong(commonPackages)

/** Ends a parse that needs the whole catalogue before it is there. */
export class NotLoaded extends Error {}

export class LazyCatalogue implements Catalogue {
  private loaded: Catalogue | undefined
  readonly packages = shelfOf(commonPackages, () => this.whole().packages)
  readonly classes = shelfOf(commonClasses, () => this.whole().classes)

  readonly providers: Catalogue['providers'] = () => ({
    get: (name) => commonProviders().get(name) ?? this.whole().providers().get(name),
  })

  readonly conferenceStyle: Catalogue['conferenceStyle'] = (name) =>
    commonPackages.has(name) ? undefined : this.whole().conferenceStyle(name)

  readonly nearestClass: Catalogue['nearestClass'] = (name, doc) => this.whole().nearestClass(name, doc)

  async load(): Promise<void> {
    this.loaded ??= (await import('../../packages/index.js')).catalogue
  }

  private whole(): Catalogue {
    if (!this.loaded) throw new NotLoaded()
    return this.loaded
  }
}

const shelfOf = (common: Shelf, whole: () => Shelf): Shelf => ({
  get: (name) => common.get(name) ?? whole().get(name),
  has: (name) => common.has(name) || whole().has(name),
})
