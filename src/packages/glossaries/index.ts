import type {Packages} from '../../latex/core/catalogue.js'
import {acro} from './acro.js'
import {acronym} from './acronym.js'
import {glossariesExtra, glossariesPackage} from './glossaries.js'

export const glossaries: Packages = {acro, acronym, glossaries: glossariesPackage, 'glossaries-extra': glossariesExtra}
