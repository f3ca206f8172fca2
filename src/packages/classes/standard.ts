// report, book and letter. The article class is always there.

import {command, environment, ignored} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {install} from '../../latex/runtime/loading.js'
import {code} from '../../tex/code.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {holding, UNDEFINED} from '../../tex/meanings.js'
import type {Tokens} from '../../tex/tokens.js'
import {lacksPackage} from '../../xparse/policy.js'
import {chapters, matter, setDepths} from './chapters.js'

type Options = Map<string, Tokens | undefined>

/** Classes and packages that are read from source test these switches. */
export function setPageSwitches(doc: Document, options: Options, defaults: string[] = []): void {
  const opposites = {twoside: 'oneside', twocolumn: 'onecolumn', titlepage: 'notitlepage', openright: 'openany'}
  for (const [name, opposite] of Object.entries(opposites)) {
    const on = options.has(name) || (defaults.includes(name) && !options.has(opposite))
    if (doc.isDefined(`if@${name}`)) doc.define(`if@${name}`, doc.lookup(on ? 'iftrue' : 'iffalse'), true)
  }
}

export const article: Package = {support: 'works', load: (doc, options) => setPageSwitches(doc, options)}

export const report: Package = {
  exact: true,
  support: 'works',
  definitions: chapters,
  load(doc, options) {
    setDepths(doc, 2)
    setPageSwitches(doc, options, ['titlepage'])
  },
}

export const book: Package = {
  exact: true,
  support: 'works',
  definitions: () => ({...chapters(), ...matter()}),
  load(doc, options) {
    setDepths(doc, 2)
    setPageSwitches(doc, options, ['titlepage', 'twoside', 'openright'])
    // A book has no abstract, and authors define their own. A class that is only read as a book may have one.
    if (!doc.get(lacksPackage))
      for (const name of ['abstract', 'endabstract', 'abstractname']) doc.define(name, UNDEFINED, true)
  },
}

/** Gives chapters to source that uses them and names no class that has them. */
export const chaptersOnDemand: Package = {
  support: 'partial',
  autoload: true,
  definitions: () => ({chapter: chapters().chapter, ...matter()}),
  load(doc) {
    if (!doc.isDefined('c@chapter')) install(doc, chapters(), true)
  },
}

/** Commands that keep their argument in a macro, given as `command: macro`. */
export function storing(macros: Record<string, string>): Definitions {
  return {
    ...each(Object.values(macros).join(' '), () => macro('')),
    ...each(Object.keys(macros).join(' '), (name) =>
      command('o m', (doc, _short, text) => doc.define(macros[name], holding(text), true)),
    ),
  }
}

export const letter: Package = {
  support: 'partial',
  definitions: () => ({
    ...storing({
      name: 'fromname',
      signature: 'fromsig',
      address: 'fromaddress',
      location: 'fromlocation',
      telephone: 'telephonenum',
    }),
    ...environment(
      'letter',
      'm',
      (doc, recipient) => doc.define('toaddress', holding(recipient)),
      (doc) => doc.par(),
    ),
    opening: macro('#1', '\\par{\\raggedleft\\fromaddress\\par\\@date\\par}\\toaddress\\par#1\\par'),
    closing: command('m', (doc, text) => {
      const signature = doc.contents('fromsig').length > 0 ? code`\fromsig` : code`\fromname`
      doc.push(code`\par${text}\par${signature}\par`)
    }),
    // The class lacks these, so a letter may define its own.
    ...each('thebibliography endthebibliography abstract endabstract', () => (builtin) => builtin('@undefined')),
    ps: macro('\\par'),
    ...each('cc encl', (name) => macro('#1', `\\par\\${name}name: #1\\par`)),
    ...each('ccname enclname', (name) => macro(name.slice(0, -4))),
    ...ignored({'': 'makelabels startbreaks stopbreaks'}),
  }),
}

export const standalone: Package = {
  support: 'partial',
  options: '*',
  definitions: () => ({...environment('standalone', '', () => {}), ...ignored({m: 'standaloneconfig standaloneenv'})}),
  load(doc, options) {
    if (options.has('tikz')) doc.run(code`\RequirePackage{tikz}`)
  },
}
