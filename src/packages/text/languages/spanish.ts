// What babel's Spanish changes beside names and shorthands: operators, the decimal comma, and the numbers of headings and items.
import {addToHook} from '../../../expl3/hook-store.js'
import {command, ignored} from '../../../latex/runtime/commands.js'
import type {Document} from '../../../latex/runtime/document.js'
import {isUnchanged} from '../../../latex/structure/printing.js'
import {code} from '../../../tex/code.js'
import {active, type Definitions, each, macro, robust} from '../../../tex/library.js'
import {toSource} from '../../../tex/print.js'
import {CONTROL, nameOf, type Token} from '../../../tex/tokens.js'

const ACCENTED = {lim: 'lím', limsup: 'lím\\,sup', liminf: 'lím\\,inf', max: 'máx', min: 'mín', inf: 'ínf'}

function setOperators(doc: Document, accented: boolean): void {
  for (const [name, text] of Object.entries(ACCENTED)) {
    const {library} = doc.engine.options
    doc.define(name, accented ? library.make(name, robust('', `\\mathop{\\mathrm{${text}}}`)) : library.lookup(name))
  }
}

/** In a formula, a full stop before a digit is the decimal sign, unless the number is a length. */
function fullStop(doc: Document): void {
  const ahead: Token[] = []
  while (ahead.length < 12 && /^[\da-z]$/.test(nameOf(doc.peek())) && doc.peek() < CONTROL) ahead.push(doc.next())
  const isDecimal = /^\d+(?!\d|pt|e[mx]|[cm]m|mu|in|bp)/.test(toSource(ahead))
  doc.push(code`\begingroup\mathcode46=314 ${isDecimal ? code`\@decimal@sign` : '.'}\endgroup${ahead}`)
}

export const spanishCommands: Definitions = {
  ...each('sen tg arcsen arctg arccos cotg cosec senh tgh', (name) =>
    robust('', `\\mathop{\\mathrm{${name.replace('arc', 'arc\\,')}}}\\nolimits`),
  ),
  sptext: robust('#1', '.\\textsuperscript{#1}'),
  lsc: robust('#1', '\\textsc{#1}'),
  '@decimal@sign': macro('{,}'),
  spanishdecimal: macro('#1', '\\def\\@decimal@sign{#1}'),
  decimalpoint: macro('\\spanishdecimal{.}'),
  decimalcomma: macro('\\spanishdecimal{{,}}'),
  ...each('accentedoperators unaccentedoperators', (name) => command('', (doc) => setOperators(doc, name[0] === 'a'))),
  [active('.')]: command('', fullStop),
  ...ignored({
    '': 'spacedoperators unspacedoperators deactivatequoting deactivatetilden spanishplainpercent',
    m: 'spanishdeactivate',
  }),
}

const ENUMERATIONS = code`\def\theenumiii{\arabic{enumiii}}\def\theenumiv{\alph{enumiv}}\def\p@enumiii{\theenumi\theenumii}
  \def\labelenumii{\emph{\theenumii})}\def\labelenumiii{\theenumiii)}\def\labelenumiv{\emph{\theenumiv}′)}`

/** `has` tells whether an option was given. */
export function setUpSpanish(doc: Document, has: (...options: string[]) => boolean): void {
  const isPlain = has('es-minimal', 'es-sloppy')
  if (has('es-tabla', 'mexico', 'mexico-com'))
    doc.run(code`\addto\captionsspanish{\def\tablename{Tabla}\def\listtablename{Índice de tablas}}`)
  if (isPlain) return
  setOperators(doc, true)
  if (!has('es-nodecimaldot', 'es-noshorthands', 'mexico')) doc.run(code`\mathcode46=32768 `)
  if (has('es-nolayout')) return
  if (!has('es-nolists', 'es-noenumerate')) addToHook(doc, 'begindocument', ENUMERATIONS, 'babel')
  if (!has('es-nosectiondot') && isUnchanged(doc, '@seccntformat'))
    doc.run(code`\def\@seccntformat#1{\csname the#1\endcsname.\quad}`)
}
