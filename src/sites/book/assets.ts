// The files that a site's pages share.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {basename, dirname, join} from 'node:path'
import {mathFontLicense, mathFontRules, wholeMathFont} from '../math-font.js'
import {browserScript, mathStylesheet, stylesheet} from '../stylesheet.js'

/** By path, with `/` between folders. */
export type SiteFiles = Map<string, string | Uint8Array>

export const ASSETS = 'assets'

/** `own` is the site's own CSS. */
export function addStyles(files: SiteFiles, math: 'katex' | 'mathml' | undefined, own: string): void {
  function addFont(path: string): string {
    files.set(`${ASSETS}/fonts/${basename(path)}`, readFileSync(path))
    return `fonts/${basename(path)}`
  }
  const sheets = [stylesheet('page'), stylesheet('sidebar'), stylesheet('site')]
  if (math) sheets.push(mathStylesheet(math, addFont))
  if (math === 'mathml') {
    sheets.push(mathFontRules([wholeMathFont()], addFont))
    files.set(`${ASSETS}/fonts/stix-two-math-license.txt`, mathFontLicense())
  }
  files.set(`${ASSETS}/style.css`, `${sheets.join('\n')}\n`)
  if (own) files.set(`${ASSETS}/custom.css`, own)
}

function searchLibrary(): string {
  const dist = dirname(dirname(createRequire(import.meta.url).resolve('minisearch')))
  const license = readFileSync(join(dist, '../LICENSE.txt'), 'utf8')
  // Without its comments, which are two thirds of it.
  const code = readFileSync(join(dist, 'umd/index.js'), 'utf8').replace(/^\s*(?:\/\*\*[\s\S]*?\*\/|\/\/# .*)/gm, '')
  return `/* MiniSearch\n${license}*/\n${code.replace(/^\s+/gm, '')}`
}

/** The passages are a script, since a page that is opened as a file may load those, but may fetch nothing. */
export function addScripts(files: SiteFiles, passages: readonly string[]): void {
  files.set(`${ASSETS}/site.js`, ['place', 'previews', 'search-box'].map(browserScript).join('\n'))
  files.set(`${ASSETS}/search.js`, `${searchLibrary()}\n${browserScript('search')}`)
  files.set(`${ASSETS}/search-text.js`, `window.latexPassages = [\n${passages.join(',\n')}\n]\n`)
}
