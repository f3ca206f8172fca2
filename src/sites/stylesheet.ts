import {readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'

const SHEETS = {
  page: pageRules,
  mathml: () => withFonts('temml/dist/Temml-Local.css'),
  katex: () => withFonts('katex/dist/katex.min.css'),
}

const cache = new Map<string, string>()

/** CSS that needs no other file: ours for the page, or a math renderer's. */
export function stylesheet(name: keyof typeof SHEETS): string {
  const css =
    cache.get(name) ??
    SHEETS[name]()
      .replace(/\/\*[\s\S]*?\*\//g, '')
      .replace(/\s*\n\s*/g, ' ')
      .trim()
  cache.set(name, css)
  return css
}

function withFonts(specifier: string): string {
  const path = createRequire(import.meta.url).resolve(specifier)
  return readFileSync(path, 'utf8').replace(/src:\s*url\('?([\w/-]+\.woff2)'?\)[^;}]*/g, (_, font: string) => {
    return `src:url(data:font/woff2;base64,${readFileSync(join(dirname(path), font), 'base64')})`
  })
}

/** Later rules win, so the page's own come first and those for print last. */
const ORDER: Record<string, number> = {'page.css': -3, 'text.css': -2, 'floats.css': -1, 'print.css': 1}

/** Our rules are in the layer `latex`, so that any rule of a site's own wins. */
export function pageRules(): string {
  const folder = new URL('../sites/styles/', import.meta.url)
  return readdirSync(folder)
    .sort((a, b) => (ORDER[a] ?? 0) - (ORDER[b] ?? 0) || (a < b ? -1 : 1))
    .map((name) => readFileSync(new URL(name, folder), 'utf8'))
    .join('\n')
}
