// amsthm: theorem styles, and proofs with their closing sign.

import {displayOf} from '../../latex/math/displays.js'
import {
  addHead,
  beforeTheoremEnd,
  defineTheorem,
  type Head,
  type Look,
  readDeclaration,
  startTheoremBlock,
  theoremEnd,
} from '../../latex/math/theorems.js'
import {command, ignored} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {isBuiltin} from '../../latex/structure/printing.js'
import {substitute} from '../../tex/arguments.js'
import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {compileBody} from '../../tex/definition.js'
import {expandName} from '../../tex/expansion.js'
import {type Definitions, each, macro, robust} from '../../tex/library.js'
import {isBlank} from '../../tex/lists.js'
import {cs, csname, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state, Table, variable} from '../../tex/variables.js'
import {mayDefine} from '../../xparse/policy.js'

export interface AmsStyle {
  headFont: Tokens
  bodyFont: Tokens
  noteFont?: Tokens
  noteBraces?: readonly [Tokens, Tokens]
  punctuation: Tokens
  breaks?: boolean
  /** Lays out the head in place of "Name 1 (note)". */
  head?(parts: Head, doc: Document): Tokens
  swapped?: boolean
}

export const styles = new Table<AmsStyle>()
const currentStyle = variable('plain')
const swapsNumbers = variable(false)

export function standardStyle(name: string): AmsStyle {
  const headFont = name === 'remark' ? code`\itshape` : code`\bfseries`
  return {headFont, bodyFont: name === 'remark' || name === 'definition' ? EMPTY : code`\itshape`, punctuation: code`.`}
}

/** The note with its brackets, and the space before it. */
export function noteOf({noteFont, noteBraces}: AmsStyle, note: Tokens | undefined): Tokens {
  const [open, close] = noteBraces ?? [code`(`, code`)`]
  return note ? code` {${noteFont ?? code`\mdseries\upshape`}${open}${note}${close}}` : EMPTY
}

function layOut(doc: Document, style: AmsStyle, swapped: boolean, parts: Head): Tokens {
  const {title, number, note} = parts
  const own = swapped ? 'swappedhead' : 'thmhead'
  if (style.head && !swapped) return style.head(parts, doc)
  if (!isBuiltin(doc, own)) return code`${cs(own)}{${title}}{${number ?? EMPTY}}{${note ?? EMPTY}}`
  const upright = number && code`{\upshape${number}}`
  const name = !upright ? title : swapped || style.swapped ? code`${upright} ${title}` : code`${title} ${upright}`
  return code`${name}${noteOf(style, note)}`
}

/** A class may define `\th@name` itself, and set these registers in it. */
function withOwnSettings(doc: Document, name: string, style: AmsStyle): AmsStyle {
  if (isBuiltin(doc, `th@${name}`) || !doc.isDefined(`th@${name}`)) return style
  const setUp = code`\thm@headfont{\bfseries}\thm@headpunct{.}\thm@notefont{\mdseries\upshape}${csname(`th@${name}`)}`
  return {
    headFont: code`${setUp}\normalfont\the\thm@headfont`,
    noteFont: code`\the\thm@notefont`,
    punctuation: code`\the\thm@headpunct`,
    bodyFont: setUp,
  }
}

function lookOf(doc: Document, name: string, swapped: boolean): Look {
  const style = withOwnSettings(doc, name, doc.get(styles.at(name)) ?? standardStyle(name))
  const keep = (part: Tokens | undefined): Tokens => (part?.length ? code`\@firstofone` : code`\@gobble`)
  return {
    style: name,
    bodyFont: style.bodyFont,
    breaks: style.breaks,
    head({title, number, note: given}) {
      const note = given && !isBlank(given) ? given : undefined
      return code`\let\thmname${keep(title)}\let\thmnumber${keep(number)}\let\thmnote${keep(note)}
        ${style.headFont}\relax${layOut(doc, style, swapped, {title, number, note})}${style.punctuation}`
    },
  }
}

const newTheoremStyle = command('m m m m m m m m m', (doc, name, _above, _below, body, _indent, font, ...rest) => {
  const [mark, space, layout] = rest.map((tokens) => tokens.slice())
  const template = compileBody(layout, 3)
  const style: AmsStyle = {
    headFont: font.slice(),
    bodyFont: body.slice(),
    punctuation: mark,
    breaks: space.includes(cs('newline')),
  }
  if (!isBlank(layout))
    style.head = ({title, number = EMPTY, note = EMPTY}, engine) => substitute(engine, template, [title, number, note])
  doc.set(styles.at(expandName(doc, name)), style, true)
})

/** What each open proof has yet to print at its end. */
const closingSigns = state<Tokens[]>(() => [])

/** Whether `\nopunct` has just asked for no sign. */
const punctuation = state(() => ({dropped: false}))

function addPunctuation(doc: Document, sign: Tokens): void {
  if (doc.state(punctuation).dropped) return void Object.assign(doc.state(punctuation), {dropped: false})
  const last = doc.engine.builder.current.paragraph?.findLast((item) => item.isContent)
  if (!last || !/[.?!:;,][)\]’”]*\s*$/.test(last.text.slice(-8))) doc.push(sign)
}

function qedHere(doc: Document): void {
  const signs = doc.state(closingSigns)
  const sign = signs.at(-1)
  const display = displayOf(doc)
  // Beside a formula's number there is no room for it, so it stays at the proof's end.
  if (!sign?.length || (doc.math && (!display || display.numbered || display.tag))) return
  signs[signs.length - 1] = EMPTY
  if (display && doc.math) display.endMark = code`\let\quad\relax${sign}`
  else doc.push(sign)
}

export const proofs: Definitions = {
  proof: command('o', (doc, title) => {
    startTheoremBlock(doc, {type: 'theorem', name: 'proof', style: 'proof', children: []}, title)
    doc.state(closingSigns).push(code`\qed`)
    beforeTheoremEnd(doc, code`\popQED`)
    doc.state(punctuation).dropped = false
    addHead(doc, code`\itshape${title ?? code`\proofname`}\@addpunct{.}`)
  }),
  endproof: theoremEnd,
  proofname: macro('Proof'),
  pushQED: command('m', (doc, sign) => doc.checkSize(doc.state(closingSigns).push(sign))),
  popQED: command('', (doc) => doc.push(doc.state(closingSigns).pop() ?? EMPTY)),
  qedhere: command('', qedHere),
  qed: robust('', '\\leavevmode\\unskip\\quad\\hbox{\\qedsymbol}'),
  mathqed: macro('\\quad\\hbox{\\qedsymbol}'),
  qedsymbol: macro('\\openbox'),
  openbox: command('', (doc) => doc.text('□')),
  nopunct: command('', (doc) => Object.assign(doc.state(punctuation), {dropped: true})),
  '@addpunct': command('m', addPunctuation),
}

export const amsthm: Package = {
  exact: true,
  support: 'works',
  parameters: /@/,
  options: '',
  autoload: true,
  definitions: () => ({
    ...proofs,
    newtheorem: command('', (doc) => {
      const declaration = readDeclaration(doc)
      const [style, swapped] = [doc.get(currentStyle), doc.get(swapsNumbers)]
      if (mayDefine(doc, 'New', declaration.name))
        defineTheorem(doc, declaration, (engine) => lookOf(engine, style, swapped))
    }),
    theoremstyle: command('m', (doc, tokens) => {
      const name = expandName(doc, tokens)
      const known = doc.get(styles.at(name)) || doc.isDefined(`th@${name}`)
      if (!known) doc.warn('not-defined', `There is no theorem style "${name}"; plain is used`)
      doc.set(currentStyle, known ? name : 'plain')
    }),
    newtheoremstyle: newTheoremStyle,
    swapnumbers: command('', (doc) => doc.set(swapsNumbers, !doc.get(swapsNumbers))),
    'th@plain': macro('\\itshape'),
    'th@definition': macro('\\normalfont'),
    'th@remark': macro('\\thm@headfont{\\itshape}\\normalfont'),
    ...each('thmhead thmhead@plain', () => macro('#1#2#3', '\\thmname{#1}\\thmnumber{ #2}\\thmnote{ (#3)}')),
    swappedhead: macro('#1#2#3', '\\thmnumber{#2 }\\thmname{#1}\\thmnote{ (#3)}'),
    ...each('thmname thmnumber thmnote', () => macro('#1', '#1')),
    '@upn': macro('\\textup'),
    ...each('thm@headfont thm@notefont thm@headpunct thm@bodyfont', () => register('toks')),
    ...each('thm@preskip thm@postskip thm@headsep', () => register('glue')),
    ...ignored({'': 'thm@space@setup thmheadnl'}),
  }),
}
