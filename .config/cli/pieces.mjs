// Cuts the command line into pieces: a core that every run needs, and one for each module that is loaded on demand.
// A piece is a script whose value is a function, which `src/cli/pieces.cts` calls to get the piece's exports.

import {createHash} from 'node:crypto'
import {basename, resolve} from 'node:path'
import {build, transform} from 'esbuild'
import {deferredTables} from './deferred-tables.mjs'
import {lateChemistry} from './late-chemistry.mjs'
import {readySchemas} from './ready-schemas.mjs'

const MAIN = resolve('src/cli/main.ts')
const HELPER = resolve('src/cli/helper-work.ts')
/** Few runs need these, so they are left to `require`. */
const EXTERNAL = /^(?:katex|highlight\.js)\b/

/** Each module that is loaded on demand is made to import the core, so that esbuild keeps the core in one chunk. */
const wholeCore = {
  name: 'whole-core',
  setup(bundler) {
    bundler.onResolve({filter: /./}, async ({path, kind, resolveDir}) => {
      if (EXTERNAL.test(path)) return {path, external: true}
      if (path === MAIN) return {path, sideEffects: true}
      if (!/dynamic-import|entry-point/.test(kind) || path.startsWith('node:')) return undefined
      return {path: (await bundler.resolve(path, {kind: 'import-statement', resolveDir})).path, namespace: 'piece'}
    })
    bundler.onLoad({filter: /./, namespace: 'piece'}, ({path}) => ({
      contents: `import ${JSON.stringify(MAIN)}\nexport * as all from ${JSON.stringify(path)}`,
      resolveDir: '.',
    }))
  },
}

const OPTIONS = {
  entryPoints: [MAIN],
  outdir: 'pieces',
  write: false,
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  define: {'import.meta.url': 'moduleUrl'},
  logLevel: 'warning',
}

/** The paths of the modules that every run loads. */
async function coreModules(tables) {
  const coreOnly = {
    name: 'core-only',
    setup: ({onResolve}) => onResolve({filter: /./}, ({kind}) => (kind === 'dynamic-import' ? {external: true} : null)),
  }
  const {metafile} = await build({...OPTIONS, metafile: true, plugins: [coreOnly, tables]})
  return new Set(Object.keys(metafile.inputs).map((path) => resolve(path)))
}

const EXPORTS = /^export \{([^}]*)\};$/m

/** The members of `{a, b as c}`, each as its two names. */
const membersOf = (list = '') => [...list.matchAll(/([\w$]+)(?: as ([\w$]+))?/g)].map(([, a, b = a]) => [a, b])

/** A piece gives its exports as a list, since an object with many keys is slow to make. */
function asFunctionBody(chunk, chunks) {
  const piece = (path) => `loadPiece("${basename(path, '.js')}")`
  const exported = (path) => membersOf(EXPORTS.exec(chunks.get(basename(path, '.js')))?.[1]).map(([, name]) => name)
  function importOf(path, whole, members) {
    if (path.startsWith('./')) {
      const names = exported(path)
      return members.length === 0
        ? `${piece(path)};`
        : `const {${members.map(([name, local]) => `${names.indexOf(name)}: ${local}`)}} = ${piece(path)};`
    }
    // Only Node's own modules have a default here, and it is the module.
    const all = whole ? [['default', whole], ...members] : members
    return all
      .map(([name, local]) => `const ${local} = require("${path}")${name === 'default' ? '' : `.${name}`};`)
      .join('')
  }
  // esbuild writes a chunk's imports and exports in a few fixed forms. One that is loaded on demand has one export.
  return chunk
    .replace(
      /^import (?:([\w$]+)(?:, )?|\* as ([\w$]+))?(\{[^}]*\})?(?: from )?"([^"]+)";$/gm,
      (_, whole, all, list, path) => importOf(path, whole ?? all, membersOf(list)),
    )
    .replace(/loadNow\(import\("(\.\/[\w-]+\.js)"\)\)/g, (_, path) => `${piece(path)}[0]`)
    .replace(/\bimport\("(\.\/[\w-]+\.js)"\)/g, (_, path) => `Promise.resolve(${piece(path)}[0])`)
    .replace(EXPORTS, (_, list) => `return [${membersOf(list).map(([local]) => local)}];`)
}

async function asScript(chunk, chunks) {
  const {code} = await transform(`"use strict"; return (() => {${asFunctionBody(chunk, chunks)}\n})()`, {
    minify: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    supported: {'dynamic-import': false, 'template-literal': false},
  })
  // ASCII loads several times faster. With no raw templates left, an escape means the same everywhere.
  const toEscape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return `(function(require,loadPiece,moduleUrl){${code.replace(/[\x80-\uffff]/g, toEscape)}})`
}

/** Gives the pieces' scripts by name, among them `main` and `helper` with which threads start, and a hash of them all. */
export async function cutPieces() {
  const {common, pluginFor} = await deferredTables()
  const core = await coreModules(pluginFor(common))
  const plugins = [wholeCore, readySchemas, lateChemistry, pluginFor(core)]
  const {outputFiles} = await build({
    ...OPTIONS,
    entryPoints: {main: MAIN, helper: HELPER},
    splitting: true,
    chunkNames: '[hash]',
    plugins,
  })
  const chunks = new Map(outputFiles.map(({path, text}) => [basename(path, '.js'), text]))
  const pieces = new Map(
    await Promise.all([...chunks].map(async ([name, text]) => [name, await asScript(text, chunks)])),
  )
  const hash = createHash('sha256')
  for (const script of pieces.values()) hash.update(script)
  return {pieces, build: hash.digest('hex').slice(0, 16)}
}
