// algorithm2e: its environments, captions and options.

import {addToHook} from '../../../expl3/hook-store.js'
import {addCaption, type CaptionLayout, openFloat} from '../../../latex/display/floats.js'
import {command, environment, ignored} from '../../../latex/runtime/commands.js'
import {counter, setCounterFormat} from '../../../latex/runtime/counters.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {refStepCounter, setTarget} from '../../../latex/runtime/labels.js'
import {install} from '../../../latex/runtime/loading.js'
import {warnUnsupported} from '../../../latex/runtime/unsupported.js'
import {readArgument} from '../../../tex/arguments.js'
import {code, tokenizeName} from '../../../tex/code.js'
import {expandName, expandProtected} from '../../../tex/expansion.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {slice, split, trim} from '../../../tex/lists.js'
import {holding} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {cs, EMPTY, other, type Tokens} from '../../../tex/tokens.js'
import {declared} from '../../declarations.js'
import type {Options} from '../../display/options.js'
import {defineFloat, listOfFloats, placeCaption} from '../kinds.js'
import {definers} from './algorithm2e-keywords.js'
import {entriesOf, KEYWORD_DEFINERS, LANGUAGES} from './algorithm2e-languages.js'
import {
  lineCommands,
  nextLine,
  pointLabelsAt,
  type Settings,
  setter,
  settings,
  startLines,
} from './algorithm2e-lines.js'

const layout: CaptionLayout = (doc, _type, label, text) => {
  const marker = code`\@captionmarker{${label ?? EMPTY}\algocf@typo\algocf@capseparator} `
  doc.push(code`${label && doc.get(settings).captionLabel ? marker : EMPTY}${text}`)
}

/** `title` is `Procedure` or `Function`, for the environments whose caption is `Name(arguments)`. */
function caption(doc: Document, title: Tokens | undefined, short: Tokens | undefined, given: Tokens): void {
  const {options} = doc.get(settings)
  const text = title && toSource(given).endsWith('()') ? slice(given, 0, given.length - 2) : given
  const type = options.has('figure') ? 'figure' : 'algocf'
  const name = trim(split(text, other('('))[0])
  const numbered = !title || options.has('procnumbered')
  const ownNumber = numbered ? doc.contents('algocf@algocfref') : name
  const target = ownNumber.length > 0 ? setTarget(doc, {counter: type}, ownNumber) : refStepCounter(doc, type)
  const number = doc.contents('@currentlabel')
  if (title && !options.has('nokwfunc')) doc.run(code`\SetKwFunction{${name}}{${name}}`)
  doc.engine.builder.current.beforeText = undefined
  const after = doc.later(() => {
    pointLabelsAt(doc, target, number)
    nextLine(doc)
  })
  doc.pushGroupOf(EMPTY)
  doc.afterGroupEnd(() => doc.push([after]))
  if (ownNumber.length > 0) doc.define(`the${type}`, holding(numbered ? ownNumber : code`-`))
  if (title) doc.define('fname@algocf', holding(title))
  const titled: CaptionLayout = () => doc.push(code`\@captionmarker{${title ?? EMPTY}} ${text}`)
  addCaption(doc, {type, text, short, target, layout: type === 'figure' ? undefined : numbered ? layout : titled})
}

function algorithms(name: string, title?: Tokens): Definitions {
  const ownCaption = command('+o m', (doc, short, text) => caption(doc, title, short, text))
  const begin = (doc: Document): unknown => {
    const {style, options} = doc.get(settings)
    const container = openFloat(doc, options.has('figure') ? 'figure' : 'algocf')
    placeCaption(doc, container.node, /top|above/.test(toSource(doc.contents(`@algocf@capt@${style}`))))
    doc.afterGroupEnd(() => doc.define('algocf@algocfref', holding(EMPTY), true))
    doc.define('caption', ownCaption)
    // A label before the caption gives the number of algorithms so far.
    refStepCounter(doc, 'algocfline')
    startLines(doc, container)
    doc.push(code`\AlFnt\ignorespaces`)
    return container
  }
  return {...environment(name, 'o', begin), ...environment(`${name}*`, 'o', begin)}
}

/** The standard keywords, under the commands of one language and with the words of another. */
function keywordsIn(commandLanguage: string, wordLanguage: string): Definitions {
  const names = LANGUAGES[commandLanguage].commands?.split(/\s+/)
  const words = entriesOf(LANGUAGES[wordLanguage].words ?? '').map(tokenizeName)
  if (!names || words.length < 2) return {}
  const all = definers()
  const tables = entriesOf(KEYWORD_DEFINERS).map((kind) =>
    all[kind].define(names.splice(0, all[kind].names), words.splice(0, all[kind].words)),
  )
  return Object.assign({}, ...tables)
}

function definerCommands(): Definitions {
  const entries = Object.entries(definers()).map(([kind, {names, words, define}]) => {
    const definer = command('', (doc) => {
      const args = Array.from({length: names + words}, () => readArgument(doc).slice())
      const made = define(
        args.splice(0, names).map((name) => expandName(doc, name)),
        args,
      )
      for (const name in made) doc.define(name, made[name], kind === 'Function' || kind === 'Array')
    })
    return [`SetKw${kind}`, definer]
  })
  return Object.fromEntries(entries)
}

const FONTS = {
  textbf: 'Kw AlTitle AlCap Proc BlockMarkers',
  emph: 'Arg FuncArg Prog',
  texttt: 'Func Comment',
  textsf: 'Data',
  '@firstofone': 'AlCapName ProcName ProcArg Title',
}

function styles(): Definitions {
  const tables = Object.entries(FONTS).flatMap(([font, parts]) => [
    each(parts.replace(/\w+/g, '$&Sty'), () => macro('#1', `\\textnormal{\\${font}{#1}}\\unskip`)),
    each(parts.replace(/\w+/g, 'Set$&Sty'), (name) =>
      macro('#1', `\\def\\${name.slice(3)}##1{\\textnormal{\\csname#1\\endcsname{##1}}\\unskip}`),
    ),
  ])
  const fonts = 'AlFnt AlTitleFnt AlCapFnt AlCapNameFnt ProcFnt ProcNameFnt ProcArgFnt'
  return {
    ...Object.assign({}, ...tables),
    ...each(fonts, () => macro('')),
    ...each(fonts.replace(/\w+/g, 'Set$&'), (name) => macro(`\\def\\${name.slice(3)}`)),
    ...ignored({'m m': 'SetTitleSty'}),
  }
}

const definitions = (): Definitions => ({
  ...lineCommands(),
  ...counter('AlgoLine'),
  ...counter('algocfline'),
  ...algorithms('algorithm2e'),
  ...algorithms('procedure', code`\@algocf@procname`),
  ...algorithms('function', code`\@algocf@funcname`),
  ...definerCommands(),
  ...keywordsIn('english', 'english'),
  ...definers().Comment.define(['tcp'], [code`// `, EMPTY]),
  ...definers().Comment.define(['tcc'], [code`/* `, code` */`]),
  ...definers().HangingKw.define(['KwHData'], [code`Data→`]),
  ...styles(),
  ...each('plain boxed plainruled ruled algoruled boxruled tworuled'.replace(/\w+/g, '@algocf@capt@$&'), (name) =>
    macro(/plain|boxed/.test(name) ? 'bottom' : 'top'),
  ),
  SetAlgoVlined: setter({ruledBlocks: true}),
  ...each('SetAlgoLined SetAlgoNoLine', () => setter({ruledBlocks: false})),
  SetAlgoNoEnd: setter({ends: 'none'}),
  SetAlgoShortEnd: setter({ends: 'short'}),
  SetAlgoLongEnd: setter({ends: 'long'}),
  AlgoDisplayBlockMarkers: setter({blockMarkers: true}),
  AlgoDontDisplayBlockMarkers: setter({blockMarkers: false}),
  AlgoDisplayGroupMarkers: setter({groupMarkers: true}),
  AlgoDontDisplayGroupMarkers: setter({groupMarkers: false}),
  NoCaptionOfAlgo: setter({captionLabel: false}),
  RestoreCaptionOfAlgo: setter({captionLabel: true}),
  RestyleAlgo: command('m', (doc, style) => doc.set(settings, {...doc.get(settings), style: expandName(doc, style)})),
  TitleOfAlgo: command('m', (doc, title) => {
    const numbered = doc.get(settings).options.has('titlenumbered')
    if (numbered) pointLabelsAt(doc, refStepCounter(doc, 'algocf'), expandProtected(doc, code`\thealgocf`))
    const number = numbered ? code` \thealgocf` : EMPTY
    doc.push(code`\AlTitleSty{\algorithmcfname${number}\algocf@typo:} \TitleSty{${title}}\algocf@par`)
  }),
  'algocf@options': command('', (doc) =>
    doc.set(settings, {...doc.get(settings), ...blockEnds(doc.get(settings))}, true),
  ),
  ...counter('algocfline'),
  ...each('listofalgorithmes listofalgocfs', () => listOfFloats('loa', code`\listalgorithmcfname`)),
  ...declared({
    macros: {
      'algocf@scond': '\\ ',
      'algocf@econd': '\\ ',
      'algocf@ucond': '',
      'algocf@typo': '',
      'algocf@algocfref': '',
      'algocf@capseparator': ':',
      'algocf@bblock': '\\BlockMarkersSty{begin}',
      'algocf@eblock': '\\BlockMarkersSty{end}',
      algocfautorefname: '\\algorithmautorefname',
      AlgoLineautorefname: '\\algorithmcflinename',
      SetAlgoRefName: '\\def\\algocf@algocfref',
      SetAlgoCaptionSeparator: '\\def\\algocf@capseparator',
    },
    templates: String.raw`SetStartEndCondition m m m = \def\algocf@scond{#1}\def\algocf@econd{#2}\def\algocf@ucond{#3}
      SetAlgoBlockMarkers m m = \def\algocf@bblock{\BlockMarkersSty{#1}}\def\algocf@eblock{\BlockMarkersSty{#2}}
      SetAlgorithmName m m m = \def\algorithmcfname{#1}\def\algorithmautorefname{#2}\def\listalgorithmcfname{#3}
      SetAlgoProcName m m = \def\@algocf@procname{#1}\def\procedureautorefname{#2}
      SetAlgoFuncName m m = \def\@algocf@funcname{#1}\def\functionautorefname{#2}`,
    ignored: {
      '': 'SetNoFillComment SetFillComment SetSideCommentLeft SetSideCommentRight setLeftLinesNumbers setRightLinesNumbers',
      m: `IncMargin DecMargin SetAlCapSkip SetAlCapHSkip SetAlgoSkip SetAlgoInsideSkip SetNlSkip SetVlineSkip ResetInOut Indentp
        SetAlgoHangIndent SetAlgoNlRelativeSize SetAlgoRefRelativeSize SetAlgoCaptionLayout SetCustomAlgoRuledWidth`,
      'm m': 'SetInd',
    },
    lengths: `algomargin algoheightrule algotitleheightrule interspacetitleruled interspacealgoruled interspacetitleboxruled
      AlCapSkip AlCapHSkip algoskipindent skiptext skiprule algowidth`,
  }),
})

/** The real package sets these at `\begin{document}`, over what the preamble has chosen. */
function blockEnds({options}: Settings): Partial<Settings> {
  return {
    ruledBlocks: options.has('vlined') && !options.has('noline'),
    ends: options.has('noend') ? 'none' : options.has('longend') ? 'long' : 'short',
  }
}

const TITLES = `listalgorithmcfname algorithmcfname algorithmautorefname algorithmcflinename @algocf@procname @algocf@funcname`

function setLanguage(doc: Document, options: ReadonlySet<string>): void {
  const has = (name: string): boolean => options.has(name) || options.has(`n${name}`)
  const language = Object.keys(LANGUAGES).findLast(has) ?? 'english'
  const titles = entriesOf(LANGUAGES[language].titles)
  for (const [index, name] of TITLES.split(' ').entries()) doc.define(name, holding(tokenizeName(titles[index])), true)
  for (const name of Object.keys(LANGUAGES))
    if (name === language || has(`${name}kw`)) install(doc, keywordsIn(name, name))
  if (language === 'french' || options.has('ngerman')) doc.define('algocf@typo', holding([cs(' ')]), true)
  if (!options.has('onelanguage')) return
  install(doc, keywordsIn('english', language))
  if (!LANGUAGES[language].words)
    warnUnsupported(doc, `The option onelanguage for ${language}`, 'keywords stay English')
}

function load(doc: Document, own: Options): void {
  const inherited = expandName(doc, doc.contents('@classoptionslist')).split(/\s*,\s*/)
  const options = new Set([...inherited, ...own.keys()])
  const chosen: Settings = {
    ...settings.initial,
    options,
    numbers: options.has('linesnumberedhidden') ? 'hidden' : options.has('linesnumbered') ? 'shown' : 'none',
    blockMarkers: options.has('displayblockmarkers'),
    groupMarkers: options.has('displaygroupmarkers'),
    style: [...options].findLast((name) => /ruled$|^boxed$/.test(name)) ?? 'plain',
  }
  doc.set(settings, {...chosen, ...blockEnds(chosen)}, true)
  addToHook(doc, 'begindocument', code`\algocf@options`)
  const within = ['part', 'chapter', 'section'].find((unit) => options.has(`algo${unit}`))
  defineFloat(doc, 'algocf', {name: code`\algorithmcfname`, extension: 'loa', within})
  if (!options.has('algo2e')) install(doc, {...algorithms('algorithm'), listofalgorithms: macro('\\listofalgocfs')})
  if (options.has('algonl')) setCounterFormat(doc, 'AlgoLine', code`\thealgocf.\arabic{AlgoLine}`)
  if (options.has('nosemicolon')) doc.run(code`\DontPrintSemicolon`)
  doc.run(code`\xspaceaddexceptions{\;}`)
  setLanguage(doc, options)
}

export const algorithm2e: Package = {
  support: 'works',
  options: `algo2e algopart algochapter algosection algonl *ruled boxed plain lined vlined noline *end linesnumbered*
    commentsnumbered inoutnumbered title*numbered procnumbered nokwfunc *resetcount rightnl nosemicolon display*markers figure
    *fillcomment scleft sright scright *hanging* norelsize slide onelanguage english* french* *german* portuguese* spanish*
    italiano* czech slovak croatian turkish`,
  requires: ['ifthen', 'xspace', 'relsize'],
  parameters: /^@?algocf@|^((function|procedure)autorefname|skip(total|linenumber|length)|inout(size|indent))$/,
  definitions,
  load,
}
