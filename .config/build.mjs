// Makes dist/: the types by tsc, the library in a few chunks, the stylesheet, and the command line as one bundle with its code cache.
import {execFileSync} from 'node:child_process'
import {cpSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {build} from 'esbuild'
import {buildCommand} from './build-cli.mjs'
import {buildMathFont} from './math-font.mjs'

rmSync('dist', {recursive: true, force: true})
execFileSync('tsc', ['--emitDeclarationOnly'], {stdio: 'inherit', shell: process.platform === 'win32'})

// Node takes three times as long to load the source's hundreds of files. Each plugin is an entry, so that a bundler
// can still leave out those that a site does not use.
const plugins = ['latex-parse', 'latex-rehype', 'latex-remark', 'latex-pandoc', 'remark-latex', 'lazy/index']
const entries = [
  'index',
  'book/index',
  'figures/index',
  'figures/engine/worker',
  'figures/images/pdf-worker',
  'sites/astro',
  'sites/astro-loader',
  'sites/eleventy',
  'sites/stylesheet',
  'sites/math-font',
  'cli/pandoc-filter',
  ...plugins.map((name) => `plugins/${name}`),
]
await build({
  entryPoints: entries.map((name) => `src/${name}.ts`),
  outdir: 'dist',
  outbase: 'src',
  chunkNames: 'chunks/[hash]',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'neutral',
  target: 'es2023',
  logLevel: 'warning',
})

// esbuild keeps these for their order alone. No chunk has side effects, so a user's bundler would warn of each.
for (const name of readdirSync('dist', {recursive: true}).filter((path) => path.endsWith('.js'))) {
  const path = `dist/${name}`
  writeFileSync(path, readFileSync(path, 'utf8').replace(/^import "\.[./\w]+\.js";\n/gm, ''))
}

cpSync('src/sites/styles', 'dist/sites/styles', {recursive: true})
cpSync('src/sites/browser', 'dist/sites/browser', {recursive: true, filter: (path) => !/\.(?:ts|json)$/.test(path)})
cpSync('src/sites/import-module.cjs', 'dist/sites/import-module.cjs')
await buildMathFont('dist/sites/fonts')
const {pageRules, stylesheet} = await import('../dist/sites/stylesheet.js')
writeFileSync('dist/style.css', `${pageRules()}\n${stylesheet('mathml')}\n`)

const {scopedCss} = await import('./scoped-css.mjs')
writeFileSync('dist/scoped.css', scopedCss(readFileSync('dist/style.css', 'utf8')))
const {mathFontLicense, mathFontRules, wholeMathFont} = await import('../dist/sites/math-font.js')
cpSync(wholeMathFont().path, 'dist/math-font/stix-two-math.woff2')
writeFileSync('dist/math-font/LICENSE.txt', mathFontLicense())
writeFileSync(
  'dist/math-font/index.css',
  mathFontRules([wholeMathFont()], () => './stix-two-math.woff2'),
)

await buildCommand()
