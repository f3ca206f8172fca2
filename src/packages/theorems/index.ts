import type {Packages} from '../../latex/runtime/document.js'
import {amsthm} from './amsthm.js'
import {apxproof} from './apxproof.js'
import {ntheorem, theorem} from './ntheorem.js'
import {thmtools} from './thmtools.js'

export const theorems: Packages = {
  amsthm,
  apxproof,
  ntheorem,
  theorem,
  thmtools,
  'thm-restate': {support: 'works', options: '', requires: ['thmtools']},
}
