import {newSwitch} from '../../../latex/low-level/allocation.js'
import {command} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {currentFile} from '../../../latex/runtime/packages.js'
import {readArgument} from '../../../tex/arguments.js'
import {code, tokenizeName} from '../../../tex/code.js'
import {compileBody} from '../../../tex/definition.js'
import {expandToString} from '../../../tex/expansion.js'
import {each, macro} from '../../../tex/library.js'
import {join} from '../../../tex/lists.js'
import {holding, type Native} from '../../../tex/meanings.js'
import {toSource} from '../../../tex/print.js'
import {ARGUMENT, COMMA, csname, EMPTY, stringTokens, type Tokens} from '../../../tex/tokens.js'
import {readArguments} from '../../../xparse/builtin.js'
import {robustBranching} from '../branches.js'
import {defineKey, headerOf, namesIn, parseAssignments, setKeys} from './keyval.js'
import {processOptions} from './options.js'

const readCode = (doc: Document): Tokens => compileBody(readArgument(doc), 1, doc.engine, 'this key')
const headersOf = (doc: Document, prefix: Tokens | undefined, families: Tokens): string[] =>
  namesIn(doc, families).map((family) => headerOf(doc, prefix, family))

/** `\define@cmdkey` and `\define@boolkey`, and their plurals, which take no code. */
function storingKeys(name: string): Native {
  const isSwitch = name.includes('bool')
  return command('t+ o m o m +o', (doc, lenient, prefix, family, start, keys, fallback) => {
    const [header] = headersOf(doc, prefix, family)
    const text = name.endsWith('s') ? EMPTY : readCode(doc)
    const otherwise = lenient ? readCode(doc) : code`\XKV@refuse{${ARGUMENT}}{true,false}`
    for (const key of namesIn(doc, keys)) {
      const holder = (start ? expandToString(doc, start) : isSwitch ? header : `cmd${header}`) + key
      if (isSwitch) newSwitch(doc, holder)
      const body = isSwitch
        ? code`\XKV@choose*[\XKV@resa]{${ARGUMENT}}{true,false}{\csname${tokenizeName(holder)}\XKV@resa\endcsname${text}}{${otherwise}}`
        : code`\def${csname(holder)}{${ARGUMENT}}${text}`
      defineKey(doc, header, key, fallback, body)
    }
  })
}

function preset(doc: Document, name: string, list: Tokens, global: boolean): void {
  const merged = new Map(
    [doc.contents(name), list].flatMap((part) => parseAssignments(doc, part)).map(({key, typed}) => [key, typed]),
  )
  doc.define(name, holding(join([...merged.values()].flatMap((typed) => [typed, COMMA]))), global)
}

/** The families that follow an option command, as `[prefix]<families>`. */
function readFamilies(doc: Document): string[] {
  const [prefix, families] = readArguments(doc, 'o d<>')
  return headersOf(doc, prefix, families ?? stringTokens(currentFile(doc)))
}

export const xkeyval: Package = {
  support: 'partial',
  autoload: true,
  requires: ['keyval'],
  definitions: () => ({
    ...each('define@cmdkey define@cmdkeys define@boolkey define@boolkeys', storingKeys),
    'define@choicekey': command(
      's t+ o m m O{} m +o',
      (doc, anyCase, lenient, prefix, family, key, holders, choices, fallback) => {
        const text = readCode(doc)
        const otherwise = lenient ? readCode(doc) : code`\XKV@refuse{${ARGUMENT}}{${choices}}`
        const body = code`\XKV@choose${anyCase ? '*' : ''}[${holders}]{${ARGUMENT}}{${choices}}{${text}}{${otherwise}}`
        defineKey(doc, headersOf(doc, prefix, family)[0], namesIn(doc, key)[0], fallback, body)
      },
    ),
    'XKV@choose': robustBranching('s O{} m m', (doc, anyCase, [value, index], given, choices) => {
      const fold = (text: string): string => (anyCase ? text.toLowerCase() : text)
      const word = fold(expandToString(doc, given))
      const at = namesIn(doc, choices).map(fold).indexOf(word)
      if (value !== undefined) doc.define(value, holding(tokenizeName(word)))
      if (index !== undefined) doc.define(index, holding(stringTokens(`${at}`)))
      return at >= 0
    }),
    'XKV@refuse': command('m m', (doc, given, choices) =>
      doc.error('bad-key', `"${toSource(given)}" is not a choice of this key; use one of ${toSource(choices)}`),
    ),
    'XKV@rm': macro(''),
    setrmkeys: command('s t+ O{KV} m O{}', (doc, keepsRest, everywhere, prefix, families, excluded) =>
      doc.push(
        code`\setkeys${keepsRest ? '*' : ''}${everywhere ? '+' : ''}[${prefix}]{${families}}[${excluded}]{${doc.contents('XKV@rm')}}`,
      ),
    ),
    ...each('presetkeys gpresetkeys', (name) =>
      command('o m m m', (doc, prefix, family, head, tail) => {
        const start = `XKV@${headersOf(doc, prefix, family)[0]}preset`
        preset(doc, `${start}h`, head, name[0] === 'g')
        preset(doc, `${start}t`, tail, name[0] === 'g')
      }),
    ),
    'key@ifundefined': robustBranching(
      'o m m',
      (doc, prefix, families, key) =>
        !headersOf(doc, prefix, families).some((header) => doc.isDefined(header + namesIn(doc, key)[0])),
    ),
    'disable@keys': command('o m m', (doc, prefix, family, keys) => {
      for (const key of namesIn(doc, keys)) defineKey(doc, headersOf(doc, prefix, family)[0], key, EMPTY, EMPTY)
    }),
    DeclareOptionX: command('s', (doc, isFallback) => {
      if (isFallback) return doc.define(`XKV@fallback@${currentFile(doc)}`, holding(readArgument(doc)))
      const [header] = readFamilies(doc)
      const [key, fallback] = readArguments(doc, 'm +O{}')
      defineKey(doc, header, namesIn(doc, key)[0], fallback, code`\def\CurrentOption{${key}}${readCode(doc)}`)
    }),
    ExecuteOptionsX: command('', (doc) =>
      setKeys(doc, readFamilies(doc), parseAssignments(doc, readArguments(doc, 'o m')[1])),
    ),
    ProcessOptionsX: command('s', (doc, withGlobal) => {
      const headers = readFamilies(doc)
      readArguments(doc, 'o')
      processOptions(doc, headers, `XKV@fallback@${currentFile(doc)}`, withGlobal)
    }),
  }),
}
