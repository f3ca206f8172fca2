import type {Citation, Content, Division} from '../../tree/nodes.js'
import {attr, div, SPACE, trim, words} from '../elements.js'
import type {Result, State} from '../state.js'
import type {Element} from '../types.js'

/** As in `@a [see @b]`, only the first work can have its author in the text. */
function modeOf({mode}: Citation, index: number): string {
  if (mode === 'year') return 'SuppressAuthor'
  return mode !== 'parenthetical' && index === 0 ? 'AuthorInText' : 'NormalCitation'
}

export const citedWork = (key: string, mode = 'NormalCitation', prefix: Element[] = [], suffix: Element[] = []) => ({
  citationId: key,
  citationPrefix: prefix,
  citationSuffix: suffix.length > 0 ? [{t: 'Str', c: ','}, SPACE, ...suffix] : [],
  citationMode: {t: mode},
  citationNoteNum: 0,
  citationHash: 0,
})

/** It holds what LaTeX prints, which `--citeproc` replaces. */
export function citation(node: Citation, state: State): Result {
  const note = (children: Content[] | undefined, text = ''): Element[] =>
    trim(children ? state.inlines({children}) : words(text))
  // First, so that a footnote in a note goes to the text that is printed.
  const printed = state.options.citeproc ? undefined : state.inlines(node)
  const works = node.works.map((work, index) =>
    citedWork(
      work.key,
      modeOf(node, index),
      note(work.prefixContent, work.prefix),
      note(work.suffixContent, work.suffix),
    ),
  )
  const keys = words(`[${node.works.map(({key}) => `@${key}`).join('; ')}]`)
  return {t: 'Cite', c: [works, printed ?? keys]}
}

/** The place where citeproc puts its list, under the heading that LaTeX would print. */
export function placeForCiteproc(node: Division, state: State): Result {
  const heading = state.blocks({children: node.children.filter(({type}) => type !== 'list')})
  return [...heading, div(attr('refs'), [])]
}
