import {resolve} from 'node:path'
import {unified} from 'unified'
import type {VFile} from 'vfile'
import {needsDrawing, showFigures} from '../figures/show.js'
import {decodeSource} from '../plugins/files.js'
import type {HeadStart} from '../plugins/head-start.js'
import {LabelMemory, type RunContext, runContexts} from '../plugins/run-context.js'
import type {SiteFiles} from '../sites/book/index.js'
import {createReader} from '../sites/pipeline.js'
import {formatMessages, severity} from '../sites/report.js'
import {Stamps} from '../sites/stamps.js'
import type {Root} from '../tree/nodes.js'
import type {FileBeside} from './beside.js'
import {type Config, configOf} from './config.js'
import {linkDocuments} from './document-links.js'
import {createWriter, EXTENSIONS} from './formats.js'
import {Formulas} from './formulas.js'
import type {Options} from './options.js'

/** A converted document. */
export interface Page {
  /** Absolute; undefined for standard input. */
  source: string | undefined
  content: string | Uint8Array
  /** What must be written beside it. */
  beside: FileBeside[]
  /** Under `--split`, these stand in place of `content`. */
  site?: SiteFiles
  /** The other files that it was made from. */
  reads: string[]
  /** Its messages, ready to print. */
  report: string
  /** Those that make it fail, without colours, for `--serve` to show. */
  errors: string
  /** Whether a file that comes or goes may change it: it has a message, or links to other documents. */
  dependsOnListing: boolean
  failed: boolean
}

/** Throws for a file that is not text. `others` is shared by the documents of one run over a folder. */
export type Convert = (file: VFile, others?: RunContext['folder'], target?: string) => Promise<Page>

/** The chain is set up anew when a file of `--config` or `--css` has changed. */
export async function createConverter(
  options: Options,
  color: boolean,
  folder?: string,
  headStart?: HeadStart,
): Promise<Convert> {
  let stamps: Stamps | undefined
  async function setUp(): Promise<Convert> {
    const started = Date.now()
    const config = await configOf(options)
    if (options.watch) stamps = new Stamps(config.reads, started)
    return createChain(options, config, color, folder, headStart)
  }
  let convert = await setUp()
  return async (file, others, target) => {
    if (stamps?.changed()) convert = await setUp()
    return convert(file, others, target)
  }
}

type Output = Pick<Page, 'content' | 'site'>

async function createOutput(
  options: Options,
  config: Config,
  folder?: string,
): Promise<(tree: Root, file: VFile) => Promise<Output>> {
  if (options.split === undefined) {
    const write = await createWriter(options, folder, config)
    return async (tree, file) => ({content: await write(tree, file)})
  }
  const {createSiteWriter} = await import('../sites/book/index.js')
  const write = createSiteWriter({...config, by: options.split, rebuilds: options.watch})
  return async (tree, file) => ({content: '', site: await write(tree, file)})
}

async function createChain(
  options: Options,
  config: Config,
  color: boolean,
  folder?: string,
  headStart?: HeadStart,
): Promise<Convert> {
  const {draw, cache, quiet, strict} = options
  const {root, searchPaths, limits, readFile} = config.latexParse ?? {}
  const read = createReader(config)
  const plugins = config.latexPlugins && unified().use(config.latexPlugins)
  const formulas = options.to === 'html' && options.math !== 'tex' ? new Formulas(options.math) : undefined
  const write = await createOutput(options, {...config, formulas}, folder)
  const memory = options.watch && folder === undefined ? new LabelMemory() : undefined
  const bare = options.to === 'html' && options.config === undefined
  // A folder has the other cores for its pages, and a plugin may render formulas itself.
  const onFormula = bare && folder === undefined ? formulas?.expect : undefined
  const convert: Convert = async (file, others, target) => {
    decodeSource(file.value.slice(0, 8192), file.basename ?? 'standard input')
    runContexts.set(file, {memory, headStart, bare, onFormula, folder: others})
    let tree = read(file)
    if (plugins) tree = (await plugins.run(tree, file)) as Root
    if (options.isHelper && needsDrawing(tree, {draw})) throw new Error('The main thread draws, on all cores')
    await showFigures(tree, file, {root, searchPaths, limits, readFile, draw, cache, progress: !quiet})
    const linksOut = folder !== undefined && linkDocuments(tree, file.path, folder, EXTENSIONS[options.to])
    const beside =
      target === undefined
        ? []
        : (await import('./beside.js')).filesBeside(tree, file, target, {to: options.to, root, searchPaths})
    const output = await write(tree, file)
    const failing = strict ? ['error', 'warning'] : ['error']
    const failed = file.messages.some((message) => failing.includes(severity(message)))
    return {
      ...output,
      beside,
      source: file.path ? resolve(file.path) : undefined,
      reads: [...(file.data.latex?.files ?? []).map((path) => resolve(path)), ...config.reads],
      // Under `--strict` a warning is an error, so `--quiet` shows it.
      report: formatMessages(file, {color, quiet: quiet && !strict}),
      errors: failed && options.serve ? formatMessages(file, {quiet: !strict}) : '',
      dependsOnListing: linksOut || file.messages.length > 0,
      failed,
    }
  }
  return (file, others, target) => convert(file, others, target).finally(() => formulas?.stopHelper())
}
