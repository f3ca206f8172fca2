// mathtools' `\DeclarePairedDelimiter` and its longer forms.

import {mathCommand} from '../../latex/math/commands.js'
import {command, ignore} from '../../latex/runtime/commands.js'
import type {Document} from '../../latex/runtime/document.js'
import {readArgument, substitute} from '../../tex/arguments.js'
import {code} from '../../tex/code.js'
import {compileBody} from '../../tex/definition.js'
import {evaluateInt} from '../../tex/expressions.js'
import type {Definitions} from '../../tex/library.js'
import {trim} from '../../tex/lists.js'
import {show, toSource} from '../../tex/print.js'
import {csname, EMPTY, nameOf, type Tokens} from '../../tex/tokens.js'
import {commandIn} from '../../xparse/definers.js'
import {mayDefine} from '../../xparse/policy.js'

/** The code before the left delimiter, the delimiters, the code after them, and what stands between. */
type Parts = [before: Tokens, left: Tokens, right: Tokens, after: Tokens, body: Tokens]

/** What goes before the left, a middle and the right delimiter. */
function sizes(doc: Document, stretches: boolean, size: Tokens | undefined): Tokens[] {
  if (stretches) return [code`\left`, code`\middle`, code`\right`]
  const [token] = trim(size ?? EMPTY)
  if (token === undefined) return [EMPTY, EMPTY, EMPTY]
  const sided = (side: string): Tokens => [doc.isDefined(nameOf(token) + side) ? csname(nameOf(token) + side) : token]
  return [sided('l'), [token], sided('r')]
}

function declare(doc: Document, name: Tokens, count: Tokens, parts: Parts): void {
  const target = commandIn(doc, name)
  const arity = Math.max(0, Math.min(evaluateInt(doc, count), 9))
  if (target === undefined || !mayDefine(doc, 'New', target)) return
  const templates = parts.map((part) => compileBody(part.slice(), arity, doc.engine, show(target)))
  const paired = mathCommand('s o', (math, stretches, size) => {
    const args = Array.from({length: arity}, () => readArgument(math.doc))
    const [before, left, right, after, body] = templates.map((part) => substitute(math.doc, part, args))
    const [open, middle, close] = sizes(math.doc, stretches, size)
    const fence = (sizer: Tokens, delimiter: Tokens): Tokens =>
      sizer.length > 0
        ? code`${sizer}${delimiter.length > 0 ? delimiter : '.'}`
        : toSource(delimiter) === '.'
          ? EMPTY
          : delimiter
    return math.argument(
      code`\def\delimsize{${middle}}${before}${fence(open, left)}${body}${fence(close, right)}${after}`,
    )
  })
  doc.define(target, paired)
}

export const pairedDelimiters: Definitions = {
  DeclarePairedDelimiter: command('m m m', (doc, name, left, right) =>
    declare(doc, name, code`1`, [EMPTY, left, right, EMPTY, code`#1`]),
  ),
  DeclarePairedDelimiterX: command('m O{1} m m m', (doc, name, count, left, right, body) =>
    declare(doc, name, count, [EMPTY, left, right, EMPTY, body]),
  ),
  DeclarePairedDelimiterXPP: command('m O{1} m m m m m', (doc, name, count, ...parts) =>
    declare(doc, name, count, parts),
  ),
  reDeclarePairedDelimiterInnerWrapper: ignore('m m m'),
}
