// xspace and xpunctuate, which print a space or a stop unless what follows makes it wrong.

import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {code} from '../../tex/code.js'
import {resolveCharacter} from '../../tex/expansion.js'
import {macro, robust} from '../../tex/library.js'
import {concat} from '../../tex/lists.js'
import {holding, isExpandable, Kind} from '../../tex/meanings.js'
import {Cat, CONTROL, catOf, codeOf, cs, END, other, type Token, type Tokens} from '../../tex/tokens.js'

const EXCEPTIONS = cs('@xspace@exceptions@tlp')

/** Whether `token` is a brace or one of `list`, whatever its category. */
function isAmong(doc: Document, token: Token, list: Tokens): boolean {
  const resolved = resolveCharacter(doc, token)
  const cat = catOf(resolved)
  if (cat === Cat.Begin || cat === Cat.End || token === END) return true
  if (resolved < CONTROL) return list.some((entry) => entry < CONTROL && codeOf(entry) === codeOf(resolved))
  const meaning = doc.meaning(token)
  return list.some(
    (entry) =>
      entry === token || (entry >= CONTROL && meaning.kind !== Kind.Undefined && doc.meaning(entry) === meaning),
  )
}

function spaceBefore(doc: Document, token: Token): void {
  if (catOf(token) === Cat.Comment) doc.engine.interceptor = watcher(doc)
  else if (catOf(resolveCharacter(doc, token)) !== Cat.Space && !isAmong(doc, token, doc.contents(EXCEPTIONS)))
    doc.space()
}

const watcher = (doc: Document) => (token: Token) => {
  spaceBefore(doc, token)
  return false
}

const space = command('', (doc) => {
  if (doc.math) return
  const next = doc.peek()
  const meaning = doc.meaning(next)
  const isCall = meaning.kind === Kind.Expandable && meaning.protected
  if (!isExpandable(meaning) || isCall) spaceBefore(doc, next)
  else if (!isAmong(doc, next, doc.contents(EXCEPTIONS))) doc.engine.interceptor = watcher(doc)
})

export const xspace: Package = {
  exact: true,
  autoload: true,
  support: 'works',
  definitions: () => ({
    xspace: space,
    '@xspace@exceptions@tlp': macro(",.'/?;:!~-)\\ \\/\\space\\nobreakspace\\@xobeysp\\footnote\\footnotemark"),
    xspaceaddexceptions: command('m', (doc, more) =>
      doc.define(EXCEPTIONS, holding(concat(doc.contents(EXCEPTIONS), more)), true),
    ),
    xspaceremoveexception: command('m', (doc, [unwanted]) =>
      doc.define(EXCEPTIONS, holding(doc.contents(EXCEPTIONS).filter((token) => token !== unwanted)), true),
    ),
  }),
}

const period = (then: () => Tokens) =>
  command('m', (doc, text) => doc.push(doc.peek() === other('.') ? text : concat(text, other('.'), then())))

export const xpunctuate: Package = {
  requires: ['xspace'],
  support: 'works',
  definitions: () => ({
    xperiodafter: period(() => code`\xspace`),
    xperiodcommaafter: period(() => code`\xcomma`),
    xcommaafter: command('m', (doc, text) =>
      doc.push(isAmong(doc, doc.peek(), code`\/~.!,:;?/')]-`) ? text : code`${text},\xspace`),
    ),
    xperiod: robust('', '\\xperiodafter{}'),
    xcomma: robust('', '\\xcommaafter{}'),
    xperiodcomma: robust('', '\\xperiodcommaafter{}'),
  }),
}
