// npm run corpus -- [--search-path DIR]... [--texmf] [--runs N] (FOLDER | MAIN.tex)...
// Converts real documents, and compares each with the PDF, .aux and .bbl that lie beside its main file.
import {existsSync, readdirSync, readFileSync, statSync} from 'node:fs'
import {basename, dirname, join, relative, resolve} from 'node:path'
import {parseArgs} from 'node:util'
import temml from 'temml'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {latexParse, latexRehype} from '../../dist/index.js'
import {lacking, otherFonts} from './compare.mjs'
import {numbersOf, probing, wrongNumbers} from './numbers.mjs'
import {pageWords, pdfWords} from './words.mjs'

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    'search-path': {type: 'string', multiple: true},
    texmf: {type: 'boolean'},
    runs: {type: 'string', default: '3'},
  },
})

/** A file that starts a document of its own, and is no part of another's. */
const MAIN_FILE = /^[^%\n]*\\documentclass\s*(\[[^\]]*\])?\s*\{(?!subfiles\})/m
/** Shorter runs are mostly running heads, and words that the PDF breaks. */
const SHOWN_RUN = 6

function mainFiles(path) {
  if (!statSync(path).isDirectory()) return [path]
  const files = readdirSync(path, {recursive: true})
    .filter((name) => name.endsWith('.tex'))
    .sort()
    .map((name) => join(path, name))
  return files.filter((file) => statSync(file).isFile() && MAIN_FILE.test(readFileSync(file, 'latin1')))
}

function failingFormulas(tree) {
  const faults = new Set()
  const seen = new Set()
  visit(tree, ['math', 'inlineMath'], ({type, value}) => {
    if (seen.has(type + value)) return
    seen.add(type + value)
    try {
      temml.renderToString(value, {displayMode: type === 'math', throwOnError: true, maxExpand: 100_000})
    } catch (error) {
      faults.add(error.message.trim().split('\n')[0].slice(0, 120))
    }
  })
  return [...faults]
}

function compareWords(hast, path) {
  const [page, pdf] = [pageWords(hast), pdfWords(path)]
  // A PDF's text does not tell "log" in a formula from prose, so the words of the page's formulas are excused.
  const missing = lacking(pdf.prose, page.prose, new Set(page.math))
  return {missing, stray: lacking(page.prose, pdf.prose), fonts: otherFonts(page.fonts, pdf.fonts)}
}

/** Most authors keep no .bbl, so the one that LaTeX made is hidden where there is a database to make it from. */
function readerFor(stem) {
  const hasDatabase = readdirSync(dirname(stem), {recursive: true}).some((name) => /(?<!-blx|Notes)\.bib$/.test(name))
  return (path) => (hasDatabase && path === resolve(`${stem}.bbl`) ? undefined : readInAnyCase(path))
}

/** As TeX and our own reader do, which a `readFile` has to do for itself. */
function readInAnyCase(path) {
  if (existsSync(path)) return readFileSync(path)
  const name = readdirSync(dirname(path)).find((other) => other.toLowerCase() === basename(path).toLowerCase())
  return name && readFileSync(join(dirname(path), name))
}

/** The report draws nothing, so a warning that only asks for `latexFigures` says nothing of the document. */
const asksForFigures = ({ruleId, reason}) => ruleId === 'undrawn-diagram' || reason.includes('plugin latexFigures')

function measure(path) {
  const stem = path.replace(/\.tex$/, '')
  const numbers = numbersOf(stem)
  const file = new VFile({path: resolve(path), value: readFileSync(path)})
  const files = {searchPaths: values['search-path'], readFile: readerFor(stem)}
  const options = {...files, limits: {messages: 10_000}, ...probing(numbers)}
  const processor = unified()
    .use(latexParse, values.texmf ? {...options, texmf: true} : options)
    .use(latexRehype)
  const tree = processor.parse(file)
  const wrong = wrongNumbers(tree, numbers)
  const hast = processor.runSync(tree, file)
  const describe = (message) => `${relative('', message.file || path)}:${message.line}: ${message.reason}`
  return {
    name: relative('', path),
    errors: file.messages.filter(({fatal}) => fatal).map(describe),
    warnings: file.messages
      .filter((message) => message.fatal === false && !asksForFigures(message))
      .map(({reason}) => reason),
    formulas: failingFormulas(tree),
    wrong,
    ...(existsSync(`${stem}.pdf`) && compareWords(hast, `${stem}.pdf`)),
  }
}

const percent = (share) => (share === undefined ? '' : `${(100 * share).toFixed(1)}%`)
const median = (list) => list.filter((value) => value !== undefined).sort((a, b) => a - b)[list.length >> 1]

function printDetails({name, errors, warnings, formulas, wrong, missing, stray, fonts = []}) {
  const long = (runs = []) =>
    runs.filter((run) => run.length >= SHOWN_RUN).map((run) => `${run.length} words: ${run.slice(0, 16).join(' ')}`)
  const kinds = {error: errors, warning: warnings, formula: formulas, number: wrong}
  Object.assign(kinds, {missing: long(missing?.runs), stray: long(stray?.runs), font: long(fonts)})
  const lines = Object.entries(kinds).flatMap(([kind, all]) =>
    all.slice(0, Number(values.runs)).map((line) => `  ${kind}: ${line}`),
  )
  if (lines.length > 0) console.log(`\n${name}\n${lines.join('\n')}`)
}

if (positionals.length === 0) throw new Error('Name a folder of documents, or main files')
const results = positionals.flatMap(mainFiles).map(measure)
for (const result of results) printDetails(result)

console.log(
  '\n| Document | Errors | Warnings | Failing formulas | Wrong numbers | Missing | Stray | Words in another font |',
)
console.log('|---|---|---|---|---|---|---|---|')
for (const {name, errors, warnings, formulas, wrong, missing, stray, fonts} of results) {
  const counts = [errors, warnings, formulas, wrong].map((list) => list.length)
  console.log(
    `| ${[name, ...counts, percent(missing?.share), percent(stray?.share), fonts?.flat().length].join(' | ')} |`,
  )
}
const without = (kind) => results.filter((result) => !result[kind]?.length).length
const compared = results.filter(({missing}) => missing)
console.log(`
Of ${results.length} documents, ${without('errors')} have no error, ${without('warnings')} no warning, ${without('formulas')} no failing formula, ${without('wrong')} no wrong number and ${without('fonts')} no long run in another font.
In the median one, ${percent(median(compared.map(({missing}) => missing.share)))} of the PDF's words are missing and ${percent(median(compared.map(({stray}) => stray.share)))} of the page's are stray.`)
process.exitCode = results.some(({errors}) => errors.length > 0) ? 1 : 0
