// TeX's boxes. They hold content and measure next to nothing, so layout code runs through harmlessly.

import {assignment, quantityCommand} from '../../tex/assignments.js'
import {expectBrace, nextSignificant} from '../../tex/expansion.js'
import {type Definitions, each, macro, primitive} from '../../tex/library.js'
import {LimitError} from '../../tex/limits.js'
import {Kind, type Native} from '../../tex/meanings.js'
import {readDimen, readInt, readKeyword, skipEquals} from '../../tex/numbers.js'
import {conditional} from '../../tex/primitives/conditionals.js'
import {show} from '../../tex/print.js'
import {constant, POINT} from '../../tex/quantities.js'
import {Table, type Variable} from '../../tex/variables.js'
import type {Content} from '../../tree/nodes.js'
import {formulaWidth, verticalBox} from '../math/boxes.js'
import {command} from '../runtime/commands.js'
import type {Document, Engine} from '../runtime/document.js'
import {restricted, savedBox} from '../runtime/modes.js'

export interface Box {
  readonly vertical: boolean
  readonly nodes: readonly Content[]
  readonly fate?: {used: boolean}
}

/** A box put in a box again and again would grow a tree too deep to walk. */
const MAX_BOX_DEPTH = 100

const boxes = new Table<Box | null>()

export function readBoxRegister(doc: Document): Variable<Box | null | undefined> {
  return boxes.at(`${readInt(doc)}`)
}

/** The `data` of a command that gives a box. With `deliver`, the box goes there and not to the page. */
class BoxSource {
  constructor(readonly make: (doc: Document, deliver?: (box: Box | null) => void) => void) {}
}

function boxCommand(make: BoxSource['make']): Native {
  return command('', (doc) => make(doc), {data: new BoxSource(make)})
}

/** Makes the current group a box of one line, whose content goes straight to the page. */
export function startLineBox(doc: Document): void {
  const {math} = doc
  if (math) doc.divert({keepSpaces: true}, (nodes) => math.add(nodes))
  doc.set(restricted, true)
}

/** Makes the current group a box that is handed to `deliver`. */
export function startStoredBox(doc: Document, vertical: boolean, deliver: (box: Box) => void): void {
  doc.divert({shape: 'tight', keepSpaces: !vertical}, (nodes) => deliver({vertical, nodes}))
  doc.set(restricted, !vertical)
}

/** As `startStoredBox`, for a box that may never reach the page. */
export function startSavedBox(doc: Document, vertical: boolean, deliver: (box: Box) => void): void {
  const fate = {used: false}
  startStoredBox(doc, vertical, (box) => deliver({...box, fate}))
  doc.set(savedBox, fate)
}

function placeBox(doc: Document, {nodes, vertical}: Box): void {
  const standsAlone = vertical && doc.engine.mode === 'vertical'
  doc.addAll(nodes)
  if (standsAlone) doc.par()
}

function boxBuilder(vertical: boolean, name = ''): Native {
  return boxCommand((doc, deliver) => {
    if (readKeyword(doc, 'to') || readKeyword(doc, 'spread')) readDimen(doc)
    if (!expectBrace(doc)) return
    const standsAlone = doc.engine.mode === 'vertical'
    doc.beginGroup()
    if (vertical) doc.set(verticalBox, name)
    if (deliver) startSavedBox(doc, vertical, deliver)
    else if (vertical && !standsAlone) startStoredBox(doc, true, (box) => placeBox(doc, box))
    else {
      if (!vertical) startLineBox(doc)
      if (standsAlone) doc.beforeGroupEnd(() => doc.engine.builder.endParagraph())
    }
  })
}

/** A copy of a box's nodes. References in it are filled in later, so they are copied again then. */
function copyOf(doc: Document, box: Box): Box {
  if (box.fate) box.fate.used = true
  const copy = (node: Content, depth = 0): Content => {
    if (depth > MAX_BOX_DEPTH) throw new LimitError('nesting')
    doc.grow(50 + ('value' in node ? node.value.length : 0))
    const twin = {...node, position: structuredClone(node.position)}
    const copyChild = (child: Content): Content => copy(child, depth + 1)
    if ('children' in twin && 'children' in node) twin.children = node.children.map(copyChild) as typeof twin.children
    if (node.type === 'reference' || node.type === 'citation')
      doc.defer(() => Object.assign(twin, node, {position: twin.position, children: node.children.map(copyChild)}))
    return twin
  }
  return {vertical: box.vertical, nodes: box.nodes.map((node) => copy(node))}
}

function boxUser(empties: boolean): Native {
  return boxCommand((doc, deliver) => {
    const register = readBoxRegister(doc)
    const box = doc.get(register) ?? null
    if (empties) doc.set(register, null, true)
    if (deliver) deliver(box)
    else if (box) placeBox(doc, copyOf(doc, box))
  })
}

/** Reads the box that must come next, and hands it to `deliver`. */
function readBox(doc: Document, deliver: (box: Box | null) => void): void {
  const token = nextSignificant(doc)
  const meaning = doc.meaning(token)
  if (meaning.kind === Kind.Command && meaning.data instanceof BoxSource) return meaning.data.make(doc, deliver)
  doc.back(token)
  // Built-in commands such as \mbox are macros around a box in LaTeX.
  if (meaning.kind === Kind.Character)
    doc.error('bad-argument', `${show(doc.command)} must be followed by a box, such as \\hbox{…}`)
}

function boxTest(test: (box: Box | null) => boolean): Native {
  return conditional((tex) => test(tex.get(readBoxRegister(tex as Engine)) ?? null))
}

const zero = constant('dimen', 0)

export const boxPrimitives: Definitions = {
  hbox: boxBuilder(false),
  ...each('vbox vtop vcenter', (name) => boxBuilder(true, name)),
  ...each('box unhbox unvbox', () => boxUser(true)),
  ...each('copy unhcopy unvcopy', () => boxUser(false)),
  lastbox: boxCommand((_, deliver) => deliver?.(null)),
  vsplit: boxCommand((doc, deliver) => {
    const register = readBoxRegister(doc)
    const box = doc.get(register) ?? null
    readKeyword(doc, 'to')
    readDimen(doc)
    doc.set(register, null, true)
    if (deliver) deliver(box)
    else if (box) placeBox(doc, copyOf(doc, box))
  }),
  setbox: assignment((tex, global) => {
    const doc = tex as Engine
    const register = readBoxRegister(doc)
    skipEquals(doc)
    readBox(doc, (box) => doc.set(register, box, global))
  }),
  ...each('raise lower moveleft moveright', () => primitive(readDimen)),
  ...each('leaders cleaders xleaders shipout', () =>
    command('', (doc) => {
      const token = nextSignificant(doc)
      const meaning = doc.meaning(token)
      const isRule = meaning.kind === Kind.Command && /^[hv]rule$/.test(meaning.name)
      if (isRule) readRuleSize(doc)
      else {
        doc.back(token)
        readBox(doc, () => {})
      }
    }),
  ),
  // Documents ask whether an argument is empty by measuring it, and would leave out one that measured zero.
  wd: quantityCommand((tex) => {
    const nodes = tex.get(readBoxRegister(tex as Engine))?.nodes ?? []
    return nodes.length > 0 ? constant('dimen', formulaWidth(nodes) ?? POINT) : zero
  }),
  ...each('ht dp', () =>
    quantityCommand((tex) => {
      readInt(tex)
      return zero
    }),
  ),
  ifvoid: boxTest((box) => box === null),
  ifhbox: boxTest((box) => box?.vertical === false),
  ifvbox: boxTest((box) => box?.vertical === true),
  showbox: primitive(readInt),
  hrule: command('', (doc) => {
    const {width, height} = readRuleSize(doc)
    if (width !== 0 && height !== 0 && !doc.math && !doc.engine.inner) doc.add({type: 'thematicBreak'})
  }),
  vrule: command('', readRuleSize),
  'hb@xt@': macro('\\hbox to'),
  null: macro('\\hbox{}'),
}

function readRuleSize(doc: Document): {width?: number; height?: number} {
  const size: Record<string, number> = {}
  for (;;) {
    const word = ['width', 'height', 'depth'].find((keyword) => readKeyword(doc, keyword))
    if (!word) return size
    size[word] = readDimen(doc)
  }
}
