// harvard, whose citations are natbib's under other names.
import type {Package} from '../../latex/runtime/document.js'
import {load} from '../../latex/runtime/loading.js'
import {code} from '../../tex/code.js'
import {EMPTY} from '../../tex/tokens.js'
import {simplePackage} from '../declarations.js'

const COMMANDS = code`\let\cite\citep\let\citeasnoun\citet\let\citename\citeauthor\let\citeyear\citeyearpar`

export const harvard: Package = simplePackage({
  support: 'partial',
  options: 'abbr default agsmcite dcucite round',
  templates: String.raw`possessivecite O{} m = \citeauthor{#2}'s \citeyearpar[#1]{#2}
    citeaffixed O{} m m = \citep[#3][#1]{#2}
    citationstyle m = \citestyle{#1}`,
  unsupported: {m: 'citationmode harvardparenthesis harvardyearparenthesis'},
  load(doc, options) {
    load(doc, 'natbib', 'sty', options.has('abbr') ? EMPTY : code`longnamesfirst`, 'builtin')
    doc.run(code`${COMMANDS}\citestyle{${options.has('dcucite') ? 'dcu' : 'agsm'}}`)
  },
})
