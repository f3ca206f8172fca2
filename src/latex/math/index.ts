import type {Definitions} from '../../tex/library.js'
import {mathCodes} from './active.js'
import {arrays} from './arrays.js'
import {constructs} from './constructs.js'
import {displays} from './displays.js'
import {mathFonts} from './fonts.js'
import {shifts} from './shifts.js'
import {stackedSigns} from './stacked.js'
import {symbols} from './symbols.js'
import {theorems} from './theorems.js'

export const math: Definitions[] = [
  shifts,
  symbols,
  constructs,
  mathCodes,
  mathFonts,
  arrays,
  stackedSigns,
  displays,
  theorems,
]
