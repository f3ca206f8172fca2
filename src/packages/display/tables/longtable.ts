// longtable. A page has no page breaks, so the first head and the last foot are shown once.

import {addCaption, currentFloat, setCaptionType} from '../../../latex/display/floats.js'
import {command} from '../../../latex/runtime/commands.js'
import {counter} from '../../../latex/runtime/counters.js'
import type {Document, Package} from '../../../latex/runtime/document.js'
import {refStepCounter, type Target} from '../../../latex/runtime/labels.js'
import type {Alignment} from '../../../latex/tables/alignment.js'
import {parseColumns} from '../../../latex/tables/columns.js'
import {type Entry, isBlankRow, isRow, layOut} from '../../../latex/tables/layout.js'
import {endTable, ignoreBetweenRows, openTable, tableCommand} from '../../../latex/tables/tabular.js'
import {register} from '../../../tex/assignments.js'
import {type Definitions, each} from '../../../tex/library.js'
import {EMPTY, type Tokens} from '../../../tex/tokens.js'
import type {Content, Figure} from '../../../tree/nodes.js'

interface Part {
  entries: Entry[]
  captions: Content[]
}

const PAGE_BREAKS = ['newpage', 'pagebreak', 'nopagebreak', 'clearpage']
const pageBreak = ignoreBetweenRows('!o')

class LongTable {
  private readonly figure: Figure
  private readonly target: Target
  private readonly table: Alignment
  private readonly parts = new Map<string, Part>()
  private captions: Content[] = []
  /** Where the rows that only hold a caption stand among the entries. */
  private captionRows = new Set<number>()
  private above: Content[] = []
  private below: Content[] = []

  constructor(
    private readonly doc: Document,
    columns: Tokens,
  ) {
    this.figure = doc.placed({type: 'figure', kind: 'table', children: []})
    this.target = refStepCounter(doc, 'table')
    this.target.node = this.figure
    doc.beginGroup('semi', 'long table')
    doc.divert({shape: 'flow', keepFont: true}, (nodes) => this.place(nodes))
    doc.set(currentFloat, this.figure)
    setCaptionType(doc, 'table')
    this.table = openTable(doc, parseColumns(doc, columns))
    this.table.finish = () => this.arrange()
    doc.afterGroupEnd(() => doc.engine.group?.opener === 'long table' && doc.endGroup())
    this.defineCommands()
  }

  private defineCommands(): void {
    const {doc, table} = this
    for (const part of ['firsthead', 'head', 'foot', 'lastfoot']) {
      doc.define(
        `end${part}`,
        tableCommand('', () => table.endOpenRow(() => this.parts.set(part, this.takePart()))),
      )
    }
    for (const name of PAGE_BREAKS) doc.define(name, pageBreak)
    doc.define(
      'kill',
      command('', () => table.nextRow(() => table.entries.pop())),
    )
    doc.define(
      'caption',
      tableCommand('s +o m', (_, __, starred, short, text) => this.addCaption(starred, short, text)),
    )
  }

  private addCaption(starred: boolean, short: Tokens | undefined, text: Tokens): void {
    const {doc, figure} = this
    // A caption that is repeated on later pages is not listed again.
    const listed = figure.number === undefined ? short : EMPTY
    const target = starred ? undefined : figure.number === undefined ? this.target : {...this.target}
    const print = doc.later(() => addCaption(doc, {type: 'table', text, short: listed, target}))
    for (const node of doc.capture([print], {shape: 'flow'})) this.captions.push(node)
    this.captionRows.add(this.table.entries.length)
  }

  private takePart(): Part {
    const {captions, captionRows} = this
    const isLeftOfCaption = (entry: Entry, index: number): boolean =>
      captionRows.has(index) && isRow(entry) && isBlankRow(entry)
    const entries = this.table.entries.splice(0).filter((entry, index) => !isLeftOfCaption(entry, index))
    this.captions = []
    this.captionRows = new Set()
    return {entries, captions}
  }

  private arrange(): void {
    const {parts} = this
    const body = this.takePart()
    const head = parts.get('firsthead') ?? parts.get('head')
    const foot = parts.get('lastfoot') ?? parts.get('foot')
    const entries = [head, body, foot].flatMap((part) => part?.entries ?? [])
    layOut(this.doc, this.table.container.node, entries, head?.entries.filter(isRow).length || undefined)
    const [first] = body.captions
    const leads = first && !head && this.isAtTop(first)
    this.above = [...(head?.captions ?? []), ...(leads ? body.captions : [])]
    this.below = [...(leads ? [] : body.captions), ...(foot?.captions ?? [])]
  }

  private isAtTop(caption: Content): boolean {
    const firstRow = this.table.container.node.children[0]
    return (caption.position?.start.offset ?? 0) <= (firstRow?.position?.start.offset ?? 0)
  }

  private place(nodes: Content[]): void {
    const {doc, figure} = this
    figure.children = [...this.above, ...nodes, ...this.below]
    doc.engine.extend(figure)
    if (figure.id || figure.children.length > nodes.length) doc.add(figure)
    else doc.addAll(nodes)
  }
}

export function openLongTable(doc: Document, columns: Tokens): void {
  new LongTable(doc, columns)
}

function longTableEnvironment(name: string, spec: string): Definitions {
  return {
    [name]: command(spec, (doc, ...args) => openLongTable(doc, args.at(-1) as Tokens)),
    [`end${name}`]: endTable,
  }
}

export const longtable: Package = {
  support: 'works',
  parameters: /^LT(chunksize|cap(skip|left|right))$/,
  options: 'errorshow pausing set final',
  autoload: true,
  definitions: () => ({
    ...longTableEnvironment('longtable', 'o m'),
    ...each('LTleft LTright LTpre LTpost', () => register('glue')),
    LTcapwidth: register('dimen'),
    ...counter('LTchunksize', {value: 20}),
    setlongtables: command('', () => {}),
  }),
}

export const xltabular: Package = {
  support: 'partial',
  requires: ['longtable', 'tabularx'],
  definitions: () => longTableEnvironment('xltabular', 'o m m'),
}
