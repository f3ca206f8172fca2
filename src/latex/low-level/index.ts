import type {Definitions} from '../../tex/library.js'
import {lengthCommands} from '../runtime/lengths.js'
import {allocation} from './allocation.js'
import {boxPrimitives} from './box-primitives.js'
import {boxes} from './boxes.js'
import {catcodes} from './catcodes.js'
import {files} from './files.js'
import {helpers} from './helpers.js'
import {internals} from './internals.js'
import {loops} from './loops.js'
import {messages} from './messages.js'
import {pages} from './pages.js'

export const lowLevel: Definitions[] = [
  allocation,
  boxPrimitives,
  boxes,
  catcodes,
  files,
  helpers,
  internals,
  lengthCommands,
  loops,
  messages,
  pages,
]
