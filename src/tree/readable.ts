// Text for places that take no markup, such as a page's `<title>`, a search excerpt or an attribute.
import {isBlock} from './inspect.js'
import {mathText, scriptText} from './math-text.js'
import type {Content, Root} from './nodes.js'

/**
 * What nodes say, on one line. Formulas become Unicode, `\texorpdfstring` gives its second argument, and footnote marks
 * and diagrams are left out.
 */
export function readableText(nodes: Root | Content | readonly Content[]): string {
  return readableLines('type' in nodes ? ('children' in nodes ? nodes.children : [nodes]) : nodes)
    .replace(/[ \n]+/g, ' ')
    .trim()
}

/** As `readableText`, but not trimmed, and with a line end for each break and around each block. */
export const readableLines = (nodes: readonly Content[]): string => nodes.map(textOf).join('')

function textOf(node: Content): string {
  switch (node.type) {
    case 'break':
      return '\n'
    case 'diagram':
      return ' '
    case 'inlineMath':
      return mathText(node.value)
    case 'math':
      return `\n${mathText(node.value)}\n`
    case 'subscript':
    case 'superscript': {
      const text = readableLines(node.children)
      // Digits would run into the text before them, as in 10², but an ordinal's letters read well as they are.
      return /^[-+\d]+$/.test(text) ? scriptText(node.type === 'subscript' ? '_' : '^', text) : text
    }
  }
  if (node.type === 'command' && node.name === 'texorpdfstring' && node.arguments.length === 2) {
    const {content, value} = node.arguments[1]
    return content ? readableLines(content) : String(value)
  }
  const text = 'children' in node ? readableLines(node.children) : 'value' in node ? node.value : ''
  return isBlock(node) ? `\n${text}\n` : text
}
