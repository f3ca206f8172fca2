// Packages that only put floats somewhere else on the paper.

import {openFloat} from '../../latex/display/floats.js'
import {environment, ignored} from '../../latex/runtime/commands.js'
import type {Document, Packages} from '../../latex/runtime/document.js'
import {evaluateLength, lineWidth} from '../../latex/runtime/lengths.js'
import {register} from '../../tex/assignments.js'
import {expandName} from '../../tex/expansion.js'
import {type Definitions, macro} from '../../tex/library.js'
import type {Tokens} from '../../tex/tokens.js'
import {placeContent} from '../display/graphics/picture-boxes.js'
import {narrowLine, rotate} from '../display/graphics/placement.js'

/** The environments `PREFIXfigure` and `PREFIXtable`, starred too. */
function floatsLike(prefix: string, spec: string): Definitions {
  const variants = ['figure', 'table'].flatMap((type) =>
    ['', '*'].map((star) => environment(prefix + type + star, spec, (doc) => openFloat(doc, type))),
  )
  return Object.assign({}, ...variants)
}

function openWrapped(doc: Document, type: string, width: Tokens): ReturnType<typeof openFloat> {
  const part = evaluateLength(doc, width) / lineWidth(doc)
  if (part > 0.02 && part < 1) doc.set(narrowLine, part)
  return openFloat(doc, type)
}

export const placement: Packages = {
  wrapfig: {
    support: 'works',
    options: 'verbose',
    autoload: true,
    definitions: () => ({
      ...floatsLike('wrap', 'o m o m'),
      ...environment('wrapfigure', 'o m o m', (doc, ...args) => openWrapped(doc, 'figure', args[3])),
      ...environment('wraptable', 'o m o m', (doc, ...args) => openWrapped(doc, 'table', args[3])),
      ...environment('wrapfloat', 'm o m o m', (doc, type, ...args) =>
        openWrapped(doc, expandName(doc, type), args[3]),
      ),
      wrapoverhang: register('dimen'),
      ...ignored({'': 'WFclear'}),
    }),
  },
  wrapfig2: {support: 'partial', options: '*', requires: ['wrapfig']},
  rotating: {
    support: 'partial',
    options: '*clockwise figures* quiet log chatter dvips pdftex',
    autoload: true,
    requires: ['ifthen', 'graphicx'],
    definitions: () => ({
      ...floatsLike('sideways', 'o'),
      ...environment('sideways', '', (doc) => placeContent(doc, () => [{kind: 'rotate', angle: 90}])),
      ...environment('turn', 'm', (doc, angle) => placeContent(doc, () => rotate(doc, angle, []))),
      ...environment('rotate', 'm', (doc, angle) => placeContent(doc, () => rotate(doc, angle, []))),
      turnbox: macro('\\rotatebox'),
      rotcaption: macro('\\caption'),
      rotFPtop: register('glue'),
      rotFPbot: register('glue'),
    }),
  },
  rotfloat: {support: 'partial', options: '*', requires: ['rotating', 'float']},
  sidecap: {
    support: 'works',
    parameters: /^sidecaption(sep|relwidth)$/,
    requires: ['ifthen', 'ragged2e'],
    options: '*caption *body wide *ragged*',
    definitions: () => ({...floatsLike('SC', 'o o'), ...ignored({'m m': 'sidecaptionvpos'})}),
  },
  placeins: {
    autoload: true,
    support: 'works',
    options: 'below above section verbose',
    definitions: () => ({FloatBarrier: macro('\\par')}),
  },
  flafter: {support: 'paper'},
  dblfloatfix: {support: 'paper'},
  morefloats: {support: 'paper'},
  stfloats: {support: 'paper', definitions: () => ignored({'': 'fnbelowfloat fnunderfloat'})},
  hypcap: {support: 'paper', definitions: () => ignored({'': 'capstart capstartfalse capstarttrue'})},
}
