import type {Packages} from '../../latex/runtime/document.js'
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
import {color, xcolor} from './graphics/color.js'
import {graphicsPackages} from './graphics/graphicx.js'
import {markingPackages} from './graphics/marking.js'
import {proofPackages} from './proofs/index.js'
import {arrangements} from './tables/arrangements.js'
import {cellPackages} from './tables/cells.js'
import {columnPackages} from './tables/columns.js'
import {longtable, xltabular} from './tables/longtable.js'
import {rulePackages} from './tables/rules.js'
import {keyedTables} from './tables/tabularray.js'
import {xyPackages} from './xy.js'

const code: Packages = {
  alltt,
  answers,
  comment,
  fancyvrb,
  fvextra: {support: 'partial', requires: ['fancyvrb']},
  listings,
  listingsutf8: {support: 'partial', options: '*', requires: ['listings']},
  minted,
  shortvrb,
  verbatim,
}
const tables = {...columnPackages, ...rulePackages, ...cellPackages, ...keyedTables, longtable, xltabular}
const graphics = {color, xcolor, ...graphicsPackages, ...markingPackages}

export const display: Packages = {
  ...code,
  ...tables,
  ...arrangements,
  ...graphics,
  ...frames,
  tcolorbox,
  ...tikzPackages,
  ...otherDiagrams,
  ...proofPackages,
  ...xyPackages,
}
