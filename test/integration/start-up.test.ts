// The built command: its pieces, their code caches, and its helper threads.
import {spawnSync} from 'node:child_process'
import {cpSync, readdirSync, symlinkSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {catalogue} from '../../src/packages/index.js'
import {workload} from '../bench/workloads.mjs'
import {folderWith, run as fromSource} from '../cli/run.js'
import {PROJECT} from './shell.js'

const COMMAND = join(PROJECT, 'dist/cli/start.cjs')

function node(args, options = {}) {
  const {status, stdout, stderr} = spawnSync(process.execPath, args, {encoding: 'utf8', maxBuffer: 1e8, ...options})
  return {status, out: stdout, err: stderr}
}

test('every package and class loads from its piece as it does from the source', async () => {
  const pages = [
    ...[...catalogue.packages.keys()].map((name) => `\\documentclass{article}\\usepackage{${name}}`),
    ...[...catalogue.classes.keys()].map((name) => `\\documentclass{${name}}`),
  ].map((preamble, index) => [`in/${index}.tex`, `${preamble}\\begin{document}\\section{A} \\emph{b}\\end{document}`])
  const folder = folderWith(Object.fromEntries(pages))
  const args = (output) => [folder.path('in'), '--to', 'ast', '-o', folder.path(output)]
  expect(node([COMMAND, ...args('built')])).toEqual(await fromSource(args('source')))
  const trees = (output) => folder.list(output).map((name) => folder.read(`${output}/${name}`))
  expect(trees('built')).toHaveLength(pages.length)
  expect(trees('built')).toEqual(trees('source'))
})

test("the build's ready attributes and late chemistry give the page that the source gives", async () => {
  const config = `const svg = {type: 'element', tagName: 'svg', children: [],
      properties: {viewBox: '0 0 1 1', strokeWidth: 2, className: ['a', 'b'], dataMyKey: 'c', Unknown: true}}
    const input = {type: 'element', tagName: 'input', children: [], properties: {disabled: true, accept: ['d', 'e']}}
    export const latexRehype = {commands: {drawn: () => [svg, input]}}`
  const folder = folderWith({
    'config.mjs': config,
    'a.tex': '\\usepackage{mhchem}\\newcommand\\drawn{}\\drawn $x$ $\\ce{H2O -> 2H+}$ $\\ce{CO2}$',
  })
  const args = [folder.path('a.tex'), '--fragment', '--config', folder.path('config.mjs')]
  const built = node([COMMAND, ...args])
  expect(built.out).toContain('<svg viewBox="0 0 1 1" stroke-width="2" class="a b" data-my-key="c" Unknown>')
  expect(built.out).toContain('<input disabled accept="d, e">')
  expect(built.err).toBe('')
  const plain = args.slice(0, 2)
  expect(node([COMMAND, ...plain])).toEqual(await fromSource(plain))
})

test('a large folder gives the same bytes and messages with helper threads as without', () => {
  const faults = [
    '',
    '\\txtbf{a}',
    '\\ref{nowhere}',
    '\\input{part}',
    '$\\frac{$',
    '\\begin{tikzpicture}\\end{tikzpicture}',
  ]
  const pages = Array.from({length: 240}, (_, index) => [
    `in/${index}.tex`,
    workload('xparse', 5, index + 1).replace(
      '\\end{document}',
      () => `${faults[index % faults.length]}\\end{document}`,
    ),
  ])
  const folder = folderWith({
    ...Object.fromEntries(pages),
    'in/part.tex': 'A part.',
    'in/zero.tex': '\0\0\0\x01'.repeat(9),
  })
  function convert(cores) {
    const output = `out-${cores}`
    folder.write(
      'cores.cjs',
      `require('node:os').availableParallelism = () => ${cores}
      process.on('worker', (worker) => worker.once('message', () => process.stdout.write('helped ')))`,
    )
    // One of the last pages, which a helper is given to write, has a folder in its way.
    folder.write(`${output}/98.html/other`, '')
    const args = ['-r', folder.path('cores.cjs'), COMMAND, 'in', '--draw', 'none', '-o', output]
    const result = node(args, {cwd: folder.path()})
    return {
      ...result,
      err: result.err.replaceAll(output, 'out'),
      files: folder.list(output).map((name) => [name, folder.read(`${output}/${name}`)]),
    }
  }
  const [alone, helped] = [convert(1), convert(3)]
  expect([alone.out, helped.out]).toEqual(['', 'helped helped '])
  expect(alone.err).toContain('\\txtbf')
  expect(alone.err).toContain('98.html: not written')
  expect(alone.files.length).toBeGreaterThanOrEqual(pages.length)
  expect({...helped, out: ''}).toEqual(alone)
})

test('a long document gives the same bytes and messages with a helper for its formulas as without', () => {
  const formulas = Array.from({length: 3000}, (_, index) => `$x_{${index}}$`)
  formulas.splice(10, 0, '$x\\limits^a$', '\\[y^2\\]')
  // The loop keeps the main thread reading while the helper starts, and a quick clock makes the document seem long.
  const loop = '\\loop\\advance\\count0 1 \\ifnum\\count0<900000 \\repeat'
  const folder = folderWith({'a.tex': `${formulas.join('\n')}\n${loop}`})
  function convert(cores) {
    folder.write(
      'cores.cjs',
      `require('node:os').availableParallelism = () => ${cores}
      const [now, start] = [Date.now, Date.now()]
      Date.now = () => start + 1000 * (now() - start)
      const threads = require('node:worker_threads')
      const receive = threads.receiveMessageOnPort
      threads.receiveMessageOnPort = (port) => {
        const reply = receive(port)
        if (reply) process.stdout.write('helped ')
        return reply
      }`,
    )
    const result = node(['-r', './cores.cjs', COMMAND, 'a.tex', '-o', 'a.html'], {cwd: folder.path()})
    return {...result, page: folder.read('a.html')}
  }
  const [alone, helped] = [convert(1), convert(2)]
  expect([alone.out, helped.out.slice(0, 7)]).toEqual(['', 'helped '])
  expect(alone.err).toContain('shown as source')
  expect({...helped, out: ''}).toEqual(alone)
})

/** A copy of the package without its caches, as npm installs it, and a function that runs it. */
function install() {
  const folder = folderWith({'a.tex': 'Some $x$.'})
  cpSync(join(PROJECT, 'dist'), folder.path('dist'), {recursive: true, filter: (path) => !path.endsWith('.cache')})
  symlinkSync(join(PROJECT, 'node_modules'), folder.path('node_modules'))
  const env = {...process.env, XDG_CACHE_HOME: folder.path('user')}
  const run = (...flags) => node([...flags, 'dist/cli/start.cjs', 'a.tex'], {cwd: folder.path(), env})
  const caches = (name) => readdirSync(folder.path(name)).filter((file) => file.endsWith('.cache'))
  return {folder, run, caches}
}

test('a read-only installation keeps its compiled code in the folder of the user, and uses it', () => {
  const {folder, run, caches} = install()
  // Modes do not bind root, so the answer is faked. The script also tells whether the largest piece came from a cache.
  folder.write(
    'read-only.cjs',
    `require('node:fs').accessSync = () => { throw new Error('read-only') }
    const vm = require('node:vm')
    vm.Script = class extends vm.Script {
      constructor(code, options) {
        super(code, options)
        if (code.length > 300_000) process.stderr.write(String(this.cachedDataRejected))
      }
    }`,
  )
  const [first, second] = [1, 2].map(() => run('-r', './read-only.cjs'))
  expect([first.err, second.err]).toEqual(['undefined', 'false'])
  expect(second.out).toBe(first.out)
  expect(caches('dist/cli/pieces')).toEqual([])
  expect(caches('user/unified-xparse/code')).not.toEqual([])
})

test('a cache that is cut short or is not one is replaced', () => {
  const {folder, run, caches} = install()
  const first = run()
  expect(first.out).toContain('<math')
  for (const content of ['', 'x'.repeat(500)]) {
    const paths = caches('dist/cli/pieces').map((name) => `dist/cli/pieces/${name}`)
    for (const path of paths) writeFileSync(folder.path(path), content)
    expect(run()).toEqual(first)
    expect(folder.read(paths[0])).not.toBe(content)
  }
})
