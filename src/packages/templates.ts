// Commands that only rearrange their arguments, written as lines of TeX.
import {command} from '../latex/runtime/commands.js'
import {substitute} from '../tex/arguments.js'
import {tokenizeCode} from '../tex/code.js'
import {compileBody} from '../tex/definition.js'
import type {Definition, Definitions} from '../tex/library.js'
import {EMPTY, other, type Tokens} from '../tex/tokens.js'

const STAR: Tokens = [other('*')]

function template(spec: string, text: string): Definition {
  return () => {
    const body = compileBody(tokenizeCode(text), 9)
    return command(spec, (doc, ...given) => {
      const args = given.map((value) => (value === true ? STAR : value || EMPTY))
      doc.push(substitute(doc, body, args))
    })
  }
}

/** Each line is `name,name specification = body`. An argument that is left out is empty, and a star is `*`. */
export function templates(lines: string): Definitions {
  const table: Record<string, Definition> = {}
  for (const line of lines.split('\n')) {
    if (!line.trim()) continue
    const [, names, spec = '', text = ''] = /^\s*([^\s\\]+) (?:(.*?) )??=(?: (.*))?$/.exec(line) ?? []
    if (!names) throw new SyntaxError(`A template must read "name specification = body", not "${line.trim()}"`)
    for (const name of names.split(',')) table[name] = template(spec, text)
  }
  return table
}
