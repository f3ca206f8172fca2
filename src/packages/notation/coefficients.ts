// diffcoeff's derivatives, in the syntax of its versions 4 and 5.

import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {checkKeys} from '../../latex/runtime/unsupported.js'
import {code} from '../../tex/code.js'
import {expandName} from '../../tex/expansion.js'
import {each, macro} from '../../tex/library.js'
import {commaList, items, join} from '../../tex/lists.js'
import type {Native} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {EMPTY, type Tokens} from '../../tex/tokens.js'
import {Table} from '../../tex/variables.js'
import {readArguments} from '../../xparse/builtin.js'
import {declared} from '../declarations.js'
import {merged, type Options} from '../display/options.js'
import {raised, totalOrder} from './orders.js'

/** By a command's last letters and a variant's name: `fp.left`. */
const variants = new Table<Options>()

function settingsOf(doc: Document, form: string, variant: Tokens | undefined): Options {
  const sign = /p|j/.test(form) ? code`\partial` : code`\mathrm{d}`
  const own = variant && doc.get(variants.at(`${form}.${expandName(doc, variant)}`))
  return merged(code`op-symbol=${sign},outer-Ldelim=\left(,outer-Rdelim=\right)`, doc.get(variants.at(`${form}.`)), own)
}

function differentials(sign: Tokens, variables: Tokens[], orders: string[], wrap = 'd(v)'): Tokens {
  const terms = variables.map((one, index) => {
    const power = raised(orders[index])
    if (power.length === 0 || items(one).length === 1 || wrap === 'dv') return code`${sign} ${one}${power}`
    return wrap === '(dv)' ? code`(${sign} ${one})${power}` : code`${sign}(${one})${power}`
  })
  return join(terms.map((term, index) => (index > 0 ? code`\,${term}` : term)))
}

const ordersIn = (list: Tokens | undefined, count: number): string[] => {
  const given = commaList(list ?? EMPTY)
  return Array.from({length: count}, (_, index) => (given[index] ? toSource(given[index]) : '1'))
}

/** `form` is `f` for a fraction, `s` with a slash or `c` with subscripts, and then `p` if it is partial. */
function derivative(form: string): Native {
  return command(
    'd.. s s o o t! m t/ m !o',
    (doc, variant, appends, swaps, list, total, _spaced, first, slash, second, point) => {
      const keys = settingsOf(doc, form, variant)
      const key = (name: string): Tokens => keys.get(name) ?? EMPTY
      const [operand, variables] = swaps ? [second, commaList(first)] : [first, commaList(second)]
      const orders = ordersIn(list, variables.length)
      const override = total ?? doc.contents('dif@override')
      const sign = keys.get('op-symbol-alt') ?? key('op-symbol')
      const above = code`${key('op-symbol')}${raised(override.length > 0 ? toSource(override) : totalOrder(orders))} ${appends ? EMPTY : operand}`
      const below = differentials(
        sign,
        variables,
        orders,
        keys.has('long-var-wrap') ? toSource(key('long-var-wrap')) : undefined,
      )
      const slashed = appends ? code`(${above}/${below})` : code`${above}/${below}`
      const compact = join(variables.map((one, index) => code`${sign}_{${one}}${raised(orders[index])}`))
      const whole =
        form[0] === 'c'
          ? code`${compact}${operand}`
          : code`${slash || form[0] === 's' ? slashed : code`\frac{${above}}{${below}}`}${appends ? operand : EMPTY}`
      const subscript = point?.length ? code`_{${point}}` : EMPTY
      doc.push(point ? code`${key('outer-Ldelim')}${whole}${key('outer-Rdelim')}${subscript}` : whole)
    },
  )
}

function define(doc: Document, forms: string[], name: Tokens, list: Tokens): void {
  checkKeys(
    doc,
    'diffcoeff',
    merged(list).keys(),
    'op-symbol* outer-* long-var-wrap style *-nudge *-sep *-adjust elbowroom *op-set-left',
  )
  for (const form of forms) {
    const slot = variants.at(`${form}.${expandName(doc, name).trim()}`)
    doc.set(slot, merged(doc.get(slot), list))
  }
}

export const diffcoeff: Package = {
  support: 'partial',
  options: 'spaced mleftright ISO',
  requires: ['mleftright'],
  definitions: () => ({
    ...each('diff diffp difs difsp difc difcp', (name) => derivative(name.slice(3))),
    dl: command('d.. o m', (doc, variant, list, given) => {
      const variables = commaList(given)
      const [isRaised] = readArguments(doc, 't^')
      const power = isRaised ? toSource(readArguments(doc, 'm')[0]) : undefined
      const orders = ordersIn(list, variables.length).map((order) => power ?? order)
      const sign = settingsOf(doc, 'l', variant).get('op-symbol') ?? EMPTY
      doc.push(code`\,${differentials(sign, variables, orders, 'dv')}`)
    }),
    jacob: command('d.. m m', (doc, _variant, above, below) =>
      doc.push(code`\frac{\partial(${above})}{\partial(${below})}`),
    ),
    difdef: command('m m m', (doc, forms, name, list) =>
      define(
        doc,
        expandName(doc, forms)
          .trim()
          .split(/\s*,\s*/),
        name,
        list,
      ),
    ),
    diffdef: command('m m', (doc, name, list) => define(doc, ['f'], name, list)),
    difoverride: macro('\\def\\dif@override'),
    ...declared({macros: {negmu: '\\mkern-1mu', nilmu: '', onemu: '\\mkern1mu', twomu: '\\mkern2mu'}}),
  }),
}
