// Makes the command line: its pieces, the script that starts them, and their code caches.
import {spawnSync} from 'node:child_process'
import {chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {build} from 'esbuild'
import {cutPieces} from './cli/pieces.mjs'

export async function buildCommand() {
  const {pieces, build: id} = await cutPieces()
  mkdirSync('dist/cli/pieces', {recursive: true})
  for (const [name, script] of pieces) writeFileSync(`dist/cli/pieces/${name}.js`, script)
  await build({
    entryPoints: ['src/cli/start.cts', 'src/cli/helper.cts'],
    outdir: 'dist/cli',
    outExtension: {'.js': '.cjs'},
    bundle: true,
    format: 'cjs',
    platform: 'node',
    define: {BUILD_ID: JSON.stringify(id)},
    logLevel: 'warning',
  })

  const {READY_SHEETS, stylesheet} = await import('../dist/sites/stylesheet.js')
  mkdirSync('dist/sites/styles/ready', {recursive: true})
  for (const name of READY_SHEETS) writeFileSync(`dist/sites/styles/ready/${name}.css`, stylesheet(name))

  const {bin} = JSON.parse(readFileSync('package.json', 'utf8'))
  for (const path of Object.values(bin)) chmodSync(path, 0o755)
  // Each run saves code caches, with every function that it compiles. The second is a long run, as it has an `\input`.
  const long = 'dist/long.tex'
  writeFileSync(long, '\\input{sample}')
  for (const args of [['fixtures/sample.tex'], [long, '--search-path', 'fixtures']])
    spawnSync(process.execPath, [bin['unified-xparse'], ...args, '--draw', 'none'], {stdio: 'ignore'})
  rmSync(long)
}
