import {settings} from '../../../latex/display/diagram-settings.js'
import {command} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {code} from '../../../tex/code.js'
import {keyValues} from '../../../tex/key-values.js'
import {each, macro} from '../../../tex/library.js'
import {holding, type Native} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {stringTokens, type Tokens} from '../../../tex/tokens.js'
import {calculate} from './arithmetic.js'

const truncated = (result: string): string => `${Math.trunc(Number(result)) || 0}`

function assigning(assignment: (target: Tokens, result: string) => Tokens): Native {
  return command('m m', (doc, target, expression) => doc.push(assignment(target, calculate(doc, expression))))
}

function printNumber(doc: Document, list: Tokens | undefined, expression: Tokens): void {
  const options = keyValues(list)
  const precision = Math.min(20, Math.abs(Number(toSource(options.get('precision') ?? code`2`))) || 0)
  const fixed = Number(calculate(doc, expression)).toFixed(precision)
  const [whole, fraction] = (
    options.has('fixed zerofill') || options.has('zerofill') ? fixed : `${Number(fixed)}`
  ).split('.')
  doc.text(whole.replace('-', '−').replace(/\B(?=(?:\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : ''))
}

export const pgfmath: Package = {
  support: 'partial',
  autoload: true,
  definitions: () => ({
    ...each('pgfmathparse pgfmathqparse', () =>
      command('m', (doc, expression) => doc.define('pgfmathresult', holding(stringTokens(calculate(doc, expression))))),
    ),
    pgfmathresult: macro('0.0'),
    pgfmathsetmacro: assigning((target, result) => code`\def${target}{${result}}`),
    pgfmathtruncatemacro: assigning((target, result) => code`\def${target}{${truncated(result)}}`),
    pgfmathsetlengthmacro: assigning((target, result) => code`\def${target}{${`${result}pt`}}`),
    pgfmathsetlength: assigning((target, result) => code`\setlength{${target}}{${result}pt}`),
    pgfmathaddtolength: assigning((target, result) => code`\addtolength{${target}}{${result}pt}`),
    pgfmathsetcounter: assigning((target, result) => code`\setcounter{${target}}{${truncated(result)}}`),
    pgfmathaddtocounter: assigning((target, result) => code`\addtocounter{${target}}{${truncated(result)}}`),
    pgfmathsetcount: assigning((target, result) => code`${target}=${truncated(result)}\relax`),
    pgfmathaddtocount: assigning((target, result) => code`\advance${target}${truncated(result)}\relax`),
    pgfmathprint: macro('#1', '\\pgfmathparse{#1}\\pgfmathresult'),
    pgfmathprintnumber: command('o m', printNumber),
    ...each('add subtract multiply divide mod Mod div pow min max'.replace(/\w+/g, 'pgfmath$&'), (name) =>
      macro('#1#2', `\\pgfmathparse{${name.slice(7)}(#1,#2)}`),
    ),
    ...each('abs sqrt int round floor ceil sin cos tan exp ln'.replace(/\w+/g, 'pgfmath$&'), (name) =>
      macro('#1', `\\pgfmathparse{${name.slice(7)}(#1)}`),
    ),
    ...settings({m: 'pgfmathsetseed', 's m m m': 'pgfmathdeclarefunction'}),
  }),
}
