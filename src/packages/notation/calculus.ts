// Derivatives and indices: derivative, commath and tensor.

import {command} from '../../latex/runtime/commands.js'
import type {Packages} from '../../latex/runtime/document.js'
import {unsupported} from '../../latex/runtime/unsupported.js'
import {code} from '../../tex/code.js'
import {keyValues} from '../../tex/key-values.js'
import {each} from '../../tex/library.js'
import {commaList, join} from '../../tex/lists.js'
import type {Native} from '../../tex/meanings.js'
import {toSource} from '../../tex/print.js'
import {Cat, catOf, EMPTY, type Tokens} from '../../tex/tokens.js'
import {simplePackage} from '../declarations.js'
import {raised, totalOrder} from './orders.js'

function signOf(name: string): Tokens {
  const signs: Record<string, Tokens> = {o: code`\mathrm{d}`, p: code`\partial`, m: code`\mathrm{D}`, f: code`\delta`}
  return signs[name[0]] ?? code`\Delta`
}

/** The order of each variable. */
function ordersOf(options: Tokens | undefined, count: number): string[] {
  const keys = keyValues(options)
  const given = keys.get('order') ?? keys.get('ord') ?? ([...keys.values()].some(Boolean) ? undefined : options)
  const orders = commaList(given ?? EMPTY).map((order) => toSource(order))
  return Array.from({length: count}, (_, index) => orders[index] ?? '1')
}

function derivative(name: string): Native {
  return command('s o m t/ t! m', (doc, beside, options, top, slashed, _switch, list) => {
    const [sign, variables] = [signOf(name), commaList(list)]
    const orders = ordersOf(options, variables.length)
    const above = code`${sign}${raised(totalOrder(orders))}${beside ? EMPTY : top}`
    const below = join(
      variables.map((one, index) => code`${index > 0 ? code`\,` : EMPTY}${sign}${one}${raised(orders[index])}`),
    )
    doc.push(code`${slashed ? code`${above}/${below}` : code`\frac{${above}}{${below}}`}${beside ? top : EMPTY}`)
  })
}

function differential(name: string): Native {
  return command('s o m', (doc, _star, options, list) => {
    const variables = commaList(list)
    const orders = ordersOf(options, variables.length)
    doc.push(join(variables.map((one, index) => code`\mathop{}\!${signOf(name)}${raised(orders[index])}${one}`)))
  })
}

/** Each index gets an empty base, so that it stands after the one before. */
function staggered(indices: Tokens): Tokens {
  let depth = 0
  return join(
    indices.map((token) => {
      const cat = catOf(token)
      depth += cat === Cat.Begin ? 1 : cat === Cat.End ? -1 : 0
      return depth === 0 && (cat === Cat.Superscript || cat === Cat.Subscript) ? code`{}${token}` : [token]
    }),
  )
}

export const calculusPackages: Packages = {
  derivative: {
    support: 'partial',
    options: 'italic upright',
    definitions: () => ({
      ...each('odv pdv mdv fdv adv', derivative),
      ...each('odif pdif mdif fdif adif', differential),
      ...unsupported({'m o': 'derivset'}),
    }),
  },
  commath: simplePackage({
    support: 'partial',
    options: '*',
    requires: ['ifthen', 'amsmath'],
    templates: String.raw`dif = \mathop{}\!\mathrm{d}
      Dif = \mathop{}\!\mathrm{D}
      od,tod,dod o m m = \frac{\mathrm{d}^{#1}#2}{\mathrm{d}{#3}^{#1}}
      pd,tpd,dpd o m m = \frac{\partial^{#1}#2}{\partial{#3}^{#1}}
      md,tmd,dmd m m m m m m = \frac{\partial^{#2}#1}{\partial{#3}^{#4}\partial{#5}^{#6}}
      del,intoo o m = \left(#2\right)
      sbr,intcc o m = \left[#2\right]
      intoc o m = \left(#2\right]
      intco o m = \left[#2\right)
      cbr,set o m = \left\{#2\right\}
      abs,envert o m = \left|#2\right|
      norm,enVert o m = \left\|#2\right\|
      eval,sVert o m = \left.#2\right|`,
  }),
  tensor: {
    support: 'partial',
    options: '*',
    definitions: () => ({
      indices: command('s m', (doc, _star, indices) => doc.push(staggered(indices))),
      tensor: command('s O{} m m', (doc, _star, before, base, after) =>
        doc.push(code`${staggered(before)}{${base}}${staggered(after)}`),
      ),
    }),
  },
}
