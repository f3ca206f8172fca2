// Commands that only set pictures up. They print nothing, and are kept for the pictures in their scope.
import type {Definitions} from '../../tex/library.js'
import {concat, ListBuilder} from '../../tex/lists.js'
import {CLOSE, csname, OPEN, other, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'

/** The last setting, which leads back to all the earlier ones. */
export interface Setting {
  tokens: Tokens
  previous: Setting | null
}

export const lastSetting = variable<Setting | null>(null)
/** Those that TeX makes globally, such as the declaration of a shape. */
export const lastDeclaration = variable<Setting | null>(null)
export const lastLibrary = variable<Setting | null>(null)

const [LEFT, RIGHT] = [other('['), other(']')]

/** A call as it would be typed. The specification may have the types `m`, `g`, `o`, `s` and `t`. */
export function callTokens(name: string, spec: string, args: Array<Tokens | boolean | undefined>): Tokens {
  const list = new ListBuilder()
  list.add(csname(name))
  for (const [index, type] of spec.split(' ').entries()) {
    const argument = args[index]
    if (argument === true) list.add(other(type === 's' ? '*' : type.slice(1)))
    else if (argument) list.addAll(/^\+?o/i.test(type) ? concat(LEFT, argument, RIGHT) : concat(OPEN, argument, CLOSE))
  }
  return list.finish()
}

export function addSetting(doc: Document, tokens: Tokens, last = lastSetting): void {
  doc.grow(tokens.length)
  doc.set(last, {tokens, previous: doc.get(last)}, last !== lastSetting)
}

/** As `ignored`, for commands that pictures need: `settings({m: 'tikzset'})`. */
export function settings(namesBySpec: Record<string, string>, last = lastSetting): Definitions {
  const table: Record<string, Definitions[string]> = {}
  for (const [spec, names] of Object.entries(namesBySpec)) {
    for (const name of names.trim().split(/\s+/))
      table[name] = () => command(spec, (doc, ...args) => addSetting(doc, callTokens(name, spec, args), last))
  }
  return table
}
