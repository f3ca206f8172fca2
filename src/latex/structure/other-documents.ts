// What one document learns from another, as LaTeX would from its `.aux` file.
import type {FoundFile} from '../../tex/files.js'
import {usedFiles} from '../../tex/reading.js'
import {state} from '../../tex/variables.js'
import type {Content} from '../../tree/nodes.js'
import type {Document} from '../runtime/document.js'
import {type Label, labels} from '../runtime/labels.js'

export interface OtherDocument {
  labels: ReadonlyMap<string, Label>
  files: readonly string[]
  /** By the path of each subfile, what gives a document the numbers that held where it was read. */
  subfiles: ReadonlyMap<string, (doc: Document) => void>
  /** Whether a limit stopped it. */
  ranAway: boolean
}

interface Neighbours {
  /** Evaluates another document. It is absent while one is evaluated for this purpose, so that none goes in circles. */
  read?(found: FoundFile): OtherDocument | undefined
  /** Whether the document is one of a folder's, where a subfile is a chapter of its book. */
  inFolder?: boolean
  /** Present while the document is evaluated for another. */
  subfiles?: Map<string, (doc: Document) => void>
}

export const neighbours = state<Neighbours>(() => ({}))

const others = state(() => new Map<string, OtherDocument | undefined>())
/** The ids of imported labels, which are addresses. */
const addresses = state(() => new Set<string>())

export function readOther(doc: Document, found: FoundFile): OtherDocument | undefined {
  const known = doc.state(others)
  const context = doc.state(neighbours)
  if (known.has(found.path)) return known.get(found.path)
  const other = doc.engine.budget.untimed(() => context.read?.(found))
  known.set(found.path, other)
  if (!other) return undefined
  for (const path of [found.path, ...other.files]) doc.state(usedFiles).add(path)
  if (other.ranAway) {
    context.read = undefined
    doc.error('limit', `${found.name} meets a limit, so some of its labels may be missing; no further document is read`)
  }
  return other
}

/** Lets references reach the labels of the page at `url`. The document's own labels go first. */
export function importLabels(doc: Document, other: OtherDocument, url: string, prefix = ''): void {
  doc.spend(20 * other.labels.size)
  doc.onFinish(linkLast)
  doc.defer(() => {
    const known = doc.state(labels)
    for (const [name, label] of other.labels) {
      const [key, id] = [prefix + name, `${url}#${label.id}`]
      if (known.has(key)) continue
      known.set(key, {...label, key, id, order: known.size})
      doc.state(addresses).add(id)
    }
  })
}

/** The page that is made of a source file. */
export const pageOf = ({name}: FoundFile): string =>
  `${name
    .replace(/\.tex$/i, '')
    .split('/')
    .map(encodeURIComponent)
    .join('/')}.html`

/** Footnotes and contents join the tree as it is finished, so this waits for them. */
const linkLast = (doc: Document): void => doc.onFinish(linkOut)

function linkOut(doc: Document): void {
  const urls = doc.state(addresses)
  const visit = (node: Content, index: number, siblings: Content[]): void => {
    if ('children' in node) node.children?.forEach(visit)
    if (node.type !== 'reference' || node.target === undefined || !urls.has(node.target)) return
    const {label, target, ...rest} = node
    siblings[index] = {...rest, type: 'link', url: target}
  }
  doc.root.children.forEach(visit)
}
