// What the outputs share in drawing calls: their arguments, and the handlers that serve them.
import type {VFile} from 'vfile'
import type {Argument, Call, Content, Environment, Theorem} from './nodes.js'

/** What a handler by name gets for an environment. One that is a theorem or a proof has these fields of it too. */
export type DrawnEnvironment = Environment & Partial<Pick<Theorem, 'id' | 'number' | 'style'>>

/** The options that give handlers, in any output. */
export interface HandlerTables {
  commands?: object
  environments?: object
  handlers?: object
}

const NO_NOTE: Argument = {spec: 'o', given: false, value: null}

/** Text that typesetting would not change. */
export const isLiteral = (source: string): boolean => /^(?:[\p{L}\p{N}\p{M} .,:;()/!?+=*@]|-(?!-))*$/u.test(source)

/** An argument as nodes. One that the parser did not evaluate gives its source, with a warning if that is not its text. */
export function argumentNodes(node: Call | Theorem, index: number, file: VFile): readonly Content[] {
  const all = node.arguments ?? [NO_NOTE]
  if (!all[index]) {
    const name = node.type === 'command' ? `\\${node.name}` : node.name
    warn(file, node, `A handler asks for argument ${index} of ${name}, which has ${all.length}; the first is 0`)
    return []
  }
  const {spec, value, content} = all[index]
  const declared = node.children.find((child) => child.type === 'argument' && child.index === index)
  if (declared?.type === 'argument') return declared.children
  if (content) return content
  if (value === null || typeof value === 'boolean') return []
  const source = Array.isArray(value) ? value.filter((piece) => piece !== null).join(' ') : value
  if (isVerbatim(all[index])) return [{type: spec === 'v' ? 'inlineCode' : 'code', value: source}]
  if (!isLiteral(source)) {
    const reason = `Argument ${index} of ${node.name} is shown as source, since the parser did not evaluate it`
    warn(file, node, `${reason}; parse with a processor that has this handler`)
  }
  return [{type: 'text', value: source}]
}

export const isVerbatim = ({spec, value}: Argument): boolean => typeof value === 'string' && /^[vcf]$/.test(spec)

function warn(file: VFile, node: Content, reason: string): void {
  const place = node.position?.start
  if (file.messages.some((known) => known.reason === reason && known.line === place?.line)) return
  const message = file.message(reason, {place: node.position, ruleId: 'handler-argument', source: 'unified-xparse'})
  if (node.file !== undefined) message.file = node.file
}

type Handler = (node: Content, state: unknown) => unknown

/** A map, so that `constructor` and `__proto__` are names like any other. */
const tableOf = (handlers: object = {}): Map<string, Handler | undefined> => new Map(Object.entries(handlers ?? {}))

/** The site's handlers, for one conversion. */
export class SiteHandlers<Drawn> {
  private readonly tables: Record<keyof HandlerTables, Map<string, Handler | undefined>>
  private readonly isEmpty: boolean
  /** Theorems that are all of an environment of the same name, whose handler has had its turn. */
  private readonly served = new Set<Content>()

  constructor({commands, environments, handlers}: HandlerTables) {
    this.tables = {commands: tableOf(commands), environments: tableOf(environments), handlers: tableOf(handlers)}
    this.isEmpty = Object.values(this.tables).every(({size}) => size === 0)
  }

  /** What the handler for the node's name gives, or else the one for its type. */
  draw(node: Content, state: unknown): Drawn | undefined {
    return this.isEmpty ? undefined : (this.byName(node, state) ?? this.call('handlers', node.type, node, state))
  }

  private byName(node: Content, state: unknown): Drawn | undefined {
    if (node.type === 'command') return this.call('commands', node.name, node, state)
    if ((node.type !== 'environment' && node.type !== 'theorem') || this.served.has(node)) return undefined
    if (!this.tables.environments.has(node.name)) return undefined
    if (node.type === 'environment') {
      this.markServed(node.children, node.name)
      return this.call('environments', node.name, node, state)
    }
    const environment: DrawnEnvironment = {arguments: [NO_NOTE], ...node, type: 'environment', block: true}
    return this.call('environments', node.name, environment, state)
  }

  private markServed(nodes: readonly Content[], name: string): void {
    for (const node of nodes) {
      if (node.type === 'theorem' && node.name === name) this.served.add(node)
      else if (node.type === 'command' || node.type === 'division') this.markServed(node.children, name)
    }
  }

  private call(option: keyof HandlerTables, name: string, node: Content, state: unknown): Drawn | undefined {
    const drawn = this.tables[option].get(name)?.(node, state)
    if (!drawn) return undefined
    if (drawn instanceof Promise) {
      drawn.catch(() => {})
      const mend = 'make it synchronous, and do async work in a plugin that runs before or after'
      throw new TypeError(`The handler ${option}.${name} returned a promise; ${mend}`)
    }
    if (typeof drawn !== 'object')
      throw new TypeError(`The handler ${option}.${name} returned a ${typeof drawn}; return {type: 'text', value}`)
    return drawn as Drawn
  }
}
