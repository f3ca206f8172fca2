import type {VFile} from 'vfile'
import {isInside} from '../sites/folder.js'
import {mathFontFor, mathFontRules} from '../sites/math-font.js'
import {makeAccessible} from '../sites/page/accessibility.js'
import {htmlDocument, mathSheetOf} from '../sites/page/shell.js'
import {createHtmlWriter} from '../sites/pipeline.js'
import {fontData, stylesheet} from '../sites/stylesheet.js'
import type {Root} from '../tree/nodes.js'
import type {Config} from './config.js'
import type {Options} from './options.js'

/** The characters of text from which a page gets a sidebar: about five screens. */
const LONG_TEXT = 12_000

/** Writes a document as one page, or as a fragment. The images under `folder` will be copied, so they are not embedded. */
export function createPageWriter(
  {fragment}: Options,
  folder: string | undefined,
  config: Config,
): (tree: Root, file: VFile) => Promise<string> {
  const embeds = (path: string): boolean => (folder === undefined ? !fragment : !isInside(folder, path))
  const write = createHtmlWriter(config, embeds)
  return async (tree, file) => {
    if (fragment) return `${await write(tree, file)}\n`
    const content = await write(tree, file, (hast) => makeAccessible(hast, {unscripted: true}))
    return wrapInPage(content, tree, file, config.css)
  }
}

function isLong(html: string): boolean {
  if (html.length < LONG_TEXT) return false
  let length = 0
  for (let end = html.indexOf('>'); end >= 0 && length < LONG_TEXT; ) {
    const next = html.indexOf('<', end)
    if (next < 0) break
    length += next - end - 1
    end = html.indexOf('>', next)
  }
  return length >= LONG_TEXT
}

/** A whole page that needs no other file. */
async function wrapInPage(content: string, tree: Root, file: VFile, ownCss: string): Promise<string> {
  const {headings, ...meta} = file.data.latex ?? {headings: []}
  const title = tree.meta.title || headings[0]?.text || file.stem || 'Untitled'
  const sidebar = isLong(content) ? (await import('../sites/page/long-page.js')).sidebarOfPage(tree, title) : undefined
  const sheets = [stylesheet('page')]
  if (sidebar) sheets.push(stylesheet('sidebar'))
  const math = mathSheetOf(content)
  if (math) sheets.push(stylesheet(math === 'mathml' && !/mathscr|tml-prime/.test(content) ? 'fontlessMathml' : math))
  if (math === 'mathml') sheets.push(mathFontRules(mathFontFor(content), fontData))
  const own = ownCss && `<style>\n${ownCss.replace(/<\/(?=style)/gi, '<\\/')}</style>\n`
  return htmlDocument({...meta, title, head: `<style>\n${sheets.join('\n')}\n</style>\n${own}`, sidebar, content})
}
