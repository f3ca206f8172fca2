// What the classes with chapters share.

import {switches} from '../../latex/low-level/allocation.js'
import {command, ignored} from '../../latex/runtime/commands.js'
import {counter, setCounter} from '../../latex/runtime/counters.js'
import type {Document} from '../../latex/runtime/document.js'
import {currentTarget} from '../../latex/runtime/labels.js'
import {adoptedHeading, adoptHeading} from '../../latex/structure/adopted-headings.js'
import {newHeading, numberHeading, targetHeading} from '../../latex/structure/heading-node.js'
import {printSection, startSection} from '../../latex/structure/headings.js'
import {isBuiltin} from '../../latex/structure/printing.js'
import {partCommands, startAppendix} from '../../latex/structure/sections.js'
import {code} from '../../tex/code.js'
import {type Definitions, each, macro} from '../../tex/library.js'
import {holding, sameMeaning} from '../../tex/meanings.js'
import {cs, type Tokens} from '../../tex/tokens.js'

export const isOn = (doc: Document, name: string): boolean => sameMeaning(doc.lookup(`if${name}`), doc.lookup('iftrue'))

const MARKER = (): Tokens => code`\@chaptermarker`

export interface Chapter {
  title: Tokens
  short?: Tokens
  starred?: boolean
  unnumbered?: boolean
}

/** Starts a chapter. An author's own `\@makechapterhead`, or `layout`, decides what its heading says. */
export function chapter(doc: Document, parts: Chapter, layout?: (title: Tokens) => Tokens): void {
  doc.par()
  const node = startSection(doc, {
    name: 'chapter',
    level: 0,
    ...parts,
    unnumbered: parts.unnumbered || !isOn(doc, '@mainmatter'),
  })
  const head = parts.starred ? '@makeschapterhead' : '@makechapterhead'
  if (!isBuiltin(doc, head)) adoptHeading(doc, node, parts.title, (title) => code`${cs(head)}{${title}}`)
  else if (layout) adoptHeading(doc, node, parts.title, layout)
  else printSection(doc, node, {title: parts.title, marker: MARKER()})
}

/** For an author's own `\@chapter`, which has stepped the counter. */
function chapterHead(doc: Document, title: Tokens, starred: boolean): void {
  const node = adoptedHeading(doc) ?? newHeading(doc, 'chapter', 0)
  if (!starred && isOn(doc, '@mainmatter') && doc.get(currentTarget).counter === 'chapter') numberHeading(doc, node)
  targetHeading(doc, node, title)
  printSection(doc, node, {title, marker: MARKER()})
}

export const chapters = (): Definitions => ({
  ...counter('chapter', {resets: ['section', 'equation', 'figure', 'table', 'footnote']}),
  thesection: macro('\\thechapter.\\@arabic\\c@section'),
  ...each('theequation thefigure thetable', (name) =>
    macro(`\\ifnum\\c@chapter>0 \\thechapter.\\fi\\@arabic\\c@${name.slice(3)}`),
  ),
  ...partCommands(-1),
  ...switches('@mainmatter @openright', true),
  chapter: macro('\\secdef\\@chapter\\@schapter'),
  '@chapter': command('o m', (doc, short, title) => chapter(doc, {short, title})),
  '@schapter': command('m', (doc, title) => chapter(doc, {title, starred: true})),
  '@makechapterhead': command('m', (doc, title) => chapterHead(doc, title, false)),
  '@makeschapterhead': command('m', (doc, title) => chapterHead(doc, title, true)),
  '@chaptermarker': macro('\\@chapapp\\ \\thechapter'),
  '@chapapp': macro('\\chaptername'),
  chaptername: macro('Chapter'),
  bibname: macro('Bibliography'),
  appendix: command('', (doc) => {
    startAppendix(doc, 'chapter', 'section')
    doc.define('@chapapp', holding(code`\appendixname`), true)
  }),
  ...ignored({'': '@endpart', m: 'chaptermark', 'm m': 'l@chapter'}),
})

export const matter = (): Definitions => ({
  ...each('frontmatter backmatter', () => macro('\\par\\@mainmatterfalse')),
  mainmatter: macro('\\par\\@mainmattertrue'),
})

export function setDepths(doc: Document, numbered: number, listed: number = numbered): void {
  setCounter(doc, 'secnumdepth', numbered)
  setCounter(doc, 'tocdepth', listed)
}
