// algorithm2e, in which a block is an argument and `\;` ends a line.
import type {Package} from '../../../latex/core/catalogue.js'
import {command, environment, ignored} from '../../../latex/core/commands.js'
import type {Document} from '../../../latex/core/document.js'
import {caption, openFloat} from '../../../latex/display/floats.js'
import {code} from '../../../tex/code.js'
import {expandName, isSpace} from '../../../tex/expansion.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {type Meaning, Native} from '../../../tex/meanings.js'
import {cs, EMPTY, type Token, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import {defineFloat, listOfFloats} from '../kinds.js'
import {lineCommands, startLine, startPseudocode} from './algorithms.js'

/** Marks a command that starts no line. */
const BETWEEN_LINES = {data: Symbol('between lines')}
const PASSING = ['label', 'ALG@in', 'ALG@out'].map(cs)
const END_ENVIRONMENT = cs('end')

const settings = variable({semicolons: true, numbers: false, ends: true})

/** The next line starts when it has something to show. */
function awaitLine(doc: Document): void {
  doc.interceptor = (token: Token, meaning: Meaning): boolean => {
    const isBlank = isSpace(doc, token) || doc.isRelax(meaning)
    const passes = PASSING.includes(token) || (meaning instanceof Native && meaning.data === BETWEEN_LINES.data)
    if (isBlank || passes) awaitLine(doc)
    else if (token !== END_ENVIRONMENT) startLine(doc, true)
    return isBlank
  }
}

const endLine = command('', awaitLine, BETWEEN_LINES)

function setter(change: Partial<typeof settings.initial>, spec = ''): Native {
  return command(spec, (doc) => doc.set(settings, {...doc.get(settings), ...change}), BETWEEN_LINES)
}

const endStatement = command('', (doc) => {
  if (doc.math) return doc.math.source('\\;')
  doc.builder.removeSpace()
  if (doc.get(settings).semicolons) doc.text(';')
  awaitLine(doc)
})

function addCaption(doc: Document, short: Tokens | undefined, text: Tokens): void {
  doc.interceptor = undefined
  doc.push(code`\algocf@line`)
  caption(doc, false, short, text)
}

function begin(doc: Document): unknown {
  const container = openFloat(doc, 'algocf')
  startPseudocode(doc, doc.get(settings).numbers ? 1 : 0)
  doc.define(';', endStatement)
  doc.define('\\', endLine)
  doc.define('caption', command('+o m', addCaption, BETWEEN_LINES))
  awaitLine(doc)
  return container
}

const word = (text: Tokens | string): Tokens => code`\KwSty{${text}}`

/** `head` on a line of its own, `body` indented, and then `end` if there is one. */
function block(doc: Document, head: Tokens, body: Tokens, end?: Tokens): Tokens {
  const last = end && doc.get(settings).ends ? code`${end}\algocf@line` : EMPTY
  return code`\algocf@line${head}\algocf@line\ALG@in${body}\algocf@line\ALG@out${last}`
}

/** `\Name` with its `end`, `\uName` without, and `\lName` on one line. Each may have a side comment in parentheses. */
function blockForms(
  name: string,
  first: Tokens | string,
  last?: Tokens | string,
  end: Tokens | string = 'end',
): Record<string, Native> {
  const form = (typeset: (doc: Document, head: Tokens, body: Tokens) => Tokens): Native =>
    command(
      last === undefined ? 's d() m' : 's d() m m',
      (doc, _star, side, ...rest) => {
        const args = rest as Tokens[]
        const condition = last === undefined ? EMPTY : code` \ArgSty{${args[0] ?? EMPTY}} ${word(last)}`
        doc.push(typeset(doc, code`${word(first)}${condition} ${side ?? EMPTY}`, args.at(-1) ?? EMPTY))
      },
      BETWEEN_LINES,
    )
  return {
    [name]: form((doc, head, body) => block(doc, head, body, end.length > 0 ? word(end) : undefined)),
    [`u${name}`]: form(block),
    [`l${name}`]: form((_, head, body) => code`\algocf@line${head}${body}\;`),
  }
}

function input(label: Tokens | string): Native {
  const print = (doc: Document, text: Tokens): void => {
    doc.interceptor = undefined
    startLine(doc, false)
    doc.push(code`\KwSty{${label}:} ${text}\algocf@line`)
  }
  return command('m', print, BETWEEN_LINES)
}

const keyword = (text: Tokens | string): Native =>
  command('!g', (doc, rest) => doc.push(code`${word(text)}${rest ? code` \ArgSty{${rest}}` : code` `}`))

/** A definer whose first argument is the new command's name. */
function definer(spec: string, make: (name: string, ...texts: Tokens[]) => Record<string, Native>): Native {
  const define = (doc: Document, ...args: unknown[]): void => {
    const [name, ...texts] = args as Tokens[]
    for (const [key, meaning] of Object.entries(make(expandName(doc, name), ...texts))) doc.define(key, meaning)
  }
  return command(spec, define, BETWEEN_LINES)
}

function comment(open: Tokens | string, close: Tokens | string): Native {
  return command('s o m', (doc, beside, _place, text) =>
    doc.push(code`${beside ? code`\quad` : EMPTY}\texttt{${open}${text}${close}}\algocf@line`),
  )
}

const silent = (spec: string): Native => setter({}, spec)

function definitions(): Definitions {
  const inputs = {KwIn: 'Input', KwOut: 'Output', KwData: 'Data', KwResult: 'Result'}
  return {
    ...lineCommands(),
    ...Object.assign({}, ...['algorithm', 'algorithm*', 'algorithm2e'].map((name) => environment(name, 'o', begin))),
    'algocf@line': endLine,
    BlankLine: endLine,
    ...Object.fromEntries(Object.entries(inputs).map(([name, label]) => [name, input(label)])),
    ...blockForms('If', 'if', 'then'),
    ...blockForms('ElseIf', 'else if', 'then'),
    ...blockForms('Else', 'else'),
    ...blockForms('Begin', 'begin'),
    ...blockForms('For', 'for', 'do'),
    ...blockForms('ForEach', 'foreach', 'do'),
    ...blockForms('ForAll', 'forall', 'do'),
    ...blockForms('While', 'while', 'do'),
    ...blockForms('Switch', 'switch', 'do'),
    ...blockForms('Case', 'case', 'do'),
    ...blockForms('Other', 'otherwise do'),
    eIf: macro('#1#2#3', '\\uIf{#1}{#2}\\Else{#3}'),
    Repeat: command(
      'd() m m',
      (doc, _side, condition, body) =>
        doc.push(code`${block(doc, word('repeat'), body)}${word('until')} \ArgSty{${condition}}\;`),
      BETWEEN_LINES,
    ),
    ...each('Return KwRet', () => keyword('return')),
    KwTo: keyword('to'),
    tcp: comment('// ', ''),
    tcc: comment('/* ', ' */'),
    KwSty: macro('\\textbf'),
    ArgSty: macro('\\emph'),
    FuncSty: macro('\\texttt'),
    DataSty: macro('\\textsf'),
    SetKw: definer('m m', (name, text) => ({[name]: keyword(text)})),
    ...each('SetKwInput SetKwInOut', () => definer('m m', (name, text) => ({[name]: input(text)}))),
    SetKwData: definer('m m', (name, text) => ({[name]: command('', (doc) => doc.push(code`\DataSty{${text}} `))})),
    SetKwFunction: definer('m m', (name, text) => ({
      [name]: command('!g', (doc, args) =>
        doc.push(code`\FuncSty{${text}}${args ? code`(\ArgSty{${args}})` : code` `}`),
      ),
    })),
    ...each('SetKwFor SetKwProg', () => definer('m m m m', blockForms)),
    SetKwBlock: definer('m m m', (name, first, end) => blockForms(name, first, undefined, end)),
    SetKwComment: definer('m m m', (name, open, close) => ({[name]: comment(open, close)})),
    DontPrintSemicolon: setter({semicolons: false}),
    PrintSemicolon: setter({semicolons: true}),
    LinesNumbered: setter({numbers: true}),
    ...each('SetAlgoVlined SetAlgoNoEnd', () => setter({ends: false})),
    ...each('SetAlgoLined SetAlgoNoLine', () => setter({ends: true})),
    ...each('Indp Indm nl SetNoFillComment SetFillComment SetSideCommentLeft SetSideCommentRight', () => silent('')),
    algorithmcfname: macro('Algorithm'),
    listalgorithmcfname: macro('List of Algorithms'),
    listofalgorithms: listOfFloats('loa', code`\listalgorithmcfname`),
    ...ignored({
      m: 'RestyleAlgo IncMargin DecMargin SetAlFnt SetAlCapFnt SetAlCapNameFnt SetCommentSty SetArgSty SetKwSty SetAlCapSkip SetAlCapHSkip SetAlgoSkip',
      'm m': 'SetInd',
      'm m m': 'SetNlSty',
    }),
  }
}

export const algorithm2e: Package = {
  support: 'partial',
  definitions,
  load(doc, options) {
    const within = ['chapter', 'section'].find((unit) => options.has(`algo${unit}`))
    defineFloat(doc, 'algocf', {name: code`\algorithmcfname`, extension: 'loa', within})
    const ends = !options.has('vlined') && !options.has('noend')
    doc.set(settings, {semicolons: true, numbers: options.has('linesnumbered'), ends}, true)
  },
}
