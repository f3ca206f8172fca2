import {alignClasses, classesOf} from '../../tree/classes.js'
import {drawnLook} from '../../tree/diagrams.js'
import type {
  Caption,
  Code,
  Diagram,
  DisplayMath,
  Division,
  Figure,
  Heading,
  Paragraph,
  Title,
} from '../../tree/nodes.js'
import {safeCodeLanguage, safeLanguageTag} from '../../tree/safe.js'
import {asCode} from '../../tree/verbatim.js'
import {attr, div, span, toBlocks, trim, words} from '../elements.js'
import {formulaFor} from '../formulas.js'
import type {Result, State} from '../state.js'
import type {Element} from '../types.js'
import {placeForCiteproc} from './citations.js'
import {withCaption} from './tables.js'

export function paragraph(node: Paragraph, state: State): Result {
  const blocks = state.blocks(node)
  return node.align && blocks.length > 0 ? div(attr(undefined, alignClasses(node.align)), blocks) : blocks
}

/** LaTeX's number is already in the text, so `unnumbered` keeps Pandoc from adding its own. */
export const heading = (node: Heading, state: State): Result => ({
  t: 'Header',
  c: [
    Math.min(Math.max(node.depth + state.headingShift, 1), 6),
    attr(node.id, ['unnumbered']),
    trim(state.inlines(node)),
  ],
})

export const title = (node: Title, state: State): Result => div(attr(undefined, classesOf(node)), state.blocks(node))

export const caption = (node: Caption, state: State): Result => div(attr(node.id, ['caption']), state.blocks(node))

export function division(node: Division, state: State): Result {
  if (node.kind === 'verbatim') return code(asCode(node))
  if (node.kind === 'bibliography' && state.options.citeproc) return placeForCiteproc(node, state)
  const {share} = state
  if (node.width?.endsWith('%')) state.share *= Number.parseFloat(node.width) / 100 || 1
  const blocks = state.blocks(node)
  state.share = share
  return div(attr(node.id, classesOf(node), {lang: safeLanguageTag(node.lang)}), blocks)
}

export function code(node: Code): Result {
  const lang = safeCodeLanguage(node.lang)
  return {t: 'CodeBlock', c: [attr(undefined, lang ? [lang] : []), node.value]}
}

export function diagram(node: Diagram, state: State): Result {
  const look = drawnLook(node)
  if (look) {
    const size = look.width ? {width: look.width} : {height: look.height}
    const image = {t: 'Image', c: [attr(undefined, look.classes, size), words(look.alt), [look.url, '']]}
    return node.inline ? image : div(attr(undefined, alignClasses(node.align)), [{t: 'Para', c: [image]}])
  }
  state.checks.showAsSource(node)
  return {t: node.inline ? 'Code' : 'CodeBlock', c: [attr(undefined, ['latex', 'diagram']), node.value]}
}

/** Ids stand before the formula and not around it: Word centres only a display that is not in a `Span`. */
export function math(node: DisplayMath, state: State): Result {
  const anchors = node.rows?.flatMap(({id}) => (id === undefined ? [] : span(attr(id), []))) ?? []
  const formula = {t: 'Math', c: [{t: 'DisplayMath'}, formulaFor(node, state)]}
  return {t: 'Para', c: [...anchors, formula]}
}

export function figure(node: Figure, state: State): Result {
  const attributes = attr(node.id, classesOf(node))
  const captions = node.children.filter((child) => child.type === 'caption')
  if (captions.length !== 1) return div(attr(node.id, ['figure', ...classesOf(node)]), state.blocks(node))

  const [{id, children}] = captions
  const text = state.inlines({children})
  const line = toBlocks(id === undefined || id === node.id ? text : [span(attr(id), []), ...text], 'Plain')
  const at = node.children.indexOf(captions[0])
  const before = state.blocks({children: node.children.slice(0, at)})
  const after = state.blocks({children: node.children.slice(at + 1)})
  const body = [...before, ...after]
  const only = soleBlock(body)
  if (only?.t === 'Table') return div(attributes, [withCaption(only, line)])
  // Writers put a figure's caption last, so text that follows one has to stay in a `Div`.
  if (state.apiVersion !== '1.22' && (after.length === 0 || isImage(only))) {
    return {t: 'Figure', c: [attributes, [null, line], isImage(only) ? [{...only, t: 'Plain'}] : body]}
  }
  attributes[1].unshift('figure')
  if (isImage(only) && line.length > 0) return div(attributes, [implicitFigure(only, line[0].c)])
  return div(attributes, [
    ...before,
    div(
      attr(undefined, ['caption']),
      line.map(({c}) => ({t: 'Para', c})),
    ),
    ...after,
  ])
}

/** The one block of a figure, seen through the `Div`s that only align it. */
function soleBlock(blocks: Element[]): Element | undefined {
  if (blocks.length !== 1) return undefined
  if (blocks[0].t !== 'Div') return blocks[0]
  const [[id, classes], inner] = blocks[0].c as [[string, string[]], Element[]]
  return !id && classes.every((name) => name.startsWith('align-')) ? soleBlock(inner) : undefined
}

function isImage(block: Element | undefined): block is {t: string; c: Element[]} {
  const inlines = block?.t === 'Para' ? (block.c as Element[]) : []
  return inlines.length === 1 && inlines[0].t === 'Image'
}

/** Before API 1.23, a figure is a lone image whose title starts with `fig:` and whose description is the caption. */
function implicitFigure(paragraph: {c: Element[]}, caption: unknown): Element {
  const [attributes, , [url]] = paragraph.c[0].c as [unknown, unknown, string[]]
  return {t: 'Para', c: [{t: 'Image', c: [attributes, caption, [url, 'fig:']]}]}
}
