// tocloft and tocbibind.

import {command, ignored} from '../../latex/runtime/commands.js'
import {counter, hasCounter, newCounter} from '../../latex/runtime/counters.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {install} from '../../latex/runtime/loading.js'
import {contentsList, entryNumber, listedInContents, topHeading} from '../../latex/structure/contents.js'
import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {expandName} from '../../tex/expansion.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import type {Tokens} from '../../tex/tokens.js'

const combine = (stems: string, patterns: string): string =>
  stems
    .split(' ')
    .map((stem) => patterns.replaceAll('X', stem))
    .join(' ')

/** The parameters of a kind of entry, and of a list. Only those round a number show on a page. */
const entryParameters = (stems: string): Definitions => ({
  ...each(combine(stems, 'cftbeforeXskip cftXindent cftXnumwidth'), () => register('glue')),
  ...each(
    combine(
      stems,
      'cftXfont cftXpresnum cftXaftersnum cftXaftersnumb cftXleader cftXdotsep cftXpagefont cftXafterpnum cftXname',
    ),
    () => macro(''),
  ),
})

const listParameters = (stems: string): Definitions => ({
  ...each(combine(stems, 'cftbeforeXtitleskip cftafterXtitleskip'), () => register('glue')),
  ...each(combine(stems, 'cftXtitlefont cftafterXtitle cftmarkX'), () => macro('')),
})

function newEntryKind(doc: Document, name: string, within: Tokens | undefined): void {
  if (!hasCounter(doc, name)) newCounter(doc, name, within && expandName(doc, within))
  install(doc, entryParameters(name.replaceAll(' ', '')))
}

/** `listing` is the name of the command that prints it. */
export function newListOf(doc: Document, listing: string, file: string, title: Tokens): void {
  doc.define(
    listing,
    command('s', (inner) => contentsList(inner, file, topHeading(inner, title))),
    true,
  )
  if (!hasCounter(doc, `${file}depth`)) newCounter(doc, `${file}depth`)
  install(doc, listParameters(file.replaceAll(' ', '')))
}

const STEMS = ['part', 'chap', 'sec', 'subsec', 'subsubsec', 'para', 'subpara']

function framedNumber(doc: Document, file: string, level: number, number: string): Tokens {
  const stem = file === 'toc' ? STEMS[level + 1] : file === 'lof' ? 'fig' : file === 'lot' ? 'tab' : ''
  return code`${doc.contents(`cft${stem}presnum`)}${number}${doc.contents(`cft${stem}aftersnum`)}`
}

export const tocloft: Package = {
  support: 'partial',
  options: 'titles subfigure',
  parameters: /^@?cft/,
  load: (doc) => doc.set(entryNumber, framedNumber, true),
  definitions: () => ({
    ...entryParameters('part chap sec subsec subsubsec para subpara fig subfig tab subtab'),
    ...entryParameters('book chapter section subsection subsubsection paragraph subparagraph figure table'),
    ...listParameters('toc lof lot'),
    ...counter('lofdepth', {value: 1}),
    ...counter('lotdepth', {value: 1}),
    ...each('cftdot cftdotsep cftnodots', () => macro('')),
    cftparskip: register('glue'),
    newlistentry: command('o m m m', (doc, within, name) => newEntryKind(doc, expandName(doc, name), within)),
    newlistof: command('o m m m', (doc, within, entry, file, title) => {
      const name = expandName(doc, entry)
      newEntryKind(doc, name, within)
      newListOf(doc, `listof${name}`, expandName(doc, file), title)
    }),
    cftaddtitleline: macro('#1#2#3#4', '\\addcontentsline{#1}{#2}{#3}'),
    cftaddnumtitleline: macro('#1#2#3#4#5', '\\addcontentsline{#1}{#2}{\\numberline{#3}#4}'),
    cftchapterprecis: macro('#1', '\\begin{quote}\\textit{#1}\\end{quote}'),
    ...ignored({
      m: 'cftdotfill cftsetpnumwidth cftsetrmarg cftpagenumbersoff cftpagenumberson tocloftpagestyle',
      'm m m': 'cftsetindents cftlocalchange',
    }),
  }),
}

export const tocbibind: Package = {
  support: 'partial',
  options: 'not* none chapter section other',
  definitions: () => ({
    ...each('tocbibname', () => macro('\\bibname')),
    ...each('settocname setlofname setlotname settocbibname setindexname', (name) =>
      macro('#1', `\\def\\${NAMES[name.slice(3, -4)]}name{#1}`),
    ),
    ...ignored({m: 'tocotherhead'}),
  }),
  load(doc, options) {
    const files = ['toc', 'lof', 'lot', 'bib', 'index'].filter((file) => !options.has(`not${file}`))
    doc.set(listedInContents, options.has('none') ? [] : files, true)
  },
}

const NAMES: Record<string, string> = {
  toc: 'contents',
  lof: 'listfigure',
  lot: 'listtable',
  tocbib: 'bib',
  index: 'index',
}
