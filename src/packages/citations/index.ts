import type {Packages} from '../../latex/runtime/document.js'
import {glossaries} from '../glossaries/index.js'
import {apacite} from './apacite.js'
import {biblatex, biblatexChicago, biblatexCommands} from './biblatex/index.js'
import {citePackage} from './cite.js'
import {harvard} from './harvard.js'
import {natbib} from './natbib/index.js'
import {severalLists} from './several-lists.js'

export const citations: Packages = {
  natbib,
  harvard,
  apacite,
  cite: citePackage,
  biblatex,
  'biblatex@commands': biblatexCommands,
  'biblatex-chicago': biblatexChicago,
  ...severalLists,
  ...glossaries,
}
