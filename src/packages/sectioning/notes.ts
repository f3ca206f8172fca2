// Packages for footnotes, margin notes and epigraphs.

import {command, environment, ignored} from '../../latex/runtime/commands.js'
import {counter, setCounterFormat} from '../../latex/runtime/counters.js'
import type {Document, Package, Packages} from '../../latex/runtime/document.js'
import {alignment, savedBox} from '../../latex/runtime/modes.js'
import {unsupported} from '../../latex/runtime/unsupported.js'
import {marginNote} from '../../latex/structure/footnotes.js'
import {register} from '../../tex/assignments.js'
import {code} from '../../tex/code.js'
import {alias, each, macro} from '../../tex/library.js'
import type {Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import {declared, simplePackage} from '../declarations.js'
import {templates} from '../templates.js'

export const footmisc: Package = {
  support: 'partial',
  options: '*',
  definitions: () => ({
    ...each('footnotelayout hangfootparskip hangfootparindent', () => macro('')),
    multfootsep: macro(','),
    mpfootnotemark: alias('footnotemark'),
    footnotemargin: register('dimen'),
    ...unsupported({m: 'setfnsymbol'}),
    ...ignored({'s m o m': 'DefineFNsymbols DefineFNsymbolsTM'}),
  }),
  load(doc, options) {
    // With no pages to start again on, the symbols run out.
    const symbols = code`\ifnum\c@footnote>9 \@arabic\c@footnote\else\@fnsymbol\c@footnote\fi`
    if (options.has('symbol') || options.has('symbol*')) setCounterFormat(doc, 'footnote', symbols)
  },
}

export const tablefootnote: Package = {
  support: 'partial',
  requires: ['xifthen'],
  definitions: () => ({tablefootnote: alias('footnote')}),
}

export const footnotePackage: Package = {
  support: 'partial',
  definitions: () => ({
    ...environment('savenotes', '', () => {}),
    ...ignored({'': 'spewnotes', 'o m': 'makesavenoteenv'}),
  }),
}

export const marginnote: Package = {
  options: '*',
  support: 'partial',
  definitions: () => ({
    marginnote: command('+o m o', (doc, _left, text) => marginNote(doc, text)),
    ...each('marginfont raggedleftmarginnote raggedrightmarginnote marginnotetextwidth marginnotevadjust', () =>
      macro(''),
    ),
  }),
}

/** Floats for the margin, which memoir has too. */
export const MARGIN_FLOATS = String.raw`marginfigure o = \@float{figure}
  margintable o = \@float{table}
  endmarginfigure,endmargintable = \end@float`

/** Endnotes are printed only if `\theendnotes` follows them. */
const unprinted = state<Array<{used: boolean}>>(() => [])

/** All notes stand at the end of the page, whatever their kind. */
export const otherNotes: Packages = {
  endnotes: {
    support: 'partial',
    parameters: /^endnotesep$/,
    definitions: () => ({
      ...counter('endnote'),
      'endnote@hold': command('', (doc) => {
        const fate = {used: false}
        doc.state(unprinted).push(fate)
        doc.set(savedBox, fate)
      }),
      theendnotes: command('', (doc) => {
        for (const fate of doc.state(unprinted).splice(0)) fate.used = true
      }),
      ...declared({
        templates: String.raw`endnote o m = {\endnote@hold\def\@mpfn{endnote}\footnote{#2}}`,
        unsupported: {m: 'addtoendnotes'},
        macros: {notesname: 'Notes', enotesize: '', enoteformat: '', enoteheading: '', makeenmark: ''},
      }),
    }),
  },
  sidenotes: {
    options: 'oneside',
    support: 'partial',
    requires: ['marginnote', 'caption', 'changepage'],
    definitions: () => ({
      ...counter('sidenote'),
      IfNoValueOrEmptyTF: macro('#1#2#3', '\\IfNoValueTF{#1}{#2}{\\@ifempty{#1}{#2}{#3}}'),
      '@sidenotes@multimarker': macro(''),
      ...templates(String.raw`sidenote o o m = {\def\@mpfn{sidenote}\footnote{#3}}
        sidenotemark o = \footnotemark
        sidenotetext o o m = \footnotetext{#3}
        sidecaption s o o m = \caption{#4}
        ${MARGIN_FLOATS}`),
    }),
  },
  manyfoot: simplePackage({
    options: '*',
    support: 'partial',
    ignored: {'o m o': 'SelectFootnoteRule'},
    templates: String.raw`DeclareNewFootnote o m O{arabic} = \newcounter{footnote#2}\@namedef{thefootnote#2}{\csname#3\endcsname{footnote#2}}\@namedef{footnote#2}{\@notein{footnote#2}}\@namedef{footnotetext#2}{\footnotetext}
      @notein m o m = {\def\@mpfn{#1}\footnote{#3}}`,
  }),
  // With no pages to start again on, the symbols would run out.
  perpage: simplePackage({
    support: 'partial',
    templates: String.raw`MakePerPage,MakeSortedPerPage o m = \gdef\fnsymbol##1{\ifnum\value{##1}>9 \arabic{##1}\else\@fnsymbol{\value{##1}}\fi}`,
    ignored: {m: 'MakeSorted AddAbsoluteCounter'},
  }),
}

/** A quotation with its source under it. */
export function addEpigraph(doc: Document, text: Tokens, source: Tokens): void {
  doc.par()
  doc.pushGroupOf(code`{${text}\par}\raggedleft${source}\par`)
  doc.set(alignment, null)
  doc.open({type: 'blockquote', children: []})
}

export const epigraph: Package = {
  support: 'partial',
  definitions: () => ({
    ...each('epigraph qitem', () => command('m m', addEpigraph)),
    ...environment('epigraphs', '', () => {}),
    epigraphhead: command('o m', (doc, _drop, text) => doc.push(text)),
    ...each('epigraphwidth epigraphrule beforeepigraphskip afterepigraphskip', () => register('glue')),
    ...each('epigraphflush textflush sourceflush epigraphsize', () => macro('')),
    ...ignored({'': 'undodrop cleartoevenpage epigraphnoindent', m: 'dropchapter'}),
  }),
}
