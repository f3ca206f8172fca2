// titlesec. Its fonts and spacing are the page's to choose, but its labels change what a heading says.

import {command, ignored} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {unsupported} from '../../latex/runtime/unsupported.js'
import {headingFormats} from '../../latex/structure/headings.js'
import {sectionCommand} from '../../latex/structure/sections.js'
import {UNIT_LEVELS} from '../../latex/structure/units.js'
import {substitute} from '../../tex/arguments.js'
import {code, tokenizeName} from '../../tex/code.js'
import {compileBody} from '../../tex/definition.js'
import {keyValues} from '../../tex/key-values.js'
import {each, macro} from '../../tex/library.js'
import {toSource} from '../../tex/print.js'
import {csname, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'
import {readArguments} from '../../xparse/builtin.js'

/** Whether the code before the title has a `#1` for it, by the option `explicit`. */
const explicit = variable(false)

const unitOf = (tokens: Tokens): string => toSource(tokens).trim().replace(/^\\/, '')

function titleFormat(doc: Document, starred: boolean, unit: Tokens): void {
  if (starred) return void readArguments(doc, 'm')
  const [, , marker, , before, after = []] = readArguments(doc, 'o m m m m o')
  const keys = keyValues(unit)
  const name = unitOf(keys.get('name') ?? unit) + (keys.has('numberless') ? '*' : '')
  const body = doc.get(explicit) ? compileBody(before, 1) : undefined
  // Other code after the title draws rules and leaves space.
  const punctuation = /^[.:—-]*/.exec(toSource(after))?.[0] ?? ''
  const layout = (inner: Document, title: Tokens): Tokens =>
    code`${body ? substitute(inner, body, [title]) : code`${before}{${title}}`}${punctuation}`
  const label = code`\def\thetitle{${csname(`the${name}`)}}${marker}`
  doc.set(headingFormats.at(name), {marker: label, layout: before.length > 0 || punctuation ? layout : undefined})
}

export const titlesec: Package = {
  support: 'partial',
  parameters: /^((before|after)titleunit|titlewidth|ttl@)/,
  // All but `explicit` choose fonts and spaces.
  options: '*',
  definitions: () => ({
    titleformat: command('s m', titleFormat),
    titlelabel: command('m', (doc, label) =>
      doc.push(code`\def\@seccntformat#1{\def\thetitle{\csname the#1\endcsname}${label}}`),
    ),
    titleclass: command('m o m o', (doc, unit, _level, _shape, after) => {
      const name = unitOf(unit)
      if (!after || UNIT_LEVELS.has(name)) return
      doc.define(name, sectionCommand(name, (UNIT_LEVELS.get(unitOf(after)) ?? 3) + 1))
      doc.push(code`\@namedef{${tokenizeName(name)}mark}#1{}`)
    }),
    chaptertitlename: macro('\\@chapapp'),
    titleline: command('s o m', (doc, _starred, _align, text) => doc.push(text)),
    titlerule: command('s o', (doc, starred) => starred && readArguments(doc, 'm')),
    ...each('thetitle bottomtitlespace', () => macro('')),
    ...ignored({
      '': 'filright filleft filcenter fillast filinner filouter wordsep',
      's m m m m o': 'titlespacing',
      'm m': 'assignpagestyle',
      'm o m': 'newpagestyle renewpagestyle',
    }),
  }),
  load: (doc, options) => doc.set(explicit, options.has('explicit'), true),
}

export const sectsty: Package = {
  support: 'paper',
  definitions: () =>
    ignored({
      m: `allsectionsfont partfont chapterfont sectionfont subsectionfont subsubsectionfont paragraphfont subparagraphfont
        partnumberfont parttitlefont chapternumberfont chaptertitlefont minisecfont`,
      '': 'nohang',
      'm m m m m': 'sectionrule',
    }),
}

export const titletoc: Package = {
  support: 'partial',
  options: '*',
  definitions: () => ({
    ...unsupported({'o m m o m': 'printcontents'}),
    ...ignored({
      's m o m m m m o o': 'titlecontents',
      'm o m m m': 'dottedcontents',
      'o m': 'contentsmargin',
      o: 'startcontents stopcontents resumecontents',
      'm m': 'contentsuse',
    }),
  }),
}
