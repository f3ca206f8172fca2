import type {Package} from '../../../latex/runtime/document.js'
import {definitions} from './definitions.js'
import {expressions} from './expressions.js'
import {lists} from './lists.js'
import {patches} from './patches.js'
import {tests} from './tests.js'

export const etoolbox: Package = {
  exact: true,
  autoload: true,
  support: 'works',
  definitions: () => ({...definitions(), ...tests(), ...expressions(), ...lists(), ...patches()}),
}
