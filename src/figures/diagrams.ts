// Gives each diagram of a tree its image, or a warning that says why it has none.

import type {DiagramImage} from '../tree/diagrams.js'
import {isLeaf, plainText} from '../tree/inspect.js'
import type {Caption, Content, Diagram, Node, ParentContent, Root} from '../tree/nodes.js'
import {typesetArguments} from '../tree/typeset-arguments.js'
import {builtinAttempt} from './engine/index.js'
import {type Attempt, type Outcome, type Picture, Unavailable} from './outcome.js'
import {gatherRows} from './rows.js'
import type {FigureRun} from './run.js'
import {Studio} from './studio.js'
import {type Material, materialOf} from './tex/material.js'
import {hasPassingOverlay} from './tex/overlays.js'

const RULE = 'undrawn-diagram'
/** A picture that needed the library would have failed. */
const MISSING_LIBRARY = /did not find the \w+ library|lacks the library/

interface Found {
  node: Diagram
  caption?: Caption
}

/** Among several captions, the one that stands on the same side of the node as the first does. */
function captionFor(siblings: readonly Content[], captions: Caption[], index: number): Caption | undefined {
  if (captions.length < 2) return captions[0]
  const near =
    siblings[0] === captions[0]
      ? captions.findLast((caption) => siblings.indexOf(caption) < index)
      : captions.find((caption) => siblings.indexOf(caption) > index)
  return near ?? captions[0]
}

function diagramsIn(parent: Root | ParentContent, outer?: Caption, found: Found[] = []): Found[] {
  const inArguments = typesetArguments(parent)
  const children: readonly Content[] = inArguments.length > 0 ? [...parent.children, ...inArguments] : parent.children
  let captions: Caption[] | undefined
  for (let index = 0; index < children.length; index++) {
    const node = children[index]
    if (isLeaf(node)) continue
    captions ??= children.filter((child) => child.type === 'caption')
    const isCaptioned = node.type !== 'caption' && node.type !== 'table'
    const caption = isCaptioned ? (captionFor(children, captions, index) ?? outer) : undefined
    if ('children' in node) diagramsIn(node as ParentContent, caption, found)
    else if (node.type === 'diagram' && !node.image) found.push({node, caption})
  }
  return found
}

function imageOf(
  {url, width, height, depth, monochrome, words}: Picture,
  {node, caption}: Found,
  points: number,
): DiagramImage {
  const em = (length: number): string => `${Number((length / points).toFixed(3))}em`
  const captionText = caption && plainText(caption.children.filter(({type}) => type !== 'marker'))
  const isBlank = width * height === 0
  const alt = node.alt ?? (isBlank ? '' : captionText || (words ? `Diagram: ${words}` : 'Diagram'))
  return {type: 'image', url, alt, width: em(width), height: em(height), depth: em(depth), points, monochrome}
}

/** The line that TeX names, where the source stands in its file as it was typed. */
function placeOf({position, file, value, context}: Diagram, line = 1): Pick<Node, 'position' | 'file'> {
  const keepsLines = (context?.source ?? value).split('\n').length === value.split('\n').length
  // The position of a picture that a macro makes is that of the call.
  if (!position || !keepsLines || line < 2 || position.start.line + line - 1 > position.end.line)
    return {position, file}
  const point = {line: position.start.line + line - 1, column: 1}
  return {position: {start: point, end: point}, file}
}

async function attemptsFor(material: Material, run: FigureRun): Promise<Array<() => Attempt>> {
  const {draw = 'builtin'} = run.options
  const builtin = (): Attempt => builtinAttempt(material)
  if (draw === 'builtin') return [builtin]
  const {ownTexAttempt} = await import('./own-tex/index.js')
  return [builtin, () => ownTexAttempt(material, draw, run)]
}

/** A picture that joins marks in the text would be wrong on its own. */
const ON_MARKS = /^[^%\n]*pic cs:/m
const ON_THE_PAPER = /^[^%\n]*\([^()]*\bcurrent page\b/m

/** What follows from drawing a picture apart from its document. */
function differences({source, definitions, documentClass}: Material): string[] {
  const text = [source, ...definitions].join('\n')
  const stepped = [...text.matchAll(/\\(?:(?:ref)?step|addto)counter ?\{([\w@]+)\}/g)]
    .map(([, name]) => name)
    .filter((name) => text.includes(`\\c@${name}=`) && !text.includes(`\\setcounter{${name}}`))
  return [
    ...(ON_THE_PAPER.test(source) ? ['it stands in the text, not at its place on the paper'] : []),
    ...(documentClass === 'beamer' && hasPassingOverlay(source) ? ['all its overlays are shown at once'] : []),
    ...stepped.map((name) => `what it adds to the counter ${name} is lost after it`),
  ]
}

/** The first picture that comes without doubt, or else the best that came. */
async function bestOutcome(attempts: Array<() => Attempt>, studio: Studio): Promise<Outcome | Unavailable> {
  let best: Outcome | Unavailable = {doubts: []}
  let drawn: Outcome | undefined
  for (const attempt of attempts) {
    try {
      best = await studio.outcomeOf(attempt())
      if (best.picture) best = {...best, doubts: best.doubts.filter((doubt) => !MISSING_LIBRARY.test(doubt))}
      if (best.picture && best.doubts.length === 0) return best
      if (best.picture) drawn ??= best
    } catch (error) {
      best = error instanceof Unavailable ? error : {fault: {reason: (error as Error).message}, doubts: []}
    }
  }
  return drawn ?? best
}

export async function drawDiagrams(tree: Root, run: FigureRun): Promise<void> {
  const studio = new Studio(run)
  const found = diagramsIn(tree)
  const outcomes = await Promise.all(
    found.map(async (item): Promise<Outcome | Unavailable> => {
      const material = materialOf(item.node, tree.snippets)
      if (!material)
        return {fault: {reason: 'Its context is not in this tree, whose root has lost its snippets'}, doubts: []}
      if (ON_MARKS.test(material.source))
        return {fault: {reason: 'It is placed by marks in the text, which only a whole page has'}, doubts: []}
      const outcome = await bestOutcome(await attemptsFor(material, run), studio)
      if (outcome instanceof Unavailable || !outcome.picture) return outcome
      item.node.image = imageOf(outcome.picture, item, material.points)
      return {...outcome, doubts: [...outcome.doubts, ...differences(material)]}
    }),
  )
  gatherRows(tree)
  report(
    found.map(({node}) => node),
    outcomes,
    run,
  )
}

function report(nodes: Diagram[], outcomes: Array<Outcome | Unavailable>, run: FigureRun): void {
  const said = new Set<string>()
  const isNew = (text: string): boolean => said.size < said.add(text).size
  for (const [index, outcome] of outcomes.entries()) {
    const node = nodes[index]
    if (outcome instanceof Unavailable) {
      if (!isNew(outcome.message)) continue
      const count = outcomes.filter((other) => other instanceof Unavailable && other.message === outcome.message).length
      const subject = count === 1 ? 'This diagram is' : `${count} diagrams, starting with this one, are`
      run.warn(node, `${subject} shown as source: ${outcome.message}`, RULE)
    } else if (outcome.fault) {
      const doubt = outcome.doubts.find((text) => !MISSING_LIBRARY.test(text)) ?? outcome.doubts[0]
      const cause = doubt ? ` (also: ${doubt.replace(/\. .*/, '')})` : ''
      run.warn(
        placeOf(node, outcome.fault.line),
        `This diagram is shown as source: ${outcome.fault.reason}${cause}`,
        RULE,
      )
    } else {
      for (const doubt of outcome.doubts.filter(isNew))
        run.warn(node, `This diagram and later ones may differ from LaTeX's: ${doubt}`, 'diagram-differs')
    }
  }
}
