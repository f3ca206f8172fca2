import type {Packages} from '../../latex/core/catalogue.js'
import {frames} from './boxes/frames.js'
import {tcolorbox} from './boxes/tcolorbox.js'
import {alltt} from './code/alltt.js'
import {answers} from './code/answers.js'
import {comment} from './code/comment.js'
import {fancyvrb} from './code/fancyvrb.js'
import {listings} from './code/listings.js'
import {minted} from './code/minted.js'
import {shortvrb} from './code/short-verbs.js'
import {verbatim} from './code/verbatim.js'
import {otherDiagrams} from './diagrams/others.js'
import {tikzPackages} from './diagrams/tikz.js'
import {algorithm2e} from './floats/algorithm2e.js'
import {algorithmPackages} from './floats/algorithms.js'
import {caption, captOf} from './floats/caption.js'
import {float, newfloat} from './floats/kinds.js'
import {subcaption, subfig, subfigure} from './floats/parts.js'
import {placement} from './floats/placement.js'
import {color, xcolor} from './graphics/color.js'
import {graphicsPackages} from './graphics/graphicx.js'
import {markingPackages} from './graphics/marking.js'
import {cellPackages} from './tables/cells.js'
import {columnPackages} from './tables/columns.js'
import {longtable, xltabular} from './tables/longtable.js'
import {rulePackages} from './tables/rules.js'
import {keyedTables} from './tables/tabularray.js'

const code: Packages = {
  alltt,
  answers,
  comment,
  fancyvrb,
  fvextra: {support: 'partial', requires: ['fancyvrb']},
  listings,
  minted,
  shortvrb,
  verbatim,
}
const tables = {...columnPackages, ...rulePackages, ...cellPackages, ...keyedTables, longtable, xltabular}
const floats = {float, newfloat, caption, 'capt-of': captOf, subcaption, subfig, subfigure, ...placement}
const graphics = {color, xcolor, ...graphicsPackages, ...markingPackages}

export const display: Packages = {
  ...code,
  ...tables,
  ...floats,
  ...algorithmPackages,
  algorithm2e,
  ...graphics,
  ...frames,
  tcolorbox,
  ...tikzPackages,
  ...otherDiagrams,
}
