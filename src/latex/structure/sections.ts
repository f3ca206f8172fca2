// The sectioning commands of the article class, and what classes build their own from.
import {code, tokenizeName} from '../../tex/code.js'
import {expandName} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import type {Native} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {readArguments} from '../../xparse/builtin.js'
import {command} from '../runtime/commands.js'
import {counter, setCounter, setCounterFormat} from '../runtime/counters.js'
import type {Document} from '../runtime/document.js'
import {currentPlace} from '../runtime/labels.js'
import {adoptHeading} from './adopted-headings.js'
import {newHeading} from './heading-node.js'
import {type Section, section} from './headings.js'
import {isBuiltin} from './printing.js'
import {UNIT_LEVELS} from './units.js'

/** `skips` are the indent and the spaces before and after, which only a class's own `\@sect` looks at. */
function startSection(doc: Document, parts: Section, skips: Tokens): void {
  const {name, level, title, short = title, starred, style = EMPTY} = parts
  const layout = starred ? '@ssect' : '@sect'
  if (isBuiltin(doc, layout) || !doc.isDefined(layout)) return section(doc, parts)
  adoptHeading(doc, newHeading(doc, name, level), title, (shown) =>
    starred
      ? code`\@ssect${skips}{${style}}{${shown}}`
      : code`\@sect{${tokenizeName(name)}}{${`${level}`}}${skips}{${style}}[{${short}}]{${shown}}`,
  )
}

export function sectionCommand(name: string, level: number = UNIT_LEVELS.get(name) ?? 1): Native {
  return command('s o m', (doc, starred, short, title) =>
    startSection(doc, {name, level, starred, short, title}, code`{0pt}{1pt}{1pt}`),
  )
}

/** `\@part` and `\@spart`, for a class in which parts have this level. */
export function partCommands(level: number, marker: () => Tokens = () => code`\partname\ \thepart`): Definitions {
  return {
    '@part': command('o m', (doc, short, title) => section(doc, {name: 'part', level, short, title, marker: marker()})),
    '@spart': command('m', (doc, title) => section(doc, {name: 'part', level, title, starred: true})),
  }
}

const UNIT = /(?:sub)*(?:section|paragraph)|chapter|part/

/** The unit is known only by the names of the macros, or of the command that the author typed. */
const secdef = command('m m s', (doc, plain, starred, isStarred) => {
  const chosen = isStarred ? starred : plain
  const name = UNIT.exec(toSource([...plain, doc.origin.command]).toLowerCase())?.[0]
  const level = UNIT_LEVELS.get(name ?? '')
  const [short, title] = readArguments(doc, 'o m')
  const layout = (shown: Tokens): Tokens =>
    isStarred ? code`${chosen}{${shown}}` : code`${chosen}[{${short ?? title}}]{${shown}}`
  if (!name || level === undefined || isBuiltin(doc, toSource(chosen).slice(1))) doc.push(layout(title))
  else adoptHeading(doc, newHeading(doc, name, level), title, layout)
})

/** As `\appendix` does in a class whose top units are `outer` and `inner`. */
export function startAppendix(doc: Document, outer: string, inner: string): void {
  doc.par()
  doc.state(currentPlace).appendix = true
  setCounter(doc, outer, 0)
  setCounter(doc, inner, 0)
  setCounterFormat(doc, outer, code`\Alph{${outer}}`)
}

export const sections: Definitions = {
  ...counter('secnumdepth', {value: 3}),
  ...counter('part', {format: '\\@Roman\\c@part'}),
  ...counter('section', {resets: ['subsection']}),
  ...counter('subsection', {format: '\\thesection.\\@arabic\\c@subsection', resets: ['subsubsection']}),
  ...counter('subsubsection', {format: '\\thesubsection.\\@arabic\\c@subsubsection', resets: ['paragraph']}),
  ...counter('paragraph', {format: '\\thesubsubsection.\\@arabic\\c@paragraph', resets: ['subparagraph']}),
  ...counter('subparagraph', {format: '\\theparagraph.\\@arabic\\c@subparagraph'}),
  ...each('section subsection subsubsection paragraph subparagraph', (name) => sectionCommand(name)),
  ...partCommands(0),
  part: macro('\\secdef\\@part\\@spart'),
  partname: macro('Part'),
  appendixname: macro('Appendix'),
  appendix: command('', (doc) => startAppendix(doc, 'section', 'subsection')),
  secdef,
  '@seccntformat': macro('#1', '\\csname the#1\\endcsname\\quad'),
  '@startsection': command(
    'm m m m m m s o m',
    (doc, unit, rank, indent, above, below, style, starred, short, title) => {
      const parts = {name: expandName(doc, unit), level: evaluateInt(doc, rank), style, starred, short, title}
      startSection(doc, parts, code`{${indent}}{${above}}{${below}}`)
    },
  ),
  '@sect': command('m m m m m m o m', (doc, unit, rank, _indent, _above, _below, style, short, title) =>
    section(doc, {name: expandName(doc, unit), level: evaluateInt(doc, rank), style, short, title}),
  ),
  '@ssect': macro('#1#2#3#4#5', '{#4{#5}\\par}'),
  '@xsect': macro('#1', '\\ifdim\\glueexpr#1\\relax>0pt \\else{\\@svsechd}\\fi\\ignorespaces'),
  '@hangfrom': macro('#1', '{#1}'),
  ...each('@svsec @svsechd', () => macro('')),
}
