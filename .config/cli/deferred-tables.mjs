// An esbuild plugin that replaces the indexes of built-in commands and packages. A replacement holds only the names, and
// loads the module that defines one when a document first uses it. The names come from running the real indexes.

import {readdirSync} from 'node:fs'
import {createRequire} from 'node:module'
import {resolve} from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import {build} from 'esbuild'
import {onDemand} from './on-demand.mjs'

const FOLDERS = ['src/tex', 'src/xparse', 'src/expl3', 'src/latex', 'src/packages']
const BUILTINS = resolve('src/plugins/builtins.ts')
const CATALOGUE = resolve('src/packages/index.ts')
const NAME_INDEX = resolve('src/cli/name-index.ts')
const quote = JSON.stringify

/** Nearly every document uses these, so their modules are part of the core, which loads quicker than many pieces do. */
const COMMON_NAMES =
  `documentclass protect CurrentFile if@twoside @startsection @citex emph @mathshift everymath itemize
  quote`.split(/\s+/)
const COMMON_CLASS = 'article'

/** The exports of each module, by its path. Indexes come last, since they load all that they list. */
async function evaluateModules() {
  const paths = FOLDERS.flatMap((folder) => readdirSync(folder, {recursive: true}).map((name) => resolve(folder, name)))
    .filter((path) => path.endsWith('.ts'))
    .sort((a, b) => a.endsWith('index.ts') - b.endsWith('index.ts') || (a < b ? -1 : 1))
    .concat(BUILTINS, NAME_INDEX)
  const contents = paths.map((path, index) => `export * as m${index} from ${quote(path)}`).join('\n')
  const options = {stdin: {contents, resolveDir: '.'}, bundle: true, write: false, platform: 'node', format: 'cjs'}
  const module = {}
  new Function('module', 'require', (await build(options)).outputFiles[0].text)(module, createRequire(import.meta.url))
  return new Map(paths.map((path, index) => [path, module.exports[`m${index}`]]))
}

/** For each value that a module exports, alone or in a table, the module and the keys that lead to it. */
function findHomes(modules) {
  const homes = new Map()
  for (const [path, exports] of modules) {
    if (path === BUILTINS || path === CATALOGUE) continue
    for (const [name, value] of Object.entries(exports)) {
      const members = value?.constructor === Object || Array.isArray(value) ? Object.entries(value) : []
      if (!homes.has(value)) homes.set(value, {path, keys: [name]})
      for (const [key, member] of members) if (!homes.has(member)) homes.set(member, {path, keys: [name, key]})
    }
  }
  return homes
}

/** Writes the code of the replacements. The modules in `core` are loaded by every run, so they are imported as usual. */
class Replacements {
  imports = new Map()

  constructor(modules, homes, core) {
    this.modules = modules
    this.core = core
    this.homes = homes
  }

  reach({path, keys}) {
    if (this.core.has(path) && !this.imports.has(path)) this.imports.set(path, `module${this.imports.size}`)
    const module = this.imports.get(path) ?? `loadNow(import(${quote(path)}))`
    return module + keys.map((key) => `[${quote(key)}]`).join('')
  }

  /** `entries` pairs each name with an expression for its value, which may use `name`. */
  index(entries) {
    const getters = [...new Set(entries.map(([, expression]) => expression))]
    const numbers = new Map(entries.map(([name, expression]) => [name, getters.indexOf(expression)]))
    const packed = this.modules.get(NAME_INDEX).pack(numbers)
    const cases = getters.map((expression, number) => `case ${number}: return ${expression}`).join('\n')
    return `new NameIndex(${quote(packed)}, (number, name) => { switch (number) {${cases}} }, () => ${onDemand([...numbers.keys()])})`
  }

  package(name, value) {
    const home = this.homes.get(value)
    if (home?.keys[1] === name) return `${this.reach({...home, keys: home.keys.slice(0, 1)})}[name]`
    if (home) return this.reach(home)
    if (isDeepStrictEqual(JSON.parse(quote(value)), value)) return `(${quote(value)})`
    throw new Error(`The package ${name} has code, so a module under src/packages/ other than its index must export it`)
  }

  builtins() {
    const entries = this.modules.get(BUILTINS).builtins.flatMap((table) => {
      const expression = `${this.reach(this.homes.get(table))}[name]`
      return Object.keys(table).map((name) => [name, expression])
    })
    return `export const builtins = ${this.index(entries)}`
  }

  catalogue() {
    const {packages, classes, providers, ...functions} = this.modules.get(CATALOGUE).catalogue
    const shelf = (all) => this.index([...all].map(([name, value]) => [name, this.package(name, value)]))
    return `const providers = ${this.index([...providers()].map(([name, provider]) => [name, quote(provider)]))}
      export const catalogue = {
        packages: ${shelf(packages)},
        classes: ${shelf(classes)},
        providers: () => providers,
        ${Object.entries(functions).map(([name, run]) => `${name}: (...args) => ${this.reach(this.homes.get(run))}(...args)`)}
      }`
  }

  module(path) {
    const body = path === BUILTINS ? this.builtins() : this.catalogue()
    const imports = [...this.imports].map(([from, name]) => `import * as ${name} from ${quote(from)}`)
    return [`import {NameIndex} from ${quote(NAME_INDEX)}`, ...imports, body].join('\n')
  }
}

/** Gives the paths of the common modules, and a function that makes the plugin for a set of those that every run loads. */
export async function deferredTables() {
  const modules = await evaluateModules()
  const tables = modules.get(BUILTINS).builtins
  const homes = findHomes(modules)
  const common = [
    ...COMMON_NAMES.map((name) => tables.findLast((table) => name in table)),
    modules.get(CATALOGUE).catalogue.classes.get(COMMON_CLASS),
  ]
  const pluginFor = (core) => ({
    name: 'deferred-tables',
    setup({onLoad}) {
      onLoad({filter: /(?:builtins|index)\.ts$/}, ({path}) =>
        path === BUILTINS || path === CATALOGUE
          ? {contents: new Replacements(modules, homes, core).module(path)}
          : undefined,
      )
    },
  })
  return {common: new Set(common.map((value) => homes.get(value).path)), pluginFor}
}
