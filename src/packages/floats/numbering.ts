// When a float takes its number, under the caption package: with its caption or its first part, or never if it continues.

import {currentFloat} from '../../latex/display/floats.js'
import {
  countersWithin,
  counterValue,
  hasCounter,
  newCounter,
  setCounter,
  setCounterFormat,
  stepCounter,
} from '../../latex/runtime/counters.js'
import type {Document} from '../../latex/runtime/document.js'
import {setTarget, type Target} from '../../latex/runtime/labels.js'
import {code} from '../../tex/code.js'
import {holding} from '../../tex/meanings.js'
import {csname, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state, variable} from '../../tex/variables.js'
import type {Figure} from '../../tree/nodes.js'

/** Inside a part, the float that it belongs to. */
export const wholeFloat = variable<{float: Figure | null} | null>(null)

interface Progress {
  float?: Figure | null
  type?: string
  /** `parts` have taken the number that the caption below them will show; a `caption` stands above its parts. */
  numberedBy?: 'parts' | 'caption'
  /** The next number is that of the float before. */
  keepsNumber?: boolean
  continued?: boolean
}

const progress = state<{current: Progress}>(() => ({current: {}}))

export function progressOf(doc: Document, type: string): Progress {
  const known = doc.state(progress)
  const float = (doc.get(wholeFloat) ?? {float: doc.get(currentFloat)}).float
  if (known.current.float !== float || known.current.type !== type) known.current = {float, type}
  return known.current
}

/** For what acts as a new float without being one. */
export function restartProgress(doc: Document): void {
  doc.state(progress).current = {}
}

function takeNumber(doc: Document, type: string, current: Progress): void {
  if (!current.keepsNumber) {
    stepCounter(doc, type)
    setCounter(doc, 'ContinuedFloat', 0)
  }
  current.keepsNumber = false
}

export function numberForParts(doc: Document, type: string): void {
  const current = progressOf(doc, type)
  if (current.numberedBy) return
  takeNumber(doc, type, current)
  current.numberedBy = 'parts'
}

export function numberForCaption(doc: Document, type: string): Target {
  const current = progressOf(doc, type)
  const followsParts = current.numberedBy === 'parts'
  if (!followsParts) takeNumber(doc, type, current)
  current.numberedBy = followsParts ? undefined : 'caption'
  return setTarget(doc, {counter: type}, code`${csname(`p@${type}`)}${csname(`the${type}`)}`)
}

/** As `\ContinuedFloat` does. With `isFirst`, the float starts a series and takes a new number. */
export function continueFloat(doc: Document, type: string, isFirst: boolean): void {
  const current = progressOf(doc, type)
  if (current.continued) return
  if (isFirst) takeNumber(doc, type, current)
  Object.assign(current, {keepsNumber: true, continued: true})
  setCounter(doc, 'ContinuedFloat', counterValue(doc, 'ContinuedFloat') + 1)
  for (const part of countersWithin(doc, type))
    if (!isFirst && doc.isDefined(`c@${part}@save`)) setCounter(doc, part, counterValue(doc, `${part}@save`))
  doc.define(`the${type}`, holding(code`${doc.contents(`the${type}`)}\theContinuedFloat`))
}

/** Makes the counter for the parts of a type of float. */
export function declarePart(doc: Document, whole: string, style: Tokens = code`\alph`, showsWhole = false): void {
  const [part, number] = [`sub${whole}`, [csname(`the${whole}`)]]
  if (!hasCounter(doc, part)) newCounter(doc, part, whole)
  setCounterFormat(doc, part, code`${showsWhole ? code`${number}.` : EMPTY}${style}{${part}}`)
  doc.define(`p@${part}`, holding(showsWhole ? EMPTY : number), true)
}
