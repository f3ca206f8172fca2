// The mistakes that are easy to make in the parser's options.
import type {LatexParseOptions} from './converter.js'

const MENDS = new Map(
  Object.entries({
    handlers: 'give handlers to latexRehype or latexRemark',
    preambleFile: "give the file's content, as preamble: {path, value}",
    command: 'write commands',
    environment: 'write environments',
    macros: 'give definitions as preamble',
    searchPath: 'write searchPaths, with a list',
    limit: 'write limits',
  }),
)

const isSource = (value: unknown): boolean => typeof value === 'string' || ArrayBuffer.isView(value)

/** Throws for a value that cannot work. Returns a warning for each option that is ignored, though it was surely meant. */
export function checkOptions(options: LatexParseOptions): string[] {
  const {preamble = '', searchPaths = []} = options
  if (!isSource(preamble) && !isSource((preamble as {value?: unknown} | null)?.value))
    throw new TypeError('The option preamble must be LaTeX as a string or as bytes, or {path, value} with one of those')
  if (!Array.isArray(searchPaths)) throw new TypeError("The option searchPaths must be a list, such as ['styles']")
  return Object.entries(options)
    .filter(([name, value]) => value !== undefined && MENDS.has(name))
    .map(([name]) => `latexParse has no option ${name}; ${MENDS.get(name)}`)
}
