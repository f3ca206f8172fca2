import type {Definitions} from '../tex/library.js'
import {dataModules} from './data/index.js'
import {fp} from './fp/index.js'
import {interfaceModules} from './interfaces/index.js'
import {numericModules} from './numeric/index.js'
import {regex} from './regex/index.js'
import {syntax} from './syntax.js'
import {systemModules} from './system/index.js'
import {textModules} from './text/index.js'
import {typesettingModules} from './typesetting/index.js'

export const expl3: Definitions[] = [
  syntax,
  ...dataModules,
  ...numericModules,
  fp,
  regex,
  ...textModules,
  ...typesettingModules,
  ...systemModules,
  ...interfaceModules,
]
