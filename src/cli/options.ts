import {parseArgs} from 'node:util'
import type {MathOutput} from '../sites/math.js'
import {DEFAULT_LIMITS} from '../tex/limits.js'
import {formatByName, parseShift, withNegativeShift} from './format-options.js'

/** A wrong call or an unusable file: the exit status is 2. */
export class UsageError extends Error {}

export const HELP = `Usage: unified-xparse [FILE | FOLDER | -] [options]

Converts LaTeX, with the author's own definitions evaluated. Reads standard input for -.

  -o, --output PATH         write to this file or folder, not to standard output
      --to FORMAT           html, markdown, ast, pandoc, docx, odt or epub (default: by the name of -o, or html)
      --fragment            write the HTML of the content alone, with no page around it
      --math OUTPUT         mathml (default), katex, or tex to leave the source
      --preamble FILE       definitions that every document shares
      --root DIR            documents may read files under DIR (default: their folder)
      --search-path DIR     also look for files in DIR; may be repeated
      --texmf               look in your TeX installation for classes, packages and styles that are not built in
      --draw ENGINE         what draws diagrams: builtin (default), none, pdflatex, lualatex or xelatex
      --cache DIR           where drawn figures are kept (default: your cache folder)
      --split UNIT          write a site into the folder of -o, with a page for each chapter or section
      --css FILE            add a stylesheet; may be repeated
      --config FILE         load a module with handlers and plugins
      --limit NAME=NUMBER   change a limit; may be repeated
      --pandoc-version V    write JSON for Pandoc 2 or 3 (default: the one on the PATH, or 3)
      --pandoc-writer NAME  the format that Pandoc will make of the JSON, so that formulas suit it
      --shift-headings N    add N to the level of headings for Pandoc; auto makes the highest 1
      --citeproc            leave citations and the bibliography to Pandoc's citeproc
      --strict              count warnings as errors
  -q, --quiet               report errors only
  -w, --watch               convert again when a file changes; needs -o
      --serve               watch, and show the result on this machine, reloaded on each save
      --port NUMBER         the port for --serve (default: 8000, or any that is free)
  -h, --help                show this help
  -v, --version             show the version

Exit status: 0, or 1 after an error (the output is still written), or 2 for a wrong call or an unreadable file.
`

const FORMATS = ['html', 'ast', 'markdown', 'pandoc', 'docx', 'odt', 'epub'] as const
const ENGINES = ['builtin', 'none', 'pdflatex', 'lualatex', 'xelatex'] as const

export interface Options {
  /** Undefined when none is named. */
  input?: string
  output?: string
  to: (typeof FORMATS)[number]
  fragment: boolean
  math: MathOutput
  preamble?: string
  root?: string
  searchPaths: string[]
  texmf: boolean
  draw: (typeof ENGINES)[number]
  cache?: string
  split?: 'chapter' | 'section'
  css: string[]
  config?: string
  serve: boolean
  port?: number
  limits: Record<string, number>
  pandocApi?: '1.22' | '1.23'
  pandocWriter?: string
  shiftHeadings?: number | 'auto'
  citeproc: boolean
  strict: boolean
  quiet: boolean
  watch: boolean
  help: boolean
  version: boolean
  /** Set in a helper thread, and by no flag. */
  isHelper?: boolean
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        output: {type: 'string', short: 'o'},
        to: {type: 'string'},
        fragment: {type: 'boolean', default: false},
        math: {type: 'string', default: 'mathml'},
        preamble: {type: 'string'},
        root: {type: 'string'},
        'search-path': {type: 'string', multiple: true, default: []},
        texmf: {type: 'boolean', default: false},
        draw: {type: 'string', default: 'builtin'},
        cache: {type: 'string'},
        split: {type: 'string'},
        css: {type: 'string', multiple: true, default: []},
        config: {type: 'string'},
        serve: {type: 'boolean', default: false},
        port: {type: 'string'},
        limit: {type: 'string', multiple: true, default: []},
        'pandoc-version': {type: 'string'},
        'pandoc-writer': {type: 'string'},
        'shift-headings': {type: 'string'},
        citeproc: {type: 'boolean', default: false},
        strict: {type: 'boolean', default: false},
        quiet: {type: 'boolean', short: 'q', default: false},
        watch: {type: 'boolean', short: 'w', default: false},
        help: {type: 'boolean', short: 'h', default: false},
        version: {type: 'boolean', short: 'v', default: false},
      },
    })
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}; see --help`)
  }
}

export function parseOptions(args: string[]): Options {
  const {values, positionals} = parse(withNegativeShift(args))
  if (positionals.length > 1) throw new UsageError(`expected one file or folder, but got ${positionals.length}`)
  const {'search-path': searchPaths, 'pandoc-version': pandocVersion, limit, ...plain} = values
  return {
    ...plain,
    input: positionals[0],
    output: values.output === '-' ? undefined : values.output,
    to: oneOf('--to', values.to ?? formatByName(positionals[0], values.output), FORMATS),
    pandocWriter: values['pandoc-writer'],
    shiftHeadings: parseShift(values['shift-headings']),
    math: oneOf('--math', values.math, ['mathml', 'katex', 'tex']),
    draw: oneOf('--draw', values.draw, ENGINES),
    split: values.split === undefined ? undefined : oneOf('--split', values.split, ['chapter', 'section'] as const),
    watch: values.watch || values.serve,
    port: values.port === undefined ? undefined : parsePort(values.port),
    searchPaths,
    limits: Object.fromEntries(limit.map(parseLimit)),
    pandocApi: pandocVersion === undefined ? undefined : parsePandocVersion(pandocVersion),
  }
}

function oneOf<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value)
  if (choice === undefined) throw new UsageError(`${flag} takes one of ${choices.join(', ')}, not "${value}"`)
  return choice
}

function parsePort(port: string): number {
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new UsageError(`--port takes a number up to 65535, not "${port}"`)
  return Number(port)
}

function parseLimit(setting: string): [string, number] {
  const [name, value] = setting.split('=')
  if (!Object.hasOwn(DEFAULT_LIMITS, name))
    throw new UsageError(`--limit knows ${Object.keys(DEFAULT_LIMITS).join(', ')}, but not "${name}"`)
  if (!(Number(value) > 0)) throw new UsageError(`--limit takes NAME=NUMBER, not "${setting}"`)
  return [name, Number(value)]
}

/** Takes Pandoc's own version or that of its JSON. */
function parsePandocVersion(version: string): '1.22' | '1.23' {
  if (/^(?:2|1\.22)(?:\.\d+)*$/.test(version)) return '1.22'
  if (/^(?:3|1\.23)(?:\.\d+)*$/.test(version)) return '1.23'
  throw new UsageError(`--pandoc-version takes 2 or 3, not "${version}"`)
}
