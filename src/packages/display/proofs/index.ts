import type {Packages} from '../../../latex/runtime/document.js'
import {bussproofsPackages} from './bussproofs.js'
import {ebproof} from './ebproof.js'
import {prooftrees} from './prooftrees.js'

export const proofPackages: Packages = {...bussproofsPackages, ebproof, prooftrees}
