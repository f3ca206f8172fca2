// The tree's formulas are written for KaTeX. Pandoc's texmath reads less, and leaves a formula it cannot read as source.
import {type Group, type Part, parseFormula, printFormula, takesText} from '../../tree/formula.js'
import {isSpace, Reader} from './reader.js'
import {withTagsAsText} from './rows.js'
import * as vocabulary from './vocabulary.js'

export function toTexmath(tex: string): string {
  const formula = tex.includes('\\') ? parseFormula(tex) : undefined
  // A space at the end may be the second half of `\ `.
  return (formula ? printFormula(rewriteMath(withTagsAsText(formula))) : tex).trimStart().replace(/(?<![\\\s])\s+$/, '')
}

function rewriteMath(parts: Part[]): Part[] {
  const bar = parts.findIndex((part) => part === '\\over' || part === '\\atop')
  if (bar >= 0 && parts.lastIndexOf(parts[bar]) === bar && !parts.includes('&')) {
    const above = rewriteMath(parts.slice(0, bar))
    const below = rewriteMath(parts.slice(bar + 1))
    if (parts[bar] === '\\over') return ['\\frac', {body: above}, {body: below}]
    return [{name: 'matrix', body: [...above, '\\\\', ...below]}]
  }
  const result: Part[] = []
  const reader = new Reader(parts)
  let target = result
  for (let part = reader.next(); part !== undefined; part = reader.next()) {
    const font = typeof part === 'string' && vocabulary.FONT_SWITCHES.get(part)
    if (part === '&' || part === '\\\\' || font) target = result
    if (font) {
      target = []
      result.push(font, {body: target})
    } else if (typeof part === 'object') target.push(rewriteGroup(part))
    else for (const rewritten of rewriteAtom(part, reader)) target.push(rewritten)
  }
  return result
}

function rewriteAtom(atom: string, reader: Reader): Part[] {
  if (!atom.startsWith('\\')) return [atom]
  const dropped = vocabulary.DROPPED.get(atom)
  if (dropped !== undefined) {
    if (atom === '\\smash' || dropped > 0) reader.optional()
    reader.skipArguments(dropped)
    return []
  }
  const beforeText = takesText(atom) ? 0 : vocabulary.TEXT_BOXES.get(atom)
  if (beforeText !== undefined) {
    reader.skipArguments(beforeText)
    const pieces = rewriteText(reader.argument(), vocabulary.TEXT_FONTS.get(atom) ?? '\\text')
    return pieces.length === 2 ? pieces : [{body: pieces}]
  }
  const arrow = vocabulary.LABELLED_ARROWS.get(atom)
  if (arrow) {
    const below = reader.optional()
    const labelled = ['\\overset', {body: rewriteMath(reader.argument())}, {body: [arrow]}]
    return below ? ['\\underset', {body: rewriteMath(below)}, {body: labelled}] : labelled
  }
  if (vocabulary.KERNS.has(atom) || atom === '\\hspace') {
    const ems = reader.length()
    // texmath 0.12 reads only whole numbers, and few units.
    return ems > 0.5 ? ['\\hspace', {body: [`${Math.round(10 * ems)}pt`]}] : ems > 0 ? ['\\,'] : []
  }
  const unsized = vocabulary.SIZES.test(atom) && vocabulary.UNSIZED.find((name) => reader.accept(name))
  if (unsized) return [unsized]
  if (atom === '\\operatorname')
    return [atom, ...(reader.accept('*') ? ['*'] : []), {body: operatorName(reader.argument())}]
  if (atom === '\\\\') reader.optional()
  return [vocabulary.MATH_SPELLINGS.get(atom) ?? atom]
}

/** texmath 0.12 takes only characters in the name of an operator. */
function operatorName(parts: Part[]): Part[] {
  return parts.flatMap((part): Part[] => {
    if (typeof part === 'object') return operatorName(part.body)
    if (/^\\(?:math(?:rm|sf|tt|it|bf|normal)|rm|!)$/.test(part) || takesText(part)) return []
    return /^(?:\\(?:[,:; ]|thinspace)|~)$/.test(part) ? ['\u2009'] : [part]
  })
}

function rewriteGroup({name, body}: Group): Group {
  if (name === undefined) return {body: rewriteMath(body)}
  const spelling = vocabulary.ENVIRONMENT_SPELLINGS.get(name) ?? name
  const reader = new Reader(body)
  if (/^(?:array|aligned|gathered)$|matrix\*$/.test(name)) reader.optional()
  const columns = spelling === 'array' ? [{body: reader.argument().filter(isColumn)}] : []
  return {name: spelling, body: [...columns, ...rewriteMath(reader.rest())]}
}

const isColumn = (part: Part): boolean => part === 'l' || part === 'c' || part === 'r' || part === '|'

/** texmath's text holds no fonts and no math, so these become its neighbours. */
function rewriteText(parts: Part[], outerFont: string, result: Part[] = []): Part[] {
  const reader = new Reader(parts)
  let font = outerFont
  for (let part = reader.next(); part !== undefined; part = reader.next()) {
    if (typeof part === 'object') rewriteText(part.body, font, result)
    else if (part === '$' || part === '\\(') result.push({body: rewriteMath(reader.until(part === '$' ? '$' : '\\)'))})
    else if (takesText(part)) rewriteText(reader.argument(), vocabulary.TEXT_FONTS.get(part) ?? font, result)
    else if (vocabulary.TEXT_FONTS.has(part)) font = vocabulary.TEXT_FONTS.get(part) ?? font
    else if (vocabulary.DROPPED.has(part)) reader.skipArguments(vocabulary.DROPPED.get(part) ?? 0)
    else if (vocabulary.KERNS.has(part) || part === '\\hspace') addText(reader.length() > 0 ? ' ' : '', font, result)
    else addText(isSpace(part) ? ' ' : (vocabulary.TEXT_SPELLINGS.get(part) ?? part), font, result)
    if (typeof part === 'string' && /^\\[a-z]/i.test(part) && !takesText(part) && !vocabulary.DROPPED.get(part)) {
      reader.skipSpaces()
    }
  }
  return result
}

function addText(text: string, font: string, result: Part[]): void {
  if (result.at(-2) !== font) result.push(font, {body: []})
  const {body} = result[result.length - 1] as Group
  body.push(text)
}
