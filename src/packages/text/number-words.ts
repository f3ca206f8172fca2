// fmtcount: numbers as English words and ordinals.

import {command, ignored} from '../../latex/runtime/commands.js'
import {counterValue} from '../../latex/runtime/counters.js'
import type {Package} from '../../latex/runtime/document.js'
import {warnUnsupported} from '../../latex/runtime/unsupported.js'
import {code} from '../../tex/code.js'
import {expandName} from '../../tex/expansion.js'
import {evaluateInt} from '../../tex/expressions.js'
import {each} from '../../tex/library.js'
import {currentLanguage, findLanguage} from './languages/switching.js'

const ONES = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen
  eighteen nineteen`
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'
const ORDINALS = new Map(
  Object.entries({
    one: 'first',
    two: 'second',
    three: 'third',
    five: 'fifth',
    eight: 'eighth',
    nine: 'ninth',
    twelve: 'twelfth',
  }),
)

function cardinal(value: number): string {
  if (value < 0 || value > 99_999) return `${value}`
  if (value < 20) return ONES.split(/\s+/)[value]
  const unit = value < 100 ? 10 : value < 1000 ? 100 : 1000
  const [count, rest] = [Math.floor(value / unit), value % unit]
  const start = unit === 10 ? TENS.split(' ')[count - 2] : `${cardinal(count)} ${unit === 100 ? 'hundred' : 'thousand'}`
  return rest === 0 ? start : start + (unit === 10 ? '-' : rest < 100 ? ' and ' : ' ') + cardinal(rest)
}

const ordinal = (value: number): string =>
  cardinal(value).replace(/[a-z]+$/, (last) => ORDINALS.get(last) ?? `${last.replace(/y$/, 'ie')}th`)

/** The case of the command's name is that of the words. */
function inCaseOf(name: string, words: string): string {
  if (/^[A-Z]{2}/.test(name)) return words.toUpperCase()
  return /^[A-Z]/.test(name) ? words.replace(/\b(?!and\b)[a-z]/g, (letter) => letter.toUpperCase()) : words
}

export const fmtcount: Package = {
  support: 'partial',
  requires: ['ifthen', 'etoolbox'],
  options: 'raise level english',
  definitions: () => ({
    ...each(
      'numberstring Numberstring NUMBERstring ordinalstring Ordinalstring ORDINALstring ordinal'.replace(
        /\w+/g,
        '$& $&num',
      ),
      (name) =>
        command('m !o', (doc, number) => {
          const value = name.endsWith('num') ? evaluateInt(doc, number) : counterValue(doc, expandName(doc, number))
          if (findLanguage(currentLanguage(doc))?.base !== 'english')
            warnUnsupported(doc, `\\${name} in this language`, 'it prints English')
          const words = /^n/i.test(name) ? cardinal(value) : ordinal(value)
          if (name.includes('string')) doc.text(inCaseOf(name, words))
          else doc.push(code`${`${value}`}\textsuperscript{${words.slice(-2)}}`)
        }),
    ),
    ...ignored({m: 'fmtcountsetoptions'}),
  }),
}
