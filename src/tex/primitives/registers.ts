import {assignment, quantityCommand, readTarget, registerCommand} from '../assignments.js'
import type {Tex} from '../engine.js'
import type {Expander} from '../expander.js'
import {readDimenExpression, readGlueExpression, readIntExpression} from '../expressions.js'
import {type Definitions, primitive} from '../library.js'
import {Kind, type Native} from '../meanings.js'
import {quantityOf, readCode, readDimen, readGlue, readInt, readKeyword, skipEquals} from '../numbers.js'
import {show} from '../print.js'
import {
  addGlue,
  constant,
  MAX_DIMEN,
  MAX_INT,
  mapGlue,
  numberedRegister,
  type Quantity,
  type QuantityType,
} from '../quantities.js'
import {Cat, character, cs, stringTokens, type Token} from '../tokens.js'
import {variable} from '../variables.js'

const BANKS = {int: 'count', dimen: 'dimen', glue: 'skip', muglue: 'muskip', toks: 'toks'} as const
const LAST_REGISTER = 65535

/** The meaning that `\countdef`, `\dimendef` and the like give. */
function numberedCommand(type: QuantityType, index: number): Native {
  return registerCommand(numberedRegister(type, index) as Quantity, `\\${BANKS[type]}${index}`)
}

const allocated = variable(255)

/** A register number that no one uses, as `\newcount` and `\newbox` take. */
export function allocateNumber(tex: Expander): number {
  const index = tex.get(allocated) + 1
  tex.set(allocated, index, true)
  tex.spend(50)
  return index
}

/** Makes `target` the name of a fresh register, globally. */
export function newRegister(tex: Expander, target: Token | string, type: QuantityType): void {
  tex.define(target, numberedCommand(type, allocateNumber(tex)), true)
}

/** The meaning that `\chardef` gives: a number, which typesets its character. */
export function characterConstant(code: number): Native {
  const value = constant('int', code)
  return primitive((tex) => tex.push([character(Cat.Other, code)]), {
    quantity: () => value,
    description: `\\char"${code.toString(16).toUpperCase()}`,
  })
}

/** The meaning that `\mathchardef` gives. Packages use it for numbers too large for `\chardef`. */
export function mathConstant(code: number): Native {
  const value = constant('int', code)
  return primitive((tex) => tex.push([cs('mathchar'), ...stringTokens(`${code} `)]), {
    quantity: () => value,
    description: `\\mathchar"${code.toString(16).toUpperCase()}`,
  })
}

function shorthand(make: (tex: Tex) => Native): Native {
  return assignment((tex, global) => {
    const target = readTarget(tex)
    if (target === undefined) return
    tex.define(target, tex.options.library.lookup('relax'), global)
    skipEquals(tex)
    tex.define(target, make(tex), global)
  })
}

function readRegister(tex: Tex): Exclude<Quantity, {type: 'toks'}> | undefined {
  const token = tex.nextExpanded()
  const target = quantityOf(tex, token)
  if (target && target.type !== 'toks') {
    readKeyword(tex, 'by')
    return target
  }
  if (tex.meaning(token).kind === Kind.Undefined) tex.back(token)
  else tex.error('bad-number', `${show(tex.command)} must be followed by a register, not by ${show(token)}`)
  return undefined
}

function scaling(scale: (value: number, by: number) => number): Native {
  return assignment((tex, global) => {
    const target = readRegister(tex)
    if (!target) return
    const by = readInt(tex)
    const change = (value: number): number => {
      const scaled = scale(value, by)
      if (Math.abs(scaled) <= (target.type === 'int' ? MAX_INT : MAX_DIMEN)) return scaled | 0
      tex.error('bad-expression', `${show(tex.command)} overflows or divides by zero`)
      return value
    }
    if (target.slot < 0) return
    if (target.type === 'int' || target.type === 'dimen') tex.set(target, change(tex.get(target)), global)
    else tex.set(target, mapGlue(tex.get(target), change), global)
  })
}

/** Something with a value that can only be read. */
export function readOnly(locate: (tex: Tex) => Quantity): Native {
  return primitive((tex, token) => tex.error('misplaced', `${show(token)} is a value, not text; put \\the before it`), {
    quantity: locate,
  })
}

const banks = Object.entries(BANKS).flatMap(([key, name]) => {
  const type = key as QuantityType
  return [
    [name, quantityCommand((tex) => numberedRegister(type, readCode(tex, LAST_REGISTER)) as Quantity)],
    [`${name}def`, shorthand((tex) => numberedCommand(type, readCode(tex, LAST_REGISTER)))],
  ]
})

export const registerPrimitives: Definitions = {
  ...Object.fromEntries(banks),
  chardef: shorthand((tex) => characterConstant(readCode(tex))),
  mathchardef: shorthand((tex) => mathConstant(readCode(tex, 0x8000))),
  advance: assignment((tex, global) => {
    const target = readRegister(tex)
    if (target?.type === 'int' || target?.type === 'dimen') {
      const step = target.type === 'int' ? readInt(tex) : readDimen(tex)
      if (target.slot >= 0) tex.set(target, (tex.get(target) + step) | 0, global)
    } else if (target) {
      const step = readGlue(tex)
      if (target.slot >= 0) tex.set(target, addGlue(tex.get(target), step), global)
    }
  }),
  multiply: scaling((value, by) => value * by),
  divide: scaling((value, by) => Math.trunc(value / by)),
  numexpr: readOnly((tex) => constant('int', readIntExpression(tex))),
  dimexpr: readOnly((tex) => constant('dimen', readDimenExpression(tex))),
  glueexpr: readOnly((tex) => constant('glue', readGlueExpression(tex))),
  muexpr: readOnly((tex) => constant('muglue', readGlueExpression(tex))),
  gluestretch: readOnly((tex) => constant('dimen', readGlue(tex).stretch)),
  glueshrink: readOnly((tex) => constant('dimen', readGlue(tex).shrink)),
  gluestretchorder: readOnly((tex) => constant('int', readGlue(tex).stretchOrder)),
  glueshrinkorder: readOnly((tex) => constant('int', readGlue(tex).shrinkOrder)),
  gluetomu: readOnly((tex) => constant('muglue', readGlue(tex))),
  mutoglue: readOnly((tex) => constant('glue', readGlue(tex))),
}
