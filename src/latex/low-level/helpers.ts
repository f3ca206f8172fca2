// The small macros that packages and preambles are written with.
import {code} from '../../tex/code.js'
import {expandAll, expandName, isSpace} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import {alias, type Definition, type Definitions, each, macro} from '../../tex/library.js'
import {concat, indexOf, items, join, sameTokens, split} from '../../tex/lists.js'
import {holding, Kind, type Native, sameMeaning} from '../../tex/meanings.js'
import {detokenize} from '../../tex/print.js'
import {
  CLOSE,
  COMMA,
  cs,
  EMPTY,
  END,
  OPEN,
  other,
  RELAX,
  SPACE,
  stringTokens,
  type Token,
  type Tokens,
} from '../../tex/tokens.js'
import {mayDefine} from '../../xparse/policy.js'
import {addToCommand} from '../hooks/patching.js'
import {command, expandableCommand, ignore} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'

const PEEKED = cs('@let@token')
const PROTECT = cs('protect')
const STAR = other('*')

/** Drops spaces, and tells whether the next token has the meaning of `wanted`. */
function nextIs(doc: Document, wanted: Token): boolean {
  let token = doc.next()
  while (token !== END && isSpace(doc, token)) token = doc.next()
  doc.back(token)
  doc.define(PEEKED, doc.meaning(token === END ? RELAX : token))
  return sameMeaning(doc.meaning(PEEKED), doc.meaning(wanted))
}

const ifNextCharacter = command('m m m', (doc, [wanted = RELAX], found, otherwise) =>
  doc.push(nextIs(doc, wanted) ? found : otherwise),
)

/** Runs a definer such as `\edef` with robust commands left alone. */
function protecting(definer: string): Native {
  return command('', (doc) => {
    const [protect, meaning] = [doc.meaning(PROTECT), doc.engine.options.library.lookup(definer)]
    doc.define(PROTECT, doc.lookup('@unexpandable@protect'))
    if (meaning.kind === Kind.Command) meaning.run(doc.engine, doc.command)
    doc.define(PROTECT, protect)
  })
}

/** Adds to the end of a macro or a built-in command, or makes the macro. */
export function appendTo(doc: Document, target: Token, tokens: Tokens, global: boolean): void {
  const meaning = doc.meaning(target)
  const isCommand = meaning.kind === Kind.Command && meaning.builtin
  if (isCommand && addToCommand(doc, target, {side: 'after', body: () => tokens.slice(), global})) return
  doc.define(target, meaning.kind === Kind.Macro ? meaning.append(tokens) : holding(tokens), global)
}

/** A label that is written to the .aux file by hand is one like any other. */
function protectedWrite(doc: Document, stream: Tokens, setUp: Tokens, text: Tokens): void {
  const [first, second, key, fields] = items(text)
  if (first?.[0] === cs('string') && second?.[0] === cs('newlabel') && fields)
    doc.push(code`{${setUp}\protected@edef\@currentlabel{${items(fields)[0] ?? EMPTY}}\label{${key}}}`)
  else doc.push(code`{${setUp}\let\protect\@unexpandable@protect\write${stream}{${text}}}`)
}

const standsFor = (token: Token): Definition => ({kind: Kind.Character, token})
const holds =
  (text: string): Definition =>
  () =>
    holding(stringTokens(text))

export const helpers: Definitions = {
  ...each('empty @empty', () => macro('')),
  space: macro(' '),
  '@spaces': macro('\\space\\space\\space\\space'),
  '@nnil': macro('\\@nil'),
  bgroup: standsFor(OPEN),
  egroup: standsFor(CLOSE),
  '@sptoken': standsFor(SPACE),
  '@backslashchar': holds('\\'),
  '@percentchar': holds('%'),
  '@charlb': holds('{'),
  '@charrb': holds('}'),
  ...each('@plus @minus @height @depth @width', (name) => macro(name.slice(1))),
  '@gobble': macro('#1', ''),
  '@gobbletwo': macro('#1#2', ''),
  '@gobblethree': macro('#1#2#3', ''),
  '@gobblefour': macro('#1#2#3#4', ''),
  '@gobble@om': ignore('o m'),
  '@gobble@som': ignore('s o m'),
  ...each('@firstofone @iden', () => macro('#1', '#1')),
  '@firstoftwo': macro('#1#2', '#1'),
  '@secondoftwo': macro('#1#2', '#2'),
  '@thirdofthree': macro('#1#2#3', '#3'),
  '@car': macro('#1#2\\@nil', '#1'),
  '@cdr': macro('#1#2\\@nil', '#2'),
  'strip@prefix': macro('#1>', ''),
  'remove@to@nnil': macro('#1\\@nnil', ''),
  '@namedef': macro('#1', '\\expandafter\\def\\csname#1\\endcsname'),
  '@nameuse': alias('UseName'),
  '@ifundefined': expandableCommand('m m m', (doc, name, missing, found) =>
    doc.push(doc.isDefined(expandName(doc, name)) ? found : missing),
  ),
  '@ifdefinable': command('m m', (doc, [target = RELAX], action) => {
    if (mayDefine(doc, 'New', target)) doc.push(action)
  }),
  '@ifnextchar': ifNextCharacter,
  'kernel@ifnextchar': ifNextCharacter,
  '@ifstar': command('m m', (doc, starred, plain) => {
    const found = nextIs(doc, STAR)
    if (found) doc.engine.consumed(doc.next())
    doc.push(found ? starred : plain)
  }),
  '@dblarg': command('m o m', (doc, action, short, long) => doc.push(code`${action}[{${short ?? long}}]{${long}}`)),
  '@star@or@long': macro('#1', '\\@ifstar{#1}{#1}'),
  'new@command': alias('newcommand'),
  'renew@command': alias('renewcommand'),
  'provide@command': alias('providecommand'),
  'l@ngrel@x': alias('relax'),
  'g@addto@macro': command('m m', (doc, [target = RELAX], tokens) => appendTo(doc, target, tokens, true)),
  '@cons': command('m m', (doc, [target = RELAX], tokens) => appendTo(doc, target, concat(cs('@elt'), tokens), true)),
  'addto@hook': macro('#1#2', '#1\\expandafter{\\the#1#2}'),
  '@expandtwoargs': command('m m m', (doc, action, a, b) =>
    doc.push(code`${action}{${expandAll(doc, a)}}{${expandAll(doc, b)}}`),
  ),
  'in@': command('m m', (doc, part, whole) =>
    doc.define('ifin@', doc.lookup(indexOf(whole, part) >= 0 ? 'iftrue' : 'iffalse')),
  ),
  '@removeelement': command('m m m', (doc, unwanted, list, [target = RELAX]) => {
    const kept = split(list, COMMA).filter((entry) => entry.length > 0 && !sameTokens(entry, unwanted))
    doc.define(target, holding(join(kept.flatMap((entry, index) => (index > 0 ? [COMMA, entry] : [entry])))))
  }),
  'zap@space': expandableCommand('u{\\@empty}', (doc, text = EMPTY) => doc.push(join(split(text, SPACE)))),
  '@onelevel@sanitize': command('m', (doc, [target = RELAX]) =>
    doc.define(target, holding(stringTokens(detokenize(doc.engine, doc.contents(target))))),
  ),
  'two@digits': expandableCommand('m', (doc, number) =>
    doc.push(evaluateInt(doc, number) < 10 ? code`0\number${number}` : code`\number${number}`),
  ),
  'protected@edef': protecting('edef'),
  'protected@xdef': protecting('xdef'),
  'unrestored@protected@xdef': protecting('xdef'),
  'protected@write': command('m m m', protectedWrite),
  'set@display@protect': macro('\\let\\protect\\string'),
  'set@typeset@protect': macro('\\let\\protect\\relax'),
  '@onlypreamble': ignore('m'),
  ...each('@bsphack @esphack @Esphack restore@protect', () => alias('relax')),
  ...each('@inmatherr @checkend @addtofilelist', () => ignore('m')),
}
