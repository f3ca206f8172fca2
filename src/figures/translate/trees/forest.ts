// A forest tree as a TikZ picture.
import type {Material} from '../../tex/material.js'
import {call} from '../lengths.js'
import {refuse, Scanner, settingsOf, withoutComments} from '../scanner.js'
import {ForestKeys, LENGTHS} from './forest-keys.js'
import {type ForestNode, follow, readNode} from './forest-nodes.js'
import {type Branch, drawNodes, inOrder, nodeName} from './layout.js'

const COMPASS = ['east', 'north', 'west', 'south']
const DIRECTIONS = ['right', 'up', 'left', 'down']
const COLUMNS: Record<string, string> = {left: '@{}l@{}', center: '@{}c@{}', right: '@{}r@{}'}
const EDGE = String.raw`\path[\forestoption{edge}](!u.parent anchor)--(.child anchor)\forestoption{edge label};`
const FOLDER_EDGE = String.raw`\path[\forestoption{edge}]([xshift=\forestoption{folder indent}]!u.south west)|-(.west)\forestoption{edge label};`
/** `(name!steps.anchor)`, each part of which may be missing. */
const REFERENCE = /(\((?:\[[^\]]*\])?)([\w-]*)(?:!(\w*))?(?:\.([a-z][a-z ']*|\d+))?\)/g

const isOn = ({options}: ForestNode, name: string): boolean => !/^(?:0|false)$/.test(options.get(name) ?? '0')
const lengthOf = (node: ForestNode | undefined, name: string): string => node?.options.get(name) ?? LENGTHS[name]

/** In quarter turns from the east. */
function growthOf({options}: ForestNode): number {
  const grow = options.get('grow') ?? 'south'
  const named = Math.max(COMPASS.indexOf(grow), DIRECTIONS.indexOf(grow))
  const turns = named >= 0 ? named : (((Number(grow) / 90) % 4) + 4) % 4
  return Number.isInteger(turns) ? turns : refuse(`a tree that grows toward ${grow}`)
}

class Forest {
  private readonly nodes: ForestNode[]
  private readonly growth: number
  /** 1 where the children follow one another anticlockwise, and else -1. */
  private readonly order: number

  constructor(private readonly root: ForestNode) {
    this.nodes = inOrder(root)
    this.growth = growthOf(root)
    this.order = isOn(root, 'reversed') ? -1 : 1
    const turns = (node: ForestNode): boolean =>
      growthOf(node) !== this.growth || (node.children.length > 1 && isOn(node, 'reversed') !== isOn(root, 'reversed'))
    if (this.nodes.some((node) => node.children.length > 0 && turns(node)))
      refuse('a tree whose parts grow in different directions')
  }

  picture(afterwards: string): string {
    const {root, nodes} = this
    const base = nodes.findLast((node) => isOn(node, 'baseline'))
    const drawn = drawNodes(this.branch(root))
    const edges = nodes.flatMap((node) => {
      if (!node.parent || isOn(node, 'phantom') || isOn(node.parent, 'phantom')) return []
      return this.code(node, node.options.get('edge path') ?? (isOn(node.parent, 'folder') ? FOLDER_EDGE : EDGE))
    })
    return [
      `\\begin{tikzpicture}${base ? `[baseline=(${nodeName(nodes.indexOf(base))}.base)]` : ''}`,
      call('trGrow', 90 * this.growth, this.order),
      ...drawn,
      ...edges,
      ...nodes.map((node) => this.code(node, node.options.get('tikz') ?? '')).filter(Boolean),
      this.code(root, afterwards),
      '\\end{tikzpicture}',
    ].join('%\n')
  }

  /** forest's anchors that turn with the tree, as TikZ's. */
  private anchor(node: ForestNode, name: string): string {
    if (/^(?:parent |child )?anchor$/.test(name))
      return this.anchor(node, node.options.get(name) ?? (name === 'anchor' ? 'base' : ''))
    const turns: Record<string, number> = {children: 0, parent: 2, last: this.order, first: -this.order}
    const words = name.replace("'", '').split(' ')
    if (!words.every((word) => Object.hasOwn(turns, word))) return name
    const sides = words.map((word) => (this.growth + turns[word] + 4) % 4)
    return sides
      .sort((a, b) => (b % 2) - (a % 2))
      .map((side) => COMPASS[side])
      .join(' ')
  }

  /** TikZ code of the author's, with forest's options and its names for nodes put in. */
  private code(node: ForestNode, source: string): string {
    const values: Record<string, string> = {
      ...Object.fromEntries(Object.keys(LENGTHS).map((name) => [name, `{${lengthOf(node, name)}}`])),
      edge: 'draw',
      'edge label': '',
      ...Object.fromEntries(node.options),
      name: nodeName(this.nodes.indexOf(node)),
      grow: String(90 * this.growth),
      corner: this.growth % 2 ? '-|' : '|-',
    }
    const resolved = source
      .replace(/\\noexpand\s*/g, '')
      .replace(REFERENCE, (all, opening, name, steps, anchor = '') => {
        const start = name ? this.nodes.find(({options}) => options.get('name') === name) : node
        if (!start || (!name && !steps && /^\d/.test(anchor))) return all
        const target = follow(start, steps ?? '')
        const side = this.anchor(target, anchor)
        return `${opening}${nodeName(this.nodes.indexOf(target))}${side && `.${side}`})`
      })
    return resolved.replace(/\\foreste?option\s*\{([^{}]*)\}/g, (all, name) =>
      Object.hasOwn(values, name) ? values[name] : refuse(all),
    )
  }

  private text(node: ForestNode): string {
    const {options} = node
    const content = options.get('content') ?? ''
    const align = options.get('align')
    if (isOn(node, 'math content')) return `\\ensuremath{${content}}`
    if (!align) return content
    return `\\begin{tabular}[${options.get('base')?.[0] ?? 't'}]{${COLUMNS[align] ?? align}}${content}\\end{tabular}`
  }

  private over(node: ForestNode): Branch['over'] {
    const {options, children} = node
    const calign = options.get('calign') ?? 'center'
    if (isOn(node, 'folder')) return this.growth === 0 && this.order < 0 ? 'before' : refuse("a folder without grow'=0")
    if (/^(?:center|(?:edge )?midpoint|fixed (?:edge )?angles)$/.test(calign)) return undefined
    if (!/^(?:first|last|child(?: edge)?)$/.test(calign)) refuse(`calign=${calign}`)
    const number = calign === 'last' ? -1 : calign === 'first' ? 1 : Number(options.get('calign child') ?? 1) || 1
    return Math.max(0, Math.min(children.length - 1, number < 0 ? children.length + number : number - 1))
  }

  private branch(node: ForestNode): Branch {
    const {options, parent} = node
    const inFolder = parent !== undefined && isOn(parent, 'folder')
    const anchor = inFolder || isOn(node, 'folder') ? 'west' : this.anchor(node, 'anchor')
    const name = options.get('name')
    const fit = inFolder ? 'band' : options.get('fit')
    return {
      node: `[${[anchor && `anchor=${anchor}`, name && `name=${name}`, ...node.tikz].filter(Boolean).join(',')}]{${this.text(node)}}`,
      hidden: isOn(node, 'phantom'),
      distance: inFolder ? `${lengthOf(parent, 'l sep')}+${lengthOf(node, 'folder indent')}` : lengthOf(node, 'l'),
      exact: inFolder || isOn(node, 'exact'),
      spaceBelow: lengthOf(node, 'l sep'),
      spaceBefore: lengthOf(parent, 's sep'),
      tier: options.get('tier') || undefined,
      fit: fit === 'band' || fit === 'rectangle' ? fit : 'tight',
      over: node.children.length > 0 ? this.over(node) : undefined,
      children: node.children.map((child) => this.branch(child)),
    }
  }
}

export function forestPicture({source, settings, packages}: Material): string {
  const text = withoutComments(source).trim()
  const scanner = new Scanner(
    text.replace(/^\\begin\{forest\}|\\end\{forest\}$/g, '').replace(/^\\Forest\*?\s*\{(.*)\}$/s, '$1'),
  )
  if (settingsOf(settings, 'bracketset').length > 0) refuse('a tree under \\bracketset')
  if (scanner.take(/\(/y)) refuse('a tree with stages of its own')
  const keys = new ForestKeys()
  const libraries = [packages.get('forest'), ...settingsOf(settings, 'forestapplylibrarydefaults')]
  if (libraries.join().includes('linguistics') || /useforestlibrary\*.*linguistics/.test(settings.join('\n')))
    keys.define('default preamble={sn edges,baseline,for tree={align=center}}')
  for (const list of settingsOf(settings, 'forestset')) keys.define(list)
  const preamble = scanner.until(/\[/y)
  if (!scanner.take(/\[/y)) refuse('a tree that is not written out in brackets')
  const root = readNode(scanner)
  keys.process(root, preamble)
  return new Forest(root).picture(scanner.text.slice(scanner.at))
}
