import type {Packages} from '../../latex/runtime/document.js'
import {allAs} from '../declarations.js'
import {acro} from './acro.js'
import {acronym} from './acronym.js'
import {glossariesExtra, glossariesPackage} from './glossaries.js'

export const glossaries: Packages = {
  acro,
  acronym,
  glossaries: glossariesPackage,
  'glossaries-extra': glossariesExtra,
  // Each holds styles, which only lay a glossary out.
  ...allAs(
    'long longextra longbooktabs longragged super superragged list tree mcols bookindex'.replace(/\w+/g, 'glossary-$&'),
    {support: 'paper'},
  ),
}
