// npm run record -- NAME.cases...
// Typesets each case with LuaLaTeX, and keeps the result in fixtures/recorded/NAME.jsonl. See the README there.
import {existsSync, readFileSync, writeFileSync} from 'node:fs'
import {basename} from 'node:path'
import {typeset} from './typeset.mjs'

function* casesIn(path, area) {
  const blocks = readFileSync(path, 'utf8').split(/^%%% (?!body$)/m)
  for (const block of blocks.slice(1)) {
    const [, heading, rest] = block.match(/^(.*)\n([\s\S]*)$/)
    const [, name, rule, line] = heading.trim().match(/^(.*?)(?: ! (\S+) (\d+))?$/)
    const parts = rest.split(/^%%% body\n/m)
    const preamble = parts.length > 1 ? parts[0] : ''
    const head = preamble.includes('\\documentclass') ? '' : '\\documentclass{article}\n'
    const tex = `${head}${preamble}\\begin{document}\n${parts.at(-1).replace(/\n+$/, '')}\n\\end{document}\n`
    yield {id: `${area}/${name}`, tex, expected: rule && {rule, line: Number(line)}}
  }
}

function record(path) {
  const area = basename(path, '.cases')
  const target = new URL(`../../fixtures/recorded/${area}.jsonl`, import.meta.url)
  const lines = existsSync(target) ? readFileSync(target, 'utf8').split('\n').filter(Boolean) : []
  const cases = new Map(lines.map((line) => JSON.parse(line)).map((known) => [known.id, known]))
  for (const {id, tex, expected} of casesIn(path, area)) {
    if (cases.get(id)?.tex === tex) continue
    const result = typeset(tex)
    if (Boolean(result.error) === Boolean(expected)) {
      cases.set(id, {id, tex, ...result, ...expected})
      console.log(`${id}: ${result.error ?? result.text}`)
    } else {
      console.error(`${id} is not recorded: ${result.error ?? 'LaTeX raised no error'}`)
      process.exitCode = 1
    }
  }
  writeFileSync(target, [...cases.values()].map((known) => `${JSON.stringify(known)}\n`).join(''))
}

if (process.argv.length < 3) throw new Error('Name a file of cases: npm run record -- NAME.cases')
for (const path of process.argv.slice(2)) record(path)
