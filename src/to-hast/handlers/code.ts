import type {Element, ElementContent, Properties} from 'hast'
import type {Code, Diagram, Division, InlineCode} from '../../tree/nodes.js'
import {safeCodeLanguage} from '../../tree/safe.js'
import {element, isElement, text, withId} from '../elements.js'
import type {Result, State} from '../state.js'

function language(name: string | undefined): Properties {
  const safe = safeCodeLanguage(name)
  // Math plugins would take `language-math` for a formula.
  return safe && safe !== 'math' ? {className: [`language-${safe}`]} : {}
}

/** The stylesheet shows them, so that they are not copied or highlighted with the code. */
function numbering({lineNumbers}: Code | Division): Properties {
  return lineNumbers ? {dataLineNumbers: lineNumbers.map((number) => number ?? '').join('\n')} : {}
}

export function code(node: Code): Element {
  const inner = element(node, 'code', language(node.lang), node.value ? [text(node, `${node.value}\n`)] : [])
  return element(node, 'pre', numbering(node), [inner])
}

/** Code with markup in it. It has no language, since a highlighter would drop the markup. */
export function verbatimDivision(node: Division, state: State): Element {
  const outer = state.inCode
  state.inCode = true
  const blocks = state.all(node)
  state.inCode = outer
  const children: ElementContent[] = []
  for (const block of blocks) state.append(children, isElement(block, 'p') ? block.children : block)
  return element(node, 'pre', withId(node.id, numbering(node)), [element(node, 'code', {}, children)])
}

export function inlineCode(node: InlineCode, state: State): Result {
  if (node.value === '') return []
  const content = text(node, node.value)
  return state.inCode ? content : element(node, 'code', language(node.lang), [content])
}

export function diagram(node: Diagram, state: State): Element {
  state.checks.showAsSource(node)
  // The stylesheet shows the label; as text it would be words that the author did not write.
  const summary = element(node, 'summary', {ariaLabel: `Diagram source (${node.kind})`}, [])
  const className = node.inline ? ['diagram', 'inline'] : ['diagram']
  return element(node, 'details', {className}, [summary, code({...node, type: 'code', lang: 'latex'})])
}
