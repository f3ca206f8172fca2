// How built-in commands and environments are declared.
import type {Definition, Definitions} from '../../tex/library.js'
import {Kind, type Native} from '../../tex/meanings.js'
import {Container} from '../../tree/builder.js'
import {type ArgumentsOf, type CommandMaker, commandMaker} from '../../xparse/builtin.js'
import type {Document} from './document.js'

/** `command('s o m', (doc, starred, short, title) => …)`. It runs when typeset, and `\edef` leaves it alone. */
export const command: CommandMaker<Document> = commandMaker()

/** As `command`, but it runs during expansion, so it may only read and push input. */
export const expandableCommand: CommandMaker<Document> = commandMaker(Kind.Expandable)

/** Takes its arguments and prints nothing. */
export function ignore(spec: string): Native {
  return command(spec, () => {})
}

/** `ignore` for many commands: `ignored({m: 'pagestyle thispagestyle', 's m': 'vspace'})`. */
export function ignored(namesBySpec: Record<string, string>): Definitions {
  const table: Record<string, Definition> = {}
  for (const [spec, names] of Object.entries(namesBySpec)) {
    for (const name of names.trim().split(/\s+/)) table[name] = () => ignore(spec)
  }
  return table
}

/** `\name` and `\endname`. If `begin` returns a container, the end closes it, after running `end`. */
export function environment<const Spec extends string>(
  name: string,
  spec: Spec,
  begin: (doc: Document, ...args: ArgumentsOf<Spec>) => unknown,
  end?: (doc: Document) => void,
): Record<string, Native> {
  return {
    [name]: command(spec, (doc, ...args) => {
      const opened = begin(doc, ...args)
      if (opened instanceof Container) opened.owner = name
    }),
    [`end${name}`]: command('', (doc) => {
      end?.(doc)
      const container = doc.engine.builder.find(({owner}) => owner === name)
      if (container) doc.close(container)
    }),
  }
}
