// The keys of graphicx, adjustbox and their relatives: those that work, those that only shape paper, and the rest.
import type {Document} from '../../../latex/runtime/document.js'
import {code} from '../../../tex/code.js'
import {expandToString} from '../../../tex/expansion.js'
import {Kind} from '../../../tex/meanings.js'
import {csname, EMPTY, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import {parseAssignments} from '../../programming/keyval/keyval.js'

/** Keys in the author's order. One may come twice. */
export type Keys = ReadonlyArray<{key: string; value: Tokens | undefined}>

/** What `\setkeys{Gin}` may set for all images. */
export const IMAGE_KEYS = 'width height totalheight keepaspectratio scale angle origin trim viewport clip page'

const WORKING = new RegExp(
  `^(?:${IMAGE_KEYS.replaceAll(' ', '|')}|units|bb|alt|actualtext|artifact|file|figure|rotate|reflect|Trim|Clip\\*?|Viewport|(?:max|min) (?:width|(?:total)?(?:height|size))|c?f(?:rame|box))$`,
)
const PAPER_ONLY =
  /^(?:nat(?:width|height)|bb[lu][lr][xy]|hiresbb|type|ext|read|command|quiet|silent|draft|final|interpolate|resolution|tag|[xy]|pagebox|valign|raise|center|left|right|inner|outer|lap|(?:margin|padding|vspace)\*?|set (?:height|depth|vsize)|dpi|pxdim|minipage|varwidth|stack|nofloat|(?:no)?leavevmode|noindent|bgcolor|rnd\w+|inkscape\w*|svgpath|latex)$/

/** What `\setkeys{Gin}` has set. */
export const imageDefaults = variable<Keys>([])

export const lastValue = (keys: Keys, name: string): Tokens | undefined => keys.findLast(({key}) => key === name)?.value

export function isOn(doc: Document, keys: Keys, name: string): boolean {
  const last = keys.findLast(({key}) => key === name)
  return last !== undefined && !/^\s*f/i.test(expandToString(doc, last.value ?? EMPTY))
}

export const asksForFrame = (keys: Keys): boolean => keys.some(({key}) => /^c?f(?:rame|box)$/.test(key))

/** Adds to the defaults. The list stays short, however often a loop does so. */
export const withKeys = (known: Keys, more: Keys): Keys => [...known, ...more].slice(-100)

/** Reads a list of keys, and warns of those that are neither followed nor matched by `others`. */
export function readKeys(doc: Document, list: Tokens | undefined, others?: RegExp): Keys {
  return parseAssignments(doc, list ?? EMPTY).flatMap((entry): Keys => {
    const {key, value} = entry
    if (doc.meaning(csname(`KV@Gin@${key}`)).kind === Kind.Macro) return runOwnKey(doc, key, value)
    const changesBox = key === 'pagebox' && !/crop|media/.test(expandToString(doc, value ?? EMPTY))
    if (changesBox || !(WORKING.test(key) || PAPER_ONLY.test(key) || others?.test(key)))
      doc.warnOnce('unsupported', `The key "${key}" of an image or its box is not followed`)
    return [entry]
  })
}

/** A key that the author defined stands for the keys that its code sets. */
function runOwnKey(doc: Document, key: string, value: Tokens | undefined): Keys {
  const outer = doc.get(imageDefaults)
  doc.set(imageDefaults, [])
  doc.run(value ? code`${csname(`KV@Gin@${key}`)}{${value}}` : code`\setkeys{Gin}{${key}}`)
  const keys = doc.get(imageDefaults)
  doc.set(imageDefaults, outer)
  return WORKING.test(key) ? [{key, value}, ...keys] : keys
}
