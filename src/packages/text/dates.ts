// datetime, datetime2 and isodate, each of which gives `\today` a form of its own.

import {command, expandableCommand} from '../../latex/runtime/commands.js'
import {ordinalEnding} from '../../latex/runtime/counters.js'
import type {Document, Package, Packages} from '../../latex/runtime/document.js'
import {isLoaded} from '../../latex/runtime/loading.js'
import {code, tokenizeName} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import {type Definitions, each, macro, robust} from '../../tex/library.js'
import type {Tokens} from '../../tex/tokens.js'
import {csname} from '../../tex/tokens.js'
import {declared} from '../declarations.js'
import {currentLanguage, findLanguage} from './languages/switching.js'

function nameIn(doc: Document, format: Intl.DateTimeFormatOptions, year: number, month: number, day: number): string {
  const date = new Date(Date.UTC(year, month - 1, day))
  const tag = findLanguage(currentLanguage(doc))?.tag ?? 'en'
  return Number.isNaN(date.getTime()) ? '' : new Intl.DateTimeFormat(tag, {...format, timeZone: 'UTC'}).format(date)
}

const monthName = (month: 'long' | 'short') => (doc: Document, number: Tokens) =>
  doc.push(tokenizeName(nameIn(doc, {month}, 2000, evaluateInt(doc, number), 1)))

function printTime(doc: Document): void {
  const time = evaluateInt(doc, code`\time`)
  doc.text([Math.floor(time / 60), time % 60].map((part) => `${part}`.padStart(2, '0')).join(':'))
}

const shared = (): Definitions => ({
  '@date@as': robust('#1#2#3#4', '{\\def\\THEDAY{\\number#2}\\def\\THEMONTH{\\number#3}\\def\\THEYEAR{\\number#4}#1}'),
  '@date@regional': robust('', '\\day\\THEDAY\\relax\\month\\THEMONTH\\relax\\year\\THEYEAR\\relax\\@date@language'),
  '@date@iso': macro('\\THEYEAR-\\two@digits\\THEMONTH-\\two@digits\\THEDAY'),
  '@date@split': macro('#1-#2-#3\\@nil', '\\@date@as\\@date@style{#3}{#2}{#1}'),
  '@date@today': robust('', '\\@date@as\\@date@style\\day\\month\\year'),
  '@date@ending': expandableCommand('m', (doc, number) =>
    doc.push(tokenizeName(ordinalEnding(evaluateInt(doc, number)))),
  ),
  '@date@time': command('', printTime),
})

/** The language's own form is kept for the styles that ask for it. */
const takeToday = (doc: Document, style: Tokens): void =>
  doc.run(code`\def\@date@style{${style}}\AtBeginDocument{\let\@date@language\today\let\today\@date@today}`)

const DATETIME_STYLES = {
  longdate: String.raw`\dayofweekname\THEDAY\THEMONTH\THEYEAR\ \ordinaldate\THEDAY\ \monthname[\THEMONTH], \THEYEAR`,
  shortdate: String.raw`\shortdayofweekname\THEDAY\THEMONTH\THEYEAR\ \ordinaldate\THEDAY\ \shortmonthname[\THEMONTH], \THEYEAR`,
  usdate: String.raw`\monthname[\THEMONTH]\ \THEDAY, \THEYEAR`,
  yyyymmdddate: String.raw`\THEYEAR\dateseparator\twodigit\THEMONTH\dateseparator\twodigit\THEDAY`,
  ddmmyyyydate: String.raw`\twodigit\THEDAY\dateseparator\twodigit\THEMONTH\dateseparator\THEYEAR`,
  mmddyyyydate: String.raw`\twodigit\THEMONTH\dateseparator\twodigit\THEDAY\dateseparator\THEYEAR`,
  dmyyyydate: String.raw`\THEDAY\dateseparator\THEMONTH\dateseparator\THEYEAR`,
}

const datetime: Package = {
  support: 'partial',
  options: 'long short us yyyymmdd ddmmyyyy mmddyyyy dmyyyy nodayofweek dayofweek level raise 24hr hhmmss nodate',
  requires: ['ifthen', 'fmtcount'],
  definitions: () => ({
    ...shared(),
    ...Object.fromEntries(
      Object.entries(DATETIME_STYLES).map(([name, form]) => [name, macro(`\\def\\@date@style{${form}}`)]),
    ),
    monthname: command('O{\\month}', monthName('long')),
    shortmonthname: command('O{\\month}', monthName('short')),
    ...each('dayofweekname shortdayofweekname', (name) =>
      command('m m m', (doc, ...parts) => {
        const [day, month, year] = parts.map((part) => evaluateInt(doc, part))
        doc.text(nameIn(doc, {weekday: name[0] === 's' ? 'short' : 'long'}, year, month, day))
      }),
    ),
    ...declared({
      templates: String.raw`newdateformat m m = \@namedef{#1}{\def\@date@style{#2}}
        formatdate m m m = \@date@as\@date@style{#1}{#2}{#3}
        newdate m m m m = \@namedef{@date@#1}{\formatdate{#2}{#3}{#4}}
        displaydate m = \@nameuse{@date@#1}
        ordinaldate m = \number#1\textsuperscript{\@date@ending{#1}}
        twodigit m = \two@digits{#1}`,
      macros: {dateseparator: '/', currenttime: '\\@date@time'},
      unsupported: {m: 'settimeformat'},
    }),
  }),
  load(doc, options) {
    const style = [...options.keys()].findLast((name) => Object.hasOwn(DATETIME_STYLES, `${name}date`))
    if (options.has('nodate')) return
    takeToday(doc, code`\@date@regional`)
    if (style || !isLoaded(doc, 'babel')) doc.run([csname(`${style ?? 'long'}date`)])
    if (options.has('nodayofweek')) doc.run(code`\def\dayofweekname#1#2#3\ {}\let\shortdayofweekname\dayofweekname`)
  },
}

const datetime2: Package = {
  support: 'partial',
  requires: ['etoolbox'],
  options: 'useregional en-* english british american calc showseconds showzone',
  definitions: () => ({
    ...shared(),
    ...each('DTMmonthname DTMenglishmonthname', () => command('m', monthName('long'))),
    DTMdate: command('m', (doc, date) => doc.push(code`\@date@split${expandToString(doc, date)}\@nil`)),
    ...declared({
      templates: String.raw`DTMdisplaydate m m m m = \@date@as\@date@style{#3}{#2}{#1}
        DTMsavedate m m = \@namedef{@date@#1}{\DTMdate{#2}}
        DTMusedate m = \@nameuse{@date@#1}`,
      macros: {DTMtoday: '\\today', DTMnow: '\\today\\ \\@date@time', DTMcurrenttime: '\\@date@time'},
      unsupported: {m: 'DTMsetdatestyle DTMsetstyle DTMsetup', 'o m': 'DTMlangsetup', 'm m': 'DTMnewdatestyle'},
    }),
  }),
  load(doc, options) {
    const british = code`\THEDAY\@date@ending\THEDAY\ \DTMmonthname\THEMONTH\ \THEYEAR`
    const isRegional = [...options.keys()].some((name) => name === 'useregional' || name.startsWith('en-'))
    takeToday(doc, options.has('en-GB') ? british : isRegional ? code`\@date@regional` : code`\@date@iso`)
  },
}

const isodate: Package = {
  support: 'partial',
  options: 'cleanlook nocleanlook printdayon input* iso orig english american USenglish german ngerman french',
  definitions: () => ({
    ...shared(),
    printdate: command('m', (doc, tokens) => {
      const parts = expandToString(doc, tokens).split(/[-./]/)
      doc.push(code`\@date@split${(parts[0].length === 4 ? parts : parts.reverse()).join('-')}\@nil`)
    }),
    ...declared({
      macros: {isodate: '\\def\\@date@style{\\@date@iso}', origdate: '\\def\\@date@style{\\@date@regional}'},
      unsupported: {o: 'numdate shortdate cleanlookdateon printdayoff'},
    }),
  }),
  load: (doc, options) => takeToday(doc, options.has('iso') ? code`\@date@iso` : code`\@date@regional`),
}

export const datePackages: Packages = {
  datetime,
  datetime2,
  isodate,
  scrtime: {support: 'partial', definitions: () => ({thistime: command('s o', printTime)})},
}
