import {unified} from 'unified'
import type {VFile} from 'vfile'
import type {Root} from '../tree/nodes.js'
import type {Config} from './config.js'
import type {Options} from './options.js'
import {createPageWriter} from './page.js'

export type Writer = (tree: Root, file: VFile) => string | Promise<string | Uint8Array>

export const EXTENSIONS: Record<Options['to'], string> = {
  html: '.html',
  ast: '.json',
  markdown: '.md',
  pandoc: '.json',
  docx: '.docx',
  odt: '.odt',
  epub: '.epub',
}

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
      return pandocWriter(options)
    default:
      return (await import('./pandoc-program.js')).programWriter(options)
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

async function pandocWriter({pandocApi, pandocWriter: writer, shiftHeadings, citeproc}: Options): Promise<Writer> {
  const apiVersion = pandocApi ?? (await import('./pandoc-program.js')).installedApi()
  const {latexPandoc} = await import('../plugins/latex-pandoc.js')
  const processor = unified().use(latexPandoc, {apiVersion, writer, shiftHeadings, citeproc})
  return (tree, file) => `${processor.stringify(tree, file).trimEnd()}\n`
}
