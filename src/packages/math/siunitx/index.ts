// siunitx's commands, of version 3 and version 2.

import {ensureMath} from '../../../latex/math/commands.js'
import {formulaOf} from '../../../latex/math/formula.js'
import {command} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {install, isLoaded} from '../../../latex/runtime/loading.js'
import {currentTable} from '../../../latex/tables/alignment.js'
import {code} from '../../../tex/code.js'
import {expandProtected} from '../../../tex/expansion.js'
import {each} from '../../../tex/library.js'
import type {Native} from '../../../tex/meanings.js'
import {show} from '../../../tex/print.js'
import {nameOf, type Tokens} from '../../../tex/tokens.js'
import {readArguments} from '../../../xparse/builtin.js'
import {mathNotation, type Notation, textNotation} from './notation.js'
import {formatNumber} from './numbers.js'
import {type Options, settings, withOptions} from './options.js'
import {printed} from './printed.js'
import {declaredUnits, formatUnit} from './units.js'

class Writer {
  readonly notation: Notation

  constructor(
    readonly doc: Document,
    readonly options: Options,
  ) {
    this.notation = doc.math || options['parse-numbers'] === 'false' ? mathNotation : textNotation
  }

  input(tokens: Tokens): string {
    return printed(this.doc, expandProtected(this.doc, tokens))
  }

  number(input: string, beforeUnit = false): string {
    const text = formatNumber(input, this.options, this.notation, beforeUnit)
    if (text === undefined)
      this.doc.warn(
        'bad-number',
        `${show(this.doc.command)} cannot read "${input}" as a number, so it is shown as typed`,
      )
    return text ?? this.notation.symbols(input)
  }

  /** The number that the next argument holds. */
  readNumber(beforeUnit = false): string {
    const [tokens] = readArguments(this.doc, 'm')
    const math = this.options['parse-numbers'] === 'false' && formulaOf(this.doc)
    return math ? math.argument(tokens) : this.number(this.input(tokens), beforeUnit)
  }

  /** The numbers that the next argument holds, with `separator` between them. */
  readNumbers(separator: string): string[] {
    return this.input(readArguments(this.doc, 'm')[0])
      .split(separator)
      .map((part) => this.number(part, true))
  }

  /** The unit that the next argument holds, as it follows a number or else alone. */
  readUnit(afterNumber = true): string {
    const {text, attaches} = formatUnit(this.doc, readArguments(this.doc, 'm')[0], this.options, this.notation)
    return afterNumber && text && !attaches ? this.notation.symbols(this.options['quantity-product']) + text : text
  }

  /** Joins numbers, each with the unit or with one for them all. */
  series(numbers: string[], kind: 'range' | 'list' | 'product', hasUnit: boolean): string {
    const {options, notation} = this
    const unit = hasUnit ? this.readUnit() : ''
    const mode = options[`${kind}-units`]
    const separator = (index: number): string => {
      if (kind !== 'list') return kind === 'range' ? notation.words(options['range-phrase']) : notation.symbols(' × ')
      const place = numbers.length === 2 ? 'list-pair' : index === numbers.length - 1 ? 'list-final' : 'list'
      return notation.words(options[`${place}-separator`])
    }
    const text = numbers.map(
      (number, index) => (index ? separator(index) : '') + number + (mode === 'repeat' ? unit : ''),
    )
    if (mode === 'repeat' || !unit) return text.join('')
    return (mode.startsWith('bracket') ? `(${text.join('')})` : text.join('')) + unit
  }
}

function printing(write: (writer: Writer) => string): Native {
  return command('o', (doc, given) => {
    const writer = new Writer(doc, withOptions(doc, given))
    if (writer.notation === textNotation) doc.text(write(writer))
    else ensureMath(doc, (math) => math.construct(write(writer).trim()))
  })
}

function quantity(writer: Writer): string {
  const number = writer.readNumber(true)
  // Version 2 takes a unit, such as a currency, to print first.
  const [before] = readArguments(writer.doc, 'o')
  return (before ? writer.notation.symbols(printed(writer.doc, before)) : '') + number + writer.readUnit(number !== '')
}

/** Tells the cell that it stands in where the point is. */
function tableNumber(writer: Writer): string {
  const text = writer.readNumber()
  const cell = writer.doc.get(currentTable)?.cell
  const [whole] = text.split(writer.options['output-decimal-marker'])[0].split(/\(|(?<=\d) ?[×·±e]/)
  if (cell) cell.whole ??= whole
  return text
}

function angle(writer: Writer): string {
  const parts = writer.input(readArguments(writer.doc, 'm')[0]).split(';', 3)
  return parts
    .map((part, index) => (part.trim() ? writer.number(part) + writer.notation.symbols('°′″'[index]) : ''))
    .join('')
}

function declare(doc: Document, [name]: Tokens, meaning: Tokens): void {
  if (name !== undefined) doc.set(declaredUnits.at(nameOf(name)), meaning.slice())
}

const qty = printing(quantity)

export const siunitx: Package = {
  support: 'partial',
  requires: ['amsmath', 'array'],
  // They are checked as those of \sisetup are.
  options: '*',
  definitions: () => ({
    num: printing((writer) => writer.readNumber()),
    tablenum: printing(tableNumber),
    ...each('unit si', () => printing((writer) => writer.readUnit(false))),
    SI: qty,
    ang: printing(angle),
    ...each('numrange qtyrange SIrange', (name) =>
      printing((writer) => writer.series([writer.readNumber(true), writer.readNumber(true)], 'range', name[0] !== 'n')),
    ),
    ...each('numlist qtylist SIlist', (name) =>
      printing((writer) => writer.series(writer.readNumbers(';'), 'list', name[0] !== 'n')),
    ),
    ...each('numproduct qtyproduct', (name) =>
      printing((writer) => writer.series(writer.readNumbers('x'), 'product', name[0] !== 'n')),
    ),
    ...each('complexnum complexqty', (name) =>
      printing((writer) => {
        const typed = writer.input(readArguments(writer.doc, 'm')[0]).replaceAll('-', '−')
        const number = writer.notation.symbols(typed.replace(/:(.*)/, '∠$1°'))
        return name === 'complexnum' ? number : `(${number})${writer.readUnit()}`
      }),
    ),
    sisetup: command('m', (doc, options) => doc.set(settings, withOptions(doc, options))),
    DeclareSIUnit: command('o m m', (doc, _options, name, symbol) => declare(doc, name, code`\@unit${symbol}\@unit`)),
    ...each('DeclareSIPrefix DeclareBinaryPrefix', () =>
      command('m m m', (doc, name, symbol) => declare(doc, name, code`\@prefix{${symbol}}`)),
    ),
    DeclareSIPower: command('m m m', (doc, before, after, power) => {
      declare(doc, before, code`\raiseto{${power}}`)
      declare(doc, after, code`\tothe{${power}}`)
    }),
    DeclareSIQualifier: command('m m', (doc, name, text) => declare(doc, name, code`\of{${text}}`)),
  }),
  load(doc) {
    // The physics package has a \qty of its own, and keeps it.
    if (!isLoaded(doc, 'physics')) install(doc, {qty})
    doc.set(settings, withOptions(doc, doc.contents('opt@siunitx.sty')), true)
  },
}
