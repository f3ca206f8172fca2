// The class names that every output gives to a node.
import type {Align, Division, Environment, Figure, Styled, Theorem, Title} from './nodes.js'
import {safeClassName} from './safe.js'

const STYLE_CLASSES = new Map<Styled['style'], string>([
  ['sans', 'sans'],
  ['smallCaps', 'small-caps'],
  ['framed', 'framed'],
  ['marginNote', 'margin-note'],
  ['box', 'line-box'],
  ['line', 'fill-line'],
  ['fill', 'fill'],
  ['ruleFill', 'rule-fill'],
  ['dotFill', 'dot-fill'],
  ['flushRight', 'flush-right'],
])

export const alignClasses = (align: Align | undefined): string[] => (align ? [`align-${safeClassName(align)}`] : [])

export function classesOf(node: Division | Environment | Figure | Styled | Theorem | Title): string[] {
  switch (node.type) {
    case 'division': {
      const kind = node.kind === 'titleBlock' ? 'title-block' : safeClassName(node.kind)
      return [...(kind === 'group' ? [] : [kind]), ...alignClasses(node.align)]
    }
    case 'environment':
      return [`env-${safeClassName(node.name)}`]
    case 'figure':
      return node.kind === 'figure' ? [] : [`float-${safeClassName(node.kind)}`]
    case 'styled': {
      const style = STYLE_CLASSES.get(node.style)
      return [
        ...(style ? [style] : []),
        ...alignClasses(node.align),
        ...(node.size ? [`size-${safeClassName(node.size)}`] : []),
      ]
    }
    case 'theorem': {
      const kind = node.style === 'proof' ? ['proof'] : ['theorem', `theorem-${safeClassName(node.style)}`]
      return [...kind, `env-${safeClassName(node.name)}`]
    }
    case 'title':
      return [node.kind === 'division' ? 'division-title' : safeClassName(node.kind)]
  }
}
