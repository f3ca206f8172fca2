// mdframed, framed and fancybox.

import {pushFramed} from '../../../latex/low-level/boxes.js'
import {command, environment, ignored} from '../../../latex/runtime/commands.js'
import type {Document, Packages} from '../../../latex/runtime/document.js'
import {unsupported} from '../../../latex/runtime/unsupported.js'
import {register} from '../../../tex/assignments.js'
import {code} from '../../../tex/code.js'
import {expandName} from '../../../tex/expansion.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {EMPTY, type Tokens} from '../../../tex/tokens.js'
import {Table, variable} from '../../../tex/variables.js'
import {readColor} from '../graphics/color.js'
import {merged, NO_OPTIONS, type Options, textOption, tokensOption} from '../options.js'
import {addBoxTitle, colorOption, openBox, paintOf} from './box.js'

const settings = variable(NO_OPTIONS)
const styles = new Table<Options>()

function withStyle(doc: Document, list: Tokens | undefined): Options {
  const given = merged(list)
  return merged(doc.get(styles.at(textOption(doc, given, 'style') ?? '')), given)
}

function openFrame(doc: Document, list: Tokens | undefined): unknown {
  const options = merged(doc.get(settings), withStyle(doc, list))
  doc.run(options.get('settings') ?? EMPTY)
  const container = openBox(doc)
  const color = (key: string): string | undefined => colorOption(doc, options, `${key}color`)
  const title = tokensOption(options, 'frametitle')
  Object.assign(container.node, paintOf(color('background'), color('font'), color('line')))
  if (title)
    addBoxTitle(doc, title, paintOf(color('frametitlebackground') ?? color('background'), color('frametitlefont')))
  doc.push(options.get('font') ?? EMPTY)
  doc.set(settings, merged(doc.get(settings), code`frametitle=`))
  return container
}

function addStyle(doc: Document, name: Tokens, list: Tokens): void {
  const style = styles.at(expandName(doc, name))
  doc.set(style, merged(doc.get(style), withStyle(doc, list)))
}

function surround(doc: Document, list: Tokens, name: Tokens): void {
  doc.push(
    code`\AddToHook{env/${name}/before}{\begin{mdframed}[{${list}}]}\AddToHook{env/${name}/after}{\end{mdframed}}`,
  )
}

const mdframed = (): Definitions => ({
  ...environment('mdframed', '+o', openFrame),
  mdfsetup: command('m', (doc, list) => doc.set(settings, merged(doc.get(settings), withStyle(doc, list)))),
  ...each('mdfdefinestyle mdfapptodefinestyle', () => command('m m', addStyle)),
  ...each('newmdenv renewmdenv', (definer) =>
    command('+O{} m', (doc, list, name) => {
      const define = definer === 'newmdenv' ? code`\newenvironment` : code`\renewenvironment`
      doc.push(code`${define}{${name}}[1][]{\mdframed[{${list},#1}]}{\endmdframed}`)
    }),
  ),
  surroundwithmdframed: command('+O{} m', surround),
  ...each('newmdtheoremenv mdtheorem', () =>
    command('+O{} m o m o', (doc, list, name, shared, title, within) => {
      const optional = (value?: Tokens): Tokens => (value ? code`[${value}]` : EMPTY)
      surround(doc, list, name)
      doc.push(code`\newtheorem{${name}}${optional(shared)}{${title}}${optional(within)}\relax`)
    }),
  ),
  mdfsubtitle: command('o m', (doc, _options, title) => doc.push(code`\par\textbf{${title}}\par`)),
})

function openPlainBox(doc: Document, name: string): unknown {
  const container = openBox(doc)
  if (name.includes('shade') && doc.isDefined('\\color@shadecolor'))
    Object.assign(container.node, paintOf(readColor(doc, undefined, code`shadecolor`)))
  return container
}

const plainBoxes = (names: string): Definitions =>
  Object.assign({}, ...names.split(' ').map((name) => environment(name, '', (doc) => openPlainBox(doc, name))))

const framed = (): Definitions => ({
  ...plainBoxes('framed oframed shaded shaded* snugshade snugshade* leftbar'),
  ...environment('titled-frame', 'm', openBox),
  ...environment('MakeFramed', 'm', (doc) => openBox(doc)),
  ...each('FrameCommand FirstFrameCommand MidFrameCommand LastFrameCommand FrameRestore FrameHeightAdjust', () =>
    macro(''),
  ),
  ...each('FrameRule FrameSep', () => register('dimen')),
  OuterFrameSep: register('glue'),
})

const fancybox = (): Definitions => ({
  ...each('shadowbox doublebox ovalbox Ovalbox', () => command('m', pushFramed)),
  Sbox: macro('\\global\\setbox\\fancybox@box\\hbox\\bgroup\\ignorespaces'),
  endSbox: macro('\\unskip\\egroup'),
  TheSbox: macro('\\box\\fancybox@box'),
  ...each('Bcenter Bflushleft Bflushright Bitemize Benumerate Bdescription', (name) => macro(`\\${name.slice(1)}`)),
  ...each('endBcenter endBflushleft endBflushright endBitemize endBenumerate endBdescription', (name) =>
    macro(`\\end${name.slice(4)}`),
  ),
  shadowsize: register('dimen'),
  ...ignored({'s m': 'cornersize', 'm m': 'fancypage thisfancypage'}),
  ...unsupported({'s d() m': 'fancyput thisfancyput'}),
})

export const frames: Packages = {
  mdframed: {
    support: 'partial',
    options: '*',
    autoload: true,
    requires: ['etoolbox', 'needspace', 'xcolor'],
    definitions: mdframed,
    load: (doc, options) => doc.set(settings, options, true),
  },
  framed: {support: 'partial', autoload: true, definitions: framed},
  fancybox: {
    support: 'partial',
    parameters: /^Verb(atim)?Font$/,
    definitions: fancybox,
    load: (doc) => doc.run(code`\newbox\fancybox@box`),
  },
}
