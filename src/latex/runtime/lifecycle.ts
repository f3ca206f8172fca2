// From preamble to body to the finished tree.
import {addToHook, takeHook} from '../../expl3/hook-store.js'
import {type Definitions, macro} from '../../tex/library.js'
import {concat} from '../../tex/lists.js'
import {ignoreSpaces} from '../../tex/primitives/groups.js'
import {show, toSource} from '../../tex/print.js'
import {Origin} from '../../tex/sources.js'
import {Cat, catOf} from '../../tex/tokens.js'
import {plainText} from '../../tree/inspect.js'
import type {Root} from '../../tree/nodes.js'
import {lacksPackage} from '../../xparse/policy.js'
import {command} from './commands.js'
import type {Document} from './document.js'
import {after} from './environments.js'

/** False, after an error, where no class can be chosen any more. */
export function startPreamble(doc: Document): boolean {
  if (doc.phase === 'body' || (!doc.engine.builder.isEmpty && doc.phase === 'fragment')) {
    doc.error('misplaced', '\\documentclass can only stand at the top of the main file')
    return false
  }
  doc.phase = 'preamble'
  return true
}

/** Headings stay headings under a class that has its own `\@startsection`; its `\@sect` is still obeyed. */
function restoreKernel(doc: Document): void {
  doc.define('@startsection', doc.engine.options.library.lookup('@startsection'), true)
  // A class's own would look for its labels in the .aux file.
  if (toSource(doc.contents('@citex')).includes('b@'))
    doc.define('@citex', doc.engine.options.library.lookup('@citex'), true)
}

/** Runs what waits for `\begin{document}`, for source that has none. */
export function startFragment(doc: Document): void {
  doc.phase = 'fragment'
  for (const hook of ['begindocument/before', 'begindocument', 'begindocument/end']) doc.run(takeHook(doc, hook, true))
  restoreKernel(doc)
}

/** Text in a preamble is a mistake, or else the arguments of commands that we do not know. */
function checkPreambleText(doc: Document): void {
  const {builder} = doc.engine
  builder.endParagraph(true)
  const nodes = builder.current.items.flatMap(({node}) => node ?? [])
  const first = nodes.find((node) => plainText(node))
  const text = plainText(nodes)
  const excerpt = text.length > 60 ? `${text.slice(0, 60)}…` : text
  const start = first?.position
    ? doc.engine.sources.offsetOf(first.file, first.position.start.offset ?? 0)
    : doc.origin.start
  const origin = new Origin(start, start + 1, doc.command, undefined)
  const lenient = doc.get(lacksPackage) || !text
  if (lenient) builder.current.items.length = 0
  if (!lenient) doc.error('misplaced', `The text "${excerpt}" stands before \\begin{document}; move it after`, origin)
  else if (text) doc.warn('dropped-text', `The preamble prints "${excerpt}", which is left out`, origin)
}

function beginDocument(doc: Document): void {
  // The body is no group: its definitions must still hold when references are resolved.
  if (doc.engine.group?.opener === '\\begin{document}') doc.endGroup()
  if (doc.phase === 'body') return doc.error('misplaced', 'This is a second \\begin{document}; remove it')
  after(doc, takeHook(doc, 'begindocument/before', true), () => {
    if (doc.phase === 'preamble') checkPreambleText(doc)
    doc.phase = 'body'
    after(doc, concat(takeHook(doc, 'begindocument', true), doc.contents('@begindocumenthook')), () =>
      after(doc, takeHook(doc, 'begindocument/end', true), () => {
        restoreKernel(doc)
        ignoreSpaces(doc)
      }),
    )
  })
}

const isInPackageFile = (doc: Document, {start}: Origin): boolean =>
  /\.(?:sty|cls)$/.test(doc.engine.sources.at(start).name ?? '')

function closeAll(doc: Document): void {
  for (let {group} = doc.engine; group; {group} = doc.engine) {
    // TeX only remarks on these, and packages leave them open on purpose.
    const isTypedBrace = catOf(group.origin.command) === Cat.Begin && !isInPackageFile(doc, group.origin)
    const tolerated = group.kind === 'semi' || (group.kind === 'brace' && !isTypedBrace)
    if (tolerated)
      doc.warn('unclosed', `The group that ${show(group.origin.command)} opens here is never closed`, group.origin)
    doc.engine.abandonGroups(doc.engine.groups.length - 1, !tolerated)
  }
}

/** A part that can stand alone ends with `\ifdefined\whole\else\end{document}\fi`, so its `\fi` is never read. */
function closeConditions(doc: Document): void {
  if (doc.engine.conditions.length === 0) return
  const {text, base} = doc.engine.sources.at(doc.origin.end)
  for (const _closer of text.slice(doc.origin.end - base).matchAll(/\\fi(?![a-zA-Z])/g)) doc.engine.conditions.pop()
}

function endDocument(doc: Document): void {
  closeAll(doc)
  const stop = doc.later(() => {
    doc.phase = 'ended'
    doc.engine.stop()
  })
  // The last page is out by then, so what the later hooks print is on none.
  const later = doc.later(() => {
    for (const hook of ['afterlastpage', 'afteraux', 'info', 'end']) {
      const code = takeHook(doc, `enddocument/${hook}`, true)
      if (code.length > 0) doc.capture(code)
    }
  })
  doc.push(concat(takeHook(doc, 'enddocument', true), later, stop))
}

/** Closes what the source left open, and resolves references. */
export function finishDocument(doc: Document): Root {
  if (doc.phase === 'preamble') doc.error('unclosed', 'This document has no \\begin{document}; add it before the text')
  else if (
    doc.phase === 'body' &&
    !doc.engine.messages.list.some(({ruleId}) => ruleId === 'limit' || ruleId === 'unclosed')
  )
    doc.error('unclosed', 'The document ends without \\end{document}; add it', doc.engine.bodyOrigin)
  if (doc.phase !== 'ended') doc.engine.runGuarded(() => endDocument(doc))
  doc.engine.runGuarded(() => closeAll(doc))
  for (const {command, origin} of doc.engine.conditions.splice(0))
    doc.warn('unclosed', `This ${show(command)} has no \\fi`, origin)
  doc.engine.runGuarded(() => doc.engine.builder.endParagraph(true))
  return doc.engine.finish()
}

export const lifecycle: Definitions = {
  document: command('', (doc) => {
    doc.engine.bodyOrigin = doc.origin
    beginDocument(doc)
  }),
  '@begindocumenthook': macro(''),
  enddocument: command('', (doc) => {
    closeConditions(doc)
    endDocument(doc)
  }),
  AtBeginDocument: command('o m', (doc, label, code) => {
    if (doc.phase === 'body' || doc.phase === 'fragment') doc.push(code)
    else addToHook(doc, 'begindocument', code, label && toSource(label))
  }),
  AtEndDocument: command('o m', (doc, label, code) => addToHook(doc, 'enddocument', code, label && toSource(label))),
}
