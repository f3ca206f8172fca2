/*
 * `remarkLatex` for Astro's Markdown and MDX. Astro keeps a rendered Markdown entry until its own text or the
 * configuration changes, and builds on with an empty page when a plugin throws. So this integration puts a revision in
 * the configuration, which changes with the files that LaTeX reads, and fails the build itself.
 */
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {fails} from '../plugins/printing.js'
import {type RemarkLatexOptions, remarkLatex} from '../plugins/remark-latex.js'
import {statOf} from './stamps.js'

/** What one run leaves for the next. */
interface Memory {
  revision: number
  /** The stamp of each file that was read. A file with messages has none, so that they are printed in every build. */
  files: Record<string, string | null>
}

interface SetupContext {
  config: {root: URL; cacheDir: URL}
  command: string
  logger: {warn(message: string): void}
  updateConfig(config: object): unknown
}

interface ServerContext {
  server: {
    watcher: {add(paths: string[]): unknown; on(event: 'all', listener: (event: string, path: string) => void): unknown}
    moduleGraph: {invalidateAll(): void}
    ws: {send(message: {type: 'full-reload'}): void}
  }
  refreshContent?(options: object): Promise<void>
}

interface Integration {
  name: string
  hooks: {
    'astro:config:setup'(context: SetupContext): void
    'astro:server:setup'(context: ServerContext): void
    'astro:build:start'(): void
    'astro:build:done'(): void
  }
}

function stampOf(path: string): string {
  const stats = statOf(path)
  return `${stats?.size}:${stats?.mtimeMs}`
}

function recall(path: string): Memory {
  try {
    const {revision, files}: Memory = JSON.parse(readFileSync(path, 'utf8'))
    if (Object.entries(files).every(([file, stamp]) => stamp === stampOf(file))) return {revision, files}
  } catch {
    // The first run has nothing to recall.
  }
  return {revision: Date.now(), files: {}}
}

/** An Astro integration that lets `.md` and `.mdx` files use LaTeX. It takes the options of `remarkLatex`. */
export function latexMarkdown(options: RemarkLatexOptions = {}): Integration {
  const others = {...options, failOnError: false, failOnWarning: false, strict: false}
  const failing = {...options, failOnError: options.failOnError || options.strict}
  const failures: string[] = []
  let memory: Memory = {revision: 0, files: {}}
  let watch = (_paths: string[]): unknown => undefined

  function setUp({config, command, logger, updateConfig}: SetupContext): void {
    const inProject = (path: string): string => resolve(fileURLToPath(config.root), path)
    const memoryFile = resolve(fileURLToPath(config.cacheDir), 'unified-xparse.json')
    memory = recall(memoryFile)
    const {printMessages = true, preambleFile, root, searchPaths} = options
    if (preambleFile && !options.readFile && !statOf(inProject(preambleFile))?.isFile())
      throw new Error(
        `The preambleFile ${inProject(preambleFile)} is not a file; give its path from the project's root`,
      )
    const settings: RemarkLatexOptions = {
      ...others,
      preambleFile: preambleFile && inProject(preambleFile),
      root: root && inProject(root),
      searchPaths: searchPaths?.map(inProject),
      printMessages(report, file) {
        memory.files[file.path] = null
        if (command === 'build' && file.messages.some((message) => fails(message, failing))) failures.push(report)
        else if (typeof printMessages === 'function') printMessages(report, file)
        else if (printMessages) logger.warn(report)
      },
    }
    function remember(_tree: unknown, file: VFile): undefined {
      // A new definition can make LaTeX of a file that had none.
      const paths = [...(file.data.latex?.files ?? []), ...(settings.preambleFile ? [settings.preambleFile] : [])]
      for (const path of paths) memory.files[path] = stampOf(path)
      watch(paths)
      mkdirSync(dirname(memoryFile), {recursive: true})
      writeFileSync(memoryFile, JSON.stringify(memory))
    }
    function plugin(this: Processor) {
      this.use(remarkLatex, settings)
      return remember
    }
    // Astro tells one configuration from another by its JSON.
    const revision = {toJSON: () => [memory.revision, others]}
    updateConfig({markdown: {remarkPlugins: [[plugin, revision]]}})
  }

  function serve({server, refreshContent}: ServerContext): void {
    watch = (paths) => server.watcher.add(paths)
    watch(Object.keys(memory.files))
    server.watcher.on('all', async (event, path) => {
      if (event === 'addDir' || !memory.files[path] || memory.files[path] === stampOf(path)) return
      memory.revision = Date.now()
      await refreshContent?.({})
      server.moduleGraph.invalidateAll()
      server.ws.send({type: 'full-reload'})
    })
  }

  function check(): void {
    if (failures.length > 0) throw new Error(failures.splice(0).join('\n'))
  }

  return {
    name: 'unified-xparse',
    hooks: {
      'astro:config:setup': setUp,
      'astro:server:setup': serve,
      'astro:build:start': check,
      'astro:build:done': check,
    },
  }
}
