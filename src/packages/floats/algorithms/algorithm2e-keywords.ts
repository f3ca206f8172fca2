// algorithm2e's definers. Each takes the names of new commands and then their words, and gives their meanings.
import {command} from '../../../latex/runtime/commands.js'
import type {Document} from '../../../latex/runtime/document.js'
import {code} from '../../../tex/code.js'
import {isBlank, split, trim} from '../../../tex/lists.js'
import type {Native} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {EMPTY, SPACE, type Tokens} from '../../../tex/tokens.js'
import {readArguments} from '../../../xparse/builtin.js'
import {pushUnnumbered, settings} from './algorithm2e-lines.js'

type Meanings = Record<string, Native>
/** The first line of a block, from its condition. */
type Head = (condition: Tokens) => Tokens

const word = (text: Tokens): Tokens => code`\KwSty{${text}}`
const beside = (comment: Tokens | undefined): Tokens => (comment?.length ? code` ${comment}` : EMPTY)

const conditional =
  (first: Tokens, last: Tokens): Head =>
  (condition) =>
    code`${word(first)}\algocf@scond\ArgSty{${condition}}\algocf@econd${word(last)}`

/** The indented lines of a block, after its head. */
function indented(doc: Document, body: Tokens, marked = doc.get(settings).blockMarkers): Tokens {
  const [open, close] = marked ? [code`\algocf@bblock\algocf@par`, code`\algocf@eblock\algocf@par`] : [EMPTY, EMPTY]
  return code`\algocf@endline@${open}\algocf@in{${body}\algocf@par}\algocf@out${close}`
}

/** The same with the block's end, for which it reads a comment in parentheses. */
function closed(doc: Document, body: Tokens, end: Tokens): Tokens {
  const [comment] = readArguments(doc, 'd()')
  const {ends, ruledBlocks} = doc.get(settings)
  if (ends === 'none') return indented(doc, body)
  if (ruledBlocks) return code`${indented(doc, body, false)}${comment ?? EMPTY}`
  if (isBlank(end)) return code`${indented(doc, body)}${comment ?? EMPTY}`
  const shown = ends === 'long' ? end : split(trim(end), SPACE)[0]
  return code`${indented(doc, body)}${word(shown)}${beside(comment)}\algocf@endline@`
}

/** A form that stands on one line. With a star, it leaves the line open. */
function oneLine(spec: string, write: (doc: Document, ...args: Tokens[]) => Tokens): Native {
  return command('s d()', (doc, open, comment) => {
    const line = write(doc, ...(readArguments(doc, spec) as Tokens[]))
    doc.push(open ? line : code`${line}\@endalgocfline${beside(comment)}\algocf@endline@`)
  })
}

function inLine(doc: Document, body: Tokens): Tokens {
  return doc.get(settings).groupMarkers ? code`\algocf@bblock\ ${body}\algocf@eblock` : code`\ ${body}`
}

/** `\Name` with its end, `\uName` without, and `\lName` on one line. */
function blockForms(name: string, head: Head, end: Tokens, spec = 'm m'): Meanings {
  const form = (rest: (doc: Document, body: Tokens) => Tokens): Native =>
    command('d()', (doc, comment) => {
      const [condition, body = condition] = readArguments(doc, spec) as Tokens[]
      doc.push(code`${head(condition)}${beside(comment)}${rest(doc, body)}`)
    })
  return {
    [name]: form((doc, body) => closed(doc, body, end)),
    [`u${name}`]: form(indented),
    [`l${name}`]: oneLine(spec, (doc, condition, body = condition) => code`${head(condition)}${inLine(doc, body)}`),
  }
}

/** A word alone, or with what follows it in braces. */
function named(alone: Tokens, applied: Head): Native {
  return command('+g', (doc, argument) => doc.push(argument ? applied(argument) : code`${alone}\xspace`))
}

function input([name]: string[], [label]: Tokens[]): Meanings {
  const print = (doc: Document, text: Tokens): void =>
    pushUnnumbered(doc, 'inoutnumbered', code`\KwSty{${label}\algocf@typo:} ${text}\algocf@par`)
  return {[name]: command('m', print)}
}

/** A starred comment stands beside a statement, and ends it unless its place is `h` or `f`. */
function comment([name]: string[], [open, close]: Tokens[]): Meanings {
  const print = (doc: Document, isBeside: boolean): void => {
    const [place = EMPTY] = isBeside ? readArguments(doc, 'o') : []
    const [text] = readArguments(doc, 'm')
    const ends = !/[hf]/.test(toSource(place))
    const before = isBeside && toSource(place) !== 'h' ? code`${ends ? code`\@endalgocfline` : EMPTY}\quad` : EMPTY
    const lines = code`\def\\{${close}\algocf@par${open}\ignorespaces}\CommentSty{${open}\ignorespaces${text}${close}}`
    pushUnnumbered(doc, 'commentsnumbered', code`${before}${lines}${ends ? code`\algocf@par` : EMPTY}`)
  }
  return {[name]: command('s', print)}
}

function branches([name, elseIf, otherwise]: string[], [first, then, second, last, end]: Tokens[]): Meanings {
  const head = conditional(first, then)
  return {
    ...blockForms(name, head, end),
    ...blockForms(elseIf, conditional(second, then), end),
    ...blockForms(otherwise, () => word(last), end, 'm'),
    [`e${name}`]: command('d() m m d() m', (doc, comment, condition, body, remark, other) =>
      doc.push(
        code`${head(condition)}${beside(comment)}${indented(doc, body)}${word(last)}${beside(remark)}${closed(doc, other, end)}`,
      ),
    ),
    [`le${name}`]: oneLine(
      'm m m',
      (doc, condition, body, other) => code`${head(condition)}${inLine(doc, code`${body} ${word(last)}\ ${other}`)}`,
    ),
  }
}

function repeat([name]: string[], [first, last]: Tokens[]): Meanings {
  const until: Head = (condition) => code`${word(last)}\algocf@scond\ArgSty{${condition}}\algocf@ucond`
  return {
    [name]: command('d() m m d()', (doc, comment, condition, body, remark) =>
      doc.push(
        code`${word(first)}${beside(comment)}${indented(doc, body)}${until(condition)}\@endalgocfline${beside(remark)}\algocf@endline@`,
      ),
    ),
    [`l${name}`]: oneLine(
      'm m',
      (doc, condition, body) => code`${word(first)}${inLine(doc, body)}\ ${until(condition)}`,
    ),
  }
}

interface Definer {
  /** How many names and words it takes. */
  names: number
  words: number
  define(names: string[], words: Tokens[]): Meanings
}

const single = (words: number, define: Definer['define']): Definer => ({names: 1, words, define})

/** For a variable or a function, whose argument stands between `open` and `close`. */
const applicable = (style: Tokens, inner: Tokens, [open, close]: string): Definer =>
  single(1, ([name], [text]) => ({
    [name]: named(
      code`${style}{${text}}`,
      (given) => code`${style}{${text}${open}}${inner}{${given}}${style}{${close}}`,
    ),
  }))

/** By what follows `\SetKw` in the definer's name. */
export const definers = (): Record<string, Definer> => ({
  '': single(1, ([name], [text]) => ({[name]: named(word(text), (rest) => code`${word(text)} \ArgSty{${rest}}`)})),
  Input: single(1, input),
  InOut: single(1, input),
  Data: applicable(code`\DataSty`, code`\ArgSty`, '()'),
  Array: applicable(code`\DataSty`, code`\ArgSty`, '[]'),
  Function: applicable(code`\FuncSty`, code`\FuncArgSty`, '()'),
  HangingKw: single(1, ([name], [text]) => ({
    [name]: command('m', (doc, rest) => doc.push(code`${word(text)} ${rest}\@endalgoln`)),
  })),
  Comment: single(2, comment),
  Block: single(2, ([name], [first, end]) => ({[name]: blockForms(name, () => word(first), end, 'm')[name]})),
  Prog: single(3, ([name], [first, last, end]) =>
    blockForms(name, (title) => code`${word(first)} \ProgSty{${title}}${word(last)}`, end),
  ),
  For: single(3, ([name], [first, last, end]) => blockForms(name, conditional(first, last), end)),
  Repeat: single(2, repeat),
  IF: {names: 3, words: 5, define: branches},
  Switch: {
    names: 3,
    words: 6,
    define: ([name, one, other], [first, last, oneWord, otherWord, endCase, end]) => ({
      ...blockForms(name, conditional(first, last), end),
      ...blockForms(one, conditional(oneWord, last), endCase),
      ...blockForms(other, () => code`${word(otherWord)} ${word(last)}`, endCase, 'm'),
    }),
  },
})
