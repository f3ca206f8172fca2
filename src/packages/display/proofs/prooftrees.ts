// Tableaux, as prooftrees sets them. One with a key that only forest could draw is collected as source.

import {collectDiagram} from '../../../latex/display/diagrams.js'
import {typedSource} from '../../../latex/display/typed-source.js'
import {command, ignore} from '../../../latex/runtime/commands.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {install} from '../../../latex/runtime/loading.js'
import {code} from '../../../tex/code.js'
import {expandToString} from '../../../tex/expansion.js'
import {type Definitions, macro} from '../../../tex/library.js'
import {isBlank, join, slice, split, trim, unbrace} from '../../../tex/lists.js'
import {toSource} from '../../../tex/print.js'
import {COMMA, csname, EMPTY, other, type Tokens} from '../../../tex/tokens.js'
import {variable} from '../../../tex/variables.js'
import type {Proof, ProofPart, ProofRole, TableauLine} from '../../../tree/proofs.js'
import {type Bracket, type Key, keyList, readBrackets} from './brackets.js'
import {part, refuse} from './draft.js'
import {applyKeys, type Settings} from './tableau-keys.js'
import {assignRows, type Placed, withDescendants} from './tableau-rows.js'

interface Line extends Placed {
  parent?: Line
  children: Line[]
  content: Tokens
  keys: Settings
}

/** What `\forestset` has been given. */
const shared = variable<readonly Key[]>([])
const ON = ['line numbering', 'auto move', 'check right', 'subs right', 'just refs left']
const COLON = other(':')

class Tableau {
  private readonly settings: Settings = new Map(ON.map((key) => [key, EMPTY]))
  private readonly styles: Settings = new Map()
  private readonly roots: Line[]
  private readonly lines: Line[]
  /** What keeps it from being set. */
  unsupported: string | undefined

  constructor(
    private readonly doc: Document,
    preamble: Tokens,
    trees: Bracket[],
  ) {
    // `\forestset` also serves other trees, so its keys count only where they are ours.
    for (const key of doc.get(shared)) {
      if (key[0] === 'default preamble') this.apply(keyList(key[1] ?? EMPTY), this.settings)
      else if (/ format$/.test(key[0])) this.apply([key], this.settings)
      else applyKeys([key], this.settings, this.styles)
    }
    this.apply(keyList(preamble), this.settings)
    this.roots = trees.map((tree) => this.line(tree))
    this.lines = this.roots.flatMap(withDescendants)
    // To V8 a power is a fraction, which would slow the counting of steps from here on.
    doc.spend(this.lines.length * this.lines.length)
    assignRows(this.lines, this.isOn('auto move'), this.isOn('single branches'))
    for (const line of this.lines) for (const key of ['just', 'close']) this.annotation(line, key)
  }

  private apply(keys: Key[], settings: Settings): void {
    const unknown = applyKeys(keys, settings, this.styles)
    if (unknown) this.unsupported ??= `the key "${unknown}"`
  }

  private isOn(key: string, keys = this.settings): boolean {
    return keys.get(key) !== undefined
  }

  private count(keys: Settings, key: string): number {
    return Number(expandToString(this.doc, code`\the\numexpr${keys.get(key) ?? code`0`}\relax`))
  }

  private line({content, keys: given, children}: Bracket, parent?: Line, isOnly = false): Line {
    const keys: Settings = new Map()
    this.apply(given, keys)
    const grouped = this.isOn('grouped', keys) || (isOnly && !this.isOn('single branches'))
    const move = keys.has('move by') ? Math.max(this.count(keys, 'move by'), 0) : 0
    // prooftrees gives a line that is moved by one a row of its own, as if it were moved by two.
    const line: Line = {
      content,
      keys,
      parent,
      children: [],
      closed: keys.has('close'),
      grouped,
      move: move && Math.max(move, 2),
      row: 0,
    }
    if (line.closed && children.length > 0) this.unsupported ??= 'a closed line with more lines below it'
    line.children = children.map((child) => this.line(child, line, children.length === 1))
    return line
  }

  private numberOf({row}: Line): string {
    return String(row + 1 + this.count(this.settings, 'line no shift') - (this.settings.has('zero start') ? 1 : 0))
  }

  /** A line's name, or forest's steps from `from`: `!uu` is two lines up. */
  private find(from: Line, name: string): Line | undefined {
    const [start, steps = ''] = name.split('!')
    let line = start ? this.lines.find(({keys}) => toSource(keys.get('name') ?? EMPTY) === start) : from
    for (const step of steps) {
      const siblings = line?.parent?.children ?? []
      const index = line ? siblings.indexOf(line) : 0
      const moves: Record<string, Line | undefined> = {
        u: line?.parent,
        c: line,
        s: siblings[index ? index - 1 : 1],
        p: siblings[index - 1],
        n: siblings[index + 1],
        l: line?.children.at(-1),
      }
      line = moves[step] ?? line?.children[Number(step) - 1]
    }
    if (!line) this.unsupported ??= `the reference "${name}"`
    return line
  }

  /** `text:names` is the text with the numbers of the named lines. */
  private annotation(line: Line, key: string): Tokens {
    const value = line.keys.get(key) ?? EMPTY
    const [text] = split(value, COLON)
    const names = split(unbrace(trim(slice(value, text.length + 1))), COMMA).filter((name) => !isBlank(name))
    if (names.length === 0) return text
    const numbers = join(
      names.map(
        (name, index) =>
          code`${index ? code`,\,` : EMPTY}${this.numberOf(this.find(line, toSource(name).trim()) ?? line)}`,
      ),
    )
    if (isBlank(text)) return numbers
    return key === 'just' && this.isOn('just refs left') ? code`${numbers}\ ${text}` : code`${text}\ ${numbers}`
  }

  private part(role: ProofRole, content: Tokens, lines: Line[] = [], highlight = ''): ProofPart[] {
    const highlighted = lines.some(
      ({keys}) => this.isOn(`highlight ${highlight}`, keys) || this.isOn('highlight line', keys),
    )
    return part(this.doc, role, content).map((found) => (highlighted ? {...found, highlighted} : found))
  }

  private node(line: Line): TableauLine {
    const {settings} = this
    let {content} = line
    for (const [key, value = EMPTY] of line.keys) {
      const kind = key === 'checked' ? 'check' : key
      if (kind !== 'check' && kind !== 'subs') continue
      const mark = code`${settings.get(`${kind} with`) ?? (kind === 'check' ? code`\checkmark` : code`\backslash`)}${value}`
      content = this.isOn(`${kind} right`) ? code`${content}\ ${mark}` : code`${mark}\ ${content}`
    }
    // In LaTeX a command at the end that lacks an argument takes a token of forest's, with no error.
    const [formula = {type: 'proofPart', role: 'formula', children: []}] = this.part(
      'formula',
      code`\ensuremath{${content}\relax}`,
      [line],
      'wff',
    )
    const children: TableauLine['children'] = [formula]
    if (line.closed) {
      const note = this.annotation(line, 'close')
      children.push(...this.part('closure', settings.get('close with') ?? code`$\otimes$`))
      if (!isBlank(note)) children.push(...this.part('closureNote', code`\scriptsize${note}`))
    }
    for (const child of line.children) children.push(this.node(child))
    const joined = line.parent && (!line.grouped || line.move > 0) && !line.keys.has('no edge')
    return {type: 'tableauLine', row: line.row, ...(joined && {joined}), children}
  }

  private margins(row: number): ProofPart[] {
    const lines = this.lines.filter((line) => line.row === row)
    const override = lines.find(({keys}) => keys.has('line no override'))?.keys.get('line no override')
    const isNumbered = this.isOn('line numbering') && !lines.some(({keys}) => keys.has('no line no'))
    const number = isNumbered ? code`\linenumberstyle{${override ?? this.numberOf(lines[0])}}` : EMPTY
    const reasons = new Map(
      lines.map((line) => this.annotation(line, 'just')).map((text) => [toSource(text).trim(), text]),
    )
    reasons.delete('')
    const delimiter = this.settings.get('merge delimiter') ?? code`;\ `
    const reason = join([...reasons.values()].map((text, index) => code`${index ? delimiter : EMPTY}${text}`))
    return [...this.part('number', number, lines, 'line no'), ...this.part('justification', reason, lines, 'just')].map(
      (found) => ({...found, row}),
    )
  }

  children(): Proof['children'] {
    const goal = this.settings.get('to prove')
    const rows = [...new Set(this.lines.map(({row}) => row))].sort((a, b) => a - b)
    return [
      ...(goal ? this.part('goal', code`\ensuremath{${goal}}`) : []),
      ...this.roots.map((line) => this.node(line)),
      ...rows.flatMap((row) => this.margins(row)),
    ]
  }
}

function begin(doc: Document, kind: string): void {
  const {origin} = doc
  const frame = (body: string): string => `\\begin{${kind}}${body}\\end{${kind}}`
  const {tokens, preamble = EMPTY, trees} = readBrackets(doc)
  const tableau = trees && new Tableau(doc, preamble, trees)
  if (tableau && !tableau.unsupported) {
    const value = frame(typedSource(doc, tokens))
    const proof: Proof = {
      type: 'diagram',
      kind,
      value,
      inline: true,
      package: 'prooftrees',
      baseline: 'top',
      children: tableau.children(),
    }
    doc.placed(proof, origin)
    doc.beforeGroupEnd(() => doc.engine.extend(proof))
    doc.add(proof)
    return
  }
  doc.origin = origin
  refuse(doc, {}, tableau?.unsupported ?? 'a tableau that is not written out in balanced brackets')
  doc.push(tokens)
  collectDiagram(doc, {kind, closers: [csname(`end${kind}`)], frame})
}

const environment = (kind: string): Definitions => ({
  [kind]: command('', (doc) => begin(doc, kind)),
  [`end${kind}`]: ignore(''),
})

export const prooftrees: Package = {
  support: 'partial',
  options: 'tableau tableaux',
  requires: ['forest', 'amssymb'],
  definitions: () => ({
    ...environment('tableau'),
    linenumberstyle: macro('#1', '#1.'),
    'prooftrees@set': command('+m', (doc, keys) => {
      doc.set(shared, [...doc.get(shared), ...keyList(keys)])
      doc.spend(doc.get(shared).length)
      doc.push(code`\prooftrees@forestset{${keys}}`)
    }),
  }),
  load(doc, options) {
    if (!options.has('tableaux') && !options.has('tableau') && !doc.isDefined('prooftree'))
      install(doc, environment('prooftree'))
    doc.run(code`\global\let\prooftrees@forestset\forestset\global\let\forestset\prooftrees@set`)
  },
}
