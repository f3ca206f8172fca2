// Evaluates the raw LaTeX and the math of a Pandoc document, in order and in one scope.
import {VFile} from 'vfile'
import {showFigures} from '../../figures/show.js'
import {works} from '../../latex/citations/works.js'
import type {LookUp} from '../../markdown/evaluator.js'
import {catalogue} from '../../packages/index.js'
import {Converter} from '../../plugins/converter.js'
import {PieceSession} from '../../plugins/piece-session.js'
import {createState, finish} from '../../to-pandoc/index.js'
import type {Document, Element} from '../../to-pandoc/types.js'
import {isTexWriter, mathReaderOf} from '../../to-pandoc/writers.js'
import {ForTex} from './for-tex.js'
import {rawTex} from './source.js'
import {Targets} from './targets.js'
import {Typesetting} from './typesetting.js'
import {elementsIn, place, Walker} from './walker.js'

export interface FilterOptions {
  /** The format that Pandoc will write. */
  writer: string
  /** The folder that files may be read from. */
  root?: string
  /** Whether Pandoc's reader may have expanded xparse definitions in its own way. */
  readsXparse?: boolean
}

type Parts = Pick<Document, 'meta' | 'blocks'>

const DEFINED_NAME = /\\[a-zA-Z]*(?:[cC]ommand|def|let|Operator|Delimiter)\*?\s*(?:\{\s*)?(\\[a-zA-Z]+)/g

const texOf = (value: unknown): string =>
  Array.from(
    elementsIn(value),
    (element) => rawTex(element) ?? (element.t === 'Math' ? (element.c as string[])[1] : ''),
  ).join('\n')

const commandsIn = (value: unknown): string[] => texOf(value).match(/\\[a-zA-Z]+/g) ?? []

/**
 * The metadata stands before the body, but Pandoc joins a file of macros to the body. So a field that uses a name
 * which the body defines waits until the body has been read.
 */
function walkInOrder({meta, blocks}: Parts, walker: Walker, lookUp: LookUp, beforeLate?: () => void): Parts {
  const {'header-includes': includes, ...fields} = meta
  // Their definitions count, but they stay as they are: the template prints them.
  walker.walk(includes)
  const defined = new Set(Array.from(texOf(blocks).matchAll(DEFINED_NAME), ([, name]) => name))
  const waits = (value: Element): boolean => {
    const names = commandsIn(value)
    if (names.some((name) => lookUp(name)?.role === 'definer')) return false
    return names.some((name) => !lookUp(name) || (lookUp(name)?.role !== 'author' && defined.has(name)))
  }
  const late = new Set<string>()
  const result = {...meta}
  for (const [key, value] of Object.entries(fields)) {
    if (waits(value)) late.add(key)
    else result[key] = walker.walk(value) as Element
  }
  const body = walker.walk(blocks) as Element[]
  beforeLate?.()
  for (const key of late) result[key] = walker.walk(fields[key]) as Element
  return {meta: result, blocks: body}
}

function forTex(document: Document, session: PieceSession, writer: string, runsExpl3: boolean): Parts | undefined {
  const treatment = new ForTex(session, writer !== 'context', runsExpl3)
  treatment.kept(texOf(document.meta['header-includes']))
  const parts = walkInOrder(document, new Walker(treatment), session.lookUp, () => {
    treatment.lacksDefinitions = true
  })
  treatment.keepNeededDefinitions()
  return treatment.splitsState ? undefined : parts
}

function forOthers(document: Document, session: PieceSession, writer: string): Parts {
  const targets = new Targets(session.doc, document.blocks)
  const parts = walkInOrder(
    document,
    new Walker(new Typesetting(session, targets, mathReaderOf(writer) === 'texmath')),
    session.lookUp,
  )
  targets.define()
  return parts
}

/** The messages are on the file. */
export async function filterDocument(
  document: Document,
  options: FilterOptions,
  runsExpl3 = true,
): Promise<{document: Document; file: VFile}> {
  const {writer, root} = options
  const file = new VFile()
  const session = new PieceSession(new Converter(catalogue, {root}), file, '')
  const parts = isTexWriter(writer)
    ? forTex(document, session, writer, runsExpl3)
    : forOthers(document, session, writer)
  if (!parts) return filterDocument(document, options, false)
  const ending = session.finish()
  if (options.readsXparse && /\\[a-zA-Z]+Document(?:Command|Environment)|\\ExplSyntaxOn/.test(texOf(document))) {
    const reason = 'Pandoc may have expanded some calls already, and wrongly; give it -f markdown-latex_macros'
    file.message(reason, {ruleId: 'pandoc', source: 'unified-xparse'})
  }
  await showFigures(session.doc.root, file, {root})

  const citeproc = session.doc.state(works).size === 0
  const hasReferences = 'bibliography' in document.meta || 'references' in document.meta
  // Citeproc reports the keys that its own bibliography lacks.
  if (citeproc && hasReferences) file.messages = file.messages.filter(({ruleId}) => ruleId !== 'undefined-citation')
  const [major, minor] = document['pandoc-api-version']
  const state = createState(ending, file, {apiVersion: major === 1 && minor < 23 ? '1.22' : '1.23', writer, citeproc})
  const {meta, blocks} = place(parts, state) as Parts
  return {document: {...document, meta, blocks: blocks.concat(finish(state))}, file}
}
