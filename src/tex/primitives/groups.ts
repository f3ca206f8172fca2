import type {Expander} from '../expander.js'
import {isSpace} from '../expansion.js'
import {type Definitions, primitive} from '../library.js'
import {show} from '../print.js'
import {constant} from '../quantities.js'
import type {GroupKind} from '../scopes.js'
import {END} from '../tokens.js'
import {readOnly} from './registers.js'

/** As `\ignorespaces` does. */
export function ignoreSpaces(tex: Expander): void {
  const skip = (token: number): boolean => {
    if (!isSpace(tex, token)) return false
    tex.engine.interceptor = skip
    return true
  }
  tex.engine.interceptor = skip
}

const GROUP_TYPES: Record<GroupKind, number> = {brace: 1, semi: 14, environment: 14, math: 15}

export const groupPrimitives: Definitions = {
  begingroup: primitive((tex) => tex.beginGroup('semi', '\\begingroup')),
  endgroup: primitive((tex, token) => {
    // Packages end an environment's group themselves, and open another for its \end.
    const depth = tex.groups.findLastIndex(({kind}) => kind === 'semi' || kind === 'environment')
    if (depth < 0) return tex.error('unmatched', `This ${show(token)} ends no group; remove it`)
    tex.abandonGroups(depth + 1)
    tex.endGroup()
  }),
  aftergroup: primitive((tex) => {
    const token = tex.next()
    const {group} = tex
    if (!group || token === END) return
    group.tokens ??= []
    tex.checkSize(group.tokens.push(token))
  }),
  ignorespaces: primitive(ignoreSpaces),
  currentgrouplevel: readOnly((tex) => constant('int', tex.groups.length)),
  currentgrouptype: readOnly((tex) => constant('int', tex.group ? GROUP_TYPES[tex.group.kind] : 0)),
  currentiflevel: readOnly((tex) => constant('int', tex.conditions.length)),
}
