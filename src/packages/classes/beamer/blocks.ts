// Blocks, colour boxes, columns and theorems.

import {type Look, openTheorem, type TheoremKind} from '../../../latex/math/theorems.js'
import {command, environment} from '../../../latex/runtime/commands.js'
import type {Document} from '../../../latex/runtime/document.js'
import {currentEnvironment} from '../../../latex/runtime/environments.js'
import {cssLength} from '../../../latex/runtime/lengths.js'
import {alignment} from '../../../latex/runtime/modes.js'
import {titleLine} from '../../../latex/structure/title.js'
import {code} from '../../../tex/code.js'
import {keyValues} from '../../../tex/key-values.js'
import {type Definitions, each, macro} from '../../../tex/library.js'
import {isBlank} from '../../../tex/lists.js'
import {toSource} from '../../../tex/print.js'
import {EMPTY, type Tokens} from '../../../tex/tokens.js'
import type {Container} from '../../../tree/builder.js'
import {readArguments} from '../../../xparse/builtin.js'
import {readOverlay, readWithOverlay, restrict} from './commands.js'
import {isShown, mode} from './overlays.js'

function openBox(doc: Document, title: Tokens = EMPTY, keys?: Tokens): Container {
  const align = (['center', 'right'] as const).find((name) => keyValues(keys).has(name))
  doc.par()
  doc.push(titleLine(doc, 'division', title))
  return doc.open({type: 'division', kind: 'box', ...(align && {align}), children: []})
}

const block = (name: string): Definitions =>
  environment(name, '', (doc) => {
    const [overlay, title] = readWithOverlay(doc, 1)
    restrict(doc, overlay)
    return openBox(doc, title)
  })

/** As a command, a column lasts until the next one. */
function column(doc: Document): void {
  const [overlay, , size] = readWithOverlay(doc, 2, EMPTY)
  const isEnvironment = currentEnvironment(doc) === 'column'
  const previous = doc.engine.builder.find(({owner}) => owner?.startsWith('column') === true)
  if (previous?.owner === 'column') doc.close(previous)
  if (isEnvironment) restrict(doc, overlay)
  else if (!isShown(doc, overlay))
    doc.warn('unsupported', 'A \\column that no slide shows is printed; use the column environment')
  const width = cssLength(doc, size)
  doc.par()
  doc.open({type: 'division', kind: 'minipage', ...(width && {width}), children: []}).owner = isEnvironment
    ? 'column environment'
    : 'column'
  doc.set(alignment, null)
  doc.run(code`\def\@mpfn{mpfootnote}\def\thempfn{\thempfootnote}\c@mpfootnote\z@`)
}

/** The chosen form of a template, such as `numbered`. */
export const templateOf = (doc: Document, name: string): string => toSource(doc.contents(`beamer@template@${name}`))

export function openOverlaidTheorem(doc: Document, kind: TheoremKind, first: Tokens | undefined): void {
  const overlay = readOverlay(doc)
  const note = first ?? (overlay && readArguments(doc, 'o')[0])
  const form = templateOf(doc, 'theorems')
  const isAms = form === 'ams style' || doc.get(mode) === 'article'
  const head: Look['head'] = ({title, number}) =>
    code`\bfseries${title}${number && form === 'numbered' ? code` ${number}` : EMPTY}${note && !isBlank(note) ? code` (${note})` : EMPTY}`
  const look = (): Look => ({
    ...kind.look(doc),
    ...(!isAms && {head}),
    ...(form === 'normal font' && {bodyFont: EMPTY}),
  })
  restrict(doc, overlay)
  openTheorem(doc, {...kind, look}, {note})
}

export const blockCommands = (): Definitions => ({
  ...block('block'),
  ...block('alertblock'),
  ...block('exampleblock'),
  ...environment('beamercolorbox', 'o m', (doc, keys) => openBox(doc, EMPTY, keys)),
  ...environment('beamerboxesrounded', 'o m', (doc, _keys, title) => openBox(doc, title)),
  ...environment('columns', '', (doc) => {
    restrict(doc, readWithOverlay(doc, 1, EMPTY)[0])
    doc.par()
    return doc.open({type: 'division', kind: 'columns', children: []})
  }),
  column: command('', column),
  ...each('endcolumn endoverlayarea', () => macro('\\par')),
  overlayarea: macro('#1#2', '\\par'),
})
