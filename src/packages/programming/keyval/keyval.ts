// keyval. Its two commands also take xkeyval's wider syntax, which no keyval document can contain.

import {command} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {code} from '../../../tex/code.js'
import {compileBody} from '../../../tex/definition.js'
import {expandToString} from '../../../tex/expansion.js'
import {concat, indexOf, join, slice, split, trim, unbrace} from '../../../tex/lists.js'
import {holding, Macro, plainParameters} from '../../../tex/meanings.js'
import {COMMA, csname, EMPTY, EQUALS, type Tokens} from '../../../tex/tokens.js'
import {state} from '../../../tex/variables.js'
import {lacksPackage} from '../../../xparse/policy.js'

export interface Assignment {
  key: string
  value: Tokens | undefined
  typed: Tokens
}

/** The families that the document has given keys. Others may be those of a built-in package, which has none. */
const families = state(() => new Set<string>())
const BUILTIN_FAMILIES = /^KV@(?:Gin|Hyp|FV|Gm|caption)@$/

export function parseAssignments(doc: Document, list: Tokens): Assignment[] {
  doc.spend(10 * list.length)
  return split(list, COMMA).flatMap((typed) => {
    const at = indexOf(typed, EQUALS)
    const key = expandToString(doc, unbrace(trim(at < 0 ? typed : slice(typed, 0, at)))).trim()
    return key ? {key, value: at < 0 ? undefined : unbrace(trim(slice(typed, at + 1))), typed} : []
  })
}

export const namesIn = (doc: Document, list: Tokens | undefined): string[] =>
  expandToString(doc, list ?? EMPTY)
    .split(',')
    .map((name) => name.trim())

/** What the names of a family's macros start with, such as `KV@family@`. */
export function headerOf(doc: Document, prefix: Tokens | undefined, family: string): string {
  return [prefix ? expandToString(doc, prefix) : 'KV', family]
    .filter(Boolean)
    .map((part) => `${part}@`)
    .join('')
}

/** `body` is a macro's, with the value for its argument. */
export function defineKey(
  doc: Document,
  header: string,
  key: string,
  fallback: Tokens | undefined,
  body: Tokens,
): void {
  doc.state(families).add(header)
  doc.define(header + key, new Macro(plainParameters(1), body.slice(), {long: true}))
  if (fallback) doc.define(`${header}${key}@default`, holding(code`${csname(header + key)}{${fallback}}`))
}

export interface Setting {
  /** Set the key in every family that has it, and not just in the first. */
  everywhere?: boolean
  /** The code for a key that no family has. */
  unknown?(assignment: Assignment): Tokens
}

export function setKeys(
  doc: Document,
  headers: string[],
  given: Assignment[],
  {everywhere, unknown}: Setting = {},
): void {
  const presets = (side: string): Assignment[] =>
    headers
      .flatMap((header) => parseAssignments(doc, doc.contents(`XKV@${header}preset${side}`)))
      .filter(({key}) => !given.some((own) => own.key === key))
  const calls = [...presets('h'), ...given, ...presets('t')].flatMap((assignment) => {
    const {key, value} = assignment
    const names = headers.map((header) => header + key).filter((name) => doc.isDefined(name))
    if (names.length === 0) return [unknown ? unknown(assignment) : reportUnknown(doc, headers, key)]
    return names.slice(0, everywhere ? undefined : 1).map((name) => {
      if (value) return code`${csname(name)}{${unbrace(trim(value))}}`
      if (doc.isDefined(`${name}@default`)) return [csname(`${name}@default`)]
      doc.error('bad-key', `The key ${key} needs a value; write ${key}=…`)
      return EMPTY
    })
  })
  doc.push(join(calls))
}

function reportUnknown(doc: Document, headers: string[], key: string): Tokens {
  const mayExist = (header: string): boolean =>
    BUILTIN_FAMILIES.test(header) || (doc.get(lacksPackage) && !doc.state(families).has(header))
  if (!headers.some(mayExist)) doc.error('bad-key', `There is no key "${key}"; check its spelling`)
  return EMPTY
}

export const keyval: Package = {
  autoload: true,
  support: 'works',
  options: 'unknownkeys*',
  definitions: () => ({
    'define@key': command('o m m +o m', (doc, prefix, family, key, fallback, text) => {
      const name = expandToString(doc, key).trim()
      defineKey(
        doc,
        headerOf(doc, prefix, namesIn(doc, family)[0]),
        name,
        fallback,
        compileBody(text, 1, doc.engine, `the key ${name}`),
      )
    }),
    setkeys: command('s t+ o m o m', (doc, keepsRest, everywhere, prefix, names, excluded, list) => {
      const skipped = namesIn(doc, excluded)
      const keep = ({typed}: Assignment): Tokens => {
        const rest = doc.contents('XKV@rm')
        doc.spend(rest.length)
        doc.define('XKV@rm', holding(concat(rest, rest.length > 0 ? COMMA : EMPTY, trim(typed))))
        return EMPTY
      }
      if (keepsRest) doc.define('XKV@rm', holding(EMPTY))
      const headers = namesIn(doc, names).map((family) => headerOf(doc, prefix, family))
      setKeys(
        doc,
        headers,
        parseAssignments(doc, list).filter(({key}) => !skipped.includes(key)),
        {everywhere, unknown: keepsRest ? keep : undefined},
      )
    }),
  }),
}
