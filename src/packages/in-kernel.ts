import type {Packages} from '../latex/runtime/document.js'

/** These only ask for what is always there. */
export const inKernel: Packages = {xparse: {support: 'works'}, expl3: {support: 'works'}}
