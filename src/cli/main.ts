import {readFileSync} from 'node:fs'
import {decodeSource} from '../plugins/files.js'
import {statOf} from '../sites/stamps.js'
import {folderBuild} from './folder.js'
import {HELP, type Options, parseOptions, UsageError} from './options.js'
import {explain} from './output.js'
import {singleBuild} from './single.js'
import {Log, type Streams, standardStreams} from './terminal.js'
import {watch} from './watch.js'

/** Runs the command line and returns its exit status. `signal` ends `--watch`. */
export async function main(args: string[], streams: Streams = standardStreams, signal?: AbortSignal): Promise<number> {
  const log = new Log(streams)
  try {
    const options = parseOptions(args)
    if (options.help || options.version) {
      streams.out(options.help ? HELP : `${version()}\n`)
      return 0
    }
    if (options.input === undefined && streams.isTerminal(0)) {
      streams.err(HELP)
      return 2
    }
    if (!options.serve || options.output !== undefined) return await convert(options, streams, log, signal)
    const [output, remove] = (await import('./serve.js')).scratchFolder()
    return await convert({...options, output}, streams, log, signal).finally(remove)
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    log.fault(error.message)
    return 2
  }
}

const version = (): string => JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version

async function convert(options: Options, streams: Streams, log: Log, signal?: AbortSignal): Promise<number> {
  const input = options.input === '-' ? undefined : options.input
  checkSiteFlags(input, options)
  checkPaths(input, options)
  const isFolder = input !== undefined && statOf(input)?.isDirectory()
  const build = await (isFolder ? folderBuild(input, options, log) : singleBuild(input, options, streams, log))
  const preview = options.serve ? new (await import('./serve.js')).Preview(build) : undefined
  let status = 0
  async function run(): Promise<void> {
    const started = Date.now()
    const outcome = await build.run()
    status = outcome.status
    preview?.announce(outcome.errors)
    if (options.quiet || !(options.watch || (isFolder && streams.isTerminal(2)))) return
    const summary = `Converted ${outcome.written} ${outcome.written === 1 ? 'document' : 'documents'}`
    log.write(`${summary} in ${Date.now() - started} ms${options.watch ? '; watching for changes' : ''}\n`)
  }
  try {
    await run()
    if (preview) streams.out(`Serving on ${await preview.listen(options.port)}\n`)
    if (options.watch) await watch(build, run, signal)
  } finally {
    preview?.close()
  }
  return status
}

function checkSiteFlags(input: string | undefined, {split, serve, css, port, to, fragment, output}: Options): void {
  const flag = split ? '--split' : serve ? '--serve' : css.length > 0 ? '--css' : undefined
  if (flag && (to !== 'html' || fragment))
    throw new UsageError(
      `${flag} is for whole HTML pages, so it does not go with ${fragment ? '--fragment' : `--to ${to}`}`,
    )
  if (serve && input === undefined) throw new UsageError('--serve needs a file or folder')
  if (port !== undefined && !serve) throw new UsageError('--port needs --serve')
  if (split && output === undefined) throw new UsageError('--split writes several files, so -o must name a folder')
  if (split && output && statOf(output)?.isDirectory() === false) throw new UsageError(`${output} is not a folder`)
}

function checkPaths(input: string | undefined, {root, searchPaths, preamble, watch, output}: Options): void {
  if (watch && (input === undefined || output === undefined))
    throw new UsageError('--watch needs a file or folder, and -o')
  if (output === '') throw new UsageError('-o needs a path')
  if (input !== undefined && !statOf(input)) throw new UsageError(`${input}: no such file or folder`)
  for (const folder of root === undefined ? searchPaths : [root, ...searchPaths]) {
    if (!statOf(folder)?.isDirectory()) throw new UsageError(`${folder}: no such folder`)
  }
  try {
    // A pipe can be read only once, so that is left to the conversion.
    if (preamble !== undefined && !statOf(preamble)?.isFIFO()) decodeSource(readFileSync(preamble), 'it')
  } catch (error) {
    throw new UsageError(`${preamble}: ${explain(error)}`)
  }
}
