// Packages that only put floats somewhere else on the paper.
import type {Packages} from '../../latex/core/catalogue.js'
import {environment, ignored} from '../../latex/core/commands.js'
import {openFloat} from '../../latex/display/floats.js'
import {register} from '../../tex/assignments.js'
import {expandName} from '../../tex/expansion.js'
import {type Definitions, macro} from '../../tex/library.js'

/** The environments `PREFIXfigure` and `PREFIXtable`, starred too. */
function floatsLike(prefix: string, spec: string): Definitions {
  const variants = ['figure', 'table'].flatMap((type) =>
    ['', '*'].map((star) => environment(prefix + type + star, spec, (doc) => openFloat(doc, type))),
  )
  return Object.assign({}, ...variants)
}

export const placement: Packages = {
  wrapfig: {
    support: 'works',
    options: 'verbose',
    autoload: true,
    definitions: () => ({
      ...floatsLike('wrap', 'o m o m'),
      ...environment('wrapfloat', 'm o m o m', (doc, type) => openFloat(doc, expandName(doc, type))),
      wrapoverhang: register('dimen'),
      ...ignored({'': 'WFclear'}),
    }),
  },
  wrapfig2: {support: 'partial', options: '*', requires: ['wrapfig']},
  rotating: {
    support: 'partial',
    options: '*clockwise figures* quiet log chatter dvips pdftex',
    autoload: true,
    requires: ['graphicx'],
    definitions: () => ({
      ...floatsLike('sideways', 'o'),
      ...environment('sideways', '', () => {}),
      ...environment('turn', 'm', () => {}),
      ...environment('rotate', 'm', () => {}),
      turnbox: macro('#1#2', '{#2}'),
      rotcaption: macro('\\caption'),
      rotFPtop: register('glue'),
      rotFPbot: register('glue'),
    }),
  },
  rotfloat: {support: 'partial', options: '*', requires: ['rotating', 'float']},
  sidecap: {
    support: 'works',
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
