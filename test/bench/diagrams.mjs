// npm run bench:diagrams: 200 different commutative diagrams through the command line, cold and from the cache.
import {spawnSync} from 'node:child_process'
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {availableParallelism, cpus, tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'

const COUNT = 200
const cli = fileURLToPath(new URL('../../dist/cli/start.cjs', import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), 'bench-'))
const [source, page, usage, probe] = ['diagrams.tex', 'page.html', 'usage.json', 'probe.mjs'].map((name) =>
  join(scratch, name),
)

const square = (index) => String.raw`Square ${index} commutes.
\[\begin{tikzcd}
  \obj{A}{${index}} \arrow[r, "f_{${index}}"] \arrow[d, hook, "\alpha"'] & \obj{B}{${index}} \arrow[d, two heads, "\beta"] \\
  \obj{C}{${index}} \arrow[r, "g"'] \arrow[ur, dashed] & \obj{D}{${index}}
\end{tikzcd}\]
`
writeFileSync(
  source,
  String.raw`\documentclass{article}\usepackage{tikz-cd}\newcommand\obj[2]{\mathcal{#1}_{#2}}
\begin{document}
${Array.from({length: COUNT}, (_, index) => square(index)).join('\n')}
\end{document}`,
)
writeFileSync(
  probe,
  `import {writeFileSync} from 'node:fs'
process.on('exit', () => writeFileSync(${JSON.stringify(usage)}, JSON.stringify(process.resourceUsage())))`,
)

function measure(name, expected, ...flags) {
  const started = performance.now()
  spawnSync(process.execPath, ['--import', pathToFileURL(probe).href, cli, source, '-o', page, '-q', ...flags], {
    stdio: 'inherit',
  })
  const seconds = (performance.now() - started) / 1000
  const drawn = readFileSync(page, 'utf8').match(/<img /g)?.length ?? 0
  if (drawn !== expected) throw new Error(`${name}: ${drawn} pictures, not ${expected}`)
  const {userCPUTime, systemCPUTime, maxRSS} = JSON.parse(readFileSync(usage, 'utf8'))
  const processor = (userCPUTime + systemCPUTime) / 1e6
  console.log(`| ${name} | ${seconds.toFixed(2)} s | ${processor.toFixed(2)} s | ${Math.round(maxRSS / 1000)} MB |`)
}

console.log(`${COUNT} diagrams, ${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}\n`)
console.log('| Run | Time | Processor time | Peak memory |\n|---|---|---|---|')
try {
  const cache = ['--cache', join(scratch, 'cache')]
  measure('Empty cache', COUNT, ...cache)
  measure('Filled cache', COUNT, ...cache)
  measure('`--draw none`', 0, '--draw', 'none')
} finally {
  rmSync(scratch, {recursive: true, force: true})
}
