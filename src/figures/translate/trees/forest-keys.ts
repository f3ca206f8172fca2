// Runs forest's keys. As there, a key that is not forest's is an option of the TikZ node.
import {keysOf, refuse, Scanner, unbrace} from '../scanner.js'
import {type ForestNode, property, readNode, walk} from './forest-nodes.js'
import {inOrder} from './layout.js'

export const LENGTHS: Record<string, string> = {
  l: '2.769em',
  'l sep': '1.173em',
  's sep': '.6666em',
  'fork sep': '.5em',
  'folder indent': '.45em',
}
const OPTIONS =
  /^(?:content|name|tier|fit|grow|reversed|phantom|align|base|baseline|(?:parent |child )?anchor|calign(?: child)?|edge label|edge path|tikz|math content|folder)$/
/** They only space the tree, which we do in our own way. */
const SPACING = /^(?:calign (?:primary |secondary )?angle|ignore edge)$/
/** forest's keys that TikZ would take for its own, or that change the tree. */
const OTHERS =
  /^(?:[sxy]['+*:-]*$|(?:before|after) |(?:append|prepend|insert|replace|remove|repeat|declare|tempcount|tempdim|temptoks|split|sort|TeX|draw tree|calign|fit to|node format|content format|ignore|begin draw|end draw|delay)\b)|\/\./
const STAGES = ['delay', 'before typesetting nodes', 'before packing', 'before computing xy', 'before drawing tree']
const MAX_KEYS = 200_000
const MAX_NESTING = 50

const path = (way: string): string => `edge path'={${way}}`
const STYLES: Record<string, string> = {
  'no edge': "edge'={}",
  "grow'": 'grow=#1,reversed',
  "edge path'": String.raw`edge path={\path[\forestoption{edge}]#1\forestoption{edge label};}`,
  'sn edges': 'for tree={parent anchor=children,child anchor=parent}',
  roof: path('(.parent first)--(!u.children)--(.parent last)--cycle'),
  'nice empty nodes': 'delay={where content={}{shape=coordinate,for current and siblings={anchor=north}}{}}',
  'forked edges': 'for tree={parent anchor=children},for descendants={child anchor=parent,forked edge}',
  'forked edge': path(
    String.raw`(!u.parent anchor)--++(\forestoption{grow}:\forestoption{fork sep})\forestoption{corner}(.child anchor)`,
  ),
  'plain content': 'math content=0',
  'not phantom': 'phantom=0',
  'not reversed': 'reversed=0',
}

export class ForestKeys {
  private readonly styles = new Map(Object.entries(STYLES))
  private readonly defaults = new Map<string, string>()
  private readonly waiting = new Map<string, Array<[ForestNode, string]>>(STAGES.map((stage) => [stage, []]))
  private stage = ''
  private count = 0
  /** What `default preamble` has been given. */
  preamble = ''

  /** The keys of `\forestset`, which has no node. */
  define(list: string): void {
    for (const [name, value = ''] of keysOf(list)) {
      if (/^default preamble[+']?$/.test(name))
        this.preamble = `${name.endsWith("'") ? '' : this.preamble},${unbrace(value)}`
      // Whatever else it declares is refused where a tree uses it.
      else this.defineStyle(name, unbrace(value))
    }
  }

  /** Runs all keys of a tree, stage by stage. */
  process(root: ForestNode, preamble: string): void {
    this.run(root, `${this.preamble},${preamble}`)
    for (const node of inOrder(root)) this.start(node)
    for (const stage of STAGES) {
      this.stage = stage
      for (const list of [stage, 'delay']) {
        const queue = this.waiting.get(list) ?? []
        for (let next = queue.shift(); next; next = queue.shift()) this.run(...next)
      }
    }
  }

  private start(node: ForestNode): void {
    if (node.given.content) node.options.set('content', node.given.content)
    this.run(node, node.given.keys)
  }

  private defineStyle(key: string, value: string): boolean {
    const [, name, handler] = /^(.*?) ?\/\.(style|append style|default)$/.exec(key) ?? []
    if (handler === 'default') this.defaults.set(name, value)
    else if (handler) this.styles.set(name, handler === 'style' ? value : `${this.styles.get(name) ?? ''},${value}`)
    return handler !== undefined
  }

  private run(node: ForestNode, list: string, depth = 0): void {
    for (const [name, typed] of keysOf(list)) {
      if (++this.count > MAX_KEYS || depth > MAX_NESTING) refuse(`the style "${name}", which has no end`)
      const value = typed === undefined ? this.defaults.get(name) : unbrace(typed)
      const style = this.styles.get(name)
      const [, scope, subject] = /^(if|where)(?: (.*))?$/.exec(name) ?? []
      if (style !== undefined)
        this.run(
          node,
          style.replace(/#[#1]/g, (sign) => (sign === '##' ? '#' : (value ?? ''))),
          depth + 1,
        )
      else if (this.waiting.has(name)) this.waiting.get(name)?.push([node, value ?? ''])
      else if (name.startsWith('for '))
        for (const other of walk(node, name.slice(4))) this.run(other, value ?? '', depth + 1)
      else if (scope)
        for (const other of scope === 'if' ? [node] : inOrder(node))
          this.run(other, choose(other, subject, typed ?? ''), depth + 1)
      else if (/^insert (?:before|after)$/.test(name) && node.parent)
        this.insert(node, node.parent, value ?? '', name.endsWith('after'))
      else if (this.defineStyle(name, value ?? '') || this.set(node, name, value) || SPACING.test(name)) continue
      else if (OTHERS.test(name)) refuse(`forest's key "${name}"`)
      else node.tikz.push(typed === undefined ? name : `${name}=${typed}`)
    }
  }

  private insert(node: ForestNode, parent: ForestNode, brackets: string, isAfter: boolean): void {
    const scanner = new Scanner(brackets)
    if (!scanner.take(/\[/y)) refuse(`the insertion of ${brackets} into a tree`)
    const added = readNode(scanner, parent)
    parent.children.splice(parent.children.indexOf(node) + Number(isAfter), 0, added)
    for (const inner of inOrder(added)) this.start(inner)
  }

  /** Whether the key is one of forest's options. */
  private set(node: ForestNode, key: string, value: string | undefined): boolean {
    const {options} = node
    const [, prefix, name, replaces, operator] = /^(\+?)(.*?)('?)([-+*:]?)$/.exec(key) ?? []
    const old = options.get(name)
    if (Object.hasOwn(LENGTHS, name) && value) {
      const amount = value.replace(
        /\b(level|n_children|n)\b(?:\(\))?/g,
        (_, word) => property(node, word.replace('_', ' ')) ?? '',
      )
      options.set(name, operator ? `(${old ?? LENGTHS[name]})${operator.replace(':', '/')}(${amount})` : amount)
      if (name === 'l' && this.stage === 'before computing xy' && !operator) options.set('exact', '1')
    } else if (name === 'edge') options.set(name, replaces ? (value ?? '') : `${old ?? 'draw'},${value}`)
    else if (name === 'alias' || name === 'node options')
      node.tikz.push(name === 'alias' ? `alias=${value}` : (value ?? ''))
    else if (/^calign with current(?: edge)?$/.test(name))
      node.parent?.options.set('calign', 'child').set('calign child', property(node, 'n') ?? '1')
    else if (!OPTIONS.test(name)) return false
    else if (name === 'grow') options.set(name, value ?? '').delete('reversed')
    else options.set(name, `${operator ? (old ?? '') : ''}${value ?? '1'}${prefix ? (old ?? '') : ''}`)
    return true
  }
}

const COMPARISON = /^\s*(level|n_children|n)(?:\(\))?\s*(==|!=|<=?|>=?)\s*(\d+)\s*$/

/** The keys that `if subject=value{yes}{no}` or `if={test}{yes}{no}` gives for the node. */
function choose(node: ForestNode, subject: string | undefined, typed: string): string {
  const scanner = new Scanner(typed)
  const wanted = typed[0] === '{' ? scanner.argument() : scanner.until(/\{/y).trim()
  const [yes, no] = [0, 1].map(() => (scanner.excerpt ? scanner.argument() : ''))
  const unknown = (): never => refuse(`forest's test "${subject ?? wanted}"`)
  if (subject) return (property(node, subject) ?? unknown()) === wanted ? yes : no
  const [, name, relation, number] = COMPARISON.exec(wanted) ?? unknown()
  const difference = Number(property(node, name.replace('_', ' '))) - Number(number)
  const holds =
    relation === '!=' ? difference !== 0 : relation.includes(difference < 0 ? '<' : difference > 0 ? '>' : '=')
  return holds ? yes : no
}
