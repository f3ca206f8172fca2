// Pandoc's own headings, figures, tables and ids, as things that `\ref` can name.

import type {} from '../../latex/runtime/document.js'
import {defineLabel, type Label, labels, refStepCounter, setTarget, uniqueId} from '../../latex/runtime/labels.js'
import type {Typesetter} from '../../latex/runtime/typesetter.js'
import {addContentsEntry} from '../../latex/structure/contents.js'
import {stringTokens} from '../../tex/tokens.js'
import type {Attr, Element} from '../../to-pandoc/types.js'
import {elementsIn} from './walker.js'

const UNITS = ['section', 'subsection', 'subsubsection', 'paragraph', 'subparagraph']
const WITH_ATTRIBUTES = new Set('Code CodeBlock Div Figure Image Link Span Table'.split(' '))

function attributesOf({t, c}: Element): Attr | undefined {
  return t === 'Header' ? (c as Attr[])[1] : WITH_ATTRIBUTES.has(t) ? (c as Attr[])[0] : undefined
}

const isCopied = ({t}: Element): boolean => t !== 'Note' && !t.startsWith('Raw')

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join('')
  const element = value as Element | null
  if (!element?.t || !isCopied(element)) return ''
  const {t, c} = element
  if (t === 'Str') return c as string
  return t === 'Code' || t === 'Math' ? (c as string[])[1] : t === 'Space' || t === 'SoftBreak' ? ' ' : textOf(c)
}

/** The counter and the caption of a float. Before API 1.23, a figure is an image whose title starts with `fig:`. */
function floatOf({t, c}: Element): [counter: string, caption: unknown] | undefined {
  const fields = c as unknown[][]
  if (t === 'Image') return String(fields[2][1]).startsWith('fig:') ? ['figure', fields[1]] : undefined
  const isCaptioned = (t === 'Figure' || t === 'Table') && (fields[1][1] as unknown[]).length > 0
  return isCaptioned ? [t.toLowerCase(), fields[1][1]] : undefined
}

export class Targets {
  private readonly found = new Map<string, Label>()

  constructor(
    private readonly doc: Typesetter,
    blocks: Element[],
  ) {
    // So that no label of LaTeX's gets one of Pandoc's ids.
    for (const element of elementsIn(blocks)) {
      const id = attributesOf(element)?.[0]
      if (id) uniqueId(doc, id)
    }
  }

  enter(element: Element, inside: () => Element): Element {
    const {doc} = this
    const attributes = attributesOf(element)
    if (!attributes) return inside()
    const [id, classes] = attributes
    const float = floatOf(element)
    if (element.t === 'Header') {
      const [level, , inlines] = element.c as [number, Attr, Element[]]
      const text = stringTokens(textOf(inlines).trim())
      doc.runGuarded(() => {
        this.aim(id, classes.includes('unnumbered') ? undefined : UNITS[level - 1], textOf(inlines))
        if (id && !classes.includes('unlisted')) addContentsEntry(doc, 'toc', {level, text, node: {id}})
      })
      return inside()
    }
    if (!float && !id) return inside()
    // A label after a float is the section's again.
    doc.beginGroup()
    doc.runGuarded(() =>
      this.aim(id, float?.[0], float ? textOf(float[1]) : (element.t === 'Span' && textOf(element.c)) || id),
    )
    const result = float && inside()
    doc.runGuarded(() => doc.endGroup())
    return result ?? inside()
  }

  /** Makes the labels that follow name an element: by its number if it has a counter, or else by its title. */
  private aim(id: string, counter: string | undefined, text: string): void {
    const {doc} = this
    const title = stringTokens(text.trim())
    const target = counter ? refStepCounter(doc, counter) : setTarget(doc, {counter: ''}, title)
    Object.assign(target, {title, node: id ? {id} : undefined})
    if (!id) return
    const key = `pandoc id ${this.found.size} ${id}`
    this.found.set(id, {...defineLabel(doc, key), key: id})
    doc.state(labels).delete(key)
  }

  /** Call it once the document is read. A `\label` wins over an id of the same name. */
  define(): void {
    const known = this.doc.state(labels)
    for (const [id, label] of this.found) if (!known.has(id)) known.set(id, label)
  }
}
