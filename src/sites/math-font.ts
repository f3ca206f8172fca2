// STIX Two Math for a page's MathML. The build cuts the font into slices, and a page takes those that it uses.
import {existsSync, readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'

export interface FontFace {
  path: string
  /** As CSS writes it. A face without one serves all other characters, and is the one whose signs can stretch. */
  unicodeRange?: string
}

/** What `.config/math-font.mjs` writes. */
interface Slices {
  /** From the smallest up. Each has the MATH table, and the characters of those before it. */
  bases: Array<{file: string; characters: string}>
  /** What no base is needed for, since it never stretches. */
  extras: Array<{file: string; characters: string}>
}

const FAMILY = 'STIX Two Math Web'
const NOTICE = '/* STIX Two Math: Copyright The STIX Fonts Project Authors, under the SIL Open Font License 1.1 */'

const inPackage = (path: string): string =>
  process
    .getBuiltinModule('node:module')
    .createRequire(import.meta.url)
    .resolve(`@fontsource/stix-two-math/${path}`)

const pathOf = (file: string): string => fileURLToPath(new URL(`../sites/fonts/${file}`, import.meta.url))

/** Run from the source, with no build, this is the package's own file. */
export function wholeMathFont(): FontFace {
  const built = pathOf('stix-two-math.woff2')
  return {path: existsSync(built) ? built : inPackage('files/stix-two-math-latin-400-normal.woff2')}
}

export const mathFontLicense = (): string => readFileSync(inPackage('LICENSE'), 'utf8')

/** The characters outside ASCII that stand in MathML's elements. */
function mathCharacters(html: string): Set<string> {
  const runs = new Set(html.match(/[^\0-\x7f][^<]*(?:<\/m[inot])?/g))
  return new Set(
    [...runs]
      .filter((run) => run.includes('</m'))
      .join('')
      .replace(/[\0-\x7f]/g, ''),
  )
}

let slices: Slices | undefined

/** Run from the source, with no build, this gives the whole font. */
export function mathFontFor(html: string): FontFace[] {
  if (!slices && !existsSync(pathOf('slices.json'))) return [wholeMathFont()]
  slices ??= JSON.parse(readFileSync(pathOf('slices.json'), 'utf8')) as Slices
  const {bases, extras} = slices
  const used = [...mathCharacters(html)]
  const last = Math.max(
    bases.findLastIndex(({characters}) => used.some((sign) => characters.includes(sign))),
    0,
  )
  const faces: FontFace[] = [{path: pathOf(bases[last].file)}]
  for (const {file, characters} of extras) {
    const points = used.filter((sign) => characters.includes(sign)).map((sign) => sign.codePointAt(0)?.toString(16))
    if (points.length > 0) faces.push({path: pathOf(file), unicodeRange: `U+${points.join(',U+')}`})
  }
  return faces
}

/** `url` says where the page finds a face's file. */
export function mathFontRules(faces: readonly FontFace[], url: (path: string) => string): string {
  const rules = faces.map(({path, unicodeRange}) => {
    const range = unicodeRange ? `;unicode-range:${unicodeRange}` : ''
    return `@font-face{font-family:"${FAMILY}";font-display:swap;src:url(${url(path)})${range}}`
  })
  return `${NOTICE}\n${rules.join('\n')}\n:root math{font-family:"${FAMILY}",math;font-size:1.03em}`
}
