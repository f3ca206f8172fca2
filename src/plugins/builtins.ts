// All that is defined before any package is loaded. The command line's build replaces this module with one that loads
// each table on demand.
import {expl3} from '../expl3/index.js'
import {latex} from '../latex/index.js'
import type {Definitions} from '../tex/library.js'
import {primitives} from '../tex/primitives/index.js'
import {xparse} from '../xparse/index.js'

export const builtins: readonly Definitions[] = [...primitives, ...xparse, ...expl3, ...latex]
