import {expandArgument} from '../../expl3/variants.js'
import {alias, type Definition, type Definitions, macro} from '../../tex/library.js'
import {concat, items, split, unbrace} from '../../tex/lists.js'
import {holding, type Native} from '../../tex/meanings.js'
import {COMMA, EMPTY, RELAX, type Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import {command} from '../runtime/commands.js'
import type {Document} from '../runtime/document.js'

const breaking = state(() => ({requested: false}))

/** `\@for` and `\@tfor`, which differ in how they cut the list. */
function listLoop(cut: (doc: Document, list: Tokens) => Tokens[]): Native {
  return command('u{:=} +u{\\do} m', (doc, name = EMPTY, list = EMPTY, body) => {
    const entries = cut(doc, list)
    const [target = RELAX] = items(name)[0] ?? EMPTY
    const round = (index: number): void => {
      const stop = doc.state(breaking)
      if (index < entries.length && !stop.requested) {
        doc.define(target, holding(entries[index]))
        doc.push(
          concat(
            body,
            doc.later(() => round(index + 1)),
          ),
        )
      }
      stop.requested = false
    }
    round(0)
  })
}

function whileLoop(test: string): Definition {
  return macro('#1\\do#2', `\\@whileloop{${test}#1\\relax}{#2}`)
}

export const loops: Definitions = {
  '@for': listLoop((doc, list) => {
    const expanded = expandArgument(doc, 'o', list)
    return expanded.length > 0 ? split(expanded, COMMA).map(unbrace) : []
  }),
  '@tfor': listLoop((_, list) => items(list)),
  '@break@tfor': command('', (doc) => {
    doc.state(breaking).requested = true
  }),
  '@whileloop': macro(
    '#1#2',
    '#1\\expandafter\\@firstoftwo\\else\\expandafter\\@secondoftwo\\fi\\@whileround\\@gobbletwo{#1}{#2}',
  ),
  '@whileround': macro('#1#2', '#2\\@whileloop{#1}{#2}'),
  '@whilenum': whileLoop('\\ifnum'),
  '@whiledim': whileLoop('\\ifdim'),
  '@whilesw': macro('#1\\fi#2', '\\@whileloop{#1}{#2}'),
  loop: macro('#1\\repeat', '\\def\\@loopround{#1\\relax\\expandafter\\@loopround\\fi}\\@loopround'),
  repeat: alias('fi'),
}
