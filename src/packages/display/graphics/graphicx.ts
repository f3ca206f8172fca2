// graphicx and the packages that build on it.

import {pushBox} from '../../../latex/low-level/boxes.js'
import {command, ignored} from '../../../latex/runtime/commands.js'
import type {Document, Package, Packages} from '../../../latex/runtime/document.js'
import {code} from '../../../tex/code.js'
import {expandToString} from '../../../tex/expansion.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {concat, items} from '../../../tex/lists.js'
import {holding} from '../../../tex/meanings.js'
import {findFile, readFileText} from '../../../tex/reading.js'
import {COMMA, EMPTY, SPACE, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import type {PlacementStep} from '../../../tree/images.js'
import {allAs, declared} from '../../declarations.js'
import {adjustbox} from './adjustbox.js'
import {DRIVERS} from './drivers.js'
import {addImage, isDemo, preferredExtensions} from './images.js'
import {IMAGE_KEYS, imageDefaults, isOn, type Keys, lastValue, readKeys, withKeys} from './keys.js'
import {pdfpages} from './pdfpages.js'
import {placeContent} from './picture-boxes.js'
import {resize, rotate, scale} from './placement.js'
import {turnedText} from './turned-signs.js'

function placeBox(doc: Document, text: Tokens, read: () => PlacementStep[]): void {
  pushBox(doc, text)
  placeContent(doc, read)
}

function turnBox(doc: Document, text: Tokens, steps: PlacementStep[]): void {
  placeBox(doc, turnedText(doc, text, steps), () => steps)
}

const keysOf = (doc: Document, list: Tokens | undefined): Keys => withKeys(doc.get(imageDefaults), readKeys(doc, list))

/** The graphics package gives two corners in place of keys. */
const cornersAsKey = (lower: Tokens, upper: Tokens): Tokens =>
  code`viewport=${concat(lower, COMMA, upper).map((token) => (token === COMMA ? SPACE : token))}`

const graphicx = (): Definitions => ({
  includegraphics: command('s +o o m', (doc, clips, list = EMPTY, corner, name) =>
    addImage(doc, name, keysOf(doc, code`${clips ? code`clip,` : EMPTY}${corner ? cornersAsKey(list, corner) : list}`)),
  ),
  graphicspath: command('m', (doc, folders) => doc.define('Ginput@path', holding(folders))),
  scalebox: command('m o m', (doc, across, up, text) => turnBox(doc, text, scale(doc, across, up))),
  resizebox: command('s m m m', (doc, total, width, height, text) =>
    placeBox(doc, text, () => resize(doc, width, height, total ? {total} : {})),
  ),
  rotatebox: command('o m m', (doc, list, angle, text) => turnBox(doc, text, rotate(doc, angle, readKeys(doc, list)))),
  reflectbox: command('m', (doc, text) => turnBox(doc, text, [{kind: 'scale', x: -1, y: 1}])),
  ...each('Gin@nat@width Gin@nat@height', () => macro('\\z@')),
  ...each(IMAGE_KEYS.replace(/\w+/g, 'KV@Gin@$&'), (name) =>
    command('m', (doc, value) =>
      doc.set(imageDefaults, withKeys(doc.get(imageDefaults), [{key: name.slice(7), value}])),
    ),
  ),
  ...each('KV@Gin@clip@default KV@Gin@keepaspectratio@default', (name) => macro(`\\${name.slice(0, -8)}{true}`)),
  DeclareGraphicsExtensions: command('m', (doc, list) =>
    doc.set(
      preferredExtensions,
      expandToString(doc, list)
        .match(/[^\s,]+/g)
        ?.slice(0, 50) ?? [],
    ),
  ),
  // A file of a kind that nothing here can show gets a warning where it is used.
  ...ignored({'m m m m': 'DeclareGraphicsRule'}),
})

const svgDefaults = variable<Keys>([])

function includeSvg(doc: Document, list: Tokens | undefined, given: Tokens): void {
  const keys = [...doc.get(svgDefaults), ...readKeys(doc, list, /^(?:pretex|apptex|distort)$/)]
  const name = expandToString(doc, given).replace(/(?:\.svg)?$/i, '.svg')
  const paths = [doc.contents('svg@path'), lastValue(keys, 'svgpath') ?? EMPTY, doc.contents('Ginput@path')]
  const folders = paths
    .flatMap((path) => [path, ...items(path)])
    .map((folder) => expandToString(doc, folder).replace(/\/?$/, '/'))
    .filter((folder) => !/^\/$|[{}]/.test(folder))
  const file = findFile(doc, name, {folders, optional: true})
  const setsText = !lastValue(keys, 'inkscapelatex') || isOn(doc, keys, 'inkscapelatex')
  if (file && setsText && /<(?:text|tspan)\b[^<>]*>[^<]*[$\\]/.test(readFileText(doc, file) ?? ''))
    doc.warn('unsupported', `The labels in ${file.name} hold LaTeX, which is shown as it was typed`)
  const shape = isOn(doc, keys, 'distort') ? [] : [{key: 'keepaspectratio', value: undefined}]
  addImage(doc, code`${file?.name ?? name}`, [...keys, ...shape])
}

const GRAPHICS: Package = {
  support: 'works',
  options: `${DRIVERS} demo draft final hiresbb hiderotate hidescale debugshow setpagesize nosetpagesize`,
  load(doc, options) {
    if (options.has('demo')) doc.set(isDemo, true, true)
  },
}

export const graphicsPackages: Packages = {
  graphicx: {...GRAPHICS, exact: true, autoload: true, requires: ['keyval'], definitions: graphicx},
  graphics: {...GRAPHICS, requires: ['graphicx']},
  epsfig: {
    options: `${DRIVERS} draft final`,
    support: 'partial',
    requires: ['graphicx'],
    definitions: () => ({
      ...declared({templates: 'epsfbox,epsffile o m = \\includegraphics{#2}', lengths: 'epsfxsize epsfysize'}),
      ...each('epsfig psfig', () =>
        command('m', (doc, list) => {
          const keys = keysOf(doc, list)
          addImage(doc, lastValue(keys, 'file') ?? lastValue(keys, 'figure') ?? [], keys)
        }),
      ),
    }),
  },
  ...allAs('epsf psfig', {support: 'partial', requires: ['epsfig']}),
  adjustbox: {
    support: 'partial',
    options: 'export Export minimal pgf PGF calc patch defaultunit',
    autoload: true,
    requires: ['graphicx'],
    definitions: adjustbox,
  },
  svg: {
    options: 'noxcolor notransparent inkscape* svgpath clean* on off',
    support: 'partial',
    autoload: true,
    requires: ['graphicx'],
    definitions: () => ({
      includesvg: command('+o m', includeSvg),
      svgpath: command('m', (doc, folders) => doc.define('svg@path', holding(folders))),
      ...each('svgsetup setsvg', () =>
        command('m', (doc, list) => doc.set(svgDefaults, withKeys(doc.get(svgDefaults), readKeys(doc, list)))),
      ),
    }),
  },
  pdfpages: {
    support: 'partial',
    options: 'disable-survey nodemo pdftex luatex xetex dvips dvipdfmx final draft enable-survey',
    autoload: true,
    requires: ['ifthen', 'calc', 'eso-pic', 'graphicx'],
    definitions: pdfpages,
  },
  epstopdf: {
    support: 'paper',
    definitions: () => ignored({m: 'epstopdfsetup AppendGraphicsExtensions', 'm m m m': 'epstopdfDeclareGraphicsRule'}),
  },
  grffile: {support: 'paper'},
  mwe: {support: 'partial', requires: ['graphicx']},
}
