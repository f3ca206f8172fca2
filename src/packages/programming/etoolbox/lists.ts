import {command, expandableCommand} from '../../../latex/runtime/commands.js'
import type {Document} from '../../../latex/runtime/document.js'
import {readArgument} from '../../../tex/arguments.js'
import {code} from '../../../tex/code.js'
import {expandAll} from '../../../tex/expansion.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {concat, isBlank, join, ListBuilder, sameTokens, skipItem, slice, split, unbrace} from '../../../tex/lists.js'
import {holding, Kind, type Native} from '../../../tex/meanings.js'
import {Cat, CLOSE, COMMA, catOf, character, cs, OPEN, SPACE, type Token, type Tokens} from '../../../tex/tokens.js'
import {commandIn} from '../../../xparse/definers.js'
import {mayDefine} from '../../../xparse/policy.js'
import {robustBranching} from '../branches.js'
import {readCommand, readDefinable, takeGlobal} from './targets.js'

/** Ends each item of an internal list. No author can type it. */
const SEPARATOR = character(Cat.Math, 124)
const LOOP_END = cs('etb@loop@end')

function loop(doc: Document, handler: Tokens, entries: Tokens[]): void {
  doc.checkSize(entries.length * (handler.length + 2))
  const calls = new ListBuilder()
  for (const entry of entries) {
    calls.addAll(handler)
    calls.add(OPEN)
    calls.addAll(entry)
    calls.add(CLOSE)
  }
  calls.add(LOOP_END)
  doc.push(calls.finish())
}

/** Spaces before an item go and those after it stay. Its first group loses its braces. */
function parsed(list: Tokens, separator: Tokens): Tokens[] {
  const entries = split(list, separator).map(unbrace)
  return entries
    .filter((entry) => !isBlank(entry))
    .map((entry) => {
      if (catOf(entry[0]) >= Cat.Letter) return entry
      const start = entry.findIndex((token) => token !== SPACE)
      const end = skipItem(entry, start)
      return concat(unbrace(slice(entry, start, end)), slice(entry, end))
    })
}

function parser(separator: Tokens, takesHandler: boolean): Native {
  return expandableCommand('', (doc) => {
    const handler = takesHandler ? readArgument(doc) : code`\do`
    loop(doc, handler, parsed(readArgument(doc), separator))
  })
}

function entriesOf(doc: Document, list: Token): Tokens[] {
  doc.spend(doc.contents(list).length)
  return split(doc.contents(list), SEPARATOR).filter((entry) => !isBlank(entry))
}

/** `\listadd`, `\listcsgremove` and all between. */
function editor(name: string): Native {
  const [, byName, scope, verb] = /^list(cs)?([gex]??)(add|remove)$/.exec(name) ?? []
  return command('', (doc) => {
    const global = takeGlobal(doc) || /[gx]/.test(scope)
    const list = readDefinable(doc, Boolean(byName))
    const text = readArgument(doc)
    const entry = /[ex]/.test(scope) ? expandAll(doc, text) : text
    if (list === undefined || isBlank(entry)) return
    const old = doc.meaning(list)
    if (verb === 'add')
      return doc.define(list, (old.kind === Kind.Macro ? old : holding([])).append(concat(entry, SEPARATOR)), global)
    const entries = entriesOf(doc, list)
    const at = entries.findIndex((known) => sameTokens(known, entry))
    doc.define(list, holding(join(entries.flatMap((known, index) => (index === at ? [] : [known, SEPARATOR])))), global)
  })
}

export const lists = (): Definitions => ({
  docsvlist: parser([COMMA], false),
  forcsvlist: parser([COMMA], true),
  DeclareListParser: command('s m m', (doc, takesHandler, name, separator) => {
    const target = commandIn(doc, name)
    if (target !== undefined && mayDefine(doc, 'New', target))
      doc.define(target, parser(separator.slice(), takesHandler))
  }),
  ...each('add gadd eadd xadd remove gremove'.replace(/\w+/g, 'list$& listcs$&'), editor),
  ...each('forlistloop forlistcsloop', (name) =>
    expandableCommand('m', (doc, handler) =>
      loop(doc, handler, entriesOf(doc, readCommand(doc, name.includes('cs'))).map(unbrace)),
    ),
  ),
  dolistloop: macro('\\forlistloop\\do'),
  dolistcsloop: macro('\\forlistcsloop\\do'),
  ...each('ifinlist xifinlist ifinlistcs xifinlistcs', (name) =>
    robustBranching('m', (doc, text) => {
      const entry = name[0] === 'x' ? expandAll(doc, text) : text
      return entriesOf(doc, readCommand(doc, name.endsWith('cs'))).some((known) => sameTokens(known, entry))
    }),
  ),
  listbreak: macro('#1\\etb@loop@end', ''),
  'etb@loop@end': macro(''),
})
