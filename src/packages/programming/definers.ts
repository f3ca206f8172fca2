// Small packages that define commands: letltxmacro, xargs and suffix.

import {command, expandableCommand} from '../../latex/runtime/commands.js'
import type {Document, Package} from '../../latex/runtime/document.js'
import {copyCommand} from '../../latex/runtime/newcommand.js'
import {code} from '../../tex/code.js'
import {evaluateInt} from '../../tex/expressions.js'
import {keyValues} from '../../tex/key-values.js'
import {each} from '../../tex/library.js'
import {join, sameTokens} from '../../tex/lists.js'
import {holding, Kind, type Native} from '../../tex/meanings.js'
import {show} from '../../tex/print.js'
import {Cat, catOf, cs, csname, EMPTY, END, isDefinable, nameOf, type Token, type Tokens} from '../../tex/tokens.js'
import {commandIn} from '../../xparse/definers.js'

export const letltxmacro: Package = {
  autoload: true,
  support: 'works',
  definitions: () =>
    each('LetLtxMacro GlobalLetLtxMacro', (name) =>
      command('m m', (doc, to, from) => {
        const [target, source] = [commandIn(doc, to), commandIn(doc, from)]
        if (target === undefined || source === undefined) return
        copyCommand(doc, target, source)
        if (name === 'LetLtxMacro') return
        const own = nameOf(target)
        for (const part of [target, ...[`${own} `, `\\${own}`, `\\${own} `].map(csname)])
          doc.define(part, doc.meaning(part), true)
      }),
    ),
}

/** xargs' `[3][1=a, 3=b, usedefault]` as an argument specification. */
function specification(doc: Document, count: Tokens, list: Tokens | undefined): Tokens {
  const options = keyValues(list)
  const types = Array.from({length: Math.min(9, evaluateInt(doc, count))}, (_, index) => {
    if (!options.has(`${index + 1}`)) return code`+m`
    const fallback = options.get(`${index + 1}`) ?? EMPTY
    const processor = options.has('usedefault')
      ? code`>{\xargs@default{${options.get('usedefault') ?? EMPTY}}{${fallback}}}`
      : EMPTY
    return code`${processor}+O{${fallback}}`
  })
  return join(types)
}

const XARGS_DEFINERS: Record<string, string> = {
  newcommandx: 'NewDocumentCommand',
  renewcommandx: 'RenewDocumentCommand',
  providecommandx: 'ProvideDocumentCommand',
  DeclareRobustCommandx: 'DeclareDocumentCommand',
  newenvironmentx: 'NewDocumentEnvironment',
  renewenvironmentx: 'RenewDocumentEnvironment',
}

export const xargs: Package = {
  support: 'partial',
  autoload: true,
  definitions: () => ({
    ...each(Object.keys(XARGS_DEFINERS).join(' '), (name) =>
      command('s m O{0} +o', (doc, _short, target, count, list) =>
        doc.push(code`${cs(XARGS_DEFINERS[name])}{${target}}{${specification(doc, count, list)}}`),
      ),
    ),
    'xargs@default': command('m m m', (doc, marker, fallback, given) =>
      doc.define('ProcessedArgument', holding(sameTokens(given, marker) ? fallback : given)),
    ),
  }),
}

const suffixed = (base: Token, suffix?: Token): Token =>
  csname(`suffix ${show(base)} ${suffix === undefined ? '' : show(suffix)}`)

/** Goes on with the form of `base` for the token that follows, or else with its plain form. */
function dispatcher(base: Token): Native {
  return command(
    '',
    (doc) => {
      const next = doc.next()
      const hasForm = next !== END && doc.isDefined(suffixed(base, next))
      if (!hasForm) doc.back(next)
      doc.push([suffixed(base, hasForm ? next : undefined)])
    },
    {description: `suffixed ${show(base)}`},
  )
}

const PREFIXES = ['long', 'global', 'protected', 'outer'].map(cs)

export const suffix: Package = {
  support: 'works',
  definitions: () => ({
    WithSuffix: command('', (doc) => {
      const definer = [doc.nextNonSpace()]
      while (PREFIXES.includes(definer[definer.length - 1])) definer.push(doc.nextNonSpace())
      let base = doc.nextNonSpace()
      if (nameOf(base) === '*' && !isDefinable(base)) base = doc.nextNonSpace()
      const isBraced = !isDefinable(base)
      if (isBraced) base = doc.nextNonSpace()
      // The suffix stands inside the braces or after them.
      const [first, second = first] = isBraced ? [doc.nextNonSpace(), doc.nextNonSpace()] : [doc.nextNonSpace()]
      const form = suffixed(base, catOf(first) === Cat.End ? second : first)
      if (commandIn(doc, [base]) === undefined) return
      const [old, dispatch] = [doc.meaning(base), dispatcher(base)]
      if (old.kind !== Kind.Command || old.description !== dispatch.description) {
        copyCommand(doc, suffixed(base), base)
        doc.define(base, dispatch)
      }
      doc.push([...definer, form])
    }),
    SuffixName: expandableCommand('m m', (doc, [base], [token]) => doc.push([suffixed(base, token)])),
    NoSuffixName: expandableCommand('m', (doc, [base]) => doc.push([suffixed(base)])),
  }),
}
