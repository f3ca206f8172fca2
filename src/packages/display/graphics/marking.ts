// ulem and soul: underlining, striking out and highlighting.

import {formulaOf} from '../../../latex/math/formula.js'
import {command, ignored} from '../../../latex/runtime/commands.js'
import type {Packages} from '../../../latex/runtime/document.js'
import {pushMarked, pushText, setMark, type Wrap} from '../../../latex/runtime/marks.js'
import {styled, underline} from '../../../latex/text/fonts.js'
import {register} from '../../../tex/assignments.js'
import {code} from '../../../tex/code.js'
import {each, macro} from '../../../tex/library.js'
import type {Native} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {variable} from '../../../tex/variables.js'
import {readColor} from './color.js'

const struck: Wrap = () => ({type: 'delete', children: []})
const highlighter = variable<string | null>(null)

/** In a formula the marked part stays math, which latexdiff relies on. */
function marking(axis: string, wrap: Wrap, inMath: string): Native {
  return command('m', (doc, text) => {
    const math = formulaOf(doc)
    if (math) math.construct(`${inMath}{${math.argument(text)}}`)
    else pushMarked(doc, axis, wrap, text)
  })
}

const underlining = marking('underline', underline, '\\underline')
const striking = marking('strike', struck, '\\sout')

export const markingPackages: Packages = {
  ulem: {
    support: 'partial',
    options: 'UWforbf normalem ULforem normalbf',
    autoload: true,
    definitions: () => ({
      ...each('uline uuline uwave dashuline dotuline', () => underlining),
      ...each('sout xout', () => striking),
      // An author's own style is `\bgroup\markoverwith{…}\ULon`, which takes the text and ends the group.
      ULon: command('m', (doc, text) => {
        setMark(doc, 'underline', underline)
        doc.push(code`${text}\egroup`)
      }),
      ULthickness: macro('.4pt'),
      ULdepth: register('dimen'),
      useunder: command('m m m', (doc, style, declaration, name) => {
        const wrap = /out/.test(toSource(style)) ? struck : underline
        const key = wrap === struck ? 'strike' : 'underline'
        for (const token of declaration)
          doc.define(
            token,
            command('', (inner) => setMark(inner, key, wrap)),
          )
        for (const token of name) doc.push(code`\let${token}${style}`)
      }),
      // Emphasis is italic either way.
      ...ignored({'': 'normalem ULforem', m: 'markoverwith'}),
    }),
  },
  soul: {
    support: 'partial',
    autoload: true,
    definitions: () => ({
      ...each('ul textul', () => underlining),
      ...each('st textst', () => striking),
      ...each('hl texthl', () =>
        command('m', (doc, text) => {
          const background = doc.get(highlighter)
          pushMarked(doc, 'highlight', styled({style: 'highlight', ...(background && {background})}), text)
        }),
      ),
      ...each('so textso', () => command('m', pushText)),
      ...each('caps textcaps', () => macro('\\textsc')),
      sethlcolor: command('m', (doc, name) => doc.set(highlighter, readColor(doc, undefined, name) ?? null)),
      sodef: macro('#1#2#3#4#5', '\\protected\\def#1##1{{#2##1}}'),
      ...ignored({
        '': 'resetul resetso',
        m: 'setulcolor setstcolor setuldepth soulaccent',
        'm m': 'setul soulregister',
      }),
    }),
  },
  soulutf8: {support: 'partial', requires: ['soul']},
}
