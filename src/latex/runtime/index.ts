import type {Definitions} from '../../tex/library.js'
import {basics} from './basics.js'
import {counters} from './counters.js'
import {environments} from './environments.js'
import {labelCommands} from './labels.js'
import {lifecycle} from './lifecycle.js'
import {newCommands} from './newcommand.js'
import {packageCommands} from './packages.js'

export const runtime: Definitions[] = [
  basics,
  counters,
  environments,
  labelCommands,
  lifecycle,
  newCommands,
  packageCommands,
]
