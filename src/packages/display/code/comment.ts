// The comment package: environments that are left out, or read as if their `\begin` and `\end` were not there.

import {command, ignore} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {warnUnsupported} from '../../../latex/runtime/unsupported.js'
import {code, tokenizeName} from '../../../tex/code.js'
import {expandName} from '../../../tex/expansion.js'
import {macro} from '../../../tex/library.js'
import {holding, type Meaning} from '../../../tex/meanings.js'
import {EMPTY, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import {skipBody} from './verbatim.js'

/** The names that `\@currenvir` had outside each included comment. */
const surrounding = variable<readonly Meaning[]>([])

/** Its body is in no group, so that definitions in it last. */
function include(doc: Document, tokens: Tokens, before: Tokens = EMPTY, after: Tokens = EMPTY): void {
  const name = expandName(doc, tokens)
  const begin = command('', (doc) => {
    if (doc.engine.group?.opener === `\\begin{${name}}`) doc.endGroup()
    doc.set(surrounding, [...doc.get(surrounding), doc.lookup('@currenvir')])
    doc.define('@currenvir', holding(tokenizeName(name)))
    doc.spend(doc.get(surrounding).length)
    doc.push(before)
  })
  const end = command('', (doc) => {
    const leave = (): void => {
      const names = doc.get(surrounding)
      doc.define('@currenvir', names.at(-1) ?? doc.lookup('@currenvir'))
      doc.set(surrounding, names.slice(0, -1))
      doc.beginGroup('environment', `\\begin{${name}}`)
    }
    doc.push(code`${after}${doc.later(leave)}`)
  })
  doc.define(name, begin)
  doc.define(`end${name}`, end)
}

const NOTHING = ignore('')

export const comment: Package = {
  support: 'partial',
  definitions: () => ({
    comment: skipBody,
    endcomment: NOTHING,
    excludecomment: command('m', (doc, tokens) => {
      const name = expandName(doc, tokens)
      doc.define(name, skipBody)
      doc.define(`end${name}`, NOTHING)
    }),
    includecomment: command('m', (doc, name) => include(doc, name)),
    specialcomment: command('m m m', include),
    generalcomment: command('m m m', include),
    processcomment: command('m m m m', (doc, name, _line, before, after) => {
      warnUnsupported(doc, 'The code of \\processcomment for each line', 'the lines are read as they are')
      include(doc, name, before, after)
    }),
    CommentCutFile: macro('comment.cut'),
  }),
}
