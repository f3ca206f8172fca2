import type {Packages} from '../../latex/runtime/document.js'
import {enumitem} from './enumitem.js'
import {enumerate, paralist} from './paralist.js'
import {smallLists} from './small.js'

export const lists: Packages = {enumitem, enumerate, paralist, ...smallLists}
