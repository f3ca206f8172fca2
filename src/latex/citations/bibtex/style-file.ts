// A document's own `.bst` file, as a style.

import type {Expander} from '../../../tex/expander.js'
import type {Style} from './standard-styles.js'
import {Machine, type StyledEntry} from './style-machine.js'
import {parseStyle, StyleError, type Term} from './style-syntax.js'
import {compareText} from './text.js'

interface Statement {
  name: string
  groups: Term[][]
}

function statementsOf(source: string): Statement[] {
  const statements: Statement[] = []
  for (const term of parseStyle(source)) {
    if (typeof term === 'string') statements.push({name: term, groups: []})
    else if (Array.isArray(term)) statements.at(-1)?.groups.push(term)
  }
  return statements
}

const namesIn = (group: Term[] = []): string[] => group.filter((term) => typeof term === 'string')
const sortKey = ({variables}: StyledEntry): string => `${variables.get('sort.key$') ?? ''}`

function declare(machine: Machine, {name, groups}: Statement): void {
  const names = namesIn(groups[0])
  if (name === 'function') machine.declareFunction(names[0], groups[1] ?? [])
  else if (name === 'integers' || name === 'strings') {
    for (const variable of names) machine.declare(variable, name === 'strings' ? '' : 0)
  } else if (name === 'entry') {
    for (const field of names) machine.declareField(field)
    for (const variable of namesIn(groups[1])) machine.declare(variable, 0, true)
    for (const variable of namesIn(groups[2])) machine.declare(variable, '', true)
  }
}

/** This and the style's `write` throw a `StyleError` where the file is at fault. */
export function styleFromFile(tex: Expander, source: string): Style {
  tex.spend(10 * source.length)
  const statements = statementsOf(source)
  const strings = new Map<string, string>()
  for (const {name, groups} of statements) {
    const value = groups[1]?.[0]
    if (name === 'macro' && typeof value === 'object' && 'text' in value) strings.set(namesIn(groups[0])[0], value.text)
  }
  return {
    strings,
    write(entries, preamble) {
      const machine = new Machine(tex.engine)
      const cited = entries.map((entry): StyledEntry => ({...entry, variables: new Map()}))
      let order = cited
      machine.preamble = preamble
      for (const statement of statements) {
        const {name, groups} = statement
        tex.spend(name === 'function' ? 0 : 50 * cited.length)
        if (name === 'sort') order = cited.toSorted((a, b) => compareText(sortKey(a), sortKey(b)))
        else if (name === 'execute' || name === 'iterate' || name === 'reverse') {
          const records = name === 'execute' ? [undefined] : name === 'reverse' ? order.toReversed() : order
          for (const record of records) machine.execute(namesIn(groups[0])[0], record)
        } else declare(machine, statement)
      }
      if (!machine.output.trim()) throw new StyleError('it writes nothing')
      return machine.output
    },
  }
}
