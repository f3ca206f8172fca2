// The stylesheets and scripts that go into pages. The build copies their folders beside the code.
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'

const shipped = (path: string): URL => new URL(`../sites/${path}`, import.meta.url)

const fonts = new Map<string, string>()

export function fontData(path: string): string {
  const data = fonts.get(path) ?? `data:font/woff2;base64,${readFileSync(path, 'base64')}`
  fonts.set(path, data)
  return data
}

/** The rules in `styles/book/` know the layout of our own pages, so `style.css` is without them. */
const layout = (name: string): string => readFileSync(shipped(`styles/book/${name}.css`), 'utf8')

const SHEETS = {
  page: () => compact(pageRules() + layout('wide')),
  sidebar: () => compact(layout('sidebar')),
  site: () => compact(layout('site')),
  mathml: () => mathStylesheet('mathml', fontData),
  /** Temml's own font has only script capitals and primes. */
  fontlessMathml: () => mathStylesheet('mathml', () => '').replace(/@font-face\s*\{[^}]*\}/, ''),
  katex: () => mathStylesheet('katex', fontData),
}

/** The build saves these, since making one is a good part of a short run. */
export const READY_SHEETS: ReadonlyArray<keyof typeof SHEETS> = ['page', 'fontlessMathml']

const cache = new Map<string, string>()

/** CSS that needs no other file: ours, or a math renderer's. */
export function stylesheet(name: keyof typeof SHEETS): string {
  const ready = () => shipped(`styles/ready/${name}.css`)
  const css = cache.get(name) ?? (existsSync(ready()) ? readFileSync(ready(), 'utf8') : SHEETS[name]())
  cache.set(name, css)
  return css
}

function compact(css: string): string {
  return css
    .replace(/\/\*[\s\S]*?\*\//g, '')
    .replace(/\s*\n\s*/g, ' ')
    .trim()
}

const MATH_SHEETS = {mathml: 'temml/dist/Temml-Local.css', katex: 'katex/dist/katex.min.css'}

/** A math renderer's CSS. `url` says where the page finds a font's file. */
export function mathStylesheet(name: keyof typeof MATH_SHEETS, url: (path: string) => string): string {
  const path = process
    .getBuiltinModule('node:module')
    .createRequire(import.meta.url)
    .resolve(MATH_SHEETS[name])
  return compact(readFileSync(path, 'utf8')).replace(/src:\s*url\('?([\w/-]+\.woff2)'?\)[^;}]*/g, (_, font: string) => {
    return `src:url(${url(join(dirname(path), font))})`
  })
}

/** Later rules win, so the page's own come first and those for print last. */
const ORDER: Record<string, number> = {'page.css': -3, 'text.css': -2, 'floats.css': -1, 'print.css': 1}

/** Our rules are in the layer `latex`, so that any rule of a site's own wins. */
export function pageRules(): string {
  return readdirSync(shipped('styles'))
    .filter((name) => name.endsWith('.css'))
    .sort((a, b) => (ORDER[a] ?? 0) - (ORDER[b] ?? 0) || (a < b ? -1 : 1))
    .map((name) => readFileSync(shipped(`styles/${name}`), 'utf8'))
    .join('\n')
}

/** One of the scripts in `browser/`, without its comments and indentation. */
export function browserScript(name: string): string {
  const code = readFileSync(shipped(`browser/${name}.js`), 'utf8').replace(/^\s*(?:\/\*\*[\s\S]*?\*\/|\/\/.*)$/gm, '')
  return `;(() => {\n${code.replace(/^\s+/gm, '')}})()\n`
}
