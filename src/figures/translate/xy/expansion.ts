// An author's macro may stand for arrows or entries, which have to be seen to be translated.
import {refuse, Scanner} from '../scanner.js'

const DEFINITION = /\\def\s*(\\[a-zA-Z]+)\s*((?:#\d)*)(?=\{)/
const STRUCTURE = /\\(?:ar|[a-z]+twocell)(?![a-zA-Z])/
const MAX_CALLS = 2000

/** Replaces the calls of those `definitions` that hold arrows, or that call one that does. */
export function expandArrowMacros(body: string, definitions: string[]): string {
  const macros = new Map<string, {arity: number; code: string}>()
  const callsMacro = (code: string): boolean => code.match(/\\[a-zA-Z]+/g)?.some((name) => macros.has(name)) ?? false
  for (const definition of definitions) {
    const match = DEFINITION.exec(definition)
    if (!match || match[1] === '\\ar') continue
    const code = new Scanner(definition.slice(match.index + match[0].length)).argument()
    if (STRUCTURE.test(code) || callsMacro(code)) macros.set(match[1], {arity: match[2].length / 2, code})
  }
  let [result, scanner, calls] = ['', new Scanner(body), 0]
  while (!scanner.done) {
    const item = scanner.item()
    const macro = macros.get(item.trim())
    if (!macro) {
      result += item
      continue
    }
    const args = Array.from({length: macro.arity}, () => scanner.argument())
    const code = macro.code.replace(/#(\d)/g, (_, number) => args[number - 1])
    scanner = new Scanner(`${code} ${scanner.text.slice(scanner.at)}`)
    if (++calls > MAX_CALLS || scanner.text.length > 100 * MAX_CALLS)
      refuse(`${item.trim()}, which expands without end`)
  }
  return result
}
