import type {Package, Packages} from '../../latex/runtime/document.js'
import {appendix} from './appendix.js'
import {tocbibind, tocloft} from './contents.js'
import {contentsTools} from './contents-tools.js'
import {idxlayout, imakeidx, makeidx} from './indexes.js'
import {nomencl} from './nomenclature.js'
import {epigraph, footmisc, footnotePackage, marginnote, otherNotes, tablefootnote} from './notes.js'
import {authblk, titling} from './titles.js'
import {sectsty, titlesec, titletoc} from './titlesec.js'

/** The kernel has all that these once added. */
const inKernel: Package = {support: 'works'}

export const sectioning: Packages = {
  titlesec,
  titletoc,
  sectsty,
  titling,
  authblk,
  appendix,
  tocloft,
  tocbibind,
  footmisc,
  footnote: footnotePackage,
  footnotehyper: footnotePackage,
  tablefootnote,
  marginnote,
  epigraph,
  makeidx,
  imakeidx,
  idxlayout,
  nomencl,
  ...otherNotes,
  ...contentsTools,
  chngcntr: inKernel,
  remreset: inKernel,
}
