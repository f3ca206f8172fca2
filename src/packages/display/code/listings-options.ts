// The options of listings: styles and languages, hidden delimiters, and replacements.
import type {Document} from '../../../latex/runtime/document.js'
import {warnUnsupported} from '../../../latex/runtime/unsupported.js'
import {code} from '../../../tex/code.js'
import {expandToString} from '../../../tex/expansion.js'
import {keyValues} from '../../../tex/key-values.js'
import {indexOf, items, slice, split, trim, unbrace} from '../../../tex/lists.js'
import {toSource} from '../../../tex/print.js'
import {COMMA, EMPTY, other, type Tokens} from '../../../tex/tokens.js'
import {Table} from '../../../tex/variables.js'
import type {Content} from '../../../tree/nodes.js'
import {readableText} from '../../../tree/readable.js'
import type {Options} from '../options.js'
import {charactersOf, type Escape} from './lines.js'

/** The options of each style, as `style NAME`, and of each language, as `language name`. */
const bundles = new Table<Tokens>()
const MAX_DEPTH = 10
/** The key under which delimiters pile up, each in braces after its kind. */
const DELIMITERS = 'all delimiters'

const bundleName = (doc: Document, kind: string, name: Tokens): string =>
  kind === 'style'
    ? `style ${expandToString(doc, name)}`
    : `language ${toSource(name)
        .replace(/^\[.*\]|[{}]/g, '')
        .toLowerCase()}`

export function defineBundle(doc: Document, kind: 'style' | 'language', name: Tokens, list: Tokens): void {
  doc.set(bundles.at(bundleName(doc, kind, name)), list, true)
}

/** `base` with the options of `list`, in which a style or a language stands for its own. */
export function withOptions(doc: Document, base: Options, list: Tokens | undefined, depth = 0): Options {
  if (!list || depth > MAX_DEPTH) return base
  let options = new Map(base)
  doc.spend(10 * (base.size + list.length))
  for (const [key, value] of split(list, COMMA).flatMap((entry) => [...keyValues(entry)])) {
    const kind = /^(?:more)?(delim|comment|string)$/.exec(key)?.[1]
    if (/^(style|language)$/.test(key) && value)
      options = new Map(withOptions(doc, options, doc.get(bundles.at(bundleName(doc, key, value))), depth + 1))
    else if (/^(format|escapebegin|escapeend|deletedelim)$/.test(key) && value?.length)
      warnUnsupported(doc, `The option ${key} of listings`)
    else if (kind && value && /^\**\[i/.test(toSource(value))) {
      const all = code`${options.get(DELIMITERS) ?? EMPTY}{${kind}}{${value}}`
      doc.spend(all.length)
      options.set(DELIMITERS, all)
    }
    if (!kind) options.set(key, value)
  }
  return options
}

const textOf = (tokens: Tokens = EMPTY): string => charactersOf(tokens).join('')

/** The delimiters that are not printed: `[is][\bfseries]{<<}{>>}`. An invisible comment is not printed at all. */
export function hiddenDelimiters(options: Options): Escape[] {
  const all = items(options.get(DELIMITERS) ?? EMPTY)
  return all.flatMap((definition, index): Escape[] => {
    if (index % 2 === 0) return []
    const brackets: Tokens[] = []
    let rest = slice(definition, definition.indexOf(other('[')))
    for (
      let end = indexOf(rest, other(']'));
      brackets.length < 2 && rest[0] === other('[') && end > 0;
      end = indexOf(rest, other(']'))
    ) {
      brackets.push(unbrace(slice(rest, 1, end)))
      rest = trim(slice(rest, end + 1))
    }
    const [open, close = open] = items(rest).map(textOf)
    // A style that is a name, such as `keywordstyle`, is left to the page.
    const own = /^[a-z]/.test(toSource(brackets[1] ?? EMPTY)) ? EMPTY : (brackets[1] ?? EMPTY)
    const style = toSource(all[index - 1]) === 'delim' ? own : 'hidden'
    return [{open, close: toSource(brackets[0] ?? EMPTY).includes('l') ? '\n' : close, style}]
  })
}

const printed = (node: Content): string =>
  node.type === 'text' ? node.value : 'children' in node ? node.children.map(printed).join('') : readableText([node])

/** What `literate` does. Replacements are plain text, so that the code can still be highlighted. */
export function replacer(doc: Document, options: Options): ((text: string) => string) | undefined {
  const list = options.get('literate') ?? EMPTY
  const parts = items(list[0] === other('*') ? slice(list, 1) : list)
  const table = new Map(
    parts.flatMap((part, index) => (index % 3 === 0 && textOf(part) ? [[textOf(part), parts[index + 1]]] : [])),
  )
  if (table.size === 0) return undefined
  const keys = [...table.keys()].sort((a, b) => b.length - a.length)
  const pattern = new RegExp(keys.map((key) => key.replace(/[^\w]/g, '\\$&')).join('|'), 'g')
  const done = new Map<string, string>()
  return (text) =>
    text.replace(pattern, (key) => {
      const value =
        done.get(key) ??
        doc
          .capture(table.get(key) ?? EMPTY, {keepSpaces: true})
          .map(printed)
          .join('')
      done.set(key, value)
      doc.grow(value.length)
      return value
    })
}
