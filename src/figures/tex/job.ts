// The input that the built-in engine gets for a diagram.

import {DRIVER} from './driver.js'
import {IMPLIED, MEASURES, PLOT_LIBRARIES, TIKZ_LIBRARIES} from './libraries.js'
import {type Material, setupOf} from './material.js'
import {PICTURE} from './picture.js'
import {ASCII_FONTS, ENGINE_STAND_INS, fontSizes, SHARED_STAND_INS} from './stand-ins.js'

export interface Job {
  /** Parts of a preamble. The engine's state after each is kept for the jobs that start with the same parts. */
  layers: string[]
  /** The definitions and settings, whose errors TeX goes on after. */
  setup: string
  source: string
  /** Why the picture may differ from LaTeX's, or fail. */
  changes: string[]
}

/** The engine gives a missing file the size 0, where LaTeX expects nothing. */
const FILE_SIZES = String.raw`\ExplSyntaxOn
\cs_gset:Npn\__file_size:n#1{\int_compare:nNnT{\filesize{#1}}>0{\filesize{#1}}}
\ExplSyntaxOff`

const BASE = String.raw`\nonstopmode\makeatletter${FILE_SIZES}\nofiles\let\ifincsname\iffalse\let\sa@cls@afterbegindocument\relax
\usepackage{amsmath,amssymb,array,ifthen,etoolbox,xparse}
${DRIVER}${SHARED_STAND_INS}${ENGINE_STAND_INS}${PICTURE}\makeatother`

export const DRAWN_KINDS: ReadonlySet<string> = new Set(['tikzpicture', 'tikz', 'tikzcd', 'pgfpicture', 'picture'])

const PLOTS = /axis\}|\\pgfplots|\\addplot|groupplot/
const OTHER_SETTINGS =
  /^(?:\\catcode\S+ )*\\(?:ctikzset|forest|useforest|bracketset|pgfplotstableset|setchemfig|ganttset|bytefield|tikzfeynman|smartdiagram|ytableau|ps|new(?:ps|rgb|gray)|SpecialCoor|xy|newdir|entrymodifiers|(?:object|label)margin|Use\w*Twocells)/
const OF_PLOTS = /^(?:\\catcode\S+ )*\\(?:use)?pgfplots|^\\usetikzlibrary\{(?:pgfplots|fillbetween)|\/pgfplots\b/
const nameIn = (line: string): string => /(\w*)\W*$/.exec(line)?.[1] ?? ''

const SMOOTH_SHADER = /\bshader *= *(faceted )?interp\b/g
const flatShaded = (text: string): string =>
  text.replace(SMOOTH_SHADER, (_, faceted) => (faceted ? 'shader=faceted' : 'shader=flat'))

export function jobFor(material: Material): Job {
  const {source, packages, definitions, points} = material
  const text = [source, ...definitions].join('\n')
  const plots = PLOTS.test(text)
  const libraries = [
    ...[...packages.keys()].flatMap((name) => IMPLIED.get(name) ?? []),
    ...material.libraries.filter((line) => !OF_PLOTS.test(line)).map((line) => TIKZ_LIBRARIES.get(line) ?? line),
    ...(/\\(?:width|height|depth)of\b/.test(text) ? [MEASURES] : []),
    ...(text.includes('tikzcd') ? ['\\usepackage{tikz-cd}'] : []),
  ]
  const plotLibraries = plots ? [...new Set(material.libraries.filter((line) => OF_PLOTS.test(line)).map(nameIn))] : []
  const hasAsciiFonts = /T1/.test(packages.get('fontenc') ?? '') || packages.has('fontspec')
  const layers = [
    BASE,
    [...new Set(libraries)].join('\n'),
    plots
      ? ['\\usepackage{pgfplots}', ...plotLibraries.flatMap((name) => PLOT_LIBRARIES.get(name) ?? [])].join('\n')
      : '',
    `${hasAsciiFonts ? ASCII_FONTS : ''}${fontSizes(points)}\\begin{document}\\normalfont\\normalsize\\setbox0\\hbox{$x$}`,
  ]
  const hasTable = /tabular|array/.test(text)
  const settings = material.settings.filter(
    (setting) =>
      !OTHER_SETTINGS.test(setting) &&
      (plots || !OF_PLOTS.test(setting)) &&
      (hasTable || !setting.includes('\\newcolumntype')),
  )
  const setup = setupOf(material, settings)
  const changes = flatShaded(text) === text ? [] : ['the built-in engine gives each patch of a surface one colour']
  for (const name of plotLibraries)
    if (!PLOT_LIBRARIES.has(name)) changes.push(`the built-in engine lacks the library ${name}`)
  return {layers: layers.filter(Boolean), setup: flatShaded(setup), source: flatShaded(source), changes}
}
