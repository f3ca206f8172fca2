// The document that the user's TeX gets for one diagram.
import {catalogue} from '../../packages/index.js'
import {SOURCE_MARK} from '../tex/log.js'
import {type Material, setupOf} from '../tex/material.js'
import {SHARED_STAND_INS} from '../tex/stand-ins.js'

export const SOURCE_FILE = 'unified-xparse-source.tex'
export const SIZE_MARK = 'unified-xparse: size'
/** In points, round the picture's box, for what it draws outside that. */
export const MARGIN = 40

/** Of the packages that we know, those that draw or that choose symbols and fonts. We run the commands of the others. */
const NEEDED =
  /^(?:tikz|tkz|pgf(?!pages)|pst|ytableau|bytefield|dirtree|smartdiagram|circuitikz|chem(?!macros)|quantikz|quiver|forest|qtree|xy|pict2e|e?epic|ams(?:math|symb|fonts)|math(?:tools|rsfs|pazo|ptmx)|bm$|bbm$|dsfont|stmaryrd|wasysym|new[tp]x|lmodern|times$|helvet|palatino|fourier|libertin|fontenc|booktabs|multirow|relsize|siunitx|mhchem|array$|graphicx)/
const FOR_UNICODE = /^(?:fontspec|unicode-math)$/
/** A document may use a kind of picture whose package came with its class. */
const PACKAGE_OF_KIND: Record<string, string> = {
  tikzcd: 'tikz-cd',
  ganttchart: 'pgfgantt',
  feynman: 'tikz-feynman',
  feynmandiagram: 'tikz-feynman',
  smartdiagramadd: 'smartdiagram',
  xymatrix: 'xy',
  xygraph: 'xy',
  picture: 'graphicx',
  tikzpicture: 'tikz',
  pgfpicture: 'tikz',
  pspicture: 'pstricks',
  'pspicture*': 'pstricks',
  psmatrix: 'pst-node',
}

function packageLines({kind, packages, source}: Material, readsBytes: boolean): string[] {
  const isWanted = (name: string): boolean =>
    FOR_UNICODE.test(name) ? !readsBytes : NEEDED.test(name) || !catalogue.packages.has(name)
  const own = PACKAGE_OF_KIND[kind] ?? kind
  const names = new Set(['amsmath', 'xcolor', 'graphicx', ...[...packages.keys()].filter(isWanted)])
  // tikz-qtree and qtree both define \Tree.
  if (!(own === 'qtree' && names.has('tikz-qtree'))) names.add(own)
  if (names.has('tikz-qtree')) names.delete('qtree')
  if (/axis\}/.test(source)) names.add('pgfplots')
  if (![...names].some((name) => /^(?:new[tp]xmath|unicode-math)$/.test(name))) names.add('amssymb')
  const optionsOf = (name: string): string => packages.get(name) || (name === 'xy' ? 'all' : '')
  // A package may load another, so all options are known first. Symbols of a font come after those of the AMS.
  const ordered = [...names].sort((a, b) => Number(b.startsWith('ams')) - Number(a.startsWith('ams')))
  return [
    ...ordered.filter(optionsOf).map((name) => `\\PassOptionsToPackage{${optionsOf(name)}}{${name}}`),
    ...ordered.map((name) => `\\IfFileExists{${name}.sty}{\\usepackage{${name}}}{}`),
  ]
}

export function documentFor(material: Material, program: string): string {
  const readsBytes = program === 'pdflatex'
  const page = program === 'lualatex' ? '\\page' : '\\pdfpage'
  return String.raw`\documentclass[${material.points}pt]{article}
${packageLines(material, readsBytes).join('\n')}
${material.libraries.join('\n')}
\makeatletter${SHARED_STAND_INS}\newbox\uxpicture\makeatother
\begin{document}\setbox0\hbox\bgroup
${setupOf(material, material.settings, readsBytes)}
\typeout{${SOURCE_MARK}}\tracinglostchars2 \global\setbox\uxpicture\hbox\bgroup\csname color@begingroup\endcsname\csname @@input\endcsname ${SOURCE_FILE} \unskip\csname color@endgroup\endcsname\egroup\egroup
\typeout{${SIZE_MARK} \the\dp\uxpicture}
\hoffset=\dimexpr${MARGIN}pt-1in\relax\voffset=\hoffset
\paperwidth=\dimexpr\wd\uxpicture+${2 * MARGIN}pt\relax\paperheight=\dimexpr\ht\uxpicture+\dp\uxpicture+${2 * MARGIN}pt\relax
${page}width=\paperwidth${page}height=\paperheight\shipout\box\uxpicture
\end{document}
`
}
