import type {Root} from 'mdast'
import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import {evaluateMarkdown} from '../markdown/evaluate.js'
import type {Finder} from '../markdown/finder.js'
import {latexFromMarkdown} from '../markdown/pieces.js'
import {splice} from '../markdown/splice.js'
import {latexSyntax} from '../markdown/syntax.js'
import {catalogue} from '../packages/index.js'
import {anchor, toBlocks} from '../to-mdast/content-model.js'
import {createState} from '../to-mdast/index.js'
import {extendStringify} from '../to-mdast/to-markdown.js'
import type {LatexRemarkOptions} from '../to-mdast/types.js'
import {Converter, type LatexParseOptions} from './converter.js'
import {decodeSource} from './files.js'
import {announceHandlers, type Handled, handledBy} from './handled.js'
import {PieceSession} from './piece-session.js'
import {PreambleFile, readNamed} from './preamble-file.js'
import {type PrintingOptions, printOrFail} from './printing.js'

/** A handler for a name that the LaTeX defines, or the argument specification of one that the site declares. */
type Drawn<Handlers extends object | undefined> = Readonly<
  Record<string, NonNullable<Handlers>[keyof NonNullable<Handlers>] | string | SiteCall<NonNullable<Handlers>>>
>

interface SiteCall<Handlers> {
  spec: string
  handler: Handlers[keyof Handlers]
}

export interface RemarkLatexOptions extends Omit<LatexParseOptions, 'commands' | 'environments'>, PrintingOptions {
  /** A file of definitions, in place of `preamble`. It is read again when it, or a file that it reads, changes. */
  preambleFile?: string
  /** By name: a specification as `latexParse` takes, a handler as `latexRemark` takes, or `{spec, handler}`. */
  commands?: Drawn<LatexRemarkOptions['commands']>
  environments?: Drawn<LatexRemarkOptions['environments']>
  handlers?: LatexRemarkOptions['handlers']
}

function part<Handler extends object>(
  table: Readonly<Record<string, string | Handler | {spec: string; handler: Handler}>> = {},
): {specs: Record<string, string>; handlers: Record<string, Handler>} {
  const specs: Record<string, string> = Object.create(null)
  const handlers: Record<string, Handler> = Object.create(null)
  for (const [name, value] of Object.entries(table)) {
    if (typeof value === 'string') specs[name] = value
    else if (!('spec' in value)) handlers[name] = value
    else {
      specs[name] = value.spec
      handlers[name] = value.handler
    }
  }
  return {specs, handlers}
}

/** Other trees are written back as they would be without this plugin. */
const withLatex = new WeakSet<Root>()

/** Evaluates the LaTeX in Markdown: definitions, calls in text and in math, and environments. */
export const remarkLatex: Plugin<[(RemarkLatexOptions | null)?], Root> = function (options) {
  // A plugin that is added now runs after all the others, when the parser is sure to be there.
  this.use(wrapParser, () => options ?? {})
}

/** The options come in a function, which unified does not merge with those of a copied processor. */
function wrapParser(this: Processor, getOptions: () => RemarkLatexOptions): undefined {
  const {parser} = this
  if (!parser) throw new TypeError('remarkLatex needs a Markdown parser; add remark-parse to the processor')
  const {handlers, preambleFile, ...options} = getOptions()
  const [commands, environments] = [part(options.commands), part(options.environments)]
  const parsing = {...options, commands: commands.specs, environments: environments.specs}
  const handled = (): Handled => handledBy(this)
  const converter = new Converter(catalogue, parsing, handled)
  const preamble = preambleFile === undefined ? undefined : new PreambleFile(preambleFile, parsing, handled)
  const drawing = {commands: commands.handlers, environments: environments.handlers, handlers}
  announceHandlers(this, 'remarkLatex', drawing)

  let finder: Finder | undefined
  const data = this.data() as {micromarkExtensions?: unknown[]; fromMarkdownExtensions?: unknown[]}
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), latexSyntax(() => finder)]
  data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), latexFromMarkdown]
  extendStringify(this, (root) => withLatex.has(root))

  this.parser = (text, file) => {
    const parseWith = (current: Finder): Root => {
      finder = current
      try {
        return parser(text, file) as Root
      } finally {
        finder = undefined
      }
    }
    const first = file.messages.length
    // micromark counts offsets from after a byte-order mark.
    const tree = convert(text.replace(/^\ufeff/, ''), file, parseWith, preamble?.current() ?? converter, drawing)
    const {latex} = file.data
    if (latex && preamble) latex.files = [...new Set([...latex.files, ...preamble.files])]
    const messages = file.messages.slice(first)
    if (messages.length > 0 && (options.printMessages || options.failOnError || options.failOnWarning))
      printOrFail(file, messages, options, skippedLines(text, file, parsing))
    return tree
  }
}

/** Astro takes the front matter off a file before it is parsed. */
function skippedLines(text: string, file: VFile, options: LatexParseOptions): number {
  const whole = decodeSource((file.path && readNamed(file.path, options)) || '', '').text
  return whole.slice(0, Math.max(0, whole.lastIndexOf(text))).split('\n').length - 1
}

function convert(
  source: string,
  file: VFile,
  parse: (finder: Finder) => Root,
  converter: Converter,
  drawing: LatexRemarkOptions,
): Root {
  let session: PieceSession | undefined
  try {
    const {tree, results, headings, evaluator, complete} = evaluateMarkdown(source, parse, () => {
      session?.release()
      session = new PieceSession(converter, file, source)
      return session
    })
    if (!evaluator) return tree
    if (!complete) {
      const reason =
        'Some LaTeX is left as text, since its end was not found; look for unclosed braces and environments'
      file.message(reason, {place: tree.position?.start, ruleId: 'unclosed', source: 'unified-xparse'})
    }
    const ending = evaluator.finish()
    const state = createState(ending, file, drawing, 'latex-')
    if (results.size > 0) withLatex.add(tree)
    splice(tree, results, state)
    for (const [heading, id] of headings) if (evaluator.targets.has(id)) heading.children.unshift(anchor({id}))
    for (const block of toBlocks(state.all({children: ending}))) tree.children.push(block)
    state.checks.finish()
    return tree
  } finally {
    session?.release()
  }
}
