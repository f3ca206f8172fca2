// What LaTeX would print, hide, number or rename and we do not. Each such thing is one warning for a document.
import type {Definition, Definitions} from '../../tex/library.js'
import type {Tokens} from '../../tex/tokens.js'
import {command} from './commands.js'
import type {Document} from './document.js'
import {pushText} from './marks.js'

/** `what` starts the sentence: `\foo`, or `The key bar of \foo`. `outcome` says what the page has instead. */
export function warnUnsupported(doc: Document, what: string, outcome = 'it is ignored'): void {
  doc.warnOnce('unsupported', `${what} is not supported; ${outcome}`)
}

function warning(namesBySpec: Record<string, string>, keepsText: boolean): Definitions {
  const table: Record<string, Definition> = {}
  for (const [spec, names] of Object.entries(namesBySpec)) {
    for (const name of names.trim().split(/\s+/)) {
      table[name] = () =>
        command(spec, (doc, ...args) => {
          warnUnsupported(doc, `\\${name}`, keepsText ? 'its text is kept as it is' : undefined)
          if (keepsText) pushText(doc, args.at(-1) as Tokens)
        })
    }
  }
  return table
}

/** Commands that take their arguments and warn: `unsupported({m: 'foo bar', 'o m': 'baz'})`. */
export const unsupported = (namesBySpec: Record<string, string>): Definitions => warning(namesBySpec, false)

/** As `unsupported`, but the last argument is the author's text, and is printed. */
export const unsupportedWrappers = (namesBySpec: Record<string, string>): Definitions => warning(namesBySpec, true)

const patterns = new Map<string, RegExp>()

/** Whether a list of names has `key`. White space parts the names, `~` is a space in one, and `*` is any letters. */
export function isListed(list: string, key: string): boolean {
  let pattern = patterns.get(list)
  if (!pattern) {
    const source = list.trim().replace(/[^\w\s*~]/g, '\\$&')
    pattern = new RegExp(`^(?:${source.replace(/\s+/g, '|').replaceAll('*', '.*').replaceAll('~', ' ')})$`)
    patterns.set(list, pattern)
  }
  return pattern.test(key)
}

/** Warns of each key that is not among the `known` ones, which are those that work or only shape paper. */
export function checkKeys(doc: Document, owner: string, keys: Iterable<string>, known: string): void {
  for (const key of keys) if (!isListed(known, key)) warnUnsupported(doc, `The option ${key} of ${owner}`)
}
