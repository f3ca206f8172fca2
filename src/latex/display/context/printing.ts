// Tokens and meanings written back as source that a real TeX reads as the same.
import {valueTokens} from '../../../tex/assignments.js'
import {Kind, type Macro, type Meaning} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {Cat, CONTROL, catOf, codeOf, nameOf, SPACE, type Token, type Tokens} from '../../../tex/tokens.js'
import {documentCommandOf} from '../../../xparse/definers.js'
import type {Document} from '../../runtime/document.js'

const isExplName = (token: Token): boolean => token >= CONTROL && /^[\w@:]+[_:]|^_./.test(nameOf(token))
const isOddName = (name: string): boolean => !/^(?:.|[a-zA-Z@_:]+)$/su.test(name)

/** The inner half of a robust command, or of one with an optional argument, gets a name that can be typed. */
export function printName(token: Token): string {
  const name = nameOf(token)
  if (token < CONTROL) return name
  const typed = name.replace(/^\\(?=.)|(?<=.) $/g, '@inner@')
  return isOddName(typed) ? `\\csname ${name}\\endcsname` : `\\${typed}`
}

/** The characters that must have another category while `tokens` are read, with that category. */
export function categoriesFor(doc: Document, tokens: Tokens): Map<number, Cat> {
  const categories = new Map<number, Cat>()
  for (const token of new Set(tokens)) {
    if (isExplName(token)) categories.set(95, Cat.Letter).set(58, Cat.Letter)
    else if (token >= CONTROL && nameOf(token).includes('@')) categories.set(64, Cat.Letter)
    else if (catOf(token) === Cat.Active && codeOf(token) < 126 && isAuthors(doc.meaning(token)))
      categories.set(codeOf(token), Cat.Active)
  }
  return categories
}

export const isAuthors = (meaning: Meaning): boolean =>
  meaning.kind === Kind.Character || (meaning.kind !== Kind.Undefined && !meaning.builtin)

export const setCategories = (categories: Map<number, Cat>): string =>
  [...categories].map(([code, cat]) => `\\catcode${code}=${cat} `).join('')

/** `source` between the changes of category that it needs, and their undoing. */
export function withCategories(categories: Map<number, Cat>, source: string): string {
  const usual = new Map([...categories.keys()].map((code) => [code, code === 95 ? Cat.Subscript : Cat.Other]))
  return setCategories(categories) + source + setCategories(usual)
}

/** In a macro's `body`, the sign `#` is doubled. */
export function printTokens(tokens: Tokens, categories: Map<number, Cat>, body = false): string {
  let text = ''
  let afterWord = false
  for (const token of tokens) {
    const cat = catOf(token)
    let next = token >= CONTROL ? printName(token) : toSource([token])
    if (cat === Cat.Parameter && body) next += next
    else if (token === SPACE && afterWord) next = '\\space'
    else if (cat === Cat.Subscript && categories.has(95)) next = '\\sb'
    else if (cat === Cat.Other && categories.get(codeOf(token)) === Cat.Active) next = `\\string${next}`
    else if (cat === Cat.Other && /[%#]/.test(next)) next = `\\${next}`
    text += afterWord && /^[a-zA-Z_@:]/.test(next) ? ` ${next}` : next
    afterWord = /\\[a-zA-Z@_:]*[a-zA-Z@]$|\\[\w@]+:$/.test(next)
  }
  return text
}

const REGISTERS = {int: 'count', dimen: 'dimen', glue: 'skip', muglue: 'muskip', toks: 'toks'}

/** The code of an author's definition, where it has any. */
export const codeMacroOf = (meaning: Meaning): Macro | undefined =>
  meaning.kind === Kind.Macro ? meaning : documentCommandOf(meaning)?.code

/** Nothing happens if TeX lacks the original. */
export const printCopy = (name: string, original: string): string =>
  `\\ifcsname ${original}\\endcsname\\expandafter\\let\\csname ${name}\\expandafter\\endcsname\\csname ${original}\\endcsname\\fi`

/** Our property lists and floating points are not laid out as expl3's, so they are made anew from their values. */
function printVariable(name: string, code: string): string | undefined {
  const [, type, value] = /^\{\\s__(prop|fp)(?:\\__prop_chk:w)?(.*)\}$/s.exec(code) ?? []
  if (type === 'fp') return `\\let${name}\\c_zero_fp\\fp_set:Nn${name}${value}`
  const pairs = value?.replace(/\\__prop_pair:wn ?(.*?)\\s__prop/gs, (_, key) => `\\prop_put:Nnn${name}{${key}}`)
  return type && `\\let${name}\\c_empty_prop${pairs}`
}

/** The statement that gives `token` its meaning, with `body` in place of its own. Empty for what only we can run. */
export function printDefinition(doc: Document, token: Token, meaning: Meaning, body: Tokens): string {
  const command = documentCommandOf(meaning)
  const head = meaning.kind === Kind.Macro ? meaning.parameters : (command?.text ?? [])
  const alias = 'name' in meaning && meaning.builtin && meaning.name !== nameOf(token) ? meaning.name : ''
  const categories = categoriesFor(doc, [token, ...head, ...body])
  if (/[_:]/.test(alias)) categories.set(95, Cat.Letter).set(58, Cat.Letter)
  categories.set(64, Cat.Letter)
  const name = printName(token)
  const target = (definer: string): string =>
    `${name.startsWith('\\csname ') ? '\\expandafter' : ''}\\${definer}${name}`
  const code = `{${printTokens(body, categories, true)}}`
  const signature = printTokens(head, categories)
  let statement = ''
  if (meaning.kind === Kind.Macro)
    statement =
      printVariable(name, code) ?? `${meaning.protected ? '\\protected' : ''}\\long${target('def')}${signature}${code}`
  else if (command?.key !== undefined) {
    const ending = printTokens(command.end?.body ?? [], categories, true)
    statement = `\\DeclareDocumentEnvironment{${command.key}}{${signature}}${code}{${ending}}`
  } else if (command)
    statement = `${target(`Declare${command.expandable ? 'Expandable' : ''}DocumentCommand`)}{${signature}}${code}`
  else if (meaning.kind === Kind.Character) statement = `${target('let')}= ${toSource([meaning.token])}`
  else if (meaning.kind !== Kind.Undefined && !alias && isRegister(meaning)) {
    const source = doc.engine.within([], () => meaning.quantity?.(doc.engine))
    if (!source) return ''
    const value = printTokens(valueTokens(doc, source), categories)
    statement = `\\ifdefined${name}\\else\\csname new${REGISTERS[source.type]}\\endcsname${name}\\fi${name}=${source.type === 'toks' ? `{${value}}` : value}\\relax`
    if (source.slot < 0) statement = `${target('mathchardef')}=${value}\\relax`
    if (source.slot < 0 && meaning.description?.startsWith('\\char'))
      // Our boxes have numbers past those of characters.
      statement =
        Number(value) > 255 ? `\\ifdefined${name}\\else\\newsavebox${name}\\fi` : `${target('chardef')}=${value}\\relax`
  } else if (alias) statement = `${target('let')}\\${alias}`
  categories.delete(64)
  return statement && withCategories(categories, statement)
}

/** A name for one register or constant, and not a command such as `\count`, which reads which one it means. */
export function isRegister(meaning: Meaning): boolean {
  if (meaning.kind !== Kind.Command || !meaning.quantity) return false
  return meaning.builtin
    ? /^c@|^(?:(?:text|line|column|paper)width|(?:text|paper)height|unitlength|hsize|fbox\w+|\w+colsep)$/.test(
        meaning.name,
      )
    : true
}
