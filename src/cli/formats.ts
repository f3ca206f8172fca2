import {unified} from 'unified'
import type {VFile} from 'vfile'
import type {Root} from '../tree/nodes.js'
import type {Config} from './config.js'
import type {Options} from './options.js'
import {createPageWriter} from './page.js'

export type Writer = (tree: Root, file: VFile) => string | Promise<string>

export const EXTENSIONS: Record<Options['to'], string> = {html: '.html', ast: '.json', markdown: '.md', pandoc: '.json'}

/** Loads only what the format needs. The images under `folder` will be copied, so they are not embedded. */
export async function createWriter(options: Options, folder: string | undefined, config: Config): Promise<Writer> {
  switch (options.to) {
    case 'html':
      return createPageWriter(options, folder, config)
    case 'ast':
      return (tree) => `${JSON.stringify(tree)}\n`
    case 'markdown':
      return markdownWriter()
    case 'pandoc':
      return pandocWriter(options.pandocApi ?? (await installedPandocApi()))
  }
}

async function markdownWriter(): Promise<Writer> {
  const processor = unified()
    .use((await import('../plugins/latex-remark.js')).latexRemark)
    .use((await import('remark-gfm')).default)
    .use((await import('remark-math')).default)
    .use((await import('remark-stringify')).default)
  return async (tree, file) => processor.stringify(await processor.run(tree, file), file)
}

async function pandocWriter(apiVersion: '1.22' | '1.23'): Promise<Writer> {
  const processor = unified().use((await import('../plugins/latex-pandoc.js')).latexPandoc, {apiVersion})
  return (tree, file) => `${processor.stringify(tree, file).trimEnd()}\n`
}

async function installedPandocApi(): Promise<'1.22' | '1.23'> {
  const {spawnSync} = await import('node:child_process')
  const {stdout} = spawnSync('pandoc', ['--version'], {encoding: 'utf8', timeout: 10_000})
  return /^\S+ [12]\./.test(stdout ?? '') ? '1.22' : '1.23'
}
