import type {Packages} from '../../latex/runtime/document.js'
import {amsrefs} from './amsrefs.js'
import {cleveref} from './cleveref/index.js'
import {bookmark, hyperref} from './hyperref.js'
import {nameref, titleref} from './nameref.js'
import {lastpage, varioref} from './pages.js'
import {refcount} from './refcount.js'
import {smallReferences} from './small.js'
import {url} from './url.js'

export const references: Packages = {
  url,
  xurl: {support: 'works', options: '*', requires: ['url']},
  breakurl: {support: 'partial', options: '*', requires: ['url']},
  hyperref,
  bookmark,
  nameref,
  titleref,
  cleveref,
  varioref,
  refcount,
  lastpage,
  amsrefs,
  ...smallReferences,
}
