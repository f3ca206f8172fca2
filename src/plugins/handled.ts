// An output plugin tells the parser, through the processor's data, which calls have handlers.
import type {Processor} from 'unified'
import type {HandlerTables} from '../tree/calls.js'

/** The keys of the handlers: `command:term`, `environment:exercise`, or a node type alone. */
export type Handled = readonly string[]

const dataOf = (processor: Pick<Processor, 'data'>): {latexHandled?: Handled} => processor.data() as object

export const handledBy = (processor: Pick<Processor, 'data'>): Handled => dataOf(processor).latexHandled ?? []

const PREFIXES = {commands: 'command:', environments: 'environment:', handlers: ''}

/** Checks the handlers of the plugin that is called `plugin`, and makes them known. */
export function announceHandlers(processor: Pick<Processor, 'data'>, plugin: string, tables: HandlerTables): void {
  const keys = [...handledBy(processor)]
  for (const [option, prefix] of Object.entries(PREFIXES)) {
    for (const [name, handler] of Object.entries(tables[option as keyof HandlerTables] ?? {})) {
      if (typeof handler === 'function') keys.push(prefix + name)
      else if (handler !== undefined && handler !== null) {
        const hint = typeof handler === 'string' && prefix ? '; give an argument specification to latexParse' : ''
        throw new TypeError(`${option}.${name} of ${plugin} must be a function (node, state)${hint}`)
      }
    }
  }
  dataOf(processor).latexHandled = keys
}
