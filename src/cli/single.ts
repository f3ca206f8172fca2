import {readFileSync} from 'node:fs'
import {dirname, join, parse, resolve} from 'node:path'
import {VFile} from 'vfile'
import {HeadStart} from '../plugins/head-start.js'
import {listFiles} from '../sites/folder.js'
import {Stamps, statOf} from '../sites/stamps.js'
import {createConverter} from './convert.js'
import {EXTENSIONS} from './formats.js'
import {type Options, UsageError} from './options.js'
import {explain, followLinks, identityOf, writeWhole} from './output.js'
import type {Log, Streams} from './terminal.js'
import type {Build} from './watch.js'

/** The conversion of one file, or of standard input where `path` is undefined. */
export async function singleBuild(
  path: string | undefined,
  options: Options,
  streams: Streams,
  log: Log,
): Promise<Build> {
  const headStart = options.watch ? new HeadStart((file) => statOf(file)?.mtimeMs ?? 0) : undefined
  const convert = await createConverter(options, log.color, undefined, headStart)
  const output = outputPath(path, options)
  const named = [path, options.preamble, options.config, ...options.css]
  let inputs = named.flatMap((input) => (input === undefined ? [] : [resolve(input)]))
  const folder = options.split ? (output ?? '') : dirname(output ?? '')
  let written = new Set<string>()
  let stamps: Stamps | undefined
  let listing: string | undefined

  // A message may be about a file that is missing, which could turn up in or next to any of these folders.
  function nearbyFiles(): string {
    const folders = new Set([...inputs.map(dirname), ...options.searchPaths, ...(options.root ? [options.root] : [])])
    return [...folders]
      .flatMap((folder) => listFiles(resolve(folder), 1))
      .filter((file) => !written.has(file))
      .join('\n')
  }

  return {
    isStale: () => stamps?.changed() !== false || (listing !== undefined && listing !== nearbyFiles()),
    workAhead: () => headStart?.advance() === true,
    outputs: () => ({folder, files: written, page: options.split ? undefined : output}),
    async run() {
      const started = Date.now()
      let dependsOnListing = true
      try {
        const page = await convert(
          new VFile({path, value: path === undefined ? await streams.read() : readFileSync(path)}),
          undefined,
          options.split ? undefined : output,
        ).catch((error) => {
          throw new UsageError(explain(error))
        })
        inputs = [...(page.source ? [page.source] : []), ...page.reads]
        dependsOnListing = page.dependsOnListing
        log.write(page.report)
        const kept = path === undefined ? [0, ...inputs] : inputs
        if (output === undefined) streams.out(String(page.content))
        else if (page.site) written = (await import('./site-folder.js')).saveSite(output, page.site, kept)
        else written = save(output, page.content, kept)
        for (const file of page.beside) written = new Set([...written, ...save(file.path, file.bytes, kept)])
        return {status: page.failed ? 1 : 0, written: 1, errors: page.errors}
      } catch (error) {
        const errors = error instanceof UsageError ? error.message : `${path ?? 'standard input'}: ${explain(error)}`
        log.fault(errors)
        return {status: 2, written: 0, errors}
      } finally {
        if (options.watch) stamps = new Stamps(inputs, started)
        listing = options.watch && dependsOnListing ? nearbyFiles() : undefined
      }
    },
  }
}

function outputPath(input: string | undefined, {output, to, split}: Options): string | undefined {
  if (output === undefined && /^(?:docx|odt|epub)$/.test(to)) throw new UsageError(`--to ${to} needs -o`)
  if (output === undefined || split) return output && resolve(output)
  const existing = statOf(output)
  // Through a link, so that the link stays one.
  if (!existing?.isDirectory() && !/[/\\]$/.test(output)) return followLinks(output)
  return resolve(join(output, parse(input ?? 'index').name + EXTENSIONS[to]))
}

/** Returns the files that it wrote. */
function save(output: string, content: string | Uint8Array, inputs: Array<string | number>): Set<string> {
  const identity = identityOf(output)
  if (identity && inputs.some((input) => identityOf(input) === identity)) {
    throw new UsageError(`${output} is an input, so it is not overwritten`)
  }
  try {
    writeWhole(output, content)
    return new Set([output])
  } catch (error) {
    throw new UsageError(`cannot write ${output}: ${explain(error)}`)
  }
}
