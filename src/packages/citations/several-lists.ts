// Several bibliographies in one document, and entries that stand in the text.
import {usesBibsection} from '../../latex/citations/bibliography.js'
import {findDatabase, findWritten, writeBibliography} from '../../latex/citations/databases.js'
import {allowAddresses, sourceText} from '../../latex/citations/generated.js'
import {
  addCitation,
  citationUnit,
  citeKeys,
  nextUnit,
  type Unit,
  unknownWork,
  warnUndefined,
  works,
} from '../../latex/citations/works.js'
import {command} from '../../latex/runtime/commands.js'
import type {Document, Packages} from '../../latex/runtime/document.js'
import {listCounter} from '../../latex/structure/list-scopes.js'
import {code} from '../../tex/code.js'
import {expandToString} from '../../tex/expansion.js'
import {macro} from '../../tex/library.js'
import {split} from '../../tex/lists.js'
import {holding} from '../../tex/meanings.js'
import {readFileText} from '../../tex/reading.js'
import {COMMA, EMPTY, type Tokens} from '../../tex/tokens.js'
import {state} from '../../tex/variables.js'
import {declared} from '../declarations.js'

const units = state(() => new Map<string, Unit>())

function unitNamed(doc: Document, name: string, settings?: Partial<Unit>): Unit {
  const unit = doc.state(units).get(name) ?? {name, cited: new Set(), ...settings}
  doc.state(units).set(name, unit)
  return unit
}

/** multibib's lists share the document's works, so any citation finds any of them. */
function newCites(doc: Document, suffixes: Tokens, headings: Tokens): void {
  expandToString(doc, suffixes)
    .replace(/\s/g, '')
    .split(',')
    .forEach((name, index) => {
      const heading = split(headings, COMMA)[index] ?? EMPTY
      for (const cite of ['cite', 'citep', 'citet', 'citealp', 'citealt', 'nocite'])
        doc.define(cite + name, holding(code`\mb@next{${name}}\@nameuse{${cite}}`), true)
      doc.define(`refname${name}`, holding(heading), true)
      doc.run(code`\global\@namedef{bibliographystyle${name}}#1{\global\@namedef{mb@style${name}}{#1}}
      \global\@namedef{bibliography${name}}#1{{\mb@list{${name}}\def\refname{\@nameuse{refname${name}}}\let\bibname\refname\bibliography{#1}}}`)
    })
}

const continueNumbers = command('', (doc) =>
  doc.run(code`\setcounter{${doc.get(listCounter)}}{${`${doc.state(works).size}`}}`),
)

/** The text of each entry, and what the list defines before them. */
const entries = state(() => ({texts: new Map<string, string>(), preamble: '', isRead: false}))

function entryText(doc: Document, key: string): Tokens {
  const known = doc.state(entries)
  if (!known.isRead) {
    const written = findWritten(doc)
    const names = expandToString(doc, doc.contents('BR@databases')).match(/[^\s,]+/g) ?? []
    const files = names.flatMap((name) => findDatabase(doc, name, Boolean(written)) ?? [])
    const list = files.length > 0 ? writeBibliography(doc, files) : ((written && readFileText(doc, written)) ?? '')
    const [preamble, ...items] = list
      .replace(/\\(?:begin\{thebibliography\}.*|end\{thebibliography\})/g, '')
      .split(/^\\bibitem\b/m)
    for (const item of items) {
      const [, name, text] = /^(?:\[[\s\S]*?\])?[%\s]*\{([^{}]*)\}([\s\S]*)/.exec(item) ?? []
      if (name) known.texts.set(name, text.trim().replace(/\.$/, ''))
    }
    Object.assign(known, {preamble: preamble.trim().replace(/\n\s*\n/g, '\n'), isRead: true})
  }
  const text = known.texts.get(key)
  if (text === undefined) warnUndefined(doc, key)
  allowAddresses(doc)
  return text === undefined ? unknownWork(doc, key) : sourceText(doc, `${known.preamble}\\unskip ${text}%`)
}

export const severalLists: Packages = {
  multibib: {
    support: 'partial',
    options: 'resetlabels',
    definitions: () => ({
      newcites: command('m m', newCites),
      'mb@next': command('m', (doc, name) => doc.set(nextUnit, unitNamed(doc, expandToString(doc, name)), true)),
      'mb@list': command('m', (doc, given) => {
        const name = expandToString(doc, given)
        doc.set(citationUnit, {...unitNamed(doc, name), style: expandToString(doc, doc.contents(`mb@style${name}`))})
      }),
      ...declared({ignored: {m: 'setbiblabelwidth'}}),
    }),
    load(doc, options) {
      if (!options.has('resetlabels')) doc.define('bib@start', continueNumbers, true)
    },
  },
  chapterbib: {
    support: 'partial',
    options: 'sectionbib rootbib draft',
    definitions: () => ({
      'CB@start': command('m', (doc, name) =>
        doc.set(
          citationUnit,
          unitNamed(doc, expandToString(doc, name) || `cb${doc.state(units).size}`, {works: new Map(), copies: true}),
        ),
      ),
      'CB@end': command('', (doc) => doc.set(citationUnit, undefined)),
      ...declared({
        templates: String.raw`cbunit = \CB@start{}
          endcbunit = \CB@end
          cbinput m = \CB@start{#1}\input{#1}\CB@end
          sectionbib m m = \gdef\bibsection{#1{\bibname}}`,
      }),
    }),
    load(doc, options) {
      doc.run(code`\let\CB@include\include\gdef\include#1{\CB@start{#1}\CB@include{#1}\CB@end}`)
      if (options.has('sectionbib')) doc.run(code`\sectionbib{\section*}{}`)
      doc.set(usesBibsection, true, true)
    },
  },
  bibunits: {
    support: 'partial',
    options: 'globalcitecopy sectionbib subsectionbib',
    definitions: () => ({
      bibunit: command('O{\\bu@style}', (doc, style) => {
        const settings = {works: new Map(), style: expandToString(doc, style), copies: doc.isDefined('bu@copies')}
        doc.set(citationUnit, unitNamed(doc, `bu${doc.state(units).size + 1}`, settings))
      }),
      endbibunit: macro(''),
      ...declared({
        macros: {'bu@style': '', 'bu@databases': ''},
        templates: String.raw`putbib O{\bu@databases} = \bibliography{#1}
          defaultbibliography m = \gdef\bu@databases{#1}
          defaultbibliographystyle m = \gdef\bu@style{#1}`,
        unsupported: {o: 'bibliographyunit'},
      }),
    }),
    load(doc, options) {
      if (options.has('globalcitecopy')) doc.define('bu@copies', holding(EMPTY), true)
      const unit = ['section', 'subsection'].find((name) => options.has(`${name}bib`))
      if (!unit) return
      doc.run(code`\gdef\bibsection{\@nameuse{${unit}}*{\@ifundefined{chapter}\refname\bibname}}`)
      doc.set(usesBibsection, true, true)
    },
  },
  bibentry: {
    support: 'partial',
    definitions: () => ({
      bibentry: command('m', (doc, key) => {
        const keys = citeKeys(doc, key)
        addCitation(doc, 'textual', [{keys}], () => entryText(doc, keys[0] ?? ''))
      }),
      ...declared({
        templates: String.raw`nobibliography = \@ifstar\relax\BR@list
          BR@list m = \setbox\z@\vbox{\bibliography{#1}}`,
      }),
    }),
    load: (doc) =>
      doc.run(code`\let\BR@bibliography\bibliography\gdef\bibliography#1{\xdef\BR@databases{#1}\BR@bibliography{#1}}`),
  },
}
