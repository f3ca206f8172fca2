import {command, ignored} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {code} from '../../tex/code.js'
import {expandProtected} from '../../tex/expansion.js'
import {each, macro, robust} from '../../tex/library.js'
import {concat, join, skipItem, slice, split, unbrace} from '../../tex/lists.js'
import {conditional} from '../../tex/primitives/conditionals.js'
import {toSource} from '../../tex/print.js'
import {Cat, CONTROL, catOf, character, cs, nameOf, other, SPACE, type Tokens} from '../../tex/tokens.js'
import {Table, variable} from '../../tex/variables.js'

const PROTECT = cs('protect')
const HYPHEN = other('-')
const lowercaseWords = new Table<boolean>()
const afterHyphens = variable(false)

/** A command with a group after it is taken for a font change, and the group's first letter is the one to raise. */
function firstUpper(text: Tokens): Tokens {
  const start = text.findIndex((token) => token !== SPACE && token !== PROTECT)
  if (start < 0) return text
  const first = text[start]
  const wraps = first >= CONTROL && catOf(text[start + 1]) === Cat.Begin
  const end = skipItem(text, wraps ? start + 1 : start)
  const [before, rest] = [slice(text, 0, start), slice(text, end)]
  if (wraps) {
    const inner = unbrace(slice(text, start + 1, end))
    return nameOf(first) === 'MFUskippunc'
      ? concat(before, inner, firstUpper(rest))
      : code`${before}${first}{${firstUpper(inner)}}${rest}`
  }
  if (catOf(first) === Cat.Letter || catOf(first) === Cat.Other) {
    const letters = [...nameOf(first).toUpperCase()].map((letter) =>
      character(catOf(first), letter.codePointAt(0) ?? 0),
    )
    return concat(before, letters, rest)
  }
  // An accent takes the letter after it.
  const through = first >= CONTROL && /^[^a-zA-Z]$/.test(nameOf(first)) ? Math.min(end + 1, text.length) : end
  return code`${before}\MakeUppercase{${slice(text, start, through)}}${slice(text, through)}`
}

function capitalised(doc: Document, text: Tokens): Tokens {
  const word = (tokens: Tokens): Tokens =>
    doc.get(afterHyphens)
      ? join(
          split(tokens, HYPHEN)
            .flatMap((part) => [HYPHEN, firstUpper(part)])
            .slice(1),
        )
      : firstUpper(tokens)
  const words = split(text, SPACE).map((tokens, index) =>
    index > 0 && doc.get(lowercaseWords.at(toSource(tokens))) ? tokens : word(tokens),
  )
  return join(words.flatMap((tokens) => [SPACE, tokens]).slice(1))
}

export const mfirstuc: Package = {
  support: 'partial',
  options: '*expanded grabfirst',
  requires: ['etoolbox'],
  definitions: () => ({
    ...each('makefirstuc glsmakefirstuc MFUsentencecase', () =>
      command('m', (doc, text) => doc.push(firstUpper(text))),
    ),
    ...each('capitalisewords capitalisefmtwords', () =>
      command('s m', (doc, _star, text) => doc.push(capitalised(doc, text))),
    ),
    ...each('xmakefirstuc xcapitalisewords xcapitalisefmtwords', (name) =>
      macro('#1', `\\expandafter\\${name.slice(1)}\\expandafter{#1}`),
    ),
    ...each('emakefirstuc ecapitalisewords ecapitalisefmtwords', (name) =>
      command('m', (doc, text) => doc.push(code`${cs(name.slice(1))}{${expandProtected(doc, text)}}`)),
    ),
    ...each('MFUnocap gMFUnocap', (name) =>
      command('m', (doc, word) => doc.set(lowercaseWords.at(toSource(word)), true, name[0] === 'g')),
    ),
    ...each('MFUhyphentrue MFUhyphenfalse', (name) =>
      command('', (doc) => doc.set(afterHyphens, name.endsWith('true'))),
    ),
    ifMFUhyphen: conditional((tex) => tex.get(afterHyphens)),
    ...each('MFUskippunc MFUwordbreak', () => robust('#1', '#1')),
    mfirstucMakeUppercase: macro('\\MakeUppercase'),
    ...ignored({'': 'MFUsave MFUsaveatend', m: 'MFUexcl MFUblocker', 'm m': 'MFUaddmap'}),
  }),
}

export const mfirstucEnglish: Package = {
  support: 'partial',
  requires: ['mfirstuc'],
  load(doc) {
    for (const word of 'a an and but for in of or no nor so some the with yet'.split(' '))
      doc.set(lowercaseWords.at(word), true, true)
  },
}
