// graphicx and its kin. A box that is scaled or turned keeps its content as it is.
import type {Packages} from '../../../latex/core/catalogue.js'
import {command, ignored} from '../../../latex/core/commands.js'
import type {Document} from '../../../latex/core/document.js'
import {pushBox, pushFramed} from '../../../latex/kernel/boxes.js'
import {code} from '../../../tex/code.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {holding, type Native} from '../../../tex/meanings.js'
import type {Tokens} from '../../../tex/tokens.js'
import {openBox} from '../boxes/box.js'
import {merged} from '../options.js'
import {addImage} from './images.js'

/** Its last argument is the content. */
const keeping = (spec: string): Native => command(spec, (doc, ...args) => pushBox(doc, args.at(-1) as Tokens))

const include = command('s +o o m', (doc, _star, list, corner, name) =>
  addImage(doc, name, merged(corner ? undefined : list)),
)

const graphicx = (): Definitions => ({
  includegraphics: include,
  graphicspath: command('m', (doc, folders) => doc.define('Ginput@path', holding(folders))),
  scalebox: keeping('m o m'),
  resizebox: keeping('s m m m'),
  rotatebox: keeping('o m m'),
  reflectbox: keeping('m'),
  ...each('Gin@nat@width Gin@nat@height', () => macro('\\z@')),
  ...ignored({m: 'DeclareGraphicsExtensions', 'm m m m': 'DeclareGraphicsRule'}),
})

function asksForFrame(list: Tokens): boolean {
  const options = merged(list)
  return ['frame', 'fbox', 'cframe', 'cfbox'].some((key) => options.has(key))
}

function adjust(doc: Document, list: Tokens, text: Tokens): void {
  if (asksForFrame(list)) pushFramed(doc, text)
  else doc.pushGroupOf(text)
}

const adjustbox = (): Definitions => ({
  // One name is both the command and the environment.
  adjustbox: command('m', (doc, list) => {
    const isEnvironment = doc.group?.opener === '\\begin{adjustbox}' && doc.group.origin.start === doc.origin.start
    if (!isEnvironment) doc.push(code`\adjbox@command{${list}}`)
    else if (asksForFrame(list) && !doc.builder.hasText && !doc.math) openBox(doc)
  }),
  endadjustbox: macro(''),
  'adjbox@command': command('m m', adjust),
  adjustimage: command('m m', (doc, list, name) => addImage(doc, name, merged(list))),
  adjincludegraphics: include,
  ...each('trimbox clipbox marginbox', () => keeping('s m m')),
  ...each('minsizebox maxsizebox', () => keeping('s m m m')),
  ...ignored({'s m': 'adjustboxset'}),
})

export const graphicsPackages: Packages = {
  graphicx: {exact: true, autoload: true, support: 'works', requires: ['keyval'], definitions: graphicx},
  graphics: {support: 'works', requires: ['graphicx']},
  epsfig: {
    support: 'partial',
    requires: ['graphicx'],
    definitions: () =>
      each('epsfig psfig', () =>
        command('m', (doc, list) => {
          const options = merged(list)
          addImage(doc, options.get('file') ?? options.get('figure') ?? [], options)
        }),
      ),
  },
  adjustbox: {support: 'partial', autoload: true, requires: ['graphicx'], definitions: adjustbox},
  svg: {
    support: 'partial',
    autoload: true,
    requires: ['graphicx'],
    definitions: () => ({includesvg: include, svgpath: macro('\\graphicspath'), ...ignored({m: 'svgsetup setsvg'})}),
  },
  pdfpages: {
    support: 'partial',
    autoload: true,
    requires: ['graphicx'],
    definitions: () => ({
      includepdf: command('+o m', (doc, _options, name) => doc.push(code`\par\includegraphics{${name}}\par`)),
      ...ignored({m: 'includepdfset'}),
    }),
  },
  epstopdf: {
    support: 'partial',
    definitions: () => ignored({m: 'epstopdfsetup AppendGraphicsExtensions', 'm m m m': 'epstopdfDeclareGraphicsRule'}),
  },
  grffile: {support: 'works'},
  mwe: {support: 'partial', requires: ['graphicx']},
}
