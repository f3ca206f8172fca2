import type {Packages} from '../../latex/runtime/document.js'
import {columnPackages} from './columns.js'
import {fontPackages} from './fonts.js'
import {overlayPackages} from './overlays.js'
import {pagePackages} from './pages.js'

export const layout: Packages = {...pagePackages, ...overlayPackages, ...columnPackages, ...fontPackages}
