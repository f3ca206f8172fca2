import {createHash} from 'node:crypto'
import type {Content} from '../../tree/nodes.js'

/**
 * A digest that is the same for blocks that the default handlers turn into the same HTML. Those read neither a call's
 * `arguments` nor positions, but a message names its position.
 */
export function fingerprint(nodes: readonly Content[], withPositions: boolean): string {
  let text = ''
  function add(value: unknown): void {
    if (typeof value === 'string') text += `${value}\0`
    else if (typeof value !== 'object' || value === null) text += `${value}\x01`
    else if (Array.isArray(value)) {
      for (const item of value) add(item)
      text += '\x02'
    } else {
      for (const key in value) {
        if (key === 'arguments' || (!withPositions && (key === 'position' || key === 'file'))) continue
        if (key !== 'type' && key !== 'children' && key !== 'value') text += key
        add((value as Record<string, unknown>)[key])
      }
      text += '\x03'
    }
  }
  add(nodes)
  return createHash('sha1').update(text).digest('base64')
}
