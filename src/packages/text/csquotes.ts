import {command, ignored} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {unsupported} from '../../latex/runtime/unsupported.js'
import {readUntil} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import {keyValues} from '../../tex/key-values.js'
import {type Definitions, each, macro, robust} from '../../tex/library.js'
import {toSource} from '../../tex/print.js'
import {Cat, character, codeOf, EMPTY, stringTokens, type Tokens} from '../../tex/tokens.js'
import {Table, variable} from '../../tex/variables.js'
import {readArguments} from '../../xparse/builtin.js'
import {currentLanguage, findLanguage, pushInLanguage} from './languages/switching.js'

/** The outer pair of marks and then the inner, by style or by `style/variant`. */
const STYLES: Record<string, string> = {
  english: '“|”|‘|’',
  american: '“|”|‘|’',
  british: '‘|’|“|”',
  'english/british': '‘|’|“|”',
  UKenglish: '‘|’|“|”',
  australian: '‘|’|“|”',
  german: '„|“|‚|‘',
  'german/guillemets': '»|«|›|‹',
  'german/swiss': '«|»|‹|›',
  swiss: '«|»|‹|›',
  french: '«\u00a0|\u00a0»|“|”',
  'french/guillemets': '«\u00a0|\u00a0»|«\u00a0|\u00a0»',
  spanish: '«|»|“|”',
  mexican: '“|”|‘|’',
  italian: '“|”|‘|’',
  'italian/guillemets': '«|»|“|”',
  portuguese: '«|»|“|”',
  brazilian: '“|”|‘|’',
  dutch: '„|”|‚|’',
  danish: '„|“|’|’',
  'danish/guillemets': '»|«|›|‹',
  swedish: '”|”|’|’',
  finnish: '”|”|’|’',
  norwegian: '«|»|‘|’',
  polish: '„|”|«|»',
  czech: '„|“|‚|‘',
  slovak: '„|“|‚|‘',
  slovene: '„|“|‚|‘',
  hungarian: '„|”|»|«',
  croatian: '„|”|‘|’',
  romanian: '„|”|«|»',
  russian: '«|»|„|“',
  ukrainian: '«|»|„|“',
  greek: '«|»|“|”',
  catalan: '«|»|“|”',
}

/** A quotation of more words than fit on so many lines is displayed. */
const blockLines = variable(3)
const WORDS_IN_LINE = 13

const declared = new Table<readonly Tokens[]>()
/** Empty while the style follows the language. */
const chosenStyle = variable('')
const variants = new Table<string>()
const depth = variable(0)

const styleName = (doc: Document, style: Tokens, variant: Tokens | undefined): string =>
  expandToString(doc, variant ? code`${style}/${variant}` : style)

function marksOf(doc: Document, chosen = doc.get(chosenStyle) || currentLanguage(doc)): readonly Tokens[] {
  const [style, variant] = chosen.split('/')
  const names = [style, findLanguage(style)?.base ?? 'english']
  const keys = names.flatMap((name) => [`${name}/${variant ?? doc.get(variants.at(name))}`, name])
  const own = keys.map((key) => doc.get(declared.at(key))).find(Boolean)
  return own ?? STYLES[keys.find((key) => Object.hasOwn(STYLES, key)) ?? 'english'].split('|').map(stringTokens)
}

/** The marks for a quotation that starts now, in the current group. */
function enter(doc: Document, inner: boolean): [Tokens, Tokens] {
  const level = inner ? 1 : doc.get(depth) % 2
  doc.set(depth, level + 1)
  const marks = marksOf(doc)
  doc.engine.ligature = undefined
  return [marks[2 * level], marks[2 * level + 1]]
}

function quote(doc: Document, inner: boolean, text: Tokens): void {
  doc.beginGroup()
  const [open, close] = enter(doc, inner)
  doc.push(code`${open}{}${text}{}${close}}`)
}

const cited = (source: Tokens | undefined): Tokens => (source ? code`\mkcitation{${source}}` : EMPTY)

function textQuote(doc: Document, inner: boolean, citation: Tokens, punctuation: Tokens, text: Tokens): void {
  doc.push(code`${citation}${punctuation}`)
  quote(doc, inner, text)
}

function blockQuote(doc: Document, citation: Tokens, punctuation: Tokens, text: Tokens): void {
  const source = toSource(text)
  if (source.includes('\n\n') || source.split(' ').length > doc.get(blockLines) * WORDS_IN_LINE)
    doc.push(code`\begin{\csq@blockenv}${text}${punctuation}${citation}\end{\csq@blockenv}`)
  else textQuote(doc, false, citation, punctuation, text)
}

function citeOf(before: Tokens | undefined, after: Tokens | undefined, key: Tokens): Tokens {
  const notes = [before, after].map((note) => (note ? code`[{${note}}]` : EMPTY))
  return code`\mkccitation{\csq@cite${notes[0]}${notes[1]}{${key}}}`
}

function display(name: string): Definitions {
  return {
    [name]: command(name === 'displayquote' ? 'o o' : 'm o o', (doc, ...args) => {
      doc.push(code`\def\@quoteend{${args.at(-1) ?? EMPTY}${cited(args.at(-2))}}\quote`)
    }),
    [`end${name}`]: macro('\\unskip\\@quoteend\\endquote'),
  }
}

/** Makes characters stand for the start and end of a quotation, from the start of the body on. */
function activate(doc: Document, inner: boolean, opener: Tokens, closer: Tokens = opener): void {
  const [open, close] = [opener, closer].map(([token = 0]) => character(Cat.Active, codeOf(token)))
  const read = command('', (doc) => quote(doc, inner, readUntil(doc, [close]) ?? EMPTY))
  doc.define(open, read, true)
  for (const token of [open, close]) doc.run(code`\AtBeginDocument{\catcode${`${codeOf(token)}`}=\active}`)
}

function setUp(doc: Document, options: Map<string, Tokens | undefined>): void {
  const automatic = options.has('autostyle') || options.has('babel')
  const style = options.get('style')
  const main =
    automatic && toSource(options.get('autostyle') ?? EMPTY) !== 'false' ? '' : style ? toSource(style) : undefined
  // Unless it is told otherwise, the package follows the document's main language, and no later switch.
  if (main === undefined) doc.run(code`\AtBeginDocument{\@fixquotestyle}`)
  else doc.set(chosenStyle, main, true)
  for (const [name, value] of options)
    if (value && Object.hasOwn(STYLES, name)) doc.set(variants.at(name), toSource(value), true)
}

export const csquotes: Package = {
  exact: true,
  options: `autostyle babel style strict debug maxlevel autopunct csdisplay splitcomp parthreshold english german french italian spanish danish swedish norwegian portuguese`,
  parameters: /^csq@/,
  support: 'partial',
  autoload: true,
  requires: ['etoolbox'],
  definitions: () => ({
    enquote: command('s m', quote),
    textquote: command('s o o m', (doc, inner, source, punctuation = EMPTY, text) =>
      textQuote(doc, inner, cited(source), punctuation, text),
    ),
    blockquote: command('o o m', (doc, source, punctuation = EMPTY, text) =>
      blockQuote(doc, cited(source), punctuation, text),
    ),
    textcquote: command('s o o m o m', (doc, inner, before, after, key, punctuation = EMPTY, text) =>
      textQuote(doc, inner, citeOf(before, after, key), punctuation, text),
    ),
    blockcquote: command('o o m o m', (doc, before, after, key, punctuation = EMPTY, text) =>
      blockQuote(doc, citeOf(before, after, key), punctuation, text),
    ),
    ...each('foreignquote hyphenquote', () =>
      command('s m m', (doc, inner, language, text) =>
        pushInLanguage(doc, expandToString(doc, language), inner ? code`\enquote*{${text}}` : code`\enquote{${text}}`),
      ),
    ),
    ...each('foreigntextquote hyphentextquote', () => macro('#1', '\\textquote')),
    ...each('foreignblockquote hyphenblockquote hybridblockquote', () => macro('#1', '\\blockquote')),
    ...display('displayquote'),
    ...display('foreigndisplayquote'),
    mkcitation: macro('#1', ' (#1)'),
    mkccitation: macro('#1', ' #1'),
    textelp: command('s m', (doc, after, text) =>
      doc.push(text.length === 0 ? code`[…]` : after ? code`[${text}] […]` : code`[…] [${text}]`),
    ),
    textins: command('s m', (doc, _star, text) => doc.push(code`[${text}]`)),
    textdel: robust('#1', '[]'),
    ...each('textooquote textcoquote textoiquote textciquote', (name) =>
      command('', (doc) => doc.push(marksOf(doc)[['oo', 'co', 'oi', 'ci'].indexOf(name.slice(4, 6))])),
    ),
    setquotestyle: command('s', (doc, automatic) => {
      const [variant, style] = automatic ? [] : readArguments(doc, 'o m')
      doc.set(chosenStyle, style ? styleName(doc, style, variant) : '')
    }),
    DeclareQuoteStyle: command('o m o o', (doc, variant, style) => {
      const [open, , close, , innerOpen, , innerClose] = readArguments(doc, 'm o m o m o m')
      const key = styleName(doc, style, variant)
      doc.set(
        declared.at(key),
        [open, close, innerOpen, innerClose].map((mark) => mark.slice()),
        true,
      )
    }),
    '@fixquotestyle': command('', (doc) => doc.set(chosenStyle, doc.get(chosenStyle) || currentLanguage(doc), true)),
    MakeOuterQuote: command('m', (doc, sign) => activate(doc, false, sign)),
    MakeInnerQuote: command('m', (doc, sign) => activate(doc, true, sign)),
    MakeAutoQuote: command('s m m', activate),
    DeclareQuoteAlias: command('o m m', (doc, variant, style, alias) =>
      doc.set(declared.at(toSource(alias)), marksOf(doc, styleName(doc, style, variant)), true),
    ),
    SetCiteCommand: macro('\\def\\csq@cite'),
    'csq@cite': macro('\\cite'),
    SetBlockEnvironment: macro('\\def\\csq@blockenv'),
    'csq@blockenv': macro('quote'),
    SetBlockThreshold: command('m', (doc, lines) => doc.set(blockLines, evaluateInt(doc, lines))),
    ExecuteQuoteOptions: command('m', (doc, list) => setUp(doc, keyValues(list))),
    ...unsupported({'': 'DisableQuotes VerbatimQuotes DeleteQuotes'}),
    ...ignored({'': 'EnableQuotes csdisplaytrue csdisplayfalse'}),
  }),
  load: setUp,
}
