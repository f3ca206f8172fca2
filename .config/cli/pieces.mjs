// Cuts the command line into pieces: a core that every run needs, and one for each module that is loaded on demand.
// A piece is a script whose value is a function, which `src/cli/pieces.cts` calls to get the piece's exports.
import {createHash} from 'node:crypto'
import {basename, resolve} from 'node:path'
import {build, transform} from 'esbuild'
import {deferredTables} from './deferred-tables.mjs'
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

/** esbuild writes a chunk's imports and exports in a few fixed forms. */
function asFunctionBody(chunk) {
  const source = (path) => (path.startsWith('./') ? `loadPiece("${basename(path, '.js')}")` : `require("${path}")`)
  return chunk
    .replace(
      /^import (?:([\w$]+)(?:, )?|\* as ([\w$]+))?(\{[^}]*\})?(?: from )?"([^"]+)";$/gm,
      (_, whole, all, names, path) => {
        // Only Node's own modules have a default here, and it is the module.
        const wholeName = whole ?? all ?? /\bdefault as ([\w$]+)/.exec(names)?.[1]
        const patterns = [wholeName, names?.replace(/\bdefault as [\w$]+,?/, '').replaceAll(' as ', ': ')].filter(
          Boolean,
        )
        return patterns.map((pattern) => `const ${pattern} = ${source(path)};`).join('') || `${source(path)};`
      },
    )
    .replace(/loadNow\(import\("(\.\/[\w-]+\.js)"\)\)/g, (_, path) => `${source(path)}.all`)
    .replace(/\bimport\("(\.\/[\w-]+\.js)"\)/g, (_, path) => `Promise.resolve(${source(path)}.all)`)
    .replace(/^export (\{[^}]*\});$/m, (_, names) => `return ${names.replace(/([\w$]+) as ([\w$]+)/g, '$2: $1')};`)
}

async function asScript(chunk) {
  const {code} = await transform(`"use strict"; return (() => {${asFunctionBody(chunk)}\n})()`, {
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
  const tables = await deferredTables()
  const core = await coreModules(tables(new Set()))
  const plugins = [wholeCore, readySchemas, tables(core)]
  const {outputFiles} = await build({
    ...OPTIONS,
    entryPoints: {main: MAIN, helper: HELPER},
    splitting: true,
    chunkNames: '[hash]',
    plugins,
  })
  const pieces = new Map(
    await Promise.all(outputFiles.map(async ({path, text}) => [basename(path, '.js'), await asScript(text)])),
  )
  const hash = createHash('sha256')
  for (const script of pieces.values()) hash.update(script)
  return {pieces, build: hash.digest('hex').slice(0, 16)}
}
