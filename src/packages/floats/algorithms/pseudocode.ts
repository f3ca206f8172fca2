// The sets of statements that are built on algorithmicx: algpseudocode, algcompatible and algpseudocodex.

import {command} from '../../../latex/runtime/commands.js'
import type {Document, Packages} from '../../../latex/runtime/document.js'
import {load} from '../../../latex/runtime/loading.js'
import {code, tokenizeCode} from '../../../tex/code.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {holding} from '../../../tex/meanings.js'
import {EMPTY} from '../../../tex/tokens.js'
import {declared} from '../../declarations.js'
import {isOn, type Options} from '../../display/options.js'
import {declareBlock, hideText, statementMacro} from './blocks.js'
import {keywords, spelled} from './listing.js'

/** Each block's name, the statement that opens it and its words, the one that closes it, and the block it continues. */
const BLOCKS = [
  ['WHILE', 'While', 'while #1 do', 'EndWhile'],
  ['FOR', 'For', 'for #1 do', 'EndFor'],
  ['FOR', 'ForAll', 'forall #1 do', 'EndFor'],
  ['LOOP', 'Loop', 'loop', 'EndLoop'],
  ['REPEAT', 'Repeat', 'repeat', 'Until'],
  ['IF', 'If', 'if #1 then', 'EndIf'],
  ['IF', 'ElsIf', 'else if #1 then', 'EndIf', 'IF'],
  ['ELSE', 'Else', 'else', 'EndIf', 'IF'],
  ['PROCEDURE', 'Procedure', 'procedure \\ALG@call{#1}{#2}', 'EndProcedure'],
  ['FUNCTION', 'Function', 'function \\ALG@call{#1}{#2}', 'EndFunction'],
]

/** algcompatible writes its statements in capitals, and has no procedures. */
function blocksOf(capitals: boolean): string[][] {
  if (!capitals) return BLOCKS
  return BLOCKS.slice(0, -2).map((row) => row.map((cell, index) => (index === 2 ? cell : cell.toUpperCase())))
}

/** In algcompatible, the optional argument of a block's start is a comment. */
function commented(name: string, words: string): Definitions[string] {
  return command(words.includes('#') ? 'o m' : 'o', (doc, comment, condition = EMPTY) => {
    const [before, after = ''] = spelled(words).split('#1')
    const remark = comment ? code`\ \algorithmiccomment{${comment}}` : EMPTY
    doc.push(code`\ALG@statement{${name}}{${tokenizeCode(before)}${condition}${tokenizeCode(after)}${remark}}`)
  })
}

function statements(capitals: boolean): Definitions {
  const table = {...keywords('procedure function')}
  for (const [, start, words, end] of blocksOf(capitals)) {
    table[start] = capitals
      ? commented(start, words)
      : statementMacro(start, spelled(words), words.split('#').length - 1)
    const closing = end.toLowerCase().replace('end', 'end ').replace('until', 'until #1')
    table[end] = statementMacro(end, spelled(closing), closing.split('#').length - 1)
  }
  for (const name of ['Require', 'Ensure'])
    table[capitals ? name.toUpperCase() : name] = macro(`\\item[${spelled(name.toLowerCase())}]`)
  return table
}

function declareAll(doc: Document, capitals: boolean, hidesEnds: boolean): void {
  doc.define('ALG@noend', holding(hidesEnds ? code`t` : code`f`))
  for (const [name, start, , end, continued] of blocksOf(capitals)) {
    declareBlock(doc, {name}, start, end, continued)
    if (hidesEnds && name !== 'REPEAT') hideText(doc, end)
  }
}

const pseudocode = (): Definitions => ({
  ...statements(false),
  Return: macro(`${spelled('return')} `),
  ...each('Call ALG@call', () => macro('#1#2', '\\textproc{#1}\\IfBlankF{#2}{(#2)}')),
  textproc: macro('\\textsc'),
})

function setUpExtended(doc: Document, options: Options): void {
  declareAll(doc, false, !options.has('noEnd') || isOn(doc, options, 'noEnd'))
  declareBlock(doc, {name: 'LCOMMENT', room: 0}, 'LComment')
  for (const [key, value] of options) if (value) doc.define(`algpx@${key}`, holding(value))
}

export const pseudocodePackages: Packages = {
  algpseudocode: {
    support: 'works',
    options: 'noend end compatible noncompatible',
    requires: ['algorithmicx'],
    definitions: pseudocode,
    load(doc, options) {
      declareAll(doc, false, options.has('noend'))
      if (options.has('compatible')) load(doc, 'algcompatible', 'sty', options.has('noend') ? code`noend` : EMPTY)
    },
  },
  algcompatible: {
    support: 'works',
    options: 'noend end',
    requires: ['algorithmicx'],
    definitions: () => ({
      ...statements(true),
      STATE: macro('\\State'),
      STATEx: macro('\\Statex'),
      COMMENT: macro('\\Comment'),
      algorithmiccomment: macro('#1', '\\{#1\\}'),
    }),
    load: (doc, options) => declareAll(doc, true, options.has('noend')),
  },
  algpseudocodex: {
    support: 'partial',
    options: 'noEnd indLines spaceRequire *Comments commentColor *Comment',
    requires: ['algorithmicx'],
    definitions: () => ({
      ...pseudocode(),
      ...keywords('output'),
      Output: macro(`${spelled('output')} `),
      algorithmiccomment: macro('#1', '\\unskip\\quad\\algpx@beginComment\\textit{#1}\\algpx@endComment'),
      LComment: statementMacro('LComment', '\\algpx@beginLComment\\textit{#1}\\algpx@endLComment', 1),
      ...each('algpx@beginComment algpx@beginLComment', () => macro('▷~')),
      ...declared({
        macros: {'algpx@endComment': '', 'algpx@endLComment': '~◁'},
        templates: String.raw`BoxedString o m = \fbox{#2}`,
        unsupported: {o: 'BeginBox'},
        ignored: {'': 'EndBox'},
      }),
    }),
    load: setUpExtended,
  },
}
