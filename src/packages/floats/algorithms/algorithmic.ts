// The algorithmic package. Its statements exist only inside its environment, and each block is an environment too.

import {command, environment} from '../../../latex/runtime/commands.js'
import {counter, stepCounter} from '../../../latex/runtime/counters.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {register} from '../../../tex/assignments.js'
import {code} from '../../../tex/code.js'
import {evaluateInt} from '../../../tex/expressions.js'
import {keyValues} from '../../../tex/key-values.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {holding} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {EMPTY, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import {templates} from '../../templates.js'
import {continueLine, keywords, listing, openListing, showsNumber, spelled, startLine} from './listing.js'

const depth = variable(0)
const hidesEnds = variable(false)

function statement(doc: Document): void {
  for (const name of ['ALC@line', 'ALC@unique']) stepCounter(doc, name)
  startLine(doc, doc.get(depth), showsNumber(doc, 'ALC@rem') ? code`\ALC@lno` : undefined)
}

/** A statement that opens a block, after closing one if it `continues`. Its optional argument is a comment. */
function opening(names: string, words: string, block: string, continues = false): string {
  const close = continues ? `\\end{ALC@${block}}` : ''
  return `${names} o${words.includes('#') ? ' m' : ''} = ${close}\\ALC@it${spelled(words)}\\ALC@com{#1}\\begin{ALC@${block}}`
}

let made: Definitions | undefined

function statements(): Definitions {
  made ??= {
    ...templates(
      [
        opening('IF', 'if #2 then', 'if'),
        opening('ELSIF,ELSEIF', 'elsif #2 then', 'if', true),
        opening('ELSE', 'else', 'if', true),
        opening('FOR', 'for #2 do', 'for'),
        opening('FORALL', 'forall #2 do', 'for'),
        opening('WHILE', 'while #2 do', 'whl'),
        opening('LOOP', 'loop', 'loop'),
        opening('REPEAT', 'repeat', 'rpt'),
        opening('FUNCTION', 'function #2', 'func'),
        ...['inputs', 'outputs', 'body'].map((word) => opening(word.toUpperCase(), word, word)),
      ].join('\n'),
    ),
    ...each('ENDIF ENDFOR ENDWHILE ENDLOOP ENDFUNCTION', (name) => {
      const block = {ENDWHILE: 'whl', ENDFUNCTION: 'func'}[name] ?? name.slice(3).toLowerCase()
      return macro(`\\end{ALC@${block}}\\ALC@end{${spelled(name.toLowerCase())}}`)
    }),
    ...each('ENDINPUTS ENDOUTPUTS ENDBODY', (name) => macro(`\\end{ALC@${name.slice(3).toLowerCase()}}`)),
    UNTIL: macro('#1', `\\end{ALC@rpt}\\ALC@it${spelled('until #1')}`),
    ...each('STATE STMT', () => macro('\\ALC@it')),
    ...each('REQUIRE ENSURE INPUT OUTPUT', (name) => macro(`\\item[${spelled(name.toLowerCase())}]`)),
    ...each('RETURN PRINT GLOBALS', (name) => macro(`\\ALC@it${spelled(name.toLowerCase())} `)),
    ...each('TO AND OR XOR NOT', (name) => macro(`\\ALC@word{${spelled(name.toLowerCase())}}`)),
    ...each('TRUE FALSE', (name) => macro(spelled(name.toLowerCase()))),
    COMMENT: macro('#1', '\\algorithmiccomment{#1}'),
    '\\': command('s o', continueLine),
  }
  return made
}

/** Only some copies of the package have these, such as the one that ICML gives out, so an author's own come first. */
const ADDITIONS = /^(?:INPUT|OUTPUT|ELSEIF|(?:END)?FUNCTION)$/

function begin(doc: Document, every: Tokens): unknown {
  for (const [name, definition] of Object.entries(statements()))
    if (!ADDITIONS.test(name) || !doc.isDefined(name))
      doc.define(name, doc.engine.options.library.make(name, definition))
  doc.set(depth, 0)
  return openListing(doc, evaluateInt(doc, every), 'ALC', {counter: 'ALC@line', type: 'ALC@unique'}, code`\ALC@item`)
}

const BLOCKS = 'g if for whl loop rpt func inputs outputs globals body'

export const algorithmic: Package = {
  support: 'works',
  requires: ['ifthen'],
  parameters: /@/,
  options: 'noend',
  definitions: () => ({
    ...environment('algorithmic', 'O{0}', begin),
    ...keywords('to and or xor not true false print inputs outputs globals input output function'),
    ...each(
      'algorithmicendif algorithmicendfor algorithmicendwhile algorithmicendloop algorithmicendfunction',
      (name) => macro(spelled(name.replace('algorithmicend', 'end '))),
    ),
    algorithmicelsif: macro(spelled('else if')),
    algorithmicbody: macro('\\textbf{do}'),
    algorithmiccomment: macro('#1', '\\{#1\\}'),
    ...Object.assign({}, ...['line', 'rem', 'unique', 'depth'].map((name) => counter(`ALC@${name}`))),
    ...each('algorithmicindent ALC@tlm', () => register('glue')),
    ...each(BLOCKS.replace(/\w+/g, 'ALC@$&'), () => command('', (doc) => doc.set(depth, doc.get(depth) + 1))),
    ...each(BLOCKS.replace(/\w+/g, 'endALC@$&'), () => macro('')),
    'ALC@it': command('', statement),
    'ALC@item': command('', (doc) =>
      startLine(doc, doc.get(depth), doc.get(listing)?.every ? code`\ALC@lno` : undefined),
    ),
    'ALC@end': command('m', (doc, text) => doc.push(doc.get(hidesEnds) ? EMPTY : code`\ALC@it${text}`)),
    'ALC@com': command('m', (doc, text) =>
      doc.push(/^(?:default)?$/.test(toSource(text)) ? EMPTY : code`\ \algorithmiccomment{${text}}`),
    ),
    'ALC@word': macro('#1', '\\ifmmode\\mbox{ #1 }\\else#1 \\fi'),
    'ALC@lno': macro('\\arabic{ALC@line}\\ALC@linenodelimiter'),
    'ALC@linenodelimiter': macro(':'),
    'ALC@linenosize': macro(''),
    algsetup: command('m', (doc, list) => {
      const delimiter = keyValues(list).get('linenodelimiter')
      if (delimiter) doc.define('ALC@linenodelimiter', holding(delimiter))
    }),
  }),
  load: (doc, options) => doc.set(hidesEnds, options.has('noend'), true),
}
