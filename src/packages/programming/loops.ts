// forloop and multido.

import {command} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {evaluateDimen, evaluateInt} from '../../tex/expressions.js'
import {each, macro} from '../../tex/library.js'
import {commaList, indexOf, slice, trim} from '../../tex/lists.js'
import {holding} from '../../tex/meanings.js'
import {formatScaled, POINT} from '../../tex/quantities.js'
import {EQUALS, isDefinable, nameOf, other, stringTokens, type Tokens} from '../../tex/tokens.js'
import {variable} from '../../tex/variables.js'

export const forloop: Package = {
  requires: ['ifthen'],
  support: 'works',
  definitions: () => ({
    forloop: command('O{1} m m m m', (doc, step, counter, start, test, body) =>
      doc.push(code`\setcounter{${counter}}{${start}}\whiledo{${test}}{${body}\addtocounter{${counter}}{${step}}}`),
    ),
    forLoop: command('O{1} m m m m', (doc, step, start, end, counter, body) => {
      const beyond = evaluateInt(doc, step) < 0 ? '<' : '>'
      doc.push(code`\forloop[${step}]{${counter}}{${start}}{\NOT\value{${counter}}${beyond}${end}}{${body}}`)
    }),
  }),
}

const stopped = variable(false)

/** The value in each round of a variable such as `\nx=1.5+0.25`, whose first letter gives its type. */
function series(doc: Document, declaration: Tokens): (round: number) => string {
  const values = trim(slice(declaration, indexOf(declaration, EQUALS) + 1))
  const plus = indexOf(values, other('+'), 1)
  const parts = plus < 0 ? [values, code`0`] : [slice(values, 0, plus), slice(values, plus + 1)]
  const type = nameOf(declaration[0])[0].toLowerCase()
  if (type === 'n') {
    const [start, step] = parts.map((part) => expandToString(doc, part).trim())
    const places = Math.min(20, step.split('.')[1]?.length ?? 0)
    return (round) => (round === 0 ? start : (Number(start) + round * Number(step)).toFixed(places))
  }
  const [start, step] = parts.map((part) =>
    type === 'i' ? evaluateInt(doc, part) * POINT : evaluateDimen(doc, type === 'r' ? code`${part}pt` : part),
  )
  return (round) => {
    const value = start + round * step
    return type === 'i' ? `${value / POINT}` : type === 'r' ? formatScaled(value) : `${value}sp`
  }
}

export const multido: Package = {
  support: 'partial',
  definitions: () => ({
    ...each('Multido MMultido', (name) =>
      command('m m m', (doc, declarations, count, body) => {
        const variables = commaList(declarations)
          .filter(([token]) => isDefinable(token))
          .map((text) => [text[0], series(doc, text)] as const)
        const total = evaluateInt(doc, count)
        const round = (index: number): void => {
          if (index >= Math.abs(total) || doc.get(stopped)) return doc.set(stopped, false, true)
          for (const [token, value] of variables)
            doc.define(token, holding(stringTokens(value(Math.sign(total) * (name[1] === 'M' ? index + 1 : index)))))
          doc.push([doc.later(() => round(index + 1))])
          doc.push(code`\multidocount=${`${index + 1} `}${body}`)
        }
        round(0)
      }),
    ),
    multido: macro('#1#2#3', '\\begingroup\\Multido{#1}{#2}{#3}\\endgroup\\ignorespaces'),
    mmultido: macro('#1#2#3', '\\begingroup\\MMultido{#1}{#2}{#3}\\endgroup\\ignorespaces'),
    multidostop: command('', (doc) => doc.set(stopped, true, true)),
    multidocount: register('int'),
  }),
}
