// Makes the command line: one bundle, the script that starts it, and its code cache.
import {spawnSync} from 'node:child_process'
import {chmodSync, readFileSync, writeFileSync} from 'node:fs'
import {build} from 'esbuild'

export async function buildCommand() {
  const {outputFiles} = await build({
    entryPoints: ['src/cli/main.ts'],
    write: false,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    minify: true,
    // Few runs need these, so they are left to `require`.
    external: ['katex', 'highlight.js'],
    supported: {'dynamic-import': false, 'template-literal': false},
    define: {'import.meta.url': 'bundleUrl'},
    banner: {js: '"use strict";const bundleUrl = require("node:url").pathToFileURL(__filename).href;'},
    logLevel: 'warning',
  })
  // ASCII loads several times faster. With no raw templates left, an escape means the same everywhere.
  const toEscape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  writeFileSync('dist/cli/bundle.cjs', outputFiles[0].text.replace(/[\x80-\uffff]/g, toEscape))

  await build({
    entryPoints: ['src/cli/start.cts'],
    outfile: 'dist/cli/start.cjs',
    format: 'cjs',
    platform: 'node',
    logLevel: 'warning',
  })

  const {bin} = JSON.parse(readFileSync('package.json', 'utf8'))
  for (const path of Object.values(bin)) chmodSync(path, 0o755)
  // The first run saves the code cache, with every function that this document makes it compile.
  spawnSync(process.execPath, [bin['unified-xparse'], 'fixtures/sample.tex', '--draw', 'none'], {stdio: 'ignore'})
}
