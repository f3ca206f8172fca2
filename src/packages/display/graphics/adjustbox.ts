// adjustbox. Its keys frame any content, and size, turn and crop a picture.

import {pushBox, pushFramed} from '../../../latex/low-level/boxes.js'
import {command} from '../../../latex/runtime/commands.js'
import type {Document} from '../../../latex/runtime/document.js'
import {code} from '../../../tex/code.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import type {Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import {openBox} from '../boxes/box.js'
import {addImage} from './images.js'
import {asksForFrame, imageDefaults, type Keys, readKeys, withKeys} from './keys.js'
import {placeContent} from './picture-boxes.js'
import {crop, resize, stepsOf} from './placement.js'

/** What `\adjustboxset` puts before each box's keys, and what its starred form puts after them. */
const presets = variable<readonly [Keys, Keys]>([[], []])

function keysOf(doc: Document, list: Tokens | undefined): Keys {
  const [before, after] = doc.get(presets)
  return [...before, ...readKeys(doc, list, /^phantom$/), ...after]
}

const hides = (keys: Keys): boolean => keys.some(({key}) => key === 'phantom')

function adjust(doc: Document, list: Tokens, text: Tokens): void {
  const keys = keysOf(doc, list)
  if (hides(keys)) return
  if (asksForFrame(keys)) pushFramed(doc, text)
  else doc.pushGroupOf(text)
  placeContent(doc, () => stepsOf(doc, keys, true))
}

function beginAdjusted(doc: Document, list: Tokens): void {
  const keys = keysOf(doc, list)
  if (hides(keys)) return doc.divert({shape: 'flow'}, () => {})
  if (asksForFrame(keys) && !doc.engine.builder.hasText && !doc.math) openBox(doc)
  placeContent(doc, () => stepsOf(doc, keys, true))
}

function addAdjusted(doc: Document, list: Tokens | undefined, name: Tokens): void {
  const keys = keysOf(doc, list)
  if (!hides(keys)) addImage(doc, name, withKeys(doc.get(imageDefaults), keys))
}

export const adjustbox = (): Definitions => ({
  // One name is both the command and the environment.
  adjustbox: command('m', (doc, list) => {
    const isEnvironment =
      doc.engine.group?.opener === '\\begin{adjustbox}' && doc.engine.group.origin.start === doc.origin.start
    if (isEnvironment) beginAdjusted(doc, list)
    else doc.push(code`\adjbox@command{${list}}`)
  }),
  endadjustbox: macro(''),
  'adjbox@command': command('m m', adjust),
  adjustimage: command('m m', addAdjusted),
  adjincludegraphics: command('+o m', addAdjusted),
  ...each('trimbox clipbox', (name) =>
    command('s m m', (doc, isViewport, edges, text) => {
      pushBox(doc, text)
      placeContent(doc, () => crop(doc, isViewport ? 'viewport' : 'trim', edges, name === 'clipbox'))
    }),
  ),
  marginbox: command('s m m', (doc, _star, _margins, text) => pushBox(doc, text)),
  ...each('minsizebox maxsizebox', (name) =>
    command('s m m m', (doc, total, width, height, text) => {
      pushBox(doc, text)
      placeContent(doc, () => resize(doc, width, height, {total, bound: name === 'minsizebox' ? 'min' : 'max'}))
    }),
  ),
  adjustboxset: command('s m', (doc, isAfter, list) =>
    doc.set(presets, doc.get(presets).with(Number(isAfter), readKeys(doc, list)) as [Keys, Keys]),
  ),
})
