// Runs one document through an installed LuaLaTeX, and gives the text that it set or its first error.
import {spawnSync} from 'node:child_process'
import {copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

/** No page numbers, no hyphens, and lines too long to break. */
const SETUP = String.raw`\makeatletter\directlua{dofile('dump.lua')}\AtBeginDocument{\global\let\ps@plain\ps@empty
\pagestyle{empty}\hyphenpenalty=10000 \exhyphenpenalty=10000 \global\hsize=4000pt \global\linewidth=4000pt
\global\columnwidth=4000pt \global\textwidth=4000pt }\makeatother\input{source.tex}`

/** The programs that stand between two runs, each with the sign that a run has asked for it. */
const TOOLS = [
  ['biber', 'case.bcf', /./],
  ['bibtex', 'case.aux', /\\bibdata/],
  ['makeindex', 'case.idx', /./],
  ['makeglossaries', 'case.aux', /\\@istfilename/],
]

const clean = (text) =>
  text
    .replace(/\u{F0000}/gu, '')
    .replace(/[\uFB00-\uFB06]/g, (ligature) => ligature.normalize('NFKC'))
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .trim()

export function typeset(tex) {
  const folder = mkdtempSync(join(tmpdir(), 'record-'))
  const read = (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : '')
  function run(program, ...args) {
    const {error} = spawnSync(program, args, {cwd: folder, timeout: 180_000, stdio: 'ignore'})
    if (error) throw new Error(`${program} did not run: ${error.message}`)
  }
  const latex = () =>
    run(process.env.LUALATEX ?? 'lualatex', '--interaction=batchmode', '--draftmode', '--halt-on-error', 'case.tex')
  try {
    copyFileSync(new URL('dump.lua', import.meta.url), join(folder, 'dump.lua'))
    writeFileSync(join(folder, 'source.tex'), tex)
    writeFileSync(join(folder, 'case.tex'), SETUP)
    latex()
    const tools = TOOLS.filter(([, name, sign]) => sign.test(read(name)))
    for (const [program] of tools) run(program, 'case')
    if (tools.length > 0 || /\\(?:newlabel|bibcite|@writefile)/.test(read('case.aux'))) latex()
    if (tools.length > 0 || /Rerun/.test(read('case.log'))) latex()
    const error = read('case.log').match(/^! (.*)/m)?.[1]
    if (!error && !existsSync(join(folder, 'case.out.txt')))
      throw new Error(`LaTeX did not start:\n${read('case.log')}`)
    return error ? {error} : {text: clean(read('case.out.txt'))}
  } finally {
    rmSync(folder, {recursive: true})
  }
}
