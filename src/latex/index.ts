import type {Definitions} from '../tex/library.js'
import {citations} from './citations/index.js'
import {display} from './display/index.js'
import {hooks} from './hooks/index.js'
import {lowLevel} from './low-level/index.js'
import {math} from './math/index.js'
import {runtime} from './runtime/index.js'
import {structure} from './structure/index.js'
import {text} from './text/index.js'

/** What is defined before any package is loaded: the kernel and the article class. */
export const latex: Definitions[] = [
  ...runtime,
  ...lowLevel,
  hooks,
  ...text,
  ...structure,
  ...citations,
  ...math,
  ...display,
]
