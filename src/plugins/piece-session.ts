// A session for a file in another language, whose LaTeX comes in pieces.

import type {VFile} from 'vfile'
import type {} from '../latex/runtime/document.js'
import {labels, setTarget, uniqueId} from '../latex/runtime/labels.js'
import {startFragment} from '../latex/runtime/lifecycle.js'
import type {Typesetter} from '../latex/runtime/typesetter.js'
import {addContentsEntry} from '../latex/structure/contents.js'
import type {Evaluator, LookUp, OuterHeading, Setting, Typeset} from '../markdown/evaluator.js'
import {hasLabel} from '../markdown/formulas.js'
import {Scanner} from '../markdown/scanner.js'
import {Shifts} from '../markdown/shifts.js'
import {code} from '../tex/code.js'
import {Origin} from '../tex/sources.js'
import {Tokenizer} from '../tex/tokenizer.js'
import {cs, RELAX, stringTokens} from '../tex/tokens.js'
import {plainText} from '../tree/inspect.js'
import type {Content, Division} from '../tree/nodes.js'
import {readArguments} from '../xparse/builtin.js'
import type {Converter} from './converter.js'
import {Session} from './session.js'
import {signatureOf} from './signatures.js'

const BEFORE_BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)(?=[ \t]*[\r\n])/g

export class PieceSession implements Evaluator {
  readonly targets = new Set<string>()
  private readonly session: Session
  private readonly shifts: Shifts
  private readonly holders = new Set<Content>()

  constructor(
    converter: Converter,
    private readonly file: VFile,
    text: string,
  ) {
    this.session = new Session(converter, file, text)
    const {doc, source} = this.session
    this.shifts = new Shifts(text)
    const point = source.point.bind(source)
    source.point = (offset) => point(source.base + this.shifts.inFile(offset - source.base))
    doc.runGuarded(() => startFragment(doc))
  }

  readonly lookUp: LookUp = (name) => signatureOf(this.session.doc, name)

  get doc(): Typesetter {
    return this.session.doc
  }

  get reachedLimit(): boolean {
    return this.session.doc.messages.list.some(({ruleId}) => ruleId === 'limit')
  }

  evaluate(source: string, setting: Setting, offset?: number): Typeset {
    const {doc} = this.session
    const isMath = setting === 'inlineMath' || setting === 'math'
    const isInline = setting === 'inlineMath' || setting === 'inline'
    // A blank line in a formula is a mistake in LaTeX, but not in Markdown.
    const text = isMath ? source.replace(BEFORE_BLANK_LINE, (end) => ' '.repeat(end.length)) : source
    if (offset !== undefined) this.shifts.add(source, offset)
    const base = offset === undefined ? doc.sources.add(text, excerpt(text)).base : this.session.source.base + offset
    const tokenizer = new Tokenizer(text, base, 0, text.length, true)
    tokenizer.addsToBudget = true
    doc.origin = doc.top.origin = new Origin(base, base + text.length, RELAX, undefined)

    // Not a group, since definitions must outlive the piece.
    const holder = doc.placed<Division>({type: 'division', kind: 'group', children: []})
    const depth = doc.groups.length
    doc.runGuarded(() => {
      doc.builder.detach(holder, 'flow')
      if (isInline) this.standInForText()
      // A label is of no use without a number.
      const isNumbered = setting === 'math' && hasLabel(text)
      if (isMath) doc.push(isNumbered ? code`\end{equation}` : [cs(isInline ? ')' : ']')])
      doc.pushText(tokenizer)
      if (isMath) doc.push(isNumbered ? code`\begin{equation}` : [cs(isInline ? '(' : '[')])
    })
    doc.runGuarded(() => doc.abandonGroups(depth))
    doc.runGuarded(() => {
      if (isInline) this.standInForText()
      const container = doc.builder.containers.find(({node}) => node === holder)
      if (container) doc.close(container)
      doc.builder.block(holder)
    })
    this.holders.add(holder)
    return {
      get children() {
        return isInline ? withOpenEnds(holder.children) : holder.children
      },
    }
  }

  heading({level, title, number, id, offset}: OuterHeading): string {
    const {doc, source} = this.session
    const node = {id: uniqueId(doc, id)}
    doc.origin = doc.top.origin = new Origin(source.base + offset, source.base + offset + 1, RELAX, undefined)
    const announce = (): void => {
      const text = readArguments(doc, 'm')[0].slice()
      setTarget(doc, {counter: 'section', title: text}, number ? stringTokens(number) : code`\unexpanded{${text}}`)
      addContentsEntry(doc, 'toc', {level, text, node})
    }
    // Only what TeX can read as one argument: the heading's own pieces report their mistakes.
    const group = new Scanner(`{${title}}`, 0, false)
    const text = group.argument({kind: 'group'}) && group.index === title.length + 2 ? `{${title}}` : '{}'
    doc.runGuarded(() => {
      doc.pushText(new Tokenizer(text, doc.sources.add(text, excerpt(title)).base, 0, text.length, true))
      doc.push(code`${doc.later(announce)}`)
    })
    return node.id
  }

  /** Before and after a piece, this makes it part of a paragraph: its spaces count, and its `\par` parts that. */
  private standInForText(): void {
    this.session.doc.add({type: 'text', value: ''})
  }

  /** Also tells the file its messages and data. */
  finish(): Content[] {
    const root = this.session.finish()
    this.checkReferences(root.children)
    this.session.report(root, this.file)
    return root.children.filter((node) => !this.holders.has(node))
  }

  private checkReferences(nodes: readonly Content[]): void {
    const {doc} = this.session
    for (const node of nodes) {
      if ('children' in node) this.checkReferences(node.children)
      if (node.type !== 'reference' || node.target === undefined) continue
      this.targets.add(node.target)
      if (doc.state(labels).get(node.label)?.text.length !== 0 || !/^[()]*$/.test(plainText(node))) continue
      const start = doc.sources.offsetOf(node.file, node.position?.start.offset ?? 0)
      const reason = `The label "${node.label}" has no number or title; put it in a heading, a display or a theorem`
      doc.warn('undefined-reference', reason, new Origin(start, start + 1, RELAX, undefined))
    }
  }

  /** Call it when done, whatever happens. */
  release(): void {
    this.session.release()
  }
}

/** What messages call a piece that has no place in a file. */
function excerpt(source: string): string {
  const line = source.trim().replace(/\s+/g, ' ')
  return line.length > 40 ? `${line.slice(0, 40)}…` : line
}

/** The first and last paragraphs continue the text around the piece, so they give only their content. */
function withOpenEnds(blocks: readonly Content[]): Content[] {
  const last = blocks.length - 1
  // Of just two, one stays a block to part them.
  const isOpen = (index: number): boolean => index === 0 || (index === last && last > 1)
  return blocks.flatMap((block, index) => (block.type === 'paragraph' && isOpen(index) ? block.children : block))
}
