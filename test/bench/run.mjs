// Prints the tables of docs/speed.md, which also describes the flags.
import {execFileSync} from 'node:child_process'
import {cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {availableParallelism, cpus, tmpdir} from 'node:os'
import {basename, dirname, join, relative, resolve} from 'node:path'
import {parseArgs} from 'node:util'
import {gzipSync} from 'node:zlib'
import {buildSync} from 'esbuild'
import {cold, inTurns, isInstalled, median, warmInTurns} from './measure.mjs'
import {timeRebuilds} from './rebuild.mjs'
import {scalable, workload} from './workloads.mjs'

const text = {type: 'string'}
const {values: flags} = parseArgs({options: {only: text, book: text, edit: {...text, multiple: true}, release: text}})
const project = join(import.meta.dirname, '../..')
const cli = [process.execPath, join(project, 'dist/cli/start.cjs')]
const scratch = mkdtempSync(join(tmpdir(), 'bench-'))
// With this set, Node reads certificates at every start.
delete process.env.NODE_EXTRA_CA_CERTS

const figure = (value) =>
  value.toLocaleString('en', value < 100 ? {maximumSignificantDigits: value < 10 ? 3 : 2} : {maximumFractionDigits: 0})
const ratio = (value) => value.toFixed(value < 3 ? 2 : value < 30 ? 1 : 0)
const size = (kilobytes) => (kilobytes < 1000 ? `${kilobytes} kB` : `${kilobytes / 1000} MB`)
const versionOf = (command) => /\d+(?:\.\d+)+(?=\s)/.exec(execFileSync(command, ['--version'], {encoding: 'utf8'}))[0]
const packageVersion = (name) => JSON.parse(readFileSync(join(project, 'node_modules', name, 'package.json'))).version

function saved(name, source) {
  writeFileSync(join(scratch, name), source)
  return join(scratch, name)
}

/** LaTeX writes beside its input and a rebuild needs an edit, so each gets a copy of the book. */
function copyOfBook(name) {
  cpSync(dirname(flags.book), join(scratch, name), {recursive: true})
  return (path) => join(scratch, name, relative(dirname(flags.book), path))
}

/** The first run of each side fills the caches of the disk and of compiled code, and is not counted. */
async function afterFirstRuns(rounds, ...sides) {
  return (await inTurns(rounds + 1, ...sides)).slice(1)
}

/** Each section yields rows: the work, what it stands beside, and the pairs of times. */
const sections = {
  async *pandoc() {
    for (const [kilobytes, rounds] of isInstalled('pandoc')
      ? [
          [5, 21],
          [200, 21],
          [2000, 9],
        ]
      : []) {
      const path = saved('prose.tex', workload('prose', kilobytes))
      const [ours, peer] = [cold([...cli, path]), cold(['pandoc', '--standalone', '--mathml', path])]
      const pairs = await (kilobytes < 1000 ? afterFirstRuns : inTurns)(rounds, ours, peer)
      yield [`\`prose\`, ${size(kilobytes)}`, `Pandoc ${versionOf('pandoc')}`, pairs]
    }
  },
  async *definitions() {
    for (const kind of isInstalled('pdflatex') ? ['xparse', 'expl3'] : []) {
      const path = saved(`${kind}.tex`, workload(kind, 200))
      const peer = cold(['pdflatex', '-interaction=batchmode', path], scratch)
      yield [`\`${kind}\`, 200 kB`, 'one pdfLaTeX pass', await afterFirstRuns(3, cold([...cli, path]), peer)]
    }
  },
  async *book() {
    if (!flags.book || !isInstalled('pdflatex')) return
    const name = basename(flags.book)
    const ours = cold([...cli, flags.book, '--draw', 'none', '--quiet', '-o', join(scratch, 'book.html')])
    const peer = cold(['pdflatex', '-interaction=batchmode', name], dirname(copyOfBook('latex')(flags.book)))
    yield [`\`${name}\`, with \`--draw none\``, 'one pdfLaTeX pass', await inTurns(3, ours, peer)]
  },
  async *warm() {
    const ours = {converter: 'ours', kind: 'prose', kilobytes: 200, calls: 10}
    const peers = [
      [`unified-latex ${packageVersion('@unified-latex/unified-latex-to-hast')}`, 3, {converter: 'unified-latex'}],
      [`pandoc-wasm ${packageVersion('pandoc-wasm')}`, 3, {converter: 'pandoc-wasm'}],
      [
        `remark-parse ${packageVersion('remark-parse')}, on \`markdown\``,
        5,
        {converter: 'remark', kind: 'markdown', warmUps: 3},
      ],
    ]
    for (const [name, rounds, peer] of peers) {
      yield ['`prose`, 200 kB', name, await warmInTurns(rounds, ours, {...ours, calls: 1, warmUps: 1, ...peer})]
    }
  },
  async *release() {
    for (const kind of flags.release ? ['prose', 'xparse', 'expl3'] : []) {
      const ours = {converter: 'ours', kind, kilobytes: 200, calls: 5}
      const pairs = await warmInTurns(7, ours, {...ours, build: resolve(flags.release)})
      yield [`\`${kind}\`, 200 kB, warm`, 'the last release', pairs]
    }
  },
  async *rebuild() {
    for (const [index, chapter] of (flags.book ? (flags.edit ?? []) : []).entries()) {
      const inCopy = copyOfBook(`edited-${index}`)
      const cache = ['--cache', join(project, 'node_modules/.cache/bench-figures')]
      const rounds = await timeRebuilds(inCopy(flags.book), inCopy(chapter), 5, cache)
      yield [
        `\`${basename(flags.book)}\` by chapter, rebuilt after one sentence of \`${basename(chapter)}\` changes`,
        'a cold build with figures cached',
        rounds.map((round) => [round.rebuild.wall, round.cold.wall]),
      ]
    }
  },
  async *folder() {
    if (!isInstalled('taskset') || availableParallelism() < 2) return
    mkdirSync(join(scratch, 'pages'))
    for (let page = 1; page <= 1000; page++) saved(`pages/${page}.tex`, workload('xparse', 5, page))
    const on = (cores) => cold(['taskset', '-c', cores, ...cli, 'pages', '-o', `site-${cores}`], scratch)
    yield ['A folder of 1,000 `xparse` pages of 5 kB, on two cores', 'one core', await inTurns(3, on('0,1'), on('0'))]
  },
  async *preamble() {
    const job = (preamble) => ({converter: `site, ${preamble}`, kind: 'xparse', kilobytes: 0, warmUps: 1})
    yield ['1,000 pages with 500 shared definitions', 'only those used', await warmInTurns(5, job('all'), job('used'))]
  },
  async *scale() {
    for (const kind of Object.keys(scalable)) {
      const large = {converter: 'ours', kind, kilobytes: 5000, warmUps: 1}
      yield [`${kind}, 5 MB`, 'a tenth of it', await warmInTurns(3, large, {...large, kilobytes: 500, calls: 3})]
    }
  },
}

const TABLES = [
  ['Process against process', ['pandoc', 'definitions', 'book']],
  ['Warm call against warm call', ['warm']],
  ['Against itself', ['release', 'rebuild', 'folder']],
]
/** These take minutes, so they run only when `--only` names them. */
const GROWTH = ['Growth', ['preamble', 'scale']]

const isWanted = (name) => flags.only?.split(',').includes(name) ?? true

function printRow(work, beside, pairs) {
  const times = [0, 1].map((side) => `${figure(median(pairs.map((pair) => pair[side])))} ms`)
  const ratios = pairs.map(([ours, its]) => its / ours)
  const range = `${ratio(Math.min(...ratios))} to ${ratio(Math.max(...ratios))}`
  console.log(
    `| ${work} | ${times[0]} | ${beside} | ${times[1]} | ${ratio(median(ratios))} | ${range} | ${pairs.length} |`,
  )
}

async function printTable(title, names) {
  let head = `\n### ${title}\n\n| Work | Our time | Beside | Its time | Times as fast | Range | Runs |\n|---|--:|---|--:|--:|--:|--:|`
  for (const name of names.filter(isWanted)) {
    for await (const row of sections[name]()) {
      if (head) console.log(head)
      head = ''
      printRow(...row)
    }
  }
}

/** The sizes of what a browser loads at first, and of what it may load later, each as minified and gzipped kilobytes. */
function bundleSizes(parser) {
  const contents = `export {latexParse} from '${parser}'; export {latexRehype} from 'unified-xparse'`
  const options = {bundle: true, splitting: true, minify: true, format: 'esm', outdir: scratch, write: false}
  const {outputFiles, metafile} = buildSync({...options, stdin: {contents, resolveDir: project}, metafile: true})
  const outputs = Object.entries(metafile.outputs)
  const [entry, {imports}] = outputs.find(([, {entryPoint}]) => entryPoint === '<stdin>')
  const first = [entry, ...imports.filter(({kind}) => kind === 'import-statement').map(({path}) => path)].map((path) =>
    resolve(path),
  )
  return [true, false].map((isFirst) => {
    const files = outputFiles.filter(({path}) => first.includes(path) === isFirst).map(({contents}) => contents)
    const total = (all) => figure(all.reduce((sum, {length}) => sum + length, 0) / 1000)
    return `${total(files)} kB | ${total(files.map((file) => gzipSync(file, {level: 9})))} kB`
  })
}

function printBundles() {
  const [[whole], [first, later]] = ['unified-xparse', 'unified-xparse/lazy'].map(bundleSizes)
  console.log(`
### In a browser

| A bundle of \`latexParse\` and \`latexRehype\` | Minified | Gzipped |
|---|--:|--:|
| From the main entry | ${whole} |
| With the parser of \`unified-xparse/lazy\` | ${first} |
| What that parser loads later, if a document needs it | ${later} |`)
}

try {
  const known = [...Object.keys(sections), 'bundle']
  const unknown = flags.only?.split(',').find((name) => !known.includes(name))
  if (unknown !== undefined) throw new Error(`--only takes ${known.join(', ')}, but not "${unknown}"`)
  const tex = isInstalled('pdflatex')
    ? ` and ${/TeX Live \d+|MiKTeX [\d.]+/.exec(execFileSync('pdflatex', ['--version']))}`
    : ''
  console.log(
    `Measured on ${availableParallelism()} cores (${cpus()[0].model}), with Node ${process.versions.node}${tex}.`,
  )
  for (const table of flags.only ? [...TABLES, GROWTH] : TABLES) await printTable(...table)
  if (isWanted('bundle')) printBundles()
} finally {
  rmSync(scratch, {recursive: true})
}
