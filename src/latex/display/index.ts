import type {Definitions} from '../../tex/library.js'
import {plainAlignments} from '../tables/halign.js'
import {tabbing} from '../tables/tabbing.js'
import {tabular} from '../tables/tabular.js'
import {pictures} from './diagrams.js'
import {floats} from './floats.js'
import {verbatim} from './verbatim/commands.js'

export const display: Definitions[] = [verbatim, tabular, tabbing, plainAlignments, floats, pictures]
