// Packages that print on top of a page or behind it. A web page has no place for that, so they warn.

import {command} from '../../latex/runtime/commands.js'
import type {Document, Packages} from '../../latex/runtime/document.js'
import {pushText} from '../../latex/runtime/marks.js'
import {warnUnsupported} from '../../latex/runtime/unsupported.js'
import {expandToString} from '../../tex/expansion.js'
import {type Definitions, each} from '../../tex/library.js'
import {show} from '../../tex/print.js'
import {inPackage} from '../../xparse/policy.js'
import {declared, paperOnly} from '../declarations.js'

const LEFT_OUT = 'what it puts on the paper is left out'

/** What a class or style adds to each page is a ruler or a frame, which is paper. */
function overlays(spec: string, names: string): Definitions {
  return each(names, () =>
    command(spec, (doc) => doc.get(inPackage) || warnUnsupported(doc, show(doc.command).trim(), LEFT_OUT)),
  )
}

function stamps(name: string, ...offBy: string[]): (doc: Document, options: Map<string, unknown>) => void {
  return (doc, options) => {
    const given = [...options.keys(), ...expandToString(doc.engine, doc.contents('@classoptionslist')).split(/\s*,\s*/)]
    if (!offBy.some((option) => given.includes(option))) warnUnsupported(doc, `The package ${name}`, LEFT_OUT)
  }
}

export const overlayPackages: Packages = {
  'eso-pic': {
    support: 'paper',
    requires: ['xcolor'],
    definitions: () => ({
      ...overlays('s m', 'AddToShipoutPicture AddToShipoutPictureBG AddToShipoutPictureFG'),
      ...declared({ignored: {'': 'ClearShipoutPicture ClearShipoutPictureBG ClearShipoutPictureFG'}}),
    }),
  },
  atbegshi: paperOnly({ignored: {m: 'AtBeginShipout AtBeginShipoutNext AtBeginShipoutFirst'}}),
  everypage: {support: 'paper', definitions: () => overlays('m', 'AddEverypageHook AddThispageHook')},
  everyshi: paperOnly({ignored: {m: 'EveryShipout AtNextShipout'}}),
  background: {
    support: 'paper',
    definitions: () => ({
      ...overlays('m', 'backgroundsetup SetBgContents'),
      ...declared({
        ignored: {m: 'SetBgScale SetBgAngle SetBgColor SetBgOpacity SetBgPosition', '': 'BgThispage NoBgThispage'},
      }),
    }),
  },
  draftwatermark: paperOnly({
    requires: ['graphicx', 'color'],
    ignored: {
      'o m': `SetWatermarkHorCenter SetWatermarkVerCenter SetWatermarkText SetWatermarkScale SetWatermarkAngle
        SetWatermarkColor SetWatermarkLightness SetWatermarkFontSize DraftwatermarkOptions`,
    },
    load: stamps('draftwatermark', 'final', 'nostamp'),
  }),
  showkeys: paperOnly({parameters: /^showkeyslabelformat$/, load: stamps('showkeys', 'final')}),
  showlabels: paperOnly({load: stamps('showlabels', 'final')}),
  wallpaper: {
    support: 'paper',
    parameters: /^(wp|tile)[XY]offset$/,
    requires: ['ifthen', 'calc', 'eso-pic', 'graphicx'],
    definitions: () => ({
      ...overlays('m m', 'LLCorner URCorner ULCorner LRCorner Center'.replace(/\w+/g, '$&WallPaper This$&WallPaper')),
      ...declared({ignored: {'': 'ClearWallPaper'}}),
    }),
  },
  transparent: {
    support: 'partial',
    definitions: () => ({
      transparent: command('m', (doc, opacity) => {
        if (Number(expandToString(doc, opacity)) === 0)
          warnUnsupported(doc, '\\transparent{0}', 'the text after it shows')
      }),
      texttransparent: command(
        'm m',
        (doc, opacity, text) => Number(expandToString(doc, opacity)) !== 0 && pushText(doc, text),
      ),
    }),
  },
}
