// Figures, tables and their captions. A float stands where the author put it.
import {register} from '../../tex/assignments.js'
import {code, tokenizeName} from '../../tex/code.js'
import {expandName, expandProtected} from '../../tex/expansion.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {trim} from '../../tex/lists.js'
import {holding} from '../../tex/meanings.js'
import {POINT, rigid} from '../../tex/quantities.js'
import {csname, EMPTY, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import type {Container} from '../../tree/builder.js'
import type {Caption, Content, Figure} from '../../tree/nodes.js'
import {command, ignored} from '../runtime/commands.js'
import {counter} from '../runtime/counters.js'
import type {Document} from '../runtime/document.js'
import {currentTarget, refStepCounter, type Target} from '../runtime/labels.js'
import {alignment, marks} from '../runtime/modes.js'
import {addContentsEntry} from '../structure/contents.js'
import {isBuiltin, printedText, trimEnd} from '../structure/printing.js'

/** Typesets a caption's content, in its node. `label` is `Figure 1`; it is absent where there is no number. */
export type CaptionLayout = (doc: Document, type: string, label: Tokens | undefined, text: Tokens) => void

/** The float or part of one that a caption here belongs to. */
export const currentFloat = variable<Figure | null>(null)

export function captionType(doc: Document): string | undefined {
  return doc.isDefined('@captype') ? expandName(doc, code`\@captype`) : undefined
}

export function setCaptionType(doc: Document, type: string): void {
  doc.define('@captype', holding(tokenizeName(type)))
}

function isGap(node: Content): boolean {
  const isBlank = (child: Content): boolean => child.type === 'break' || (child.type === 'text' && !child.value.trim())
  return node.type === 'paragraph' && node.children.every(isBlank)
}

/** Starts a figure that ends with the group. `type` names its counter. */
export function openFigure(doc: Document, type: string): Container<Figure> {
  const container = doc.open<Figure>({type: 'figure', kind: type, children: []})
  const {node} = container
  // The gaps between parts that stand side by side are no paragraphs.
  doc.afterGroupEnd(() => {
    node.children = node.children.filter((child) => !isGap(child))
  })
  doc.set(currentFloat, node)
  setCaptionType(doc, type)
  return container
}

/** As `openFigure`, and the surrounding font and alignment do not reach in. */
export function openFloat(doc: Document, type: string): Container<Figure> {
  const container = openFigure(doc, type)
  doc.set(marks, [])
  doc.set(alignment, null)
  container.owner = '@float'
  return container
}

function closeFloat(doc: Document): void {
  const container = doc.engine.builder.find(({owner}) => owner === '@float')
  if (container) doc.close(container)
}

/** Adds what `label` prints as a marker. */
export function addMarker(doc: Document, label: Tokens): void {
  const children = trimEnd(doc.capture(label))
  if (children.length > 0) doc.add({type: 'marker', children})
}

/** A class's own `\@makecaption` is obeyed, since it chooses what stands between label and text. */
const kernelLayout: CaptionLayout = (doc, _type, label, text) => {
  if (!label) doc.push(text)
  else if (!isBuiltin(doc, '@makecaption'))
    doc.push(code`\@makecaption{\@captionmarker{${label}}}{\ignorespaces${text}}`)
  else doc.push(code`\@makecaption{${label}}{${text}}`)
}

/** A package may set its own, as it may the next two. */
export const captionLayout = variable<CaptionLayout>(kernelLayout)

/** Gives a caption its number. */
export const captionStep = variable<(doc: Document, type: string) => Target>(refStepCounter)
/** Whether captions of a type go into their list. */
export const isListed = variable<(doc: Document, type: string) => boolean>(() => true)

export interface CaptionParts {
  type: string
  text: Tokens
  /** For the list of figures. */
  short?: Tokens
  /** Absent for a caption without a number. */
  target?: Target
  layout?: CaptionLayout
}

/** The first numbered caption speaks for its float. Labels of any other point at the caption itself. */
function ownerOf(doc: Document, node: Caption, type: string, number: string): Figure | Caption {
  const float = doc.get(currentFloat)
  if (!float || float.number !== undefined || float.kind !== type) return node
  float.number = number
  return float
}

/** Adds an entry to the list of figures, or to that of another type of float. */
export function listCaption(doc: Document, type: string, text: Tokens, node: {id?: string}): void {
  const extension = csname(`ext@${type}`)
  if (text.length === 0 || !doc.isDefined(extension) || !doc.get(isListed)(doc, type)) return
  const number = printedText(doc, [csname(`the${type}`)])
  addContentsEntry(doc, expandName(doc, [extension]), {level: 1, number, text: expandProtected(doc, trim(text)), node})
}

/** Typesets a caption whose counter has been stepped. */
export function addCaption(doc: Document, {type, text, short = text, target, layout}: CaptionParts): void {
  const node: Caption = {type: 'caption', children: []}
  const name = csname(`fnum@${type}`)
  const number = csname(`the${type}`)
  if (target) {
    target.title = short
    target.node = ownerOf(doc, node, type, printedText(doc, [number]))
    listCaption(doc, type, short, target.node)
  }
  doc.pushGroupOf(EMPTY)
  doc.set(marks, [])
  doc.open(node, 'inline')
  ;(layout ?? doc.get(captionLayout))(doc, type, target && [doc.isDefined(name) ? name : number], trim(text))
}

/** As `\caption` does. A starred one has no number. */
export function caption(doc: Document, starred: boolean, short: Tokens | undefined, text: Tokens): void {
  const type = captionType(doc)
  if (type === undefined)
    doc.error('misplaced', '\\caption can only stand in a float, such as figure or table; elsewhere use \\captionof')
  const target = type === undefined || starred ? undefined : doc.get(captionStep)(doc, type)
  addCaption(doc, {type: type ?? '', text, short, target})
}

/** A kind of float, as a class sets it up: its counter, its names and its two environments. */
export function floatType(type: string, name: string, extension: string): Definitions {
  return {
    ...counter(type),
    [`${type}name`]: macro(name),
    [`fnum@${type}`]: macro(`\\${type}name\\nobreakspace\\the${type}`),
    [`ext@${type}`]: macro(extension),
    [`fps@${type}`]: macro('tbp'),
    [`ftype@${type}`]: macro('1'),
    [type]: macro(`\\@float{${type}}`),
    [`end${type}`]: macro('\\end@float'),
    [`${type}*`]: macro(`\\@dblfloat{${type}}`),
    [`end${type}*`]: macro('\\end@dblfloat'),
  }
}

export const floats: Definitions = {
  ...floatType('figure', 'Figure', 'lof'),
  ...floatType('table', 'Table', 'lot'),
  ...each('@float @dblfloat @xfloat @xdblfloat', () =>
    command('m o', (doc, type) => openFloat(doc, expandName(doc, type))),
  ),
  ...each('end@float end@dblfloat', () => command('', closeFloat)),
  caption: command('s +o m', caption),
  '@caption': command('m +o m', (doc, name, short, text) => {
    const type = expandName(doc, name)
    addCaption(doc, {type, text, short, target: doc.get(currentTarget)})
  }),
  '@makecaption': macro('#1#2', '\\@captionmarker{#1\\@captionsep} #2'),
  '@captionsep': macro(': '),
  '@captionmarker': command('m', addMarker),
  abovecaptionskip: register('glue', rigid(10 * POINT)),
  belowcaptionskip: register('glue'),
  '@floatpenalty': register('int'),
  ...counter('topnumber', {value: 2}),
  ...counter('bottomnumber', {value: 1}),
  ...counter('totalnumber', {value: 3}),
  ...counter('dbltopnumber', {value: 2}),
  ...each('topfraction dbltopfraction', () => macro('.7')),
  ...each('floatpagefraction dblfloatpagefraction', () => macro('.5')),
  bottomfraction: macro('.3'),
  textfraction: macro('.2'),
  '@floatboxreset': macro(''),
  ...ignored({o: 'suppressfloats'}),
}
