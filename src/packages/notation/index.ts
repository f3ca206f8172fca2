import type {Packages} from '../../latex/runtime/document.js'
import {calculusPackages} from './calculus.js'
import {diffcoeff} from './coefficients.js'
import {computingPackages} from './computing.js'
import {constructPackages} from './constructs.js'
import {inferencePackages} from './inference.js'
import {matrixPackages} from './matrices.js'

export const notation: Packages = {
  ...inferencePackages,
  ...calculusPackages,
  ...constructPackages,
  ...matrixPackages,
  ...computingPackages,
  diffcoeff,
}
